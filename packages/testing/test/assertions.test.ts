import { createValidator, Validator } from '@val/core';
import {
  shouldBeInvalid,
  shouldBeValid,
  shouldHaveChildValidator,
  shouldHaveErrorFor,
  shouldHaveErrorForAsync,
  shouldHaveWarningFor,
  shouldNotHaveErrorFor,
  shouldNotHaveErrorForAsync,
  testValidate,
  testValidateAsync,
  trackCoverage,
} from '@val/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';

interface Line {
  sku: string;
  qty: number;
}
interface Order {
  name: string;
  note?: string;
  free?: string;
  tags?: string[];
  plan?: string;
  company?: string;
  id?: string;
  lines: Line[];
}

class LineValidator extends Validator<Line> {
  constructor() {
    super();
    this.ruleFor((m) => m.sku)
      .matches(/^[A-Z]+$/)
      .withState({ ids: [1] })
      .maxLength(3);
  }
}

const makeOrder = () =>
  createValidator<Order>((v) => {
    v.ruleFor((m) => m.name).required();
    v.ruleFor((m) => m.note)
      .maxLength(3)
      .asWarning();
    v.ruleFor((m) => m.free);
    v.ruleForEach((m) => m.tags).maxLength(1);
    v.ruleFor((m) => m.company)
      .required()
      .when((m) => m.plan === 'team');
    v.ruleSet('update', () => v.ruleFor((m) => m.id).required());
    v.ruleForEach((m) => m.lines).setValidator(new LineValidator());
  });
const order = makeOrder();
const bad = { name: 'a', lines: [{ sku: 'A' }, { sku: 'long' }] };

describe('one property with one value', () => {
  it("runs only that property's rules, at any depth", () => {
    shouldHaveErrorFor(order, (m) => m.name, null)
      .withCode('required')
      .only();
    shouldHaveErrorFor(order, (m) => m.lines[2].sku, 'a')
      .withCode('matches')
      .only();
    shouldNotHaveErrorFor(order, (m) => m.lines[2].sku, 'A');
    shouldHaveWarningFor(order, 'note', 'long').withParam('max', 3);
  });

  it('fails either way round', () => {
    expect(() => shouldHaveErrorFor(order, (m) => m.name, 'a')).toThrow(
      'Expected an error for "name". There were no errors.',
    );
    expect(() => shouldNotHaveErrorFor(order, (m) => m.name, '')).toThrow(
      'Expected no error for "name". The errors were:\n  name [required]: Name is required',
    );
    expect(() => shouldHaveErrorFor(order, 'note', 'long')).toThrow('Expected an error');
  });

  it('counts an error in an element as one of the list', () => {
    shouldHaveErrorFor(order, (m) => m.tags, ['ab']);
    expect(() => shouldNotHaveErrorFor(order, (m) => m.tags, ['ab'])).toThrow('tags[0] [maxLength]');
  });

  it('takes the rest of the model, and options', () => {
    shouldHaveErrorFor(order, (m) => m.company, '', { model: { plan: 'team' } });
    shouldHaveErrorFor(order, (m) => m.id, '', { ruleSets: 'update' });
  });

  it("is sync where the property's own rules are, and otherwise names the async form", async () => {
    const lookUp = vi.fn(async (name: string) => name !== 'taken');
    const validator = createValidator<Order>((v) => [
      v.ruleFor('name').mustAsync(lookUp),
      v.ruleFor('note').maxLength(1),
    ]);
    shouldHaveErrorFor(validator, 'note', 'ab', { model: { name: 'a' } });
    expect(() => shouldHaveErrorFor(validator, 'name', 'taken')).toThrow('shouldHaveErrorForAsync');
    expect(lookUp).not.toHaveBeenCalled();
    (await shouldHaveErrorForAsync(validator, 'name', 'taken')).withCode('mustAsync');
    await shouldNotHaveErrorForAsync(validator, 'name', 'new');
    await expect(shouldNotHaveErrorForAsync(validator, 'name', 'taken')).rejects.toThrow('Expected no error');
    (await testValidateAsync(validator, { name: 'taken' })).shouldHaveErrorFor('name');
  });
});

it.each(['nmae', 'free', 'id', 'lines[0].qty', 'name.first'])(
  'refuses to assert no error for %s, which no running rule covers',
  (path) => {
    expect(() => shouldNotHaveErrorFor(order, path, undefined, { model: { name: 'a' } })).toThrow('No rule covers');
    expect(() => testValidate(order, bad).shouldNotHaveErrorFor(path)).toThrow('No rule covers');
  },
);

