import { PLANS, SKU, USERNAME, type Order, type Signup } from '../workloads/models.js';
import { countMessages, type Library } from '../harness/workload.js';

export type Errors = { path: string; message: string }[];

const EMAIL = /^[^\s@]+@[^\s@.]+\.[^\s@]+$/;
export const isObject = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
export const isText = (value: unknown, min: number, max: number): boolean =>
  typeof value === 'string' && value.length >= min && value.length <= max;
export const isWhole = (value: number, min: number, max: number): boolean =>
  Number.isInteger(value) && value >= min && value <= max;

function signup(m: Signup): Errors {
  if (!isObject(m)) return [{ path: '', message: 'Must be an object' }];
  const errors: Errors = [];
  if (!isText(m.username, 3, 20) || !USERNAME.test(m.username))
    errors.push({ path: 'username', message: 'Bad username' });
  if (!isText(m.password, 8, 64)) errors.push({ path: 'password', message: 'Bad password' });
  if (!isText(m.displayName, 1, 50)) errors.push({ path: 'displayName', message: 'Bad display name' });
  if (typeof m.email !== 'string' || !EMAIL.test(m.email)) errors.push({ path: 'email', message: 'Bad email' });
  if (!isWhole(m.age, 18, 120)) errors.push({ path: 'age', message: 'Bad age' });
  if (!PLANS.includes(m.plan)) errors.push({ path: 'plan', message: 'Bad plan' });
  if (typeof m.newsletter !== 'boolean') errors.push({ path: 'newsletter', message: 'Bad newsletter' });
  return errors;
}

function order(m: Order): Errors {
  if (!isObject(m) || !isObject(m.address) || !Array.isArray(m.lines))
    return [{ path: '', message: 'Must be an order' }];
  const errors: Errors = [];
  if (typeof m.id !== 'string') errors.push({ path: 'id', message: 'Bad id' });
  if (!isText(m.address.street, 1, 100)) errors.push({ path: 'address.street', message: 'Bad street' });
  if (!isText(m.address.city, 1, 50)) errors.push({ path: 'address.city', message: 'Bad city' });
  if (!isText(m.address.zip, 3, 10)) errors.push({ path: 'address.zip', message: 'Bad zip' });
  for (let at = 0; at < m.lines.length; at++) {
    const line = m.lines[at]!;
    if (!isObject(line)) return [{ path: `lines[${at}]`, message: 'Must be an object' }];
    if (typeof line.sku !== 'string' || !SKU.test(line.sku))
      errors.push({ path: `lines[${at}].sku`, message: 'Bad SKU' });
    if (!isWhole(line.quantity, 1, 100)) errors.push({ path: `lines[${at}].quantity`, message: 'Bad quantity' });
    if (!(Number.isFinite(line.price) && line.price > 0))
      errors.push({ path: `lines[${at}].price`, message: 'Bad price' });
  }
  return errors;
}

export const library: Library = {
  signup: () => (input) => countMessages(signup(input as Signup)),
  order: () => (input) => countMessages(order(input as Order)),
};
