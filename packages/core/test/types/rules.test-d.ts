import { sValidator } from '@hono/standard-validator';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import {
  computed,
  computedAsync,
  createValidator,
  defineRule,
  registerValidator,
  ValidateWith,
  Validator,
  validatorFor,
  type Chain,
  type CompleteLocale,
} from '@val/core';
import { de, en } from '@val/core/locales';
import { Hono } from 'hono';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

interface Address {
  zip: string;
  floor?: number;
}
type Payment = { kind: 'card'; number: string } | { kind: 'bank'; iban: string };
enum Level {
  Low,
  High,
}

interface User {
  name: string;
  nick?: string | null;
  age: number;
  big: bigint;
  born?: Date;
  active: boolean;
  plan: 'free' | 'team';
  level: Level;
  address?: Address | null;
  tags?: readonly string[];
  ids: Set<number>;
  grid: number[][];
  homes: Address[];
  prices: Record<string, number>;
  payment: Payment;
  extra: unknown;
}

const address = createValidator<Address>((v) => v.ruleFor((m) => m.zip).required());
const card = createValidator<Extract<Payment, { kind: 'card' }>>((v) => v.ruleFor((m) => m.number).creditCard());
const bank = createValidator<{ iban: string }>((v) => v.ruleFor((m) => m.iban).required());
const even = defineRule({ code: 'even', type: 'number', params: { by: 2 }, test: (n, { by }) => n % by === 0 });
const strong = <T>(chain: Chain<T, string>) => chain.minLength(8);
const several = <T, E>(chain: Chain<T, E[]>) => chain.minItems(2);

class RequiredEmail {
  code = 'requiredEmail';
  type = 'string';
  test(value: string) {
    return value.includes('@');
  }
}

export const user = createValidator<User, { tenant: string }>((v) => {
  // Optional and nullable properties need no cast and no `!`.
  v.ruleFor((m) => m.nick)
    .trim()
    .maxLength(5)
    .equalTo((m) => m.name)
    .must((nick) => expectTypeOf(nick).toEqualTypeOf<string>());
  v.ruleFor((m) => m.address.zip).length(5);
  v.ruleFor((m) => m.address?.floor)
    .integer()
    .lessThan((m) => m.age);
  v.ruleFor('address.zip').matches(/a/);
  v.ruleFor('homes[0].floor').range(1, 2);
  v.ruleFor((m) => m.address)
    .required()
    .setValidator(address)
    .custom((value) => expectTypeOf(value).toEqualTypeOf<Address | null | undefined>());
  v.ruleFor((m) => m.address)
    .childRules((a) => a.ruleFor((m) => m.zip).email())
    .setValidator(z.object({ zip: z.string() }));
  v.ruleFor((m) => m.born)
    .date()
    .lessThan(new Date())
    .greaterThan(computed(() => new Date()));
  v.ruleForEach((m) => m.tags)
    .where((tag) => tag.length)
    .maxLength(computed((m) => m.age));
  v.ruleForEach((m) => m.ids).range(
    1,
    computedAsync(async (_, run) => run.context.tenant.length),
  );
  v.ruleForEach((m) => m.grid)
    .minItems(1)
    .each((cell) => cell.integer());
  v.ruleForEach('homes').setValidator(() => address);
  v.ruleForValues((m) => m.prices).greaterThan(0);
  v.ruleFor((m) => m.homes)
    .apply(several)
    .unique((home) => home.zip)
    .countWhere((home) => home.floor, { min: 1 });
  v.ruleFor((m) => m.name)
    .apply(strong)
    .use(new RequiredEmail())
    .mustAsync(async (name, _, run) => name !== run.context.tenant);
  v.ruleFor((m) => m.nick)
    .apply(strong)
    .default('none');
  v.ruleFor((m) => m.age)
    .use(even)
    .use(even, { by: (m) => m.age })
    .when((m) => m.active);
  v.ruleFor((m) => m.big)
    .greaterThan(0n)
    .multipleOf(2);
  v.ruleFor((m) => m.active)
    .boolean()
    .equalTo(true);
  v.ruleFor((m) => m.plan)
    .oneOf(['free', 'team'])
    .maxLength(4);
  v.ruleFor((m) => m.level).oneOf(Level);
  v.ruleFor((m) => m.payment).variants((p) => p.kind, { card, bank });
  v.ruleFor((m) => m.extra)
    .string()
    .number()
    .equalTo((m) => m.name);
  v.ruleFor((m: User) => m.name).email();
  v.ruleFor('total', (m) => m.age + 1).range(1, 2);
  v.ruleFor((m) => m).custom((m, run) => m.age > 1 && run.addError({ path: 'age', message: 'Old' }));
  v.atLeastOneOf(
    (m) => m.nick,
    (m) => m.address.zip,
  ).withPath((m) => m.nick);
  v.templateFor((m) => m.address.floor).label('Floor');

  // @ts-expect-error a mistyped property
  v.ruleFor((m) => m.nmae);
  // @ts-expect-error a mistyped path
  v.ruleFor('address.zpi');
  // @ts-expect-error a check for text on a number
  v.ruleFor((m) => m.age).email();
  // @ts-expect-error a check for numbers on text
  v.ruleFor((m) => m.name).range(1, 2);
  // @ts-expect-error a check for text on a list
  v.ruleFor((m) => m.tags).maxLength(1);
  // @ts-expect-error a child validator of the wrong model
  v.ruleFor((m) => m.address).setValidator(bank);
  // @ts-expect-error the same, for elements
  v.ruleForEach((m) => m.homes).setValidator(() => bank);
  // @ts-expect-error an included validator of the wrong model
  v.include(address);
  // @ts-expect-error the wrong validator for a kind
  v.ruleFor((m) => m.payment).variants((p) => p.kind, { card: bank, bank });
  // @ts-expect-error a comparison with a property of another type
  v.ruleFor((m) => m.age).equalTo((m) => m.name);
  // @ts-expect-error a date as the bound of a number
  v.ruleFor((m) => m.age).lessThan(new Date());
  // @ts-expect-error a value that the property cannot have
  v.ruleFor((m) => m.plan).oneOf(['gold']);
  // @ts-expect-error a user's rule for another type
  v.ruleFor((m) => m.name).use(even);
  // @ts-expect-error each element of what is no list
  v.ruleForEach((m) => m.name);
  // @ts-expect-error a promise from a sync predicate
  v.ruleFor((m) => m.name).must(async () => true);
  // @ts-expect-error the length of a list is no property of the model
  v.ruleFor((m) => m.homes.length);
});

