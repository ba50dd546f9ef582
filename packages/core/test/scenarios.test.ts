import {
  computed,
  computedAsync,
  createValidator,
  events,
  extendLocale,
  registerValidator,
  ValidateWith,
  Validator,
  validatorFor,
  type Chain,
} from '@val/core';
import { de } from '@val/core/locales';
import {
  shouldBeValid,
  shouldHaveErrorFor,
  shouldNotHaveErrorFor,
  testValidate,
  testValidateAsync,
} from '@val/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { found, messages, rules } from './support/rules.js';

describe('a user', () => {
  const user = rules((v) => {
    v.ruleFor((m) => m.username)
      .cascade('stop')
      .required()
      .length(3, 10)
      .matches(/^\w+$/);
    v.ruleFor((m) => m.email)
      .email()
      .equalTo((m) => m.verifyEmail);
  });

  it('gets one error for a missing username, and one for a bad one', () => {
    testValidate(user, {}).shouldHaveErrorFor('username').withCode('required').only();
    testValidate(user, { username: '!' }).shouldHaveErrorFor('username').withCode('length').only();
  });

  it('needs a well-formed email that equals its confirmation', () => {
    const result = user.validate({ username: 'ada', email: 'ada', verifyEmail: 'ada@example.com' });
    expect(messages(result)).toEqual(['Email must be a valid email address', 'Email must match Verify email']);
    shouldBeValid(user, { username: 'ada', email: 'ada@example.com', verifyEmail: 'ada@example.com' });
  });
});

it('checks the email only when there is a username, and skips one check under a flag', () => {
  const validator = rules((v) => {
    v.ruleFor('email')
      .required()
      .email()
      .when((m) => m.username);
    v.ruleFor('code')
      .minLength(3)
      .matches(/^\d+$/)
      .unless((m) => m.legacy, { scope: 'last' });
  });
  expect(found(validator.validate({ email: 'no' }))).toEqual([]);
  expect(found(validator.validate({ username: 'ada', email: 'no' }))).toEqual(['email:email']);
  expect(found(validator.validate({ code: 'a' }))).toEqual(['code:minLength', 'code:matches']);
  expect(found(validator.validate({ code: 'a', legacy: true }))).toEqual(['code:minLength']);
});

