/**
 * The most that a rule document may hold.
 *
 * @example
 * app.put('/rules', { bodyLimit: limits.documentLength }, saveRules);
 */
export const limits = {
  /** Characters of JSON. */
  documentLength: 1_000_000,
  /** Objects and arrays inside each other. A nested field takes two levels. */
  documentDepth: 64,
  definitions: 100,
  expressionLength: 1000,
  patternLength: 1000,
} as const;
