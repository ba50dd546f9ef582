import { createValidator, type Rule } from '@val/core';
import { expr } from '@val/rules';

/** A reusable check written as a class. */
export class RequiredEmail implements Rule<string | undefined> {
  readonly code = 'requiredEmail';
  readonly message = '{label} needs an address with an @';
  readonly seesMissing = true;
  test(value: string | undefined) {
    return typeof value === 'string' && value.includes('@');
  }
}

export const signup = createValidator<{ email: string; password: string; repeat: string; terms: boolean }>((v) => {
  v.ruleFor((m) => m.email).use(new RequiredEmail());
  v.ruleFor((m) => m.password)
    .required()
    .minLength(8)
    .matches(/\d/)
    .withCode('weak')
    .withMessage('{label} is weak')
    .asWarning();
  v.ruleFor((m) => m.repeat).equalTo((m) => m.password);
  v.ruleFor((m) => m.terms)
    .equalTo(true)
    .withMessage('Accept the terms');
  v.templateFor((m) => m.repeat).dataType('password');
});

export const itinerary = createValidator<{ time: string; description?: string; duration: number }>((v) => {
  v.ruleFor((m) => m.time)
    .required()
    .mustAsync(async (time, { description }) => time !== '09:00' || description === 'Breakfast')
    .withCode('taken')
    .withMessage('{label} is taken')
    .remote((m) => m.description);
  v.ruleFor((m) => m.description).maxLength(140);
  v.ruleFor((m) => m.duration)
    .required()
    .integer()
    .range(1, 120);
  v.templateFor((m) => m.description).dataType('multiline');
});

export const questionnaire = createValidator<Record<string, any>>((v) => {
  for (const name of ['q1', 'q2', 'q3', 'q4']) {
    v.ruleFor(name).boolean();
    v.templateFor(name).uiHint('radio');
  }
  v.ruleFor('explanation').required().when(expr('q1 || q2 || q3 || q4'));
  for (const name of ['mail', 'phone', 'post', 'visit']) v.ruleFor(name).boolean();
  v.atLeastOneOf('mail', 'phone', 'post', 'visit');
});

export interface Customer {
  id: number;
  name: string;
  born?: Date | null;
  address?: string | null;
  plan?: string;
  topics: string[];
  billing?: { zip: string };
  orders: { sku: string; quantity: number; gift: boolean; notes: string[] }[];
}

export const customer = createValidator<Customer>((v) => {
  v.ruleFor((m) => m.id).integer();
  v.ruleFor((m) => m.born).date();
  v.ruleFor((m) => m.name)
    .required()
    .maxLength(40);
  v.ruleFor((m) => m.address).string();
  v.ruleFor((m) => m.plan).oneOf(['free', 'team']);
  v.ruleForEach((m) => m.topics).oneOf(['news', 'offers']);
  v.ruleFor((m) => m.billing).childRules((billing) =>
    billing
      .ruleFor((m) => m.zip)
      .required()
      .length(5),
  );
  v.ruleFor((m) => m.orders).maxItems(3);
  v.ruleForEach((m) => m.orders)
    .withLabel('Order')
    .childRules((order) => {
      order.ruleFor((m) => m.sku).required();
      order
        .ruleFor((m) => m.quantity)
        .required()
        .integer()
        .greaterThan(0);
      order.ruleFor((m) => m.gift).boolean();
      order.ruleForEach((m) => m.notes).required();
    });
  v.templateFor((m) => m.id).hidden();
  v.templateFor((m) => m.name)
    .order(1)
    .placeholder('First and last name');
  v.templateFor((m) => m.born)
    .label('Date of birth')
    .dataType('date')
    .displayFormat({ dateStyle: 'long' });
  v.templateFor((m) => m.address)
    .dataType('multiline')
    .nullText('Not entered')
    .meta('hint', 'As on an envelope');
  v.templateFor((m) => m.orders).label('Orders');
});

export const ada: Customer = {
  id: 7,
  name: 'Ada',
  born: new Date('1815-12-10'),
  address: null,
  plan: 'team',
  topics: ['news'],
  orders: [
    { sku: 'A', quantity: 1, gift: true, notes: [] },
    { sku: 'B', quantity: 2, gift: false, notes: ['fragile'] },
  ],
};

export const order = createValidator<{ price: number; quantity?: number; rate?: number; weight?: number; due?: Date }>(
  (v) => {
    v.ruleFor((m) => m.price)
      .required()
      .greaterThan(0)
      .precision(8, 2);
    v.ruleFor((m) => m.quantity)
      .integer()
      .greaterThan(0);
    v.ruleFor((m) => m.rate).oneOf([0.5, 1.125]);
    v.ruleFor((m) => m.weight).number();
    v.ruleFor((m) => m.due).date();
    v.templateFor((m) => m.price).editorFormat({ minimumFractionDigits: 2 });
    v.templateFor((m) => m.weight).hidden();
  },
);
