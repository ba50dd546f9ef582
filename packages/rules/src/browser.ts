// `@val/rules/browser`: runs a document that a server has checked, without the weight of checking it again.

export type { PackedRules } from './packed/format.js';
export { packRules } from './packed/pack.js';
export { unpackRules } from './packed/unpack.js';
export { treeFromRules, type ParsedExpressions } from './read/light.js';
export { parseExpressions } from './read/parse-expressions.js';
