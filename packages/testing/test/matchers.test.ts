import '@val/testing/matchers';
import { createValidator } from '@val/core';
import { testValidate } from '@val/testing';
import { expect, it } from 'vitest';

const validator = createValidator<{ email: string }>((v) => v.ruleFor((m) => m.email).required());
const [bad, good] = [validator.validate({}), validator.validate({ email: 'a' })];

it('passes on what is there', () => {
  expect(good).toBeValid();
  expect(bad).not.toBeValid();
  expect(bad).toHaveErrorFor('email', 'required');
  expect(bad).toHaveErrorFor((m) => m.email, { code: 'required', message: /is required/ });
  expect(good).not.toHaveErrorFor('email');
});

it.each<[string, () => void]>([
  ['email [required]', () => expect(bad).toBeValid()],
  ['to be invalid', () => expect(good).not.toBeValid()],
  ['with the code "email"', () => expect(bad).toHaveErrorFor('email', 'email')],
  ['with the message "no"', () => expect(bad).toHaveErrorFor('email', { message: 'no' })],
  ['Expected no error', () => expect(bad).not.toHaveErrorFor('email')],
  ['No rule covers', () => expect(testValidate(validator, {})).not.toHaveErrorFor('emial')],
  ['await it', () => expect(validator.validateAsync({})).not.toBeValid()],
])('fails with %s', (message, assertion) => {
  expect(assertion).toThrow(message);
});
