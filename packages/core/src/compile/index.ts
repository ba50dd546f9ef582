import { compileBinding } from './binding.js';
import { compileRules } from './model.js';
import { compileCall } from './on-demand.js';

export const compiler = { rules: compileRules, binding: compileBinding, call: compileCall };

/** Each of its functions gives undefined where code generation is forbidden. */
export type Compiler = typeof compiler;
