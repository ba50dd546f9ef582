import type { Callback } from './generated-programs.js';

// The users' functions of generated validators. Each stands alone, so that a printed validator can be run as it is.

/** `usual` ones answer for any value. `risky` ones throw on some, mostly a `TypeError`, or misuse the library. */
export interface Callbacks {
  usual: Callback[];
  risky?: Callback[];
}

export const CONDITIONS: Callbacks = {
  usual: [(m) => m?.a != null, (m) => typeof m?.b === 'string', (m) => m?.b, () => true, (_, run) => run.index !== 1],
  risky: [(m) => m.a.b, (m) => m.b.length > 0, (m) => m.c.toFixed(), (m) => m?.a === 2 && Promise.resolve(true)],
};

export const PREDICATES: Callbacks = {
  usual: [
    () => true,
    (value) => value !== 'ab' && value !== 2,
    (value) => typeof value !== 'boolean',
    (value, m) => value !== m?.a || value !== m?.b,
    (value) => (value === 'a' ? 1 : true),
  ],
  risky: [
    (value) => value.trim() !== '',
    (_, m) => m.a.b !== 1,
    (value) => value !== 1.5 || 'a'.repeat(-1),
    (value) => value !== -1 || Promise.resolve(true),
  ],
};

export const CUSTOMS: Callbacks = {
  usual: [
    () => {},
    (value, run) => value == null && run.addError({ path: 'z', message: '{path}' }),
    (value, run) => value === 'a' && run.addError('{label} is taken'),
    (value, run) => value === 1 && [0, 1].map((n) => run.addError({ path: [n], code: 'own', params: { n }, state: n })),
  ],
  risky: [(value) => value.a.b, (value, run) => [run.addError('first'), value.trim()]],
};

export const FILTERS: Callbacks = {
  usual: [(value) => value !== 'a', (value) => typeof value !== 'number', (_, __, run) => run.index !== 0],
  risky: [(value) => value.a.b],
};

/** For a computed value, and for a computed bound of a length. */
export const COMPUTATIONS: Callbacks = {
  usual: [() => 40, () => 1, (m) => m?.b, () => undefined, (_, run) => run.context?.limit],
  risky: [(m) => m.a.length],
};

export const TEXTS: Callbacks = {
  usual: [(value) => `no ${typeof value} {label}`, (_, __, run) => `at ${run?.path}`],
  risky: [(value) => value.trim()],
};

export const TRANSFORMS: Callbacks = {
  usual: [(value) => value, (value) => (value === 'ab' ? 'a' : value), (value) => (value === 2 ? null : value)],
  risky: [(value) => value.trim()],
};

export const PARSERS: Callbacks = {
  usual: [(value) => value, (value) => [value], (value) => value.length, (value) => JSON.parse(value), () => undefined],
  risky: [(value) => Promise.resolve(value)],
};

export const LABELS: Callbacks = {
  usual: [(m) => (m?.a == null ? 'Without a' : 'With a'), (_, run) => `Number ${run.index}`, () => undefined],
  risky: [(m) => m.b.trim()],
};

export const DEFAULTS: Callbacks = { usual: [() => 'a', () => [1]] };

/** The `validate` of another library's Standard Schema. */
export const SCHEMAS: Callbacks = {
  usual: [
    (value) => ({ value }),
    (value) => (typeof value === 'string' ? { value: value.toUpperCase() } : { issues: [{ message: 'No text' }] }),
    (value) => (value === 1 ? { issues: [{ message: 'One', path: ['a', { key: 0 }] }] } : { value: [value] }),
  ],
  risky: [(value) => ({ value: value.trim() })],
};

export const LISTENERS: Callbacks = {
  usual: [(event) => event.path, (event) => event.isValid],
  risky: [(event) => event.value.length],
};
