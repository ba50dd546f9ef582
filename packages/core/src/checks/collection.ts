import { refusePromise } from '../errors/promises.js';
import { builtIn } from './define-rule.js';
import { identities } from './identity.js';
import { isCount } from './text.js';

type ItemCallback = (item: unknown) => unknown;

const sizeOf = (items: unknown[] | Set<unknown>): number => (Array.isArray(items) ? items.length : items.size);

export const minItems = builtIn<{ min: number }, 'collection'>({
  code: 'minItems',
  type: 'collection',
  accepts: ({ min }) => isCount(min),
  test: (items, { min }) => sizeOf(items) >= min,
  jsonSchema: ({ min }) => ({ minItems: min }),
});

export const maxItems = builtIn<{ max: number }, 'collection'>({
  code: 'maxItems',
  type: 'collection',
  accepts: ({ max }) => isCount(max),
  test: (items, { max }) => sizeOf(items) <= max,
  jsonSchema: ({ max }) => ({ maxItems: max }),
});

export const unique = builtIn<{ by?: ItemCallback }, 'collection'>({
  code: 'unique',
  type: 'collection',
  show: () => ({}),
  test(items, { by }) {
    const identify = identities();
    const seen = new Set<unknown>();
    for (const item of items) {
      const key = by && item != null ? refusePromise(by(item), 'unique', 'mustAsync') : item;
      // Two items that both lack the key do not share one.
      if (by && key == null) continue;
      if (seen.size === seen.add(identify(key)).size) return false;
    }
    return true;
  },
  jsonSchema: ({ by }) => (by ? undefined : { uniqueItems: true }),
});

export const countWhere = builtIn<{ where: ItemCallback; min?: number; max?: number }, 'collection'>({
  code: 'countWhere',
  type: 'collection',
  accepts: ({ min, max }) => isCount(min ?? max) && isCount(max ?? min) && (min ?? 0) <= (max ?? Infinity),
  show: (params) => Object.fromEntries(Object.entries(params).filter(([name]) => name !== 'where')),
  wording: ({ min, max }) => (max === undefined ? 'min' : min === undefined ? 'max' : undefined),
  test(items, { where, min = 0, max = Infinity }) {
    let count = 0;
    for (const item of items) if (item != null && refusePromise(where(item), 'countWhere', 'mustAsync')) count++;
    return count >= min && count <= max;
  },
});
