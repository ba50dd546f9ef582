import { isDate, isRecord, type Bag } from '../paths/read.js';

// V8 hashes a longer string by its length alone, so a list of such strings would make a Set quadratic.
const LONGEST_HASHED = 16_000;

/** Whether the values are surely all different, as a Set can tell of a list without objects and long texts. */
export function areDistinctScalars(values: readonly unknown[] | ReadonlySet<unknown>): boolean {
  if (!Array.isArray(values)) return false;
  for (const value of values) {
    if (typeof value === 'object' || (typeof value === 'string' && value.length > LONGEST_HASHED)) return false;
  }
  return new Set(values).size === values.length;
}

const isComposite = (value: unknown): value is Bag => Array.isArray(value) || isRecord(value);

/**
 * Makes a function that gives equal values the same number: arrays and records by content, dates by time. Each object
 * is visited once and without recursion, so that neither a deep nest nor a cycle does harm.
 */
export function identities(): (value: unknown) => number {
  const byValue = new Map<unknown, number>();
  const byContent = new Map<string, number>();
  let next = 0;

  const intern = <K>(known: Map<K, number>, key: K): number => {
    const id = known.get(key);
    if (id !== undefined) return id;
    known.set(key, next);
    return next++;
  };
  const content = (text: string): number => {
    let id = -1;
    for (let at = 0; at < text.length; at += LONGEST_HASHED) {
      id = intern(byContent, `${id}:${text.slice(at, at + LONGEST_HASHED)}`);
    }
    return id;
  };
  const shallow = (value: unknown): number => {
    if (typeof value === 'string' && value.length > LONGEST_HASHED) return content(`"${value}`);
    return isDate(value) ? content(`@${value.getTime()}`) : intern(byValue, value);
  };

  return (root) => {
    const stack: [node: Bag, keys?: string[]][] = isComposite(root) ? [[root]] : [];
    while (stack.length > 0) {
      const [node, keys] = stack.pop()!;
      if (keys) {
        const members = keys.map((key) => `${shallow(key)}=${shallow(node[key])}`);
        byValue.set(node, content(`${Array.isArray(node) ? node.length : '{'},${members.join()}`));
      } else if (!byValue.has(node)) {
        // Until its members are known it stands for itself, which is what a cycle sees.
        intern(byValue, node);
        const own = Object.keys(node).sort();
        stack.push([node, own]);
        for (const key of own) if (isComposite(node[key])) stack.push([node[key]]);
      }
    }
    return shallow(root);
  };
}
