import { events } from '@val/core';
import { expect, it, onTestFinished, vi } from 'vitest';
import { found, misuse, onX, rules, settle, thrownBy } from './support/rules.js';

function logger() {
  const log: string[] = [];
  const as = (name: string) => (event: any) =>
    void log.push(`${name} ${event.path}${event.errors ? `=${event.errors.length}` : ''}`);
  const everywhere = () => {
    onTestFinished(events.beforeValidate(as('<')));
    onTestFinished(events.afterValidate(as('>')));
  };
  return { log, as, everywhere };
}

it('fires once around all the chains of a property, with global listeners outermost', () => {
  const { log, as, everywhere } = logger();
  everywhere();
  const validator = rules((v) => {
    v.beforeValidate(as('model<')).afterValidate(as('model>'));
    v.ruleFor('a').minLength(3);
    v.ruleFor('b').required();
    v.ruleFor('a').email();
    v.ruleFor('a').beforeValidate(as('own<')).afterValidate(as('own>'));
  });
  expect(found(validator.validate({ a: 'a' }))).toEqual(['a:minLength', 'b:required', 'a:email']);
  expect(log).toEqual(['model< ', '< a', 'own< a', '< b', '> b=1', 'own> a=2', '> a=2', 'model> =3']);
});

it('fires for each nested model and its properties, and once for a list', () => {
  const { log, as, everywhere } = logger();
  everywhere();
  const line = rules((v) => v.afterValidate(as('line')).ruleFor('sku').required());
  rules((v) => v.ruleForEach('lines').setValidator(line)).validate({ lines: [{ sku: 'a' }, {}] });
  expect(log).toEqual([
    '< lines',
    '< lines[0].sku',
    '> lines[0].sku=0',
    'line lines[0]=0',
    '< lines[1].sku',
    '> lines[1].sku=1',
    'line lines[1]=1',
    '> lines=1',
  ]);
});

it('closes a property whose last chain is skipped, or never reached', () => {
  const { log, everywhere } = logger();
  everywhere();
  const validator = rules((v) => [
    v.ruleFor('a').required(),
    v.when(
      () => false,
      () => [v.ruleFor('a').email(), v.ruleFor('off').required()],
    ),
    v.ruleFor('b'),
  ]);
  validator.validate({});
  validator.validate({}, { stopOnFirstError: true });
  expect(log).toEqual(['< a', '> a=1', '< b', '> b=0', '< a', '> a=1']);
});

it('shares a property with an included validator, which keeps its own listeners', () => {
  const { log, as, everywhere } = logger();
  everywhere();
  const base = rules((v) => v.afterValidate(as('base')).ruleFor('x').minLength(3));
  rules((v) => [v.include(base), v.ruleFor('x').email()]).validate({ x: 'a' });
  expect(log).toEqual(['< x', 'base =1', '> x=2']);
});

it('is awaited by validateAsync, and waits for async chains', async () => {
  const { log, as } = logger();
  const slowly = (name: string) => async (event: unknown) => as(name)((await settle(), event));
  const validator = rules((v) => {
    v.whenAsync(
      () => settle().then(() => true),
      () => v.ruleFor('x').mustAsync(async () => !log.push('check')),
    );
    v.ruleFor('x').email().beforeValidate(slowly('<')).afterValidate(slowly('>'));
  });
  await validator.validateAsync({ x: 'a' });
  expect(log).toEqual(['< x', 'check', '> x=2']);
});

it('is refused by validate if a listener returns a promise', () => {
  expect(thrownBy(() => onX((c) => c.afterValidate(async () => {})).validate({}))).toMatchObject(
    misuse('VAL_UNEXPECTED_PROMISE'),
  );
});

it('reaches a validator that has run before, until it is unsubscribed', () => {
  const listener = vi.fn();
  const validator = onX((c) => c.required());
  validator.validate({});
  const [first, second] = [events.afterValidate(listener), events.afterValidate(listener)];
  first();
  validator.validate({});
  second();
  validator.validate({});
  expect(listener).toHaveBeenCalledTimes(1);
});
