export { extend } from './extend.js';
export { completeValidator, inferValidator, type Infer, type InferInput } from './proven.js';
export type { ProvenChain } from './proven-chain.js';
export type { Marks as ChainMarks } from './marks.js';
