export interface Contender {
  readonly name: string;
  /** Its file under `libraries`. */
  readonly module: string;
  readonly flags?: readonly string[];
  /** A library that Val is measured against. */
  readonly isPeer?: boolean;
}

export const contenders: readonly Contender[] = [
  { name: 'Val', module: 'val' },
  { name: 'Val, no code generation', module: 'val', flags: ['--disallow-code-generation-from-strings'] },
  { name: 'ArkType', module: 'arktype', isPeer: true },
  { name: 'Ajv', module: 'ajv', isPeer: true },
  { name: 'TypeBox', module: 'typebox', isPeer: true },
  { name: 'Zod compiled', module: 'zod-compiled', isPeer: true },
  { name: 'Zod', module: 'zod', isPeer: true },
  { name: 'Valibot', module: 'valibot', isPeer: true },
  { name: 'class-validator', module: 'class-validator', isPeer: true },
  { name: 'fluentvalidation-ts', module: 'fluentvalidation', isPeer: true },
  { name: 'Plain checks, no library', module: 'plain' },
  { name: "Val's pipe", module: 'val-nestjs' },
];
