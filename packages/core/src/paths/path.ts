import { ValError } from '../errors/val-error.js';

export type Segment = string | number;
/** A path as keys and indices, such as `['lines', 2, 'sku']`. */
export type Path = readonly Segment[];
/** A path in which `null` stands for every element, as `[]` does in `lines[].sku`. */
export type PathPattern = readonly (Segment | null)[];

// A key comes from the input and is repeated in every error below it, so its text is bounded. `segments` has it whole.
const LONGEST_KEY = 256;

/**
 * Writes a path as errors do. A key that would be ambiguous is quoted: `prices["a.b"]`.
 *
 * @example
 * formatPath(['lines', 2, 'sku']); // 'lines[2].sku'
 */
export function formatPath(path: PathPattern): string {
  let text = '';
  for (const segment of path) text += formatSegment(segment, text === '');
  return text;
}

export function formatSegment(segment: Segment | null, first: boolean): string {
  if (typeof segment !== 'string') return `[${segment ?? ''}]`;
  const key = shorten(segment);
  if (/^$|[.[\]"]/.test(key)) return `[${JSON.stringify(key)}]`;
  return first ? key : `.${key}`;
}

export function shorten(text: string, longest = LONGEST_KEY): string {
  return text.length > longest ? `${text.slice(0, longest)}…` : text;
}

/**
 * Reads what `formatPath` writes.
 *
 * @example
 * parsePath('lines[].sku'); // ['lines', null, 'sku']
 */
export function parsePath(text: string): PathPattern {
  // oxlint-disable-next-line no-control-regex -- a quoted key is a JSON string, which holds none
  const token = /(?:^|(?!^)\.)([^.[\]]+)|\[(\d{0,15}|"(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")\]/y;
  const path: (Segment | null)[] = [];
  while (token.lastIndex < text.length) {
    const match = token.exec(text);
    if (!match) throw new ValError('VAL_INVALID_SELECTOR', `"${text}" is not a path such as lines[2].sku.`);
    const [, key, inner = ''] = match;
    path.push(key ?? (inner === '' ? null : inner[0] === '"' ? JSON.parse(inner) : Number(inner)));
  }
  return path;
}

/** Whether the two agree as far as the shorter one goes. */
export function overlaps(pattern: PathPattern, path: PathPattern): boolean {
  return pattern.every(
    (segment, at) => at >= path.length || segment === null || path[at] === null || `${segment}` === `${path[at]}`,
  );
}

/** Joins two paths that `formatPath` wrote. */
export function joinPaths(above: string, below: string): string {
  return above === '' || below === '' || below[0] === '[' ? above + below : `${above}.${below}`;
}
