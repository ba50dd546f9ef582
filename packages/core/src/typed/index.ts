export { completeValidator, inferValidator, type Infer } from './proven.js';
export type { ProvenChain } from './proven-chain.js';
