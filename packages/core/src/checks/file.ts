import { isObject, type Bag } from '../paths/read.js';
import type { Params } from '../tree/rule.js';
import { builtIn } from './define-rule.js';
import { isCount } from './text.js';

interface Limits {
  maxBytes?: number;
  types?: readonly string[];
  stored?: boolean;
}

/** The size in bytes: undefined for what is no file, and Infinity where it is not known to have arrived whole. */
function sizeOf(value: unknown, stored: boolean): unknown {
  if (!isObject(value)) return undefined;
  if (ArrayBuffer.isView(value)) return value.byteLength;
  // A File or Blob, and a part of @fastify/multipart, are known by a method, which no JSON can bring along.
  if (typeof value.arrayBuffer === 'function') return value.size;
  if (typeof value.toBuffer === 'function') {
    const stream = Object(value.file) as Bag;
    if (ArrayBuffer.isView(value._buf)) return value._buf.byteLength;
    return stream.readableEnded === false ? Infinity : (value.size ?? stream.bytesRead ?? Infinity);
  }
  if (ArrayBuffer.isView(value.buffer)) return value.buffer.byteLength;
  const isMulters = ['fieldname', 'originalname', 'mimetype'].every((key) => typeof value[key] === 'string');
  return stored && isMulters && isCount(value.size) ? value.size : undefined;
}

function hasType(file: Bag, types: readonly string[]): boolean {
  const declared = file.mimetype ?? file.type;
  const [, group, name] = (typeof declared === 'string' && /^([\w-]+)\/([\w.+-]+)\s*(?:;|$)/.exec(declared)) || [];
  const matching = ['*/*', `${group}/*`, `${group}/${name}`].map((type) => type.toLowerCase());
  return types.some((type) => matching.includes(type.toLowerCase()));
}

/** Why the value fails, if it does. It is also the wording of the message. */
function faultOf(value: unknown, { maxBytes, types, stored = true }: Limits): string | undefined {
  const size = sizeOf(value, stored);
  if (typeof size !== 'number') return 'notFile';
  const file = value as Bag;
  if (Object(file.file).truncated) return 'truncated';
  if (maxBytes !== undefined && size > maxBytes) return 'size';
  return types && !hasType(file, types) ? 'type' : undefined;
}

/** A limit as it was most likely meant: both 5 × 1024² and 5,000,000 bytes are 5 MB. It is never rounded up. */
function inUnits(bytes: number): Params {
  const step = bytes % 1024 === 0 && bytes % 1e6 !== 0 ? 1024 : 1000;
  const power = [1, 2, 3].filter((exponent) => bytes >= step ** exponent).length;
  return { size: Math.floor((bytes * 100) / step ** power) / 100, unit: ['B', 'kB', 'MB', 'GB'][power] };
}

const isTypeList = (types: unknown): boolean =>
  Array.isArray(types) && types.every((type) => typeof type === 'string' && /^[\w*-]+\/[\w*.+-]+$/.test(type));

export const file = builtIn<Limits>({
  code: 'file',
  parameters: { maxBytes: 'count?', types: 'texts?', stored: 'flag?' },
  endsChain: true,
  accepts: ({ maxBytes = 0, types = [], stored = true }) =>
    isCount(maxBytes) && isTypeList(types) && typeof stored === 'boolean',
  test: (value, limits) => faultOf(value, limits) === undefined,
  readAs: () => 'file',
  show: ({ maxBytes, types }) => ({
    ...(maxBytes !== undefined && { maxBytes, ...inUnits(maxBytes) }),
    ...(types && { types }),
  }),
  explain: (value, limits) => ({ reason: faultOf(value, limits) }),
  wording: ({ reason }) => reason as string | undefined,
  approximate: true,
  jsonSchema: { type: 'string', format: 'binary' },
});