// `isValid` narrows `value`.
const result = user.validate({}, { context: { tenant: 'a' } });
expectTypeOf(result.value).toBeUnknown();
if (result.isValid) expectTypeOf(result.value).toEqualTypeOf<User>();
// @ts-expect-error a context of the wrong type
user.validate({}, { context: 1 });

interface Category {
  name: string;
  children?: Category[];
}

export class CategoryValidator<T extends Category = Category> extends Validator<Category> {
  declare unused: T;
  constructor() {
    super();
    this.ruleForEach((m) => m.children).setValidator(() => this);
  }
}

export class EntityValidator<T extends { id: string }> extends Validator<T> {
  constructor() {
    super();
    this.ruleFor((m) => m.id).required();
  }
}

export const anyValidators: Validator<any, any>[] = [new CategoryValidator(), user];

createValidator<string[]>((v) => v.ruleForEach((m) => m).email());
createValidator<string>((v) => v.ruleFor((m) => m).email());
createValidator<any>((v) => [
  v
    .ruleFor((m) => m.a.b)
    .email()
    .range(1, 2),
  v.ruleForEach((m) => m.list).setValidator(address),
  v.ruleFor('x').minItems(1),
]);

@ValidateWith(CategoryValidator)
class Decorated {
  name = '';
}
expectTypeOf(validatorFor(Decorated)).toEqualTypeOf<Validator<Decorated> | undefined>();
// @ts-expect-error a validator of another model
registerValidator(Decorated, address);

class Person {
  name = '';
  static rules(v: Validator<Person>) {
    v.ruleFor((m) => m.name).required();
  }
}

export class Employee extends Person {
  salary = 0;
}
registerValidator(
  Employee,
  createValidator<Employee>((v) => [v.include(validatorFor(Person)!), v.ruleFor((m) => m.salary).integer()]),
);

// @ts-expect-error a validator that needs more than the value has
createValidator<{ boss: Person }>((v) => v.ruleFor((m) => m.boss).setValidator(validatorFor(Employee)!));

createValidator<{ id: string & { brand: 'Id' }; plan: 'x' | 'y'; n: number | null; address?: Address }>((v) => {
  v.ruleFor((m) => m.id)
    .apply(strong)
    .notEqualTo('root');
  v.ruleFor((m) => m.plan).apply(strong);
  v.ruleFor((m) => m.n).default(null);
  v.ruleFor((m) => m.address).default({});
  // @ts-expect-error a default of another type
  v.ruleFor((m) => m.n).default('1');
  // @ts-expect-error a constant that the property cannot have
  v.ruleFor((m) => m.plan).equalTo('z');
});

