export type { CompleteValidator } from './complete-type.js';
export { omit, partial, pick, type PartialOptions } from './derive.js';
