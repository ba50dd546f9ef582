import { createValidator, type ValidateOptions, type Validator } from '@val/core';
import {
  isFree,
  listener,
  PLANS,
  SHA,
  SKU,
  USERNAME,
  type Booking,
  type Line,
  type Order,
  type Query,
  type Signup,
  type Webhook,
} from '../workloads/models.js';
import { countMessages, type Check, type Library } from '../harness/workload.js';
import { inTurn } from '../workloads/workloads.js';

export const signup = (): Validator<Signup> =>
  createValidator<Signup>((v) => {
    v.ruleFor((m) => m.username)
      .required()
      .length(3, 20)
      .matches(USERNAME);
    v.ruleFor((m) => m.password)
      .required()
      .length(8, 64);
    v.ruleFor((m) => m.displayName)
      .required()
      .length(1, 50);
    v.ruleFor((m) => m.email)
      .required()
      .email();
    v.ruleFor((m) => m.age)
      .required()
      .integer()
      .range(18, 120);
    v.ruleFor((m) => m.plan)
      .required()
      .oneOf(PLANS);
    v.ruleFor((m) => m.newsletter)
      .required()
      .boolean();
  });

/** `more` adds rules to each line. */
export const order = (more?: (line: Validator<Line>) => unknown): Validator<Order> =>
  createValidator<Order>((v) => {
    v.ruleFor((m) => m.id)
      .required()
      .string();
    v.ruleFor((m) => m.address)
      .required()
      .childRules((address) => {
        address
          .ruleFor((m) => m.street)
          .required()
          .length(1, 100);
        address
          .ruleFor((m) => m.city)
          .required()
          .length(1, 50);
        address
          .ruleFor((m) => m.zip)
          .required()
          .length(3, 10);
      });
    v.ruleFor((m) => m.lines).required();
    v.ruleForEach((m) => m.lines)
      .required()
      .childRules((line) => {
        line
          .ruleFor((m) => m.sku)
          .required()
          .matches(SKU);
        line
          .ruleFor((m) => m.quantity)
          .required()
          .integer()
          .range(1, 100);
        line
          .ruleFor((m) => m.price)
          .required()
          .greaterThan(0);
        more?.(line);
      });
  });

const webhook = (): Validator<Webhook> =>
  createValidator<Webhook>((v) => {
    v.ruleFor((m) => m.repository.id)
      .required()
      .integer();
    v.ruleFor((m) => m.repository.full_name)
      .required()
      .string();
    v.ruleFor((m) => m.repository.private)
      .required()
      .boolean();
    v.ruleFor((m) => m.sender.id)
      .required()
      .integer();
    v.ruleFor((m) => m.sender.login)
      .required()
      .string();
    v.ruleForEach((m) => m.commits)
      .required()
      .childRules((commit) => {
        commit
          .ruleFor((m) => m.id)
          .required()
          .matches(SHA);
        commit
          .ruleFor((m) => m.message)
          .required()
          .string();
        commit
          .ruleFor((m) => m.author.name)
          .required()
          .string();
        commit
          .ruleFor((m) => m.author.email)
          .required()
          .email();
        commit
          .ruleFor((m) => m.added)
          .required()
          .each((file) => file.required().string());
      });
    v.ruleFor((m) => m.issue).childRules((issue) => {
      issue
        .ruleFor((m) => m.number)
        .required()
        .integer();
      issue
        .ruleFor((m) => m.title)
        .required()
        .string();
      issue
        .ruleForEach((m) => m.labels)
        .required()
        .childRules((label) =>
          label
            .ruleFor((m) => m.name)
            .required()
            .string(),
        );
    });
  });

const booking = (): Validator<Booking> =>
  createValidator<Booking>((v) => {
    v.ruleFor((m) => m.plan)
      .required()
      .oneOf(PLANS);
    v.ruleFor((m) => m.company)
      .required()
      .string()
      .when((m) => m.plan === 'team');
    v.ruleFor((m) => m.email)
      .required()
      .email();
    v.ruleFor((m) => m.confirmEmail).equalTo((m) => m.email);
    v.ruleFor((m) => m.start)
      .required()
      .number();
    v.ruleFor((m) => m.end)
      .required()
      .number()
      .greaterThan((m) => m.start);
  });

const query = (): Validator<Query> =>
  createValidator<Query>((v) => {
    v.ruleFor((m) => m.page)
      .required()
      .integer()
      .greaterThanOrEqualTo(1);
    v.ruleFor((m) => m.size)
      .required()
      .integer()
      .range(1, 100);
    v.ruleFor((m) => m.active)
      .required()
      .boolean();
    v.ruleFor((m) => m.search)
      .required()
      .maxLength(50);
  });

const numbered = (n: number): Validator<Record<string, unknown>> =>
  createValidator<Record<string, unknown>>((v) => {
    v.ruleFor(`name${n}`)
      .required()
      .length(1, 20 + n);
    v.ruleFor(`count${n}`)
      .required()
      .integer()
      .range(0, 1000 + n);
    v.ruleFor(`email${n}`).required().email();
  });

export const check =
  <T>(validator: Validator<T>, options?: ValidateOptions): Check =>
  (input) => {
    const result = validator.validate(input, options);
    return result.isValid ? 0 : countMessages(result.errors);
  };

export const checkAsync =
  <T>(validator: Validator<T>): Check =>
  async (input) =>
    countMessages((await validator.validateAsync(input)).errors);

export const library: Library = {
  signup: () => check(signup()),
  order: () => check(order()),
  webhook: () => check(webhook()),
  booking: () => check(booking()),
  strip: () => check(order(), { unknownKeys: 'strip' }),
  coerce: () => check(query(), { coerce: true }),
  many: () => inTurn((n) => check(numbered(n))),
  build: () => (input) => check(signup())(input),
  async() {
    const validator = signup();
    validator.ruleFor((m) => m.email).mustAsync(isFree);
    return checkAsync(validator);
  },
  asyncLines: () => checkAsync(order((line) => line.ruleFor((m) => m.sku).mustAsync(isFree))),
  listenedLines: () => check(order((line) => line.afterValidate(listener))),
};