// Consumers of the standards infer the model.
expectTypeOf(address).toExtend<StandardSchemaV1<Address> & StandardJSONSchemaV1<Address>>();
new Hono().post('/', sValidator('json', address), (c) => {
  expectTypeOf(c.req.valid('json')).toEqualTypeOf<Address>();
  return c.text('');
});

interface Trip {
  id: bigint;
  code: string | number;
  point: readonly [lat: number, name: string, note?: boolean];
  path: [start: string, ...steps: number[]];
  from: string;
  to?: string | null;
  link: URL;
  photo?: File;
  terms: boolean;
  payment: Payment | string;
  prices: Record<string, number>;
  counts: Map<number, string>;
  address: Address;
}

export const trip = createValidator<Trip, { staff: boolean }>((v) => {
  v.cascade('stop');
  v.ruleFor((m) => m.id)
    .present()
    .bigint()
    .notOneOf([0n]);
  v.ruleFor((m) => m.code).anyOf(
    (a) => a.integer(),
    (a) => a.toUpperCase().normalize('NFKC').plainText(),
  );
  v.ruleFor((m) => m.payment).anyOf(
    (a) => a.setValidator(card),
    (a) => a.childRules<Extract<Payment, { kind: 'bank' }>>((b) => b.ruleFor((m) => m.iban).required()),
    (a) => a.uuid(),
  );
  v.ruleFor((m) => m.point).tuple(
    (lat) => lat.range(-90, 90),
    (name) => name.maxLength(9),
    (note) => note.boolean(),
  );
  v.ruleFor((m) => m.point[0]).must((lat) => Boolean(expectTypeOf(lat).toEqualTypeOf<number>()));
  v.ruleFor('point[1]').must((name) => Boolean(expectTypeOf(name).toEqualTypeOf<string>()));
  v.ruleFor((m) => m.path[0]).email();
  v.ruleFor((m) => m.path[3]!).integer();
  v.ruleFor((m) => m.to)
    .blankAsNull()
    .isoDate()
    .required()
    .greaterThan((m) => m.from)
    .lessThan(new Date());
  v.ruleFor((m) => m.from)
    .isoTime()
    .range('09:00', '17:00');
  v.ruleFor((m) => m.from)
    .url({ requireTld: true })
    .parse((text) => text.length)
    .lessThan(9);
  v.ruleFor((m) => m.from)
    .parse((text, m, run) => (run.context.staff ? text : m.from))
    .email();
  v.ruleFor((m) => m.link)
    .parse((text: string) => new URL(text))
    .must((url) => url.port === '');
  v.ruleFor((m) => m.link)
    .convertAsync(async (text: string) => new URL(text))
    .must((url) => url.port === '');
  v.ruleFor((m) => m.from)
    .convert((text) => text.length)
    // @ts-expect-error The value is a number by now.
    .email();
  v.ruleFor((m) => m.photo)
    .file({ maxBytes: 1, types: ['image/*'] })
    .withLabel((m) => m.to);
  v.ruleFor((m) => m.terms).accepted();
  v.ruleFor((m) => m.address)
    .json()
    .setValidator(address);
  v.ruleForKeys((m) => m.prices).length(3);
  v.ruleForKeys('counts').integer();
  v.exactlyOneOf((m) => m.to, 'photo').withPath('to');

  // @ts-expect-error a check for text on a slot that is a number
  v.ruleFor((m) => m.point[0]).email();
  // @ts-expect-error the same, by path
  v.ruleFor('point[0]').email();
  // @ts-expect-error the same, in a tuple
  v.ruleFor((m) => m.point).tuple((lat) => lat.email(), Boolean, Boolean);
  // @ts-expect-error a slot without a chain
  v.ruleFor((m) => m.point).tuple(Boolean);
  // @ts-expect-error text is in order only once it is known to be a date or time
  v.ruleFor((m) => m.from).greaterThan('a');
  // @ts-expect-error a validator of no member of the union
  v.ruleFor((m) => m.payment).anyOf((a) => a.setValidator(address));
  // @ts-expect-error a file where the model has text
  v.ruleFor((m) => m.from).file();
});

expectTypeOf(trip.withOptions({ context: { staff: true } }).validateOrThrow({})).toEqualTypeOf<Trip>();
// @ts-expect-error a default context of the wrong type
trip.withOptions({ context: 1 });

// A complete locale needs the essential messages only.
type Essential = {
  [Key in keyof CompleteLocale['messages'] as {} extends Pick<CompleteLocale['messages'], Key> ? never : Key]: string;
};
expectTypeOf<Essential>().toHaveProperty('maxDepth');
expectTypeOf<Essential>().not.toHaveProperty('file.default');
export const complete: CompleteLocale[] = [en, de, { code: 'sv', messages: {} as Essential }];