it('takes a path for covered if a custom check above it, or a recursion, can reach it', () => {
  const node: Validator<any> = createValidator<any>((v) => [
    v.ruleFor('name').string(),
    v.ruleFor('next').setValidator(() => node),
    v.ruleFor('meta').custom(() => {}),
  ]);
  testValidate(node, {}).shouldNotHaveErrorFor('next.next.next.name').shouldNotHaveErrorFor('meta.anything');
});

describe('a chain of assertions', () => {
  const sku = () => testValidate(order, bad).shouldHaveErrorFor((m) => m.lines[1].sku);

  it('passes on what is there', () => {
    sku()
      .only()
      .withCode('matches')
      .withMessage(/format/g)
      .withMessage('Sku is not in the right format')
      .withState({ ids: [1] })
      .withoutCode('maxLength');
    sku()
      .withParam('max', 3)
      .withoutMessage(/format/)
      .shouldNotHaveErrorFor((m) => m.lines[0].sku)
      .shouldBeInvalid();
  });

  it.each<[string, () => unknown]>([
    ['the code "email"', () => sku().withCode('email')],
    ['the message "format"', () => sku().withMessage('format')],
    [
      'the message /format/',
      () =>
        sku()
          .withCode('maxLength')
          .withMessage(/format/),
    ],
    ['the state {"ids":[2]}', () => sku().withState({ ids: [2] })],
    ['max = 4', () => sku().withParam('max', 4)],
    ['none of the errors', () => sku().withoutCode('matches')],
    ['none of the errors', () => sku().withoutMessage(/format/)],
    ['Expected nothing else', () => sku().withCode('matches').only()],
    ['Expected a warning', () => sku().shouldHaveWarningFor('note')],
    ['Expected no warning', () => testValidate(order, { note: 'long' }).shouldNotHaveWarningFor('note')],
    ['to be valid', () => sku().shouldBeValid()],
    ['to be valid', () => shouldBeValid(order, bad)],
    ['to be invalid', () => shouldBeInvalid(order, { name: 'a' })],
    ['to be invalid', () => testValidate(order, { name: 'a' }).shouldBeInvalid()],
    ['checked by LineValidator. Found: none', () => shouldHaveChildValidator(order, (m) => m.tags, LineValidator)],
    ['checked by Date. Found: LineValidator', () => shouldHaveChildValidator(order, (m) => m.lines, Date)],
  ])("fails with %s, at the test's line", (message, assertion) => {
    expect(assertion).toThrow(
      expect.objectContaining({
        message: expect.stringContaining(message),
        stack: expect.stringMatching(/^(?:(?!\n +at ).)*\n +at [^\n]*assertions\.test\.ts/s),
      }),
    );
  });
});

it("points at the test's line after an await too", async () => {
  const error = await shouldHaveErrorForAsync(order, 'name', 'a').catch((thrown) => thrown);
  expect(error.stack.split('\n')[1]).toContain('assertions.test.ts');
});

it('finds a child validator by its class', () => {
  shouldHaveChildValidator(order, (m) => m.lines, LineValidator);
});

it('lists the checks that no test has made fail', () => {
  const validator = makeOrder();
  const coverage = trackCoverage(validator);
  onTestFinished(() => coverage.stop());
  expect(coverage.uncovered()).toHaveLength(7);

  // A wrong type does not put the limit of `maxLength` to the test, and another instance has other checks.
  validator.validate({ note: 'long', tags: [1], lines: [{ sku: 'a' }] }, { ruleSets: '*' });
  order.validate({ tags: ['ab'] });
  expect(coverage.uncovered()).toEqual([
    { path: 'tags[]', code: 'maxLength' },
    { path: 'company', code: 'required' },
    { path: 'lines[].sku', code: 'maxLength' },
  ]);
  expect(() => coverage.shouldBeComplete()).toThrow('company [required]');

  validator.validate({ tags: ['ab'], plan: 'team', lines: [{ sku: 'LONG' }] });
  coverage.shouldBeComplete();
});

it('covers custom checks and variants', () => {
  const validator = createValidator<any>((v) =>
    v
      .ruleFor((m) => m)
      .custom((_, run) => run.addError('no'))
      .variants('kind', { a: order as any }),
  );
  const coverage = trackCoverage(validator);
  onTestFinished(() => coverage.stop());
  validator.validate({});
  expect(coverage.uncovered().filter(({ path }) => path === '')).toEqual([]);
});
