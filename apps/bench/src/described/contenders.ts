import type { Contender } from '../harness/measure.js';

/** Sury is measured too, but the targets are set against the other three. */
export const contenders: readonly Contender[] = [
  { name: 'Val', module: 'described/val' },
  { name: 'ArkType', module: 'described/arktype', isPeer: true },
  { name: 'Ajv', module: 'described/ajv', isPeer: true },
  { name: 'Zod compiled', module: 'described/zod', isPeer: true },
  { name: 'Sury', module: 'described/sury' },
];
