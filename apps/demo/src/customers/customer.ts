import { Injectable } from '@nestjs/common';
import { createValidator, Validator } from '@val/core';
import { Customers } from './customers.js';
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

@Injectable()
export class CustomerValidator extends Validator<Customer> {
  constructor(customers: Customers) {
    super();
    this.ruleFor((c) => c.id).integer();
    this.ruleFor((c) => c.email)
      .trim()
      .use(new RequiredEmail())
      .email()
      .mustAsync(async (email, { id }) => !(await customers.hasOtherWith(email, id)))
      .withCode('sharedEmail')
      .asWarning()
      .remote((c) => c.id);
    this.ruleFor((c) => c.name)
      .trim()
      .required()
      .maxLength(80)
      .plainText()
      .withCode('storable');
    this.ruleFor((c) => c.birthDate).date();
    this.ruleFor((c) => c.address)
      .maxLength(200)
      .plainText()
      .withCode('storable');
    this.ruleFor((c) => c.orders)
      .maxItems(20)
      .each((order) => order.required().setValidator(orderValidator));

    this.templateFor((c) => c.id).hidden();
    this.templateFor((c) => c.name).order(1);
    this.templateFor((c) => c.birthDate)
      .dataType('date')
      .displayFormat({ dateStyle: 'long' })
      .nullText('Not entered');
    this.templateFor((c) => c.address)
      .dataType('multiline')
      .placeholder('Street and town')
      .nullText('Not entered');
    this.templateFor((c) => c.orders).nullText('None');
  }
}
