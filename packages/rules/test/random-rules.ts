import { computed, createValidator, defineRule, type Validator } from '@val/core';
import { expr } from '@val/rules';
import fc from 'fast-check';

// Random validators over a few field names, and random input for them.

type Link = (chain: any) => unknown;
type Statement = (validator: any) => unknown;

export const even = defineRule({
  code: 'even',
  type: 'number',
  params: { rest: 0 },
  test: (n, { rest }) => n % 2 === rest,
});

/** A check of the application's that has the name of one of Val's. */
export const ownPresent = defineRule({ code: 'present', test: (value) => value !== 1 });
export const supplied = [even, ownPresent];

/** A call that shows as its source when a property fails. */
const call = (method: string, ...args: unknown[]): Link =>
  Object.assign((chain: any) => chain[method](...args), {
    [fc.toStringMethod]: () => `${method}(${args.map((arg: any) => arg?.source ?? fc.stringify(arg)).join()})`,
  });
const shown = <F extends object>(run: F, ...parts: unknown[]): F =>
  Object.assign(run, { [fc.toStringMethod]: () => fc.stringify(parts) });

const BARE =
  'required notEmpty notNull rejectNull empty string number integer boolean date array object email url uuid ipAddress creditCard isoDate isoDateTime unique present absent accepted bigint plainText isoTime file';

export const portableChecks: Link[] = [
  ...BARE.split(' ').map((name) => call(name)),
  ...['equalTo', 'notEqualTo', 'greaterThan', 'greaterThanOrEqualTo', 'lessThan', 'lessThanOrEqualTo'].flatMap((name) =>
    [2, 2n, new Date('2020-06-01'), (m: any) => m.b, computed(expr('length(c)'))].map((other) => call(name, other)),
  ),
  call('equalTo', 'ab'),
  call('equalTo', null),
  call('oneOf', ['ab', 'x']),
  call('oneOf', { 1: 'One', 2: 'Two', One: 1, Two: 2 }),
  call('length', 1, 2),
  call('minLength', 2),
  call('maxLength', 2),
  call('matches', /^A/i),
  call('startsWith', 'a'),
  call('endsWith', 'b'),
  call('contains', (m: any) => m.b),
  call('url', ['ftp']),
  call('ipAddress', 4),
  call('range', 1, Infinity),
  call('exclusiveRange', 0, (m: any) => m.c.a),
  call('multipleOf', 0.5),
  call('precision', 2, 1),
  call('minItems', 1),
  call('maxItems', 1),
  call('unique', (item: any) => item.a),
  call('unique', 'b'),
  call('unique', expr('lower(this)')),
  call('countWhere', expr('value > 1'), { min: 1 }),
  call('must', expr('value != b')),
  call('use', even, { rest: 1 }),
  call('use', ownPresent),
  call('notOneOf', ['ab', 'x']),
  call('notOneOf', [new Date('2021-01-01')]),
  call('notOneOf', (m: any) => m.c),
  call('file', { maxBytes: 3, types: ['image/*'] }),
  call('isoDateTime', { local: true }),
  call('url', { requireTld: true }),
  call('apply', (chain: any) => chain.isoDate().greaterThan((m: any) => m.b)),
  call('apply', (chain: any) => chain.isoDate().range('2020-01-01', new Date('2020-12-31'))),
  call('apply', (chain: any) => chain.isoTime().lessThan('12:00')),
];
const portableModifiers = [
  call('withMessage', '{label} at {path}: {value}'),
  call('withCode', 'mine'),
  call('withState', { level: [1, new Date(0)] }),
  call('asWarning'),
  call('stopOnFail'),
  call('when', expr('b')),
  call('unless', expr('a > 1'), { scope: 'last' }),
  call('when', expr('c.a === 1'), { scope: 'last' }),
  call('withLabel', 'Own'),
  call('withPath', 'elsewhere'),
  call('cascade', 'stop'),
  call('trim'),
  call('toLowerCase'),
  call('toUpperCase'),
  call('normalize'),
  call('normalize', 'NFKC'),
  call('blankAsNull'),
  call('json'),
  call('withLabel', expr("b ? 'With b' : null")),
  call('default', 2),
  call('default', { a: 1 }),
  call('default', 1, { forNull: true }),
];
const functionChecks = [
  call('must', (value: unknown) => value !== 1),
  call('mustAsync', async (value: unknown) => value !== 2),
  call('custom', (value: unknown, run: any) => value === 'x' && run.addError('no')),
  call(
    'lessThan',
    computed(() => 3),
  ),
  call('countWhere', () => true, { max: 1 }),
  call('parse', () => 2),
  call('parse', () => ['ab']),
  ...[2, 'ab', ['ab'], { a: 1 }].map((value) => call('convert', () => value)),
  call('convertAsync', async () => 1),
  call('setValidator', { '~standard': { version: 1, vendor: 'own', validate: () => ({ value: 2 }) } }),
];
const functionModifiers = [
  call('when', () => false),
  call('whenAsync', async () => false),
  call('unless', (m: any) => m?.b, { scope: 'last' }),
  call('withMessage', () => 'own'),
  call('withLabel', () => 'Own'),
  ...[1, 'ab', { a: 1, b: 'ab' }, [2]].flatMap((value) => [
    call('transform', () => value),
    call('default', () => value),
  ]),
];

