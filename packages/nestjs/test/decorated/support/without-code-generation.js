// Prints what both pipes make of the same bodies. It is run with code generation forbidden.
import 'reflect-metadata';
import { ValidationPipe as NestPipe } from '@nestjs/common';
import { explainDecorated, ValidationPipe } from '@val/nestjs';
import { Type } from 'class-transformer';
import { IsEmail, ValidateNested } from 'class-validator';

class Contact {}
IsEmail()(Contact.prototype, 'email');
class Customer {}
ValidateNested()(Customer.prototype, 'contact');
Type(() => Contact)(Customer.prototype, 'contact');

function outcomesUnder(Pipe) {
  const pipe = new Pipe({ whitelist: true, transform: true });
  const send = (email) => pipe.transform({ contact: { email, extra: 1 } }, { type: 'body', metatype: Customer });
  return Promise.all(['kim@example.com', 'kim'].map((email) => send(email).catch((error) => error.getResponse())));
}

const [nest, val] = [await outcomesUnder(NestPipe), await outcomesUnder(ValidationPipe)];
console.log(JSON.stringify({ nest, val, explained: explainDecorated(Customer) }));
