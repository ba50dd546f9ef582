export { completeValidator, inferValidator, type Infer } from './proven.js';
export type { ProvenChain } from './proven-chain.js';
export type { Marks as ChainMarks } from './marks.js';
