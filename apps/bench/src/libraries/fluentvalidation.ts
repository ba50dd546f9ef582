import { Validator } from 'fluentvalidation-ts';
import { PLANS, SKU, USERNAME, type Address, type Line, type Order, type Signup } from '../workloads/models.js';
import type { Check, Library } from '../harness/workload.js';

class SignupValidator extends Validator<Signup> {
  constructor() {
    super();
    this.ruleFor('username').notNull().length(3, 20).matches(USERNAME);
    this.ruleFor('password').notNull().length(8, 64);
    this.ruleFor('displayName').notNull().length(1, 50);
    this.ruleFor('email').notNull().emailAddress();
    this.ruleFor('age').must(Number.isInteger).inclusiveBetween(18, 120);
    this.ruleFor('plan').must((plan) => PLANS.includes(plan));
    this.ruleFor('newsletter').must((value) => typeof value === 'boolean');
  }
}

class AddressValidator extends Validator<Address> {
  constructor() {
    super();
    this.ruleFor('street').notNull().length(1, 100);
    this.ruleFor('city').notNull().length(1, 50);
    this.ruleFor('zip').notNull().length(3, 10);
  }
}

class LineValidator extends Validator<Line> {
  constructor() {
    super();
    this.ruleFor('sku').notNull().matches(SKU);
    this.ruleFor('quantity').must(Number.isInteger).inclusiveBetween(1, 100);
    this.ruleFor('price').notNull().greaterThan(0);
  }
}

class OrderValidator extends Validator<Order> {
  constructor() {
    super();
    const [address, line] = [new AddressValidator(), new LineValidator()];
    this.ruleFor('id').notNull().notEmpty();
    this.ruleFor('address')
      .notNull()
      .setValidator(() => address);
    this.ruleFor('lines').notNull();
    this.ruleForEach('lines').setValidator(() => line);
  }
}

function count(errors: unknown): number {
  if (typeof errors === 'string') return errors.length > 0 ? 1 : 0;
  return errors ? Object.values(errors).reduce((sum: number, inner) => sum + count(inner), 0) : 0;
}

const check =
  <T>(validator: Validator<T>): Check =>
  (input) =>
    count(validator.validate(input as T));

export const library: Library = {
  signup: () => check(new SignupValidator()),
  order: () => check(new OrderValidator()),
  build: () => (input) => check(new SignupValidator())(input),
};