it('takes a reusable check written as a class', () => {
  class RequiredEmail {
    code = 'requiredEmail';
    type = 'string';
    message = '{label} must be given, with an @';
    seesMissing = true;
    #sign = '@';
    test(value: string | undefined) {
      return value?.includes(this.#sign) === true;
    }
  }
  const validator = rules((v) => v.ruleFor('email').use(new RequiredEmail()));
  shouldHaveErrorFor(validator, 'email', undefined)
    .withCode('requiredEmail')
    .withMessage('Email must be given, with an @');
  shouldHaveErrorFor(validator, 'email', 5).withCode('type');
  shouldNotHaveErrorFor(validator, 'email', 'a@b');
});

it('logs around each property of every model, and hooks one property alone', () => {
  const log: unknown[] = [];
  onTestFinished(events.beforeValidate(({ path, value }) => log.push(['before', path, value])));
  onTestFinished(events.afterValidate(({ path, isValid }) => log.push(['after', path, isValid])));
  const hook = vi.fn();
  const validator = rules((v) => {
    v.ruleFor('name').required();
    v.ruleFor('age').range(0, 120).afterValidate(hook);
  });
  const model = { name: 'Ada', age: 200 };
  const { errors } = validator.validate(model);
  expect(log).toEqual([
    ['before', 'name', 'Ada'],
    ['after', 'name', true],
    ['before', 'age', 200],
    ['after', 'age', false],
  ]);
  expect(hook.mock.calls).toEqual([[{ model, path: 'age', value: 200, isValid: false, errors }]]);
});

describe("a class's validator", () => {
  class NameValidator extends Validator<{ name: string }> {
    constructor() {
      super();
      this.ruleFor((m) => m.name).required();
    }
  }

  it('is found from rules inside the model', () => {
    class Inside {
      name = '';
      static rules(v: Validator<Inside>) {
        v.ruleFor((m) => m.name).required();
      }
    }
    class Sub extends Inside {}
    shouldHaveErrorFor(validatorFor(Inside)!, (m) => m.name, '');
    expect(validatorFor(Sub)).toBe(validatorFor(Inside));
  });

  it('is found from a registration, for a class that is not edited', () => {
    class Generated {
      name = '';
    }
    expect(validatorFor(Generated)).toBeUndefined();
    const validator = new NameValidator();
    registerValidator(Generated, validator);
    expect(validatorFor(Generated)).toBe(validator);
  });

  it('is found from the decorator, called in the legacy and in the standard way', () => {
    class Legacy {
      name = '';
    }
    class Standard extends Legacy {}
    ValidateWith(NameValidator)(Legacy);
    expect(validatorFor(Standard)).toBeInstanceOf(NameValidator);
    const own = new NameValidator();
    ValidateWith(() => own)(Standard, { kind: 'class', name: 'Standard' });
    expect(validatorFor(Standard)).toBe(own);
    expect(validatorFor(Legacy)).not.toBe(own);
  });

  it('is not made without the services that it takes', () => {
    class NeedsStore extends NameValidator {
      constructor(readonly store: object) {
        super();
      }
    }
    class Model {
      name = '';
    }
    registerValidator(Model, NeedsStore);
    expect(() => validatorFor(Model)).toThrow(/NeedsStore takes arguments/);
    expect(validatorFor(Model, () => new NeedsStore({}))).toBeInstanceOf(NeedsStore);
  });
});

it('reports many kinds of check in declaration order, the same each time', () => {
  const validator = rules((v) => {
    v.ruleFor('high')
      .integer()
      .greaterThan((m) => m.low);
    v.ruleFor('card').creditCard();
    v.ruleFor('id').uuid();
    v.ruleFor('name').length(2, 5);
    v.ruleFor('age').range(1, 9);
    v.ruleFor('zip').matches(/^\d{5}$/g);
    v.ruleFor('ip').ipAddress();
    v.ruleFor('email').email();
    v.ruleFor('even').must((n) => n % 2 === 0);
  });
  const bad = { even: 1, email: 'a', ip: '1', zip: 'a', age: 10, name: 'a', id: '1', card: '1', high: 9, low: 10 };
  const expected = [
    'high:greaterThan',
    'card:creditCard',
    'id:uuid',
    'name:length',
    'age:range',
    'zip:matches',
    'ip:ipAddress',
    'email:email',
    'even:must',
  ];
  expect(found(validator.validate(bad))).toEqual(expected);
  expect(found(validator.validate(bad))).toEqual(expected);
  expect([1, 2, 3].map(() => validator.validate({ zip: '12345' }).isValid)).toEqual([true, true, true]);
});

describe('a registration', () => {
  const setUp = () => {
    const isTaken = vi.fn(async (email: string) => email === 'taken@example.com');
    const validator = rules((v) => {
      v.ruleFor('password')
        .required()
        .withMessage('Choose a password')
        .minLength(8)
        .matches(/[a-z]/)
        .matches(/[A-Z]/)
        .matches(/\d/);
      v.ruleFor('confirmation').equalTo((m) => m.password);
      v.ruleFor('email')
        .required()
        .email()
        .mustAsync(async (email) => !(await isTaken(email)))
        .withMessage('{label} is already registered');
    });
    return { isTaken, validator };
  };

  it('has its own message for a missing password, and looks up no malformed email', async () => {
    const { isTaken, validator } = setUp();
    expect(messages(await validator.validateAsync({ email: 'no' }))).toEqual([
      'Choose a password',
      'Email must be a valid email address',
    ]);
    expect(isTaken).not.toHaveBeenCalled();
  });

  it('refuses an email that is taken', async () => {
    const model = { email: 'taken@example.com', password: 'Secret123', confirmation: 'Secret123' };
    (await testValidateAsync(setUp().validator, model))
      .shouldHaveErrorFor('email')
      .withMessage('Email is already registered')
      .only();
  });

  it('has its password rule tested with one value', () => {
    const { validator } = setUp();
    shouldHaveErrorFor(validator, (m) => m.password, null);
    shouldHaveErrorFor(validator, (m) => m.password, 'weakpass');
    shouldNotHaveErrorFor(validator, (m) => m.password, 'SecretPassword123');
  });
});

it('takes any number but zero', () => {
  const validator = rules((v) => v.ruleFor('n').notEqualTo(0));
  shouldHaveErrorFor(validator, 'n', 0).withCode('notEqualTo');
  shouldHaveErrorFor(validator, 'n', -0).withCode('notEqualTo');
  shouldNotHaveErrorFor(validator, 'n', -0.5);
});

it('names the element of a list that fails', () => {
  const validator = rules((v) => {
    v.ruleForEach((m) => m.identifiers).maxLength(50);
    v.ruleFor((m) => m.config.levels).each((level) => level.range(1, 10));
  });
  const result = validator.validate({ identifiers: ['a', 'b', 'c', 'x'.repeat(51)], config: { levels: [0, 5] } });
  expect(found(result)).toEqual(['identifiers[3]:maxLength', 'config.levels[0]:range']);
});

it('reads the range for twelve monthly values once in each run', async () => {
  const read = vi.fn(async () => ({ min: 0, max: 100 }));
  const limits = computedAsync(read);
  const validator = rules((v) => {
    v.ruleFor('values').minItems(12).maxItems(12);
    v.ruleForEach('values').range(
      limits.map((l) => l.min),
      limits.map((l) => l.max),
    );
  });
  const values = [1, 1, -1, 1, 1, 1, 1, 101, 1, 1, 1, 1];
  expect(found(await validator.validateAsync({ values }))).toEqual(['values[2]:range', 'values[7]:range']);
  expect(read).toHaveBeenCalledTimes(1);
  expect(found(await validator.validateAsync({ values: [1] }))).toEqual(['values:minItems']);
  expect(read).toHaveBeenCalledTimes(2);
});

it('has one rule for lists of any type, and counts the elements that fit', () => {
  const several = <T, E>(chain: Chain<T, E[]>) => chain.minItems(2);
  const validator = createValidator<{ ids: number[]; clients: { country: string }[] }>((v) => {
    v.ruleFor((m) => m.ids).apply(several);
    v.ruleFor((m) => m.clients)
      .apply(several)
      .countWhere((client) => client.country === 'US', { min: 1 });
  });
  expect(found(validator.validate({ ids: [1], clients: [{ country: 'FR' }] }))).toEqual([
    'ids:minItems',
    'clients:minItems',
    'clients:countWhere',
  ]);
  shouldBeValid(validator, { ids: [1, 2], clients: [{ country: 'FR' }, { country: 'US' }] });
});

it('limits one two-language type differently in two models', () => {
  const bilingual = (max: number) => rules((v) => ['english', 'french'].map((key) => v.ruleFor(key).maxLength(max)));
  const [short, long] = [20, 200].map((max) => rules((v) => v.ruleFor('description').setValidator(bilingual(max))));
  const model = { description: { english: 'e'.repeat(21), french: 'f'.repeat(21) } };
  expect(found(short.validate(model))).toEqual(['description.english:maxLength', 'description.french:maxLength']);
  shouldBeValid(long, model);
});

it('reports the combined length of four fields once, at a chosen path', () => {
  const validator = rules((v) => v.ruleFor('fullText', (m) => [m.a, m.b, m.c, m.d].join('')).minLength(21));
  testValidate(validator, { a: 'one', b: 'two' })
    .shouldHaveErrorFor('fullText')
    .withMessage(/^Full text must be at least 21/)
    .only();
  shouldBeValid(validator, { a: 'aaaaaa', b: 'bbbbbb', c: 'cccccc', d: 'ddd' });
});

it('shows the current limit when that changes while the app runs', () => {
  const settings = { max: 5 };
  const validator = rules((v) => v.ruleFor('title').maxLength(computed(() => settings.max)));
  shouldHaveErrorFor(validator, 'title', 'abcdef').withMessage('Title must be at most 5 characters long');
  settings.max = 1;
  shouldHaveErrorFor(validator, 'title', 'ab').withMessage('Title must be at most 1 character long');
});

it('tells a wrong type from a missing value from zero', () => {
  const validator = rules((v) => v.ruleFor('level').required().integer());
  expect([{ level: 'abc' }, {}, { level: 0 }].map((model) => found(validator.validate(model)))).toEqual([
    ['level:type'],
    ['level:required'],
    [],
  ]);
});

it('wants an explanation after any yes, and one of four boxes ticked', () => {
  const validator = rules((v) => {
    v.ruleFor('explanation')
      .required()
      .when((m) => m.q1 || m.q2 || m.q3 || m.q4);
    v.atLeastOneOf(
      (m) => m.a,
      (m) => m.b,
      (m) => m.c,
      (m) => m.d,
    ).withPath('a');
  });
  expect(messages(validator.validate({ q3: true, a: false }))).toEqual([
    'Explanation is required',
    'At least one of these is required: A, B, C, D',
  ]);
  shouldBeValid(validator, { q1: false, d: true });
});

it('requires a field only if several others match, each by its own operator', () => {
  const validator = rules((v) =>
    v
      .ruleFor('note')
      .required()
      .when((m) => m.kind === 'loan' && m.amount > 100 && m.country !== 'US' && m.age <= 25),
  );
  const model = { kind: 'loan', amount: 101, country: 'FR', age: 25 };
  testValidate(validator, model).shouldHaveErrorFor('note');
  for (const change of [{ kind: 'gift' }, { amount: 100 }, { country: 'US' }, { age: 26 }])
    shouldBeValid(validator, { ...model, ...change });
});

it('lets a model check itself and report on several fields', () => {
  const validator = rules((v) =>
    v
      .ruleFor((m) => m)
      .custom((trip, run) => {
        if (trip.from !== trip.to) return;
        run.addError({ path: 'from', code: 'sameCity', message: '{label} is also the destination' });
        run.addError({ path: 'legs[0].to', message: '{label} is {km} km away', params: { km: 0 } });
      }),
  );
  const result = validator.validate({ from: 'Oslo', to: 'Oslo' });
  expect(found(result)).toEqual(['from:sameCity', 'legs[0].to:custom']);
  expect(messages(result)).toEqual(['From is also the destination', 'To is 0 km away']);
});

it('labels fields that nobody annotated', () => {
  shouldHaveErrorFor(
    rules((v) => v.ruleFor('referralDate').required()),
    'referralDate',
    null,
  ).withMessage('Referral date is required');
});

it("translates messages, one's own included", () => {
  const validator = rules((v) =>
    v
      .ruleFor('password')
      .must(() => false)
      .withCode('weak')
      .withMessage('{label} is weak'),
  );
  const locale = extendLocale(de, { messages: { weak: '{label} ist zu schwach' }, labels: { password: 'Passwort' } });
  expect(messages(validator.validate({ password: 'a' }))).toEqual(['Password is weak']);
  expect(messages(validator.validate({ password: 'a' }, { locale }))).toEqual(['Passwort ist zu schwach']);
});
