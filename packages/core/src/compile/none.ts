import type { Compiler } from './index.js';

/**
 * Stands in for `./index.js` in a browser bundle, by the `browser` field of the package. A page validates too little to
 * repay the compiler's size, and its Content-Security-Policy would report the attempt.
 */
export const compiler: Compiler | undefined = undefined;
