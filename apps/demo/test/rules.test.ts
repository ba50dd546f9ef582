import '@val/testing/matchers';
import {
  shouldHaveChildValidator,
  shouldHaveErrorFor,
  shouldHaveErrorForAsync,
  shouldHaveNoGaps,
  shouldHaveWarningFor,
  shouldNotHaveErrorFor,
  testValidate,
  trackCoverage,
} from '@val/testing';
import { expect, it, onTestFinished } from 'vitest';
import { CustomerValidator } from '../dist/customers/customer.js';
import { idValidator, pagingValidator } from '../dist/customers/routes.js';
import { environmentValidator } from '../dist/environment.js';
import { ItemValidator } from '../dist/itinerary/itinerary.js';
import { answersValidator } from '../dist/questionnaire/questionnaire.js';
import { documentValidator, NewRuleValidator } from '../dist/requests/editors.js';
import { SignupValidator } from '../dist/signup/signup.js';
import { sampleRules } from '../dist/storage/sample-data.js';
import { RegistrationValidator } from '../dist/users/registration.js';
import { headersValidator, payloadValidator } from '../dist/webhooks/payloads.js';
import { issues, push, spoiled } from './github.js';

/** Fails the test if the validator has a gap, or unless the test makes every one of its checks fail. */
function covering(validator: any) {
  shouldHaveNoGaps(validator);
  const coverage = trackCoverage(validator);
  onTestFinished(() => {
    coverage.stop();
    coverage.shouldBeComplete();
  });
  return validator;
}

/** For each path, the code that each value must get. */
type Faults = Record<string, [code: string, value: unknown][]>;

async function shouldFindEach(validator: any, faults: Faults, model = {}) {
  for (const [path, cases] of Object.entries(faults)) {
    for (const [code, value] of cases)
      (await shouldHaveErrorForAsync(validator, path, value, { model })).withCode(code);
  }
}

const absent: [string, unknown] = ['required', undefined];
const notText: [string, unknown] = ['type', 1];

it('has every rule of the sign-up tested', async () => {
  const users = { hasEmail: async () => true, hasUsername: async () => true };
  const validator = covering(new SignupValidator(new RegistrationValidator(users)));
  await shouldFindEach(validator, {
    username: [absent, ['length', 'ab'], ['username', 'a b'], ['taken', 'ada']],
    email: [absent, ['email', 'ada'], ['registered', 'ada@example.com']],
    password: [
      ['choosePassword', null],
      ['length', 'Short1'],
      ['lowerCase', 'SECRET123'],
      ['upperCase', 'weakpass'],
      ['digit', 'SecretWord'],
    ],
    confirmPassword: [['equalTo', 'other']],
  });
  shouldNotHaveErrorFor(validator, 'password', 'SecretPassword123');
});

it('has every rule of an itinerary item tested', async () => {
  await shouldFindEach(covering(new ItemValidator({ isFree: async () => false })), {
    time: [absent, ['matches', '24:00'], ['taken', '09:00']],
    description: [
      ['maxLength', 'x'.repeat(141)],
      ['storable', 'a\0b'],
    ],
    duration: [absent, ['integer', 1.5], ['range', 0], ['range', 121]],
  });
});

it('has every rule of the questionnaire tested', () => {
  const validator = covering(answersValidator);
  const answers = { q1: false, q2: false, q3: false, q4: false, byText: true };
  expect(validator.validate(answers)).toBeValid();
  for (const question of ['q1', 'q2', 'q3', 'q4']) {
    testValidate(validator, { ...answers, [question]: true })
      .shouldHaveErrorFor('explanation')
      .only();
    for (const value of [undefined, 'yes']) shouldHaveErrorFor(validator, question, value);
  }
  for (const channel of ['byEmail', 'byPhone', 'byText', 'byPost'])
    shouldHaveErrorFor(validator, channel, 'on').withCode('type');
  shouldHaveErrorFor(validator, 'age', 1.5).withCode('integer');
  shouldHaveErrorFor(validator, 'age', 121).withCode('range');
  shouldHaveErrorFor(validator, 'phone', '+49 1').withCode('phone');
  shouldHaveErrorFor(validator, 'explanation', 'x'.repeat(501));
  expect(validator.validate({ ...answers, byText: false })).toHaveErrorFor('byPost', 'atLeastOneOf');
});

