import { createValidator, inferValidator, omit, partial } from '@val/core';
import {
  shouldHaveChildValidator,
  shouldHaveErrorFor,
  shouldHaveNoGaps,
  shouldNotHaveErrorFor,
  testValidate,
  testValidateAsync,
  trackCoverage,
} from '@val/testing';
import { expect, it, onTestFinished } from 'vitest';

const address = createValidator<any>((v) => v.ruleFor('zip').required().length(5));
const makePlace = () =>
  createValidator<any>((v) => {
    v.ruleFor('id').anyOf(
      (a) => a.integer(),
      (a) => a.uuid(),
    );
    v.ruleFor('at').anyOf(
      (a) => a.string(),
      (a) => a.setValidator(address),
    );
    v.ruleFor('point').tuple(
      (x) => x.required().range(0, 9),
      (near) => near.required().setValidator(address),
    );
    v.ruleForKeys('names').length(2);
    v.ruleForValues('names').string();
    v.ruleFor('site')
      .string()
      .parse((text) => new URL(text));
    v.ruleFor('meta').json().object();
  });
const place = makePlace();

it.each([
  ['id', true, 7, 'anyOf'],
  ['at.zip', '1', '12345', 'length'],
  ['point[0]', 10, 9, 'range'],
  ['names', { eng: 'x' }, { en: 'x' }, 'length'],
  ['site', 'x', 'https://example.com', 'parse'],
  ['meta', '{', '{}', 'json'],
])('tests %s with one value', (path, bad, good, code) => {
  shouldHaveErrorFor(place, path, bad).withCode(code);
  shouldNotHaveErrorFor(place, path, good);
  expect(() => shouldNotHaveErrorFor(place, path, bad)).toThrow('Expected no error');
});

it('counts an error in a slot against "no error" for the whole', () => {
  const result = testValidate(place, { point: [10, { zip: '12345' }] });
  expect(() => result.shouldNotHaveErrorFor('point')).toThrow('"point[0]" has one');
  expect(() => result.shouldNotHaveErrorFor('point[2]')).toThrow('No rule covers');
});

it('finds a child validator in an alternative, a slot and a derived validator', () => {
  shouldHaveChildValidator(place, 'at', address);
  shouldHaveChildValidator(partial(place), 'point[1]', address);
});

it('can cover every check of the structural steps', () => {
  const validator = makePlace();
  const coverage = trackCoverage(validator);
  onTestFinished(() => coverage.stop());
  validator.validate({ id: 1.5, at: { zip: '1' }, point: [10], names: { eng: 1 }, site: 'x', meta: '1' });
  expect(coverage.uncovered()).toContainEqual({ path: 'id', code: 'uuid' });
  validator.validate({ id: 'x', at: {}, point: [null, null, 1], site: 1 });
  validator.validate({ id: true, at: true, point: [null, null] });
  expect(coverage.uncovered()).toEqual([]);
});

it('tests derived and inferred validators', () => {
  const user = inferValidator({ email: (c) => c.required().email(), age: (c) => c.required().range(18, 99) });
  shouldHaveNoGaps(partial(user));
  shouldNotHaveErrorFor(partial(user), (m) => m.email, undefined);
  shouldHaveErrorFor(partial(user), (m) => m.email, null).withCode('required');
  shouldHaveErrorFor(user.withOptions({ coerce: true }), (m) => m.age, '17').withCode('range');
  expect(() => shouldNotHaveErrorFor(omit(user, ['age']), 'age', 1)).toThrow('No rule covers');
});

it('can cover every check of a partial or an inferred validator', () => {
  const validator = partial(
    inferValidator({
      id: (c) =>
        c.required().anyOf(
          (a) => a.range(1, 9),
          (a) => a.uuid(),
        ),
    }),
  );
  const coverage = trackCoverage(validator);
  onTestFinished(() => coverage.stop());
  for (const id of [null, 10, 'x', true]) validator.validate({ id });
  expect(coverage.uncovered()).toEqual([]);
});

it('tests converted values, and the rules that read them', async () => {
  const stay = createValidator<any>((v) => {
    v.ruleFor('why')
      .required()
      .when((m) => m.nights === 0);
    v.ruleFor('nights').matches(/^\d+$/).convert(Number).lessThan(30);
  });
  shouldHaveErrorFor(stay, 'nights', '30').withCode('lessThan');
  shouldNotHaveErrorFor(stay, 'nights', '29');
  testValidate(stay, { nights: '0' }).shouldHaveErrorFor('why').only();

  const guest = createValidator<any>((v) => v.ruleFor('id').convertAsync(() => Promise.reject(new Error('No guest'))));
  (await testValidateAsync(guest, { id: 1 })).shouldHaveErrorFor('id').withCode('parse');
});
