import type { Compiler } from '../engine/engine.js';
import { compileBinding } from './binding.js';
import { compileRules } from './rules.js';

export const compiler: Compiler = { rules: compileRules, binding: compileBinding };
