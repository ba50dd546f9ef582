import '@val/testing/matchers';
import { createValidator } from '@val/core';
import { shouldNotHaveErrorFor, testValidate } from '@val/testing';
import { describe, expect, it } from 'vitest';

const address = createValidator<any>((v) => v.ruleFor('zip').length(5));
const order = createValidator<any>((v) => {
  v.ruleForEach('tags').minLength(2);
  v.ruleForEach('notes').maxLength(1).asWarning();
  v.ruleForValues('prices').greaterThan(0);
  v.ruleFor('address').setValidator(address);
  v.ruleFor('guest.name').minLength(2);
  v.ruleFor('payment').variants('kind', { post: address });
  v.ruleFor('codes')
    .maxItems(3)
    .each((code) => code.integer());
  v.ruleSet('update', () => v.ruleFor('id').required());
});

describe('"no error" for a value that has no check of its own', () => {
  it.each([
    ['tags', { tags: ['x'] }, 'tags[0]'],
    ['prices', { prices: { tea: 0 } }, 'prices.tea'],
    ['address', { address: { zip: '1' } }, 'address.zip'],
    ['guest', { guest: { name: 'x' } }, 'guest.name'],
    ['payment', { payment: { kind: 'cash' } }, 'payment.kind'],
    ['', { tags: ['x'] }, 'tags[0]'],
  ])('fails on an error inside "%s", and names it', (path, model, inner) => {
    const result = testValidate(order, model);
    expect(() => result.shouldNotHaveErrorFor(path)).toThrow(`but "${inner}" has one`);
    expect(() => expect(result).not.toHaveErrorFor(path)).toThrow(inner);
    expect(() => expect(result).toHaveErrorFor(path)).toThrow('Expected an error');
    testValidate(order, {}).shouldNotHaveErrorFor(path);
  });

  it('fails on a warning inside it, if it is about warnings', () => {
    const result = testValidate(order, { notes: ['long'] }).shouldNotHaveErrorFor('notes');
    expect(() => result.shouldNotHaveWarningFor('notes')).toThrow('but "notes[0]" has one');
  });

  it('is about the exact path where the value has a check', () => {
    const result = testValidate(order, { codes: ['x'] }).shouldNotHaveErrorFor('codes');
    expect(result).not.toHaveErrorFor('codes');
  });
});

describe('"no error" for a value that the run left out', () => {
  it('fails if the option only names other paths', () => {
    const result = testValidate(order, { tags: ['x'], codes: ['x'] }, { only: ['address', 'codes[]'] });
    result.shouldNotHaveErrorFor('address.zip');
    expect(() => result.shouldNotHaveErrorFor('tags[0]')).toThrow('No rule covers');
    expect(() => result.shouldNotHaveErrorFor('codes')).toThrow('but "codes[0]" has one');
  });

  it('fails if the run ended at maxErrors', () => {
    const result = testValidate(order, { tags: ['x', 'y'], address: { zip: '1' } }, { maxErrors: 1 });
    expect(() => result.shouldNotHaveErrorFor('address.zip')).toThrow('truncated');
    expect(() => expect(result).not.toHaveErrorFor('address.zip')).toThrow('truncated');
  });

  it('knows the rule sets that withOptions turns on', () => {
    const update = order.withOptions({ ruleSets: 'update' });
    testValidate(update, { id: 1 }).shouldNotHaveErrorFor('id');
    shouldNotHaveErrorFor(update, 'id', 1);
    expect(() => shouldNotHaveErrorFor(update, 'id', 1, { ruleSets: [] })).toThrow('No rule covers');
  });
});
