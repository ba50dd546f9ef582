import { NO_CODE_GENERATION, type Contender } from '../harness/measure.js';

export const WALKER = 'Val, no code generation';

export const contenders: readonly Contender[] = [
  { name: 'Val', module: 'libraries/val' },
  { name: WALKER, module: 'libraries/val', flags: NO_CODE_GENERATION },
  { name: 'ArkType', module: 'libraries/arktype', isPeer: true },
  { name: 'Ajv', module: 'libraries/ajv', isPeer: true },
  { name: 'TypeBox', module: 'libraries/typebox', isPeer: true },
  { name: 'Zod compiled', module: 'libraries/zod-compiled', isPeer: true },
  { name: 'Zod', module: 'libraries/zod', isPeer: true },
  { name: 'Valibot', module: 'libraries/valibot', isPeer: true },
  { name: 'class-validator', module: 'libraries/class-validator', isPeer: true },
  { name: 'fluentvalidation-ts', module: 'libraries/fluentvalidation', isPeer: true },
  { name: 'Plain checks', module: 'libraries/plain' },
  { name: "Val's pipe", module: 'libraries/val-nestjs' },
];

export const named = (...names: string[]): Contender[] => contenders.filter(({ name }) => names.includes(name));

export const peersAmong = (all: readonly Contender[]): string[] =>
  all.filter(({ isPeer }) => isPeer).map(({ name }) => name);
