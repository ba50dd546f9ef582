import { createValidator } from '@val/core';
import { RequiredEmail } from './required-email.js';

export interface Order {
  sku: string;
  quantity: number;
  price: number;
}

export interface Customer {
  id?: number;
  name: string;
  email: string;
  birthDate?: Date | null;
  address?: string | null;
  orders?: Order[];
}

const orderValidator = createValidator<Order>((v) => {
  v.ruleFor((o) => o.sku)
    .trim()
    .required()
    .matches(/^[A-Z]{3}-\d{4}$/)
    .withCode('sku');
  v.ruleFor((o) => o.quantity)
    .required()
    .integer()
    .range(1, 999)
    .lessThan(100)
    .withCode('largeOrder')
    .asWarning();
  v.ruleFor((o) => o.price)
    .required()
    .greaterThan(0)
    .precision(8, 2);
  v.templateFor((o) => o.price)
    .dataType('currency')
    .meta('currency', 'EUR')
    .editorFormat({ minimumFractionDigits: 2 });
});

export const customerValidator = createValidator<Customer>((v) => {
  v.ruleFor((c) => c.email)
    .trim()
    .use(new RequiredEmail())
    .email();
  v.ruleFor((c) => c.name)
    .trim()
    .required()
    .maxLength(80)
    .plainText()
    .withCode('storable');
  v.ruleFor((c) => c.birthDate).date();
  v.ruleFor((c) => c.address)
    .maxLength(200)
    .plainText()
    .withCode('storable');
  v.ruleFor((c) => c.orders)
    .maxItems(20)
    .each((order) => order.required().setValidator(orderValidator));

  v.templateFor((c) => c.id).hidden();
  v.templateFor((c) => c.name).order(1);
  v.templateFor((c) => c.birthDate)
    .dataType('date')
    .displayFormat({ dateStyle: 'long' })
    .nullText('Not entered');
  v.templateFor((c) => c.address)
    .dataType('multiline')
    .placeholder('Street and town')
    .nullText('Not entered');
  v.templateFor((c) => c.orders).nullText('None');
});
