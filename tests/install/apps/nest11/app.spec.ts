import '@val/testing/matchers';
import { NestFactory } from '@nestjs/core';
import { shouldHaveErrorFor } from '@val/testing';
import { Accounts, App, SignupValidator } from './app';

it('has assertions and matchers, with their types', async () => {
  const validator = new SignupValidator(new Accounts());
  shouldHaveErrorFor(validator, (s) => s.address.zip, '1').withCode('length');
  expect(await validator.validateAsync({})).toHaveErrorFor('email', 'required');
  expect(await validator.validateAsync({ email: 'a@example.com' })).toBeValid();
});

it('guards a route with a validator from the container', async () => {
  const app = await NestFactory.create(App, { logger: false });
  await app.listen(0, '127.0.0.1');
  const response = await fetch(await app.getUrl(), {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: '{"email":"taken@example.com"}',
  });
  expect(await response.json()).toEqual({ statusCode: 400, error: 'Bad Request', message: ['Taken'] });
  await app.close();
}, 60_000);