it('has every rule of a customer tested', async () => {
  const validator = covering(new CustomerValidator({ hasOtherWith: async () => true }));
  expect((await validator.validateAsync({ email: 'a@example.com' })).warnings).toMatchObject([{ code: 'sharedEmail' }]);
  shouldHaveChildValidator(validator, 'orders');
  shouldHaveWarningFor(validator, 'orders[0].quantity', 100).withCode('largeOrder');
  await shouldFindEach(validator, {
    id: [['type', 'a']],
    name: [absent, ['maxLength', 'x'.repeat(81)], ['storable', '\ud800']],
    email: [
      ['requiredEmail', undefined],
      ['email', 'a@b'],
    ],
    birthDate: [['type', '2030-02-30']],
    address: [
      ['maxLength', 'x'.repeat(201)],
      ['storable', '\0'],
    ],
    orders: [['maxItems', Array.from({ length: 21 })]],
    'orders[0]': [absent],
    'orders[0].sku': [absent, ['sku', 'box']],
    'orders[0].quantity': [absent, ['integer', 0.5], ['range', 1000]],
    'orders[0].price': [absent, ['greaterThan', 0], ['precision', 1.234]],
  });
});

it('has every rule of the small validators tested', async () => {
  await shouldFindEach(covering(pagingValidator), {
    page: [
      ['integer', 1.5],
      ['greaterThan', 0],
    ],
  });
  await shouldFindEach(covering(idValidator), { id: [absent, ['type', 'a']] });
  await shouldFindEach(covering(environmentValidator), {
    DATABASE_FILE: [notText],
    PORT: [
      ['type', 'a'],
      ['range', 65_536],
    ],
  });
  await shouldFindEach(covering(headersValidator), { 'x-github-event': [['oneOf', 'star']] });
  await shouldFindEach(covering(documentValidator), { document: [absent, notText, ['stored', '{']] });
  const newRule = {
    field: [absent, ['oneOf', 'other']],
    check: [absent, ['oneOf', 'other'], ['stored', 'matches']],
    value: [absent, notText, ['stored', 'ten']],
    when: [notText, ['stored', 'a and b']],
    message: [
      ['maxLength', 'x'.repeat(201)],
      ['stored', '{lable}'],
    ],
  } satisfies Faults;
  await shouldFindEach(covering(new NewRuleValidator(sampleRules)), newRule, {
    field: 'travellers',
    check: 'lessThanOrEqualTo',
    value: '5',
  });
});

it('has every rule of the webhook tested', () => {
  const validator = covering(payloadValidator);
  const shouldRefuse = (payload: object, paths: string, ...values: unknown[]) => {
    for (const path of paths.split(' '))
      for (const value of values)
        testValidate(validator, spoiled(payload, path, value))
          .shouldHaveErrorFor(path)
          .only();
  };
  shouldRefuse(push, 'repository.id sender.id', null, 1.5, 0);
  shouldRefuse(
    push,
    'repository repository.name repository.private repository.owner sender sender.login created deleted forced commits commits[0] pusher.name',
    null,
    1,
  );
  shouldRefuse(
    push,
    'repository.full_name repository.html_url ref before after commits[0].id commits[0].timestamp commits[0].url',
    null,
    'a\0',
  );
  shouldRefuse(
    push,
    'commits[0].message commits[0].author.name commits[0].added[0] commits[0].removed[0] commits[0].modified[0]',
    null,
    1,
  );
  shouldRefuse(push, 'head_commit.author.email', 1);
  shouldRefuse(issues, 'issue.id issue.number', null, 1.5, 0);
  shouldRefuse(issues, 'action issue.created_at', null, 'soon');
  shouldRefuse(issues, 'issue issue.title issue.labels[0] issue.labels[0].name', null, 1);
  shouldRefuse(issues, 'issue.body issue.state', 1);
  shouldRefuse(issues, 'ref before after created deleted forced commits head_commit pusher', 1);
  testValidate(validator, { ...push, action: 1, issue: 1 }, { context: 'push' }).shouldHaveErrorFor('action');
});
