import { pool, type Workload, type Workloads } from '../harness/workload.js';
import type { dtos } from './dtos.js';

const login = (n: number): object => ({ email: ` Kim.${n}@Example.com`, password: `correct horse ${n}` });

const task = (n: number): object => ({
  projectId: `9b2f6c1e-7a54-4d0b-8c3e-${String(n).padStart(12, '0')}`,
  requestedBy: `user-${n}`,
  title: `Task ${n}`,
  status: ['open', 'blocked', 'done'][n % 3],
  ...(n % 2 === 0 && { description: 'As discussed', urgent: true }),
});

const paging = (n: number): object => ({ page: `${n + 1}`, limit: '50', ...(n % 2 === 0 && { order: 'desc' }) });

const line = (n: number): object => ({ sku: `SKU-${n}`, quantity: 1 + (n % 9), price: 9.5 + n });

export const cart = (n: number, lines = 3): { customer: string; lines: object[] } => ({
  customer: `customer-${n}`,
  lines: Array.from({ length: lines }, (_, at) => line(n + at)),
});

const workload = (dto: keyof typeof dtos, errors: number, make: (n: number) => unknown): Workload => ({
  task: dto,
  errors,
  pool: pool(32, make),
});

export const everyday: Workloads = {
  login: workload('login', 0, login),
  inherited: workload('task', 0, task),
  paging: workload('paging', 0, paging),
  '3 lines': workload('cart', 0, cart),
};

export const invalid: Workloads = {
  'login bad': workload('login', 2, (n) => ({ email: `kim${n}`, password: 'short' })),
  'inherited bad': workload('task', 2, (n) => ({ ...task(n), projectId: `${n}`, status: 'late' })),
  'paging bad': workload('paging', 1, (n) => ({ ...paging(n), limit: '500' })),
  '3 lines bad': workload('cart', 1, (n) => ({ ...cart(n), lines: [line(n), { ...line(n), quantity: 0 }, line(n)] })),
};

export const workloads: Workloads = {
  ...everyday,
  ...invalid,
  '100 lines': workload('cart', 0, (n) => cart(n, 100)),
  'with @Exclude': workload('guardedCart', 0, cart),
  // What is no plain object goes to Nest's own steps, so this shows what Val's pipe adds to them.
  'no body': workload('paging', 0, () => null),
};
