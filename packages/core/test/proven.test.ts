import {
  completeValidator,
  inferValidator,
  omit,
  partial,
  toJsonSchema,
  type Chain,
  type ProvenChain,
} from '@val/core';
import { findGaps } from '@val/core/tree';
import { describe, expect, it } from 'vitest';
import { found, misuse, rules, thrownBy } from './support/rules.js';

const onX = (x: (c: ProvenChain<any, unknown>) => unknown) => inferValidator({ x });

interface Signup {
  email: string;
  company?: string;
  plan: 'free' | 'team';
  tags: string[];
}

const signup = completeValidator<Signup>(
  {
    email: (c) => c.trim().required().email(),
    company: (c) =>
      c
        .required()
        .when((s) => s.plan === 'team')
        .rejectNull()
        .maxLength(80),
    plan: (c) => c.required().oneOf(['free', 'team']),
    tags: (c) =>
      c
        .required()
        .array()
        .each((tag) => tag.required().maxLength(5)),
  },
  (v) => v.ruleFor((s) => s.company).notEqualTo((s) => s.email),
);

it('runs its entries in order, and then the further rules', () => {
  expect(found(signup.validate({ plan: 'team', tags: [null] }))).toEqual([
    'email:required',
    'company:required',
    'tags[0]:required',
  ]);
  const good = { email: 'a@example.com', plan: 'free', tags: [] };
  expect(found(signup.validate({ ...good, company: good.email }))).toEqual(['company:notEqualTo']);
  expect(signup.validateOrThrow({ ...good, email: ' a@example.com', x: 1 }, { unknownKeys: 'strip' })).toEqual(good);
  expect(findGaps(signup)).toEqual([]);
});

it('makes the tree that the plain builder makes', () => {
  const plain = rules((v) => v.ruleFor('x').required().integer().range(1, 9).withLabel('X'));
  const inferred = onX((c) => c.required().integer().range(1, 9).withLabel('X'));
  const {
    rules: [chain],
    ...rest
  } = plain.describe();
  expect(inferred.describe()).toEqual({ ...rest, rules: [{ ...chain, isEntry: true }] });
  expect(toJsonSchema(inferred)).toEqual(toJsonSchema(plain));
});

it('takes any key as it is, and never as a path', () => {
  const odd = inferValidator({
    'a.b': (c) => c.required(),
    0: (c) => c.required(),
    ['__proto__']: (c) => c.required(),
  });
  expect(odd.validate({ a: { b: 1 } }).errors.map(({ segments }) => segments)).toEqual([['0'], ['a.b'], ['__proto__']]);
  expect(found(odd.validate([1]))).toEqual([':type']);
});

it('checks a model that is a list or a record', () => {
  const prices = inferValidator((c) => c.required().eachValue((price) => price.required().number()));
  expect([undefined, { tea: null }, { tea: 1 }].map((input) => found(prices.validate(input)))).toEqual([
    [':required'],
    ['tea:required'],
    [],
  ]);
});

it('keeps the options of withOptions in a derived validator', () => {
  const query = onX((c) => c.required().integer()).withOptions({ coerce: true });
  expect(partial(query).validateOrThrow({ x: '2' })).toEqual({ x: 2 });
});

describe('the chain does what its type says', () => {
  it('takes a constant bound to mean its own type', () => {
    const passing = (build: Parameters<typeof onX>[0]) => [3, 3n].filter((x) => onX(build).validate({ x }).isValid);
    expect(passing((c) => c.range(1, 5))).toEqual([3]);
    expect(passing((c) => c.equalTo(3))).toEqual([3]);
    expect(passing((c) => c.precision(3, 0))).toEqual([3]);
    expect(passing((c) => c.greaterThan(1n))).toEqual([3n]);
    expect(passing((c) => c.notOneOf([7]).greaterThan(1n))).toEqual([3n]);
    expect(passing((c) => c.range((m) => m.min, 9).greaterThan(1n))).toEqual([3n]);
    expect(passing((c) => c.range(1, 5).bigint())).toEqual([3n]);
    expect(passing((c) => c.range(1, 5).when(() => false))).toEqual([3, 3n]);
  });

  it('fills a value that a later cleaner makes missing', () => {
    const sort = onX((c) => c.default('name').trim().rejectNull().string());
    expect(sort.validateOrThrow({ x: ' ' }, { coerce: true })).toEqual({ x: 'name' });
  });

  it('lets no alternative make the value missing', () => {
    const when = onX((c) =>
      c.notNull().anyOf(
        (a) => a.date(),
        (a) => a.integer(),
      ),
    );
    expect(when.validate({ x: ' ' }, { coerce: true }).isValid).toBe(false);
    expect(found(when.validate({ x: 1.5 }))).toEqual(['x:integer']);
  });

  it('keeps the type of a check that omit drops', () => {
    const source = inferValidator({ limit: (c) => c.integer(), x: (c) => c.maxLength((m) => m.limit) });
    expect(found(omit(source, ['limit']).validate({ x: {} }))).toEqual(['x:type']);
  });

  it('lets no fragment switch off the checks before it', () => {
    const strong = <T>(chain: Chain<T, string>) =>
      chain
        .asWarning()
        .minLength(8)
        .when(() => false);
    const password = onX((c) => c.required().string().apply(strong));
    expect([undefined, {}, 'a'].map((x) => found(password.validate({ x })))).toEqual([['x:required'], ['x:type'], []]);
  });

  it('refuses a chain that lost its proof after the part that is returned', () => {
    const build = (c: ProvenChain<any, unknown>) => {
      const proved = c.required().string();
      proved.when(() => false);
      return proved.trim();
    };
    expect(thrownBy(() => onX(build)).message).toMatch(/end of the chain/);
    expect(thrownBy(() => onX((c) => c.each(build))).message).toMatch(/end of the chain/);
  });

  it('allows checks to be added in statements', () => {
    const short = onX((c) => {
      const text = c.string();
      text.maxLength(1);
      return text;
    });
    expect(found(short.validate({ x: 'ab' }))).toEqual(['x:maxLength']);
  });

  it('refuses a parse that the types cannot see, and rules that come later', () => {
    const counted = <T>(chain: Chain<T, string>) => chain.parse((text) => text.length);
    expect(thrownBy(() => onX((c) => c.string().apply(counted))).message).toMatch(/without parse/);
    expect(
      thrownBy(() => inferValidator({ x: (c) => c.string() }, (v) => v.ruleFor('x').parse(Number))).message,
    ).toMatch(/own chain/);
    expect(thrownBy(() => onX((c) => c).ruleFor('x'))).toMatchObject(misuse('VAL_FROZEN'));
  });
});

it.each([
  [undefined],
  [null],
  ['x'],
  [[]],
  [signup],
  [{ x: undefined }],
  [{ x: signup }],
  [{ [Symbol('x')]: () => {} }],
  [{ x: async () => {} }],
  [{ x: (c: any) => c.eachValue(1) }],
  [{ x: (c: any) => c.apply() }],
  [{ x: (c: any) => c.each() }],
  [{}, null],
  [{}, {}],
])('refuses arguments of the wrong kind (%#)', (...args) => {
  for (const make of [completeValidator, inferValidator] as ((...given: unknown[]) => unknown)[]) {
    expect(thrownBy(() => make(...args))).toMatchObject(misuse('VAL_INVALID_ARGUMENT'));
  }
});
