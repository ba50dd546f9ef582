export { rulesSchema } from './check/schema.js';
export { ExpressionError, RulesError, type RulesProblem } from './errors.js';
export type { Expression } from './expressions/callback.js';
export { expr } from './expressions/expr.js';
export type { LookupItem, RuleDocument, StoredField, StoredRule, Supplies } from './format/document.js';
export { checkRules, fromRules, type FromRulesOptions } from './from-rules.js';
export { limits } from './limits.js';
export { toRules } from './write/to-rules.js';
