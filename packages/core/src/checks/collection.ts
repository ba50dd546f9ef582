import { refusePromise } from '../errors/promises.js';
import { builtIn } from './define-rule.js';
import { areDistinctScalars, identities } from './identity.js';
import { isCount } from './text.js';

type ItemCallback = (item: unknown) => unknown;

const sizeOf = (items: unknown[] | Set<unknown>): number => (Array.isArray(items) ? items.length : items.size);

export const minItems = builtIn<{ min: number }, 'collection'>({
  code: 'minItems',
  parameters: { min: 'count' },
  type: 'collection',
  accepts: ({ min }) => isCount(min),
  test: (items, { min }) => sizeOf(items) >= min,
  jsonSchema: ({ min }) => ({ minItems: min }),
});

export const maxItems = builtIn<{ max: number }, 'collection'>({
  code: 'maxItems',
  parameters: { max: 'count' },
  type: 'collection',
  accepts: ({ max }) => isCount(max),
  test: (items, { max }) => sizeOf(items) <= max,
  jsonSchema: ({ max }) => ({ maxItems: max }),
});

// An error must stay small, however long the list.
const MOST_REPEATS = 100;

type Repeats = { indices: number[]; firstIndices: number[] };

/** The indices of up to `most` items that repeat an earlier one, and for each the index of that one. */
function repeatsIn(items: Iterable<unknown>, by: ItemCallback | undefined, most: number): Repeats {
  const repeats: Repeats = { indices: [], firstIndices: [] };
  const identify = identities();
  const firstAt = new Map<number, number>();
  let index = -1;
  for (const item of items) {
    index++;
    const key = by && item != null ? refusePromise(by(item), 'unique', 'mustAsync') : item;
    // Two items that both lack the key do not share one.
    if (by && key == null) continue;
    const identity = identify(key);
    const first = firstAt.get(identity);
    if (first === undefined) firstAt.set(identity, index);
    else {
      repeats.indices.push(index);
      repeats.firstIndices.push(first);
      if (repeats.indices.length === most) break;
    }
  }
  return repeats;
}

export const unique = builtIn<{ by?: ItemCallback }, 'collection'>({
  code: 'unique',
  parameters: { by: 'key?' },
  type: 'collection',
  show: () => ({}),
  test: (items, { by }) => (!by && areDistinctScalars(items)) || repeatsIn(items, by, 1).indices.length === 0,
  explain: (items, { by }) => repeatsIn(items, by, MOST_REPEATS),
  jsonSchema: ({ by }) => (by ? undefined : { uniqueItems: true }),
});

export const countWhere = builtIn<{ where: ItemCallback; min?: number; max?: number }, 'collection'>({
  code: 'countWhere',
  parameters: { where: 'predicate', min: 'count?', max: 'count?' },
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
