import { ValError } from '../errors/val-error.js';
import { parsePath, type Path, type Segment } from './path.js';

declare const REFERS: unique symbol;

/** What a selector returns: a reference to a property of type `V`. */
export interface Ref<V = unknown> {
  readonly [REFERS]: V;
}

/** The declared type of the property behind a reference, `undefined` and `null` included. */
export type Referred<R extends Ref> = R[typeof REFERS];

type Members<V> = 0 extends 1 & V
  ? // oxlint-disable-next-line typescript/no-explicit-any -- an untyped model has every property
    { readonly [key: string]: any }
  : V extends Date | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
    ? unknown
    : V extends readonly (infer Element)[]
      ? Element[] extends V
        ? { readonly [index: number]: Fields<Element> }
        : Slots<V>
      : V extends object
        ? { readonly [K in keyof V]-?: Fields<V[K]> }
        : unknown;

/** A tuple's slots by position. Any other index has the type of all its elements. */
type Slots<V extends readonly unknown[]> = { readonly [K in keyof V & `${number}`]: Fields<V[K]> } & {
  readonly [index: number]: Fields<V[number]>;
};

/** What a selector is given. Every property is there, so an optional one needs no `!` or `?.`. */
export type Fields<V> = Ref<V> & Members<NonNullable<V>>;

/** Names a property of `T` whose type is `V`: `(m) => m.address.zip`. */
export type Selector<T, V = unknown> = (model: Fields<T>) => Ref<V> | undefined;

/**
 * Resolves a selector or a path's text to its segments.
 *
 * @example
 * pathOf<Order>((m) => m.lines[2].sku); // ['lines', 2, 'sku']
 */
export function pathOf<T>(selector: Selector<T> | string): Path {
  const path = typeof selector === 'string' ? parsePath(selector) : record(selector as Reader);
  if (path && !path.includes(null)) return Object.freeze(path as Path);
  throw new ValError(
    'VAL_INVALID_SELECTOR',
    `${typeof selector === 'object' ? 'An object' : String(selector)} does not name one property. Write m => m.a.b, or for a computed value ruleFor('name', m => ...).`,
  );
}

type Reader = (model: unknown) => unknown;

const toSegment = (key: string): Segment => (/^(?:0|[1-9]\d{0,14})$/.test(key) ? Number(key) : key);

function refuse(): never {
  throw new RangeError('The selector does more than read');
}

function record(selector: Reader): Path | undefined {
  const keys: string[] = [];
  let returned: unknown;
  // Runs the selector on stand-ins, with nothing at depth `gap`. A read that leaves the one path is refused.
  const probe = (gap: number): unknown => {
    const standIn = (depth: number): unknown => {
      if (depth === gap) return undefined;
      const get = (_: object, key: string | symbol): unknown =>
        typeof key === 'string' && (keys[depth] ??= key) === key ? standIn(depth + 1) : refuse();
      const proxy = new Proxy({}, { get, has: refuse, ownKeys: refuse, set: refuse });
      if (depth === keys.length) returned = proxy;
      return proxy;
    };
    return selector(standIn(0));
  };

  try {
    if (probe(-1) !== returned) return undefined;
  } catch {
    return undefined;
  }
  // `m.nick ?? m.name` shows its second half only when the first is missing.
  for (let gap = keys.length; gap > 0; gap--) {
    try {
      if (probe(gap) !== undefined) return undefined;
    } catch (error) {
      // Reading on through the gap is what a plain `m.a.b` does.
      if (gap === keys.length || (error as Error).name !== 'TypeError') return undefined;
    }
  }
  return keys.map(toSegment);
}
