import { compileBinding } from './binding.js';
import { compileRules } from './model.js';

export const compiler = { rules: compileRules, binding: compileBinding };

/** Each of its functions gives undefined where code generation is forbidden. */
export type Compiler = typeof compiler;
