import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createValidator } from '@val/core';
import { shouldHaveErrorFor, shouldNotHaveErrorFor } from '@val/testing';

const validator = createValidator((v) => v.ruleFor((m) => m.email).email());

await test('an assertion that holds passes', () => {
  shouldHaveErrorFor(validator, (m) => m.email, 'a');
});

await test('one that does not throws', () => {
  assert.throws(() => shouldNotHaveErrorFor(validator, (m) => m.email, 'a'), /email \[email\]/);
});