export function validators(withFunctions: boolean): fc.Arbitrary<Validator<unknown>> {
  const among = <T>(portable: T[], functions: T[]) =>
    withFunctions
      ? fc.oneof(fc.constantFrom(...portable), fc.constantFrom(...functions))
      : fc.constantFrom(...portable);
  const anyCheck = fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(...portableChecks) },
    among(portableChecks.slice(0, 12), functionChecks),
  );
  const check = fc
    .tuple(anyCheck, fc.array(among(portableModifiers, functionModifiers), { maxLength: 2 }))
    .map(([first, modifiers]) =>
      shown<Link>((chain) => [first, ...modifiers].forEach((link) => link(chain)), first, ...modifiers),
    );
  const condition = among<unknown>([expr('a'), expr('b == null'), expr('c.a === 1')], [() => false, () => true]);
  const name = fc.constantFrom('a', 'b', 'c', 'c.a');
  const inOrder = (steps: Link[]) => shown<Link>((target) => steps.forEach((step) => step(target)), ...steps);

  const { block } = fc.letrec<{ block: Statement; statement: Statement; links: Link; link: Link }>((tie) => ({
    block: fc.array(tie('statement'), { minLength: 1, maxLength: 3 }).map(inOrder),
    links: fc.array(tie('link'), { maxLength: 2 }).map(inOrder),
    link: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'rules' },
      { weight: 8, arbitrary: check },
      tie('links').map((links) => call('each', links)),
      fc.tuple(tie('links'), tie('links')).map((parts) => call('anyOf', ...parts)),
      fc.tuple(tie('links'), tie('links')).map((parts) => call('tuple', ...parts)),
      tie('block').map((rules) => call('childRules', rules)),
      tie('block').map((rules) =>
        shown<Link>(
          (chain) => chain.variants('a', { 1: createValidator(rules), ab: createValidator(() => {}) }),
          'variants',
          rules,
        ),
      ),
    ),
    statement: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'rules' },
      {
        weight: 12,
        arbitrary: fc
          .tuple(name, tie('links'))
          .map(([path, links]) => shown<Statement>((v) => links(v.ruleFor(path)), path, links)),
      },
      fc
        .tuple(name, tie('links'), among<unknown>([expr('value != 1')], [() => false]))
        .map(([path, links, where]) =>
          shown<Statement>((v) => links(v.ruleForEach(path).where(where)), 'forEach', path, links),
        ),
      fc
        .tuple(name, check)
        .map(([path, links]) => shown<Statement>((v) => links(v.ruleForValues(path)), 'forValues', path, links)),
      fc
        .tuple(name, fc.constantFrom(...portableChecks))
        .map(([path, link]) => shown<Statement>((v) => link(v.ruleForKeys(path)), 'forKeys', path, link)),
      fc
        .tuple(among<unknown>([expr('a ?? b')], [() => 1]), check)
        .map(([compute, links]) => shown<Statement>((v) => links(v.ruleFor('total', compute)), 'total', links)),
      fc
        .tuple(condition, tie('block'), tie('block'))
        .map(([test, then, other]) =>
          shown<Statement>((v) => v.when(test, () => then(v)).otherwise(() => other(v)), 'when', then, other),
        ),
      fc.tuple(check, tie('block')).map(([first, rules]) =>
        shown<Statement>(
          (v) => {
            const chain = v.ruleFor('a');
            first(chain);
            chain.dependentRules(() => rules(v));
          },
          'dependent',
          first,
          rules,
        ),
      ),
      tie('block').map((rules) => shown<Statement>((v) => v.ruleSet('extra', () => rules(v)), 'set', rules)),
      tie('block').map((rules) => shown<Statement>((v) => v.include(createValidator(rules)), 'include', rules)),
      fc.constantFrom<Statement>(
        (v) => v.atLeastOneOf('a', 'c.a'),
        (v) => v.cascade('stop'),
        (v) => v.exactlyOneOf('a', 'b'),
        (v) => v.allOrNone('b', 'c.a'),
        (v) => v.templateFor('b').label('Bee'),
        (v) => v.ruleFor('c').setValidator(() => v),
      ),
    ),
  }));
  return block.map(built).filter((validator) => validator !== undefined);
}

/** Undefined for the few chains that the builder refuses, such as a time of day that is compared with a date. */
function built(rules: Statement): Validator<unknown> | undefined {
  try {
    return shown(createValidator<unknown>(rules), rules);
  } catch (error) {
    if (/arguments of the right type/.test((error as Error).message)) return undefined;
    throw error;
  }
}

const scalar = fc.constantFrom<unknown>(
  undefined,
  undefined,
  null,
  1,
  2,
  3.5,
  '1',
  '2',
  'ab',
  ' AB ',
  'x',
  '',
  true,
  'false',
  '2021-01-01',
  '2020-03-01',
  '09:30',
  '²',
  '[1]',
  'a@b.de',
);
const flat = fc.record({ a: scalar, b: scalar }, { requiredKeys: [] });
const value = fc.oneof({ weight: 4, arbitrary: scalar }, flat, fc.array(fc.oneof(scalar, flat), { maxLength: 3 }));

export const runs = fc.array(
  fc.tuple(
    fc.record({ a: value, b: value, c: fc.oneof(value, flat) }, { requiredKeys: [] }),
    fc.record(
      { coerce: fc.boolean(), ruleSets: fc.constant('*'), unknownKeys: fc.constantFrom('keep', 'reject') },
      { requiredKeys: ['coerce'] },
    ),
  ),
  { minLength: 20, maxLength: 20 },
);
