import { join } from 'node:path';
import * as val from '@val/core';
import fc from 'fast-check';
import ts from 'typescript-5';
import { beforeAll, expect, it } from 'vitest';
import { compilerOptions, writeProgram } from './support/compilers.js';

// Random chains are written as source. The compiler says what type each proves, the same source is run, and every value
// that passes must have that type.

const simple = [
  ['required()', 'notNull()', 'rejectNull()', 'present()', 'notEmpty()', 'absent()', 'empty()'],
  ['string()', 'maxLength(3)', 'number()', 'integer()', 'bigint()', 'boolean()', 'accepted()', 'date()', 'array()'],
  ['range(0, 9)', 'greaterThan(0n)', 'multipleOf(1)', 'precision(3, 1)', 'lessThan(new Date(2e12))', 'minItems(1)'],
  ["oneOf(['a', 1])", 'equalTo(1)', "equalTo('a')", 'notEqualTo(7)', 'notOneOf([7])', 'object()', 'use(even)'],
  ['must(() => true)', "must((v: unknown) => typeof v === 'string')", 'setValidator(point)', 'setValidator(loose)'],
  ['trim()', 'blankAsNull()', 'json()', "default('a')", 'default(1)', 'transform(() => undefined)'],
  [
    'parse(String)',
    'parse(() => null)',
    'convert(() => 1n)',
    'convert(String)',
    'convert(() => null)',
    'apply(fickle)',
  ],
  ['when(() => false)', "unless(() => true, { scope: 'last' })", 'number().asWarning()', 'required().asWarning()'],
].flat();

const { chain } = fc.letrec<{ call: string; chain: string }>((tie) => ({
  call: fc.oneof(
    { maxDepth: 2 },
    { weight: 8, arbitrary: fc.constantFrom(...simple) },
    {
      weight: 1,
      arbitrary: fc
        .tuple(fc.constantFrom('each', 'array().each', 'eachValue', 'apply'), tie('chain'))
        .map(([name, inner]) => `${name}((c) => ${inner})`),
    },
    {
      weight: 1,
      arbitrary: fc
        .tuple(fc.constantFrom('anyOf', 'tuple'), tie('chain'), tie('chain'))
        .map(([name, a, b]) => `${name}((c) => ${a}, (c) => ${b})`),
    },
  ),
  chain: fc.array(tie('call'), { minLength: 1, maxLength: 4 }).map((calls) => `c.${calls.join('.')}`),
}));

const seed = Number(process.env.VAL_SEED ?? 1);
const chains = fc.sample(chain, { seed, numRuns: 700 * Number(process.env.VAL_RUNS ?? 1) });

const scalars = [
  undefined,
  null,
  '',
  ' ',
  'a',
  '1',
  'null',
  '2020-01-01',
  1,
  1.5,
  2,
  1n,
  true,
  false,
  new Date(0),
  {},
  { x: 1 },
];
const values = [
  ...scalars,
  ...scalars.flatMap((one) => [[one], [one, one], [1, one], ['a', one], { x: one }, new Set([one])]),
  [],
];

const preamble = `
const even = val.defineRule({ code: 'even', type: 'number', test: (n) => n % 2 === 0 });
const point = val.inferValidator({ x: (c) => c.required().number() });
const loose = val.createValidator<any>((v) => v.ruleFor('x'));
const fickle = (chain: val.Chain<any, any>) => chain.must(() => true).when(() => false);
`;
const makerOf = (one: string) => `() => val.inferValidator({ value: (c) => ${one} })`;

let checker: ts.TypeChecker;
let compiled: { source: string; type: ts.Type }[];

beforeAll(() => {
  const lines = chains.map((one, at) => `export const model${at} = (${makerOf(one)})().validateOrThrow({});`);
  const path = join(
    writeProgram('soundness', [`import * as val from '@val/core';`, preamble, ...lines].join('\n')),
    'main.ts',
  );
  const program = ts.createProgram([path], ts.convertCompilerOptionsFromJson(compilerOptions, '.').options);
  const file = program.getSourceFile(path)!;
  const errors = program.getSemanticDiagnostics(file);
  checker = program.getTypeChecker();
  compiled = file.statements.slice(-chains.length).flatMap((statement, at) => {
    if (errors.some(({ start }) => start! >= statement.pos && start! < statement.end)) return [];
    const { name } = (statement as ts.VariableStatement).declarationList.declarations[0];
    return [{ source: chains[at], type: checker.getTypeAtLocation(name) }];
  });
});

function isOf(value: any, type: ts.Type): boolean {
  if (type.isUnion()) return type.types.some((one) => isOf(value, one));
  if (type.isIntersection()) return type.types.every((one) => isOf(value, one));
  if (type.isStringLiteral() || type.isNumberLiteral()) return value === type.value;
  const name = checker.typeToString(type);
  if (type.flags & ts.TypeFlags.Object)
    return value != null && (name === '{}' || isOfObject(value, type as ts.TypeReference));
  if (name === 'object') return typeof value === 'object' && value !== null;
  if (name === 'string' || name === 'number' || name === 'bigint') return typeof value === name;
  if (name === 'any') throw new Error('A chain proved any');
  return (
    name === 'unknown' ||
    (typeof value !== 'string' && name === (typeof value === 'bigint' ? `${value}n` : String(value)))
  );
}

function isOfObject(value: any, type: ts.TypeReference): boolean {
  const all = (items: Iterable<unknown>, of: ts.Type) => [...items].every((item) => isOf(item, of));
  if (checker.isTupleType(type)) {
    const slots = checker.getTypeArguments(type);
    return Array.isArray(value) && value.length <= slots.length && slots.every((slot, at) => isOf(value[at], slot));
  }
  if (checker.isArrayType(type)) return Array.isArray(value) && all(value, checker.getTypeArguments(type)[0]);
  if (type.symbol.name === 'Set') return value instanceof Set && all(value, checker.getTypeArguments(type)[0]);
  if (type.symbol.name === 'Date') return value instanceof Date;
  const indexed = type.getStringIndexType();
  if (typeof value !== 'object' || (indexed && !all(Object.values(value), indexed))) return false;
  return type.getProperties().every((property) => isOf(value[property.name], checker.getTypeOfSymbol(property)));
}

function build(source: string) {
  const code = ts.transpile(`${preamble}; return (${makerOf(source)})();`, { target: ts.ScriptTarget.ES2023 });
  try {
    // oxlint-disable-next-line typescript/no-implied-eval -- the source that was type-checked is the one to run
    return new Function('val', code)(val) as val.Validator<unknown>;
  } catch (error) {
    if (error instanceof val.ValError) return undefined;
    throw error;
  }
}

it('passes only values of the inferred type', () => {
  const wrong = [];
  let telling = 0;
  for (const { source, type } of compiled) {
    const validator = build(source);
    const results = [false, true].flatMap((coerce) =>
      values.map((value) => validator?.validate({ value }, { coerce })),
    );
    const passed = results.flatMap((result) => (result?.isValid ? [result.value] : []));
    const stray = passed.find((model) => !isOf(model, type));
    if (stray) wrong.push({ source, type: checker.typeToString(type), stray });
    if (passed.length > 0 && values.some((value) => !isOf({ value }, type))) telling++;
  }
  expect(wrong).toEqual([]);
  // A chain that passes nothing, or proves nothing, would meet the property for free.
  expect(telling).toBeGreaterThan(chains.length / 3);
});
