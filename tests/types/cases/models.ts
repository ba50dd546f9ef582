import {
  completeValidator,
  createValidator,
  inferValidator,
  omit,
  partial,
  pick,
  type Chain,
  type CompleteValidator,
  type Infer,
  type ProvenChain,
  type Validator,
} from '@val/core';

type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
declare function expectTrue<_ extends true>(): void;

// Every method of the plain chain has its marks.
expectTrue<Same<Exclude<keyof Chain<any, any>, keyof ProvenChain<any, any>>, never>>();

interface Signup {
  email: string;
  company?: string;
  plan: 'free' | 'team';
  tags: string[];
}
const email = <T, V, C>(c: ProvenChain<T, V, C>) => c.trim().required().email();
const signup = completeValidator<Signup, { trial: boolean }>(
  {
    email,
    company: (c) =>
      c
        .required()
        .when((s, run) => s.plan === 'team' && !run.context.trial)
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
expectTrue<Same<Infer<typeof signup>, Signup>>();
export const asPlain: Validator<Signup, { trial: boolean }> = signup;
// @ts-expect-error a plain validator is not complete
export const asComplete: CompleteValidator<Signup> = createValidator<Signup>(() => {});

// Recursion
interface Category {
  name: string;
  parent?: Category;
  children: Category[];
}
const category: CompleteValidator<Category> = completeValidator<Category>({
  name: (c) => c.required().string(),
  parent: (c) => c.rejectNull().setValidator(() => category),
  children: (c) =>
    c
      .required()
      .array()
      .each((child) => child.required().setValidator(() => category)),
});

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
const json: CompleteValidator<Json> = completeValidator<Json>((c) =>
  c.present().anyOf(
    (a) => a.string(),
    (a) => a.number(),
    (a) => a.boolean(),
    (a) => a.array().each((item) => item.present().setValidator(() => json)),
    (a) => a.eachValue((value) => value.present().setValidator(() => json)),
  ),
);

// Generics
interface Page<Item> {
  items: Item[];
  pinned: readonly Item[];
  first?: Item;
  total: number;
}
const pageOf = <Item>(item: CompleteValidator<Item>) =>
  completeValidator<Page<Item>>({
    items: (c) =>
      c
        .required()
        .array()
        .each((one) => one.required().setValidator(item)),
    pinned: (c) =>
      c
        .required()
        .array()
        .each((one) => one.required().setValidator(item)),
    first: (c) => c.rejectNull().setValidator(item),
    total: (c) => c.required().integer(),
  });
const categories = pageOf(category);
expectTrue<Same<Infer<typeof categories>, Page<Category>>>();

export const boxOf = <Item>(item: Validator<Item>, whole: CompleteValidator<Item>) =>
  completeValidator<{ a: Item; b: Item }>({
    // @ts-expect-error the nested validator is not complete
    a: (c) => c.required().setValidator(item),
    // @ts-expect-error it may be missing
    b: (c) => c.setValidator(whole),
  });

// Models that are no plain objects
type Card = { kind: 'card'; number: string };
type Bank = { kind: 'bank'; iban: string };
const card = inferValidator({ kind: (c) => c.equalTo('card'), number: (c) => c.required().creditCard() });
const bank = inferValidator({ kind: (c) => c.equalTo('bank'), iban: (c) => c.required().string() });
const payment = completeValidator<Card | Bank>((c) => c.required().variants((p) => p.kind, { card, bank }));
completeValidator<Card[]>((c) =>
  c
    .required()
    .array()
    .each((one) => one.required().setValidator(card)),
);
completeValidator<string>((c) => c.required().uuid());
completeValidator<{ a: string; [key: string]: unknown }>({ a: (c) => c.required().string() });
// @ts-expect-error the model may be missing
completeValidator<string>((c) => c.uuid());
// @ts-expect-error no list of entries covers a record
completeValidator<Record<string, number>>({});
// @ts-expect-error nor the keys of a pattern
completeValidator<{ a: unknown; [key: `x-${string}`]: string }>({ a: (c: ProvenChain<any, unknown>) => c });
// @ts-expect-error nor a list
completeValidator<string[]>([]);
// @ts-expect-error the entries of one member lack a property
completeValidator<Card | Bank>({ kind: (c: ProvenChain<Card | Bank, 'card'>) => c.equalTo('card') });
// @ts-expect-error an entry must return its chain
completeValidator<{ a: string }>({ a: (c) => void c.required().string() });
// @ts-expect-error the model has no such property
completeValidator<{ a: unknown }>({ a: (c) => c, b: (c: ProvenChain<{ a: unknown }, unknown>) => c });

// Inference
const user = inferValidator(
  {
    age: (c) => c.required().integer(),
    name: (c) => c.string().must((name) => name.length > 1),
    plan: (c) => c.default('free').rejectNull().oneOf(['free', 'team']),
    company: (c) =>
      c
        .required()
        .when((m) => m.plan === 'team')
        .rejectNull()
        .maxLength(80),
    score: (c) => c.present().range(0, 10),
    tags: (c) =>
      c
        .required()
        .array()
        .each((tag) => tag.required().string()),
    point: (c) =>
      c.required().tuple(
        (x) => x.required().number(),
        (name) => name.required().string(),
      ),
    id: (c) =>
      c.required().anyOf(
        (a) => a.integer(),
        (a) => a.uuid(),
      ),
    site: (c) =>
      c
        .required()
        .url()
        .parse((text) => new URL(text)),
    payment: (c) => c.required().setValidator(payment),
    prices: (c) => c.required().eachValue((price) => price.required().number()),
    extra: (c) => c.required(),
  },
  (v) => v.ruleFor((m) => m.age).must((age, m) => age > m.tags.length),
);
interface User {
  age: number;
  name?: string | null;
  plan: 'free' | 'team';
  company?: string;
  score: number | null;
  tags: string[];
  point: [number, string];
  id: string | number;
  site: URL;
  payment: Card | Bank;
  prices: Record<string, number>;
  extra: unknown;
}
expectTrue<Same<Infer<typeof user>, User>>();
const ids = inferValidator((c) =>
  c
    .required()
    .array()
    .each((id) => id.required().uuid()),
);
expectTrue<Same<Infer<typeof ids>, string[]>>();

// Derived validators
const login = pick(signup, ['email', 'plan']);
expectTrue<Same<typeof login, CompleteValidator<Pick<Signup, 'email' | 'plan'>, { trial: boolean }>>>();
const rest = omit(asPlain, ['email']);
expectTrue<Same<typeof rest, Validator<Omit<Signup, 'email'>, { trial: boolean }>>>();
const patch = partial(signup);
expectTrue<Same<Infer<typeof patch>, Partial<Signup>>>();
const clearing = partial(card, { skipNull: true });
expectTrue<Same<Infer<typeof clearing>, { kind?: 'card' | null; number?: string | null }>>();
const kinds = omit(payment, ['number']);
expectTrue<Same<Infer<typeof kinds>, Omit<Card, 'number'> | Omit<Bank, 'number'>>>();
// @ts-expect-error there is no such property
pick(signup, ['emial']);
