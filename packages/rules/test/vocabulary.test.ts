import { createValidator, defineRule, partial, type Validator } from '@val/core';
import { runnerFor } from '@val/core/tree';
import { checkRules, expr, fromRules, rulesSchema, toRules, type RuleDocument, type Supplies } from '@val/rules';
import { parseExpressions, treeFromRules } from '@val/rules/browser';
import { Ajv } from 'ajv';
import { describe, expect, it } from 'vitest';

const fitsSchema = new Ajv().compile(rulesSchema);
const withField = (field: object) =>
  ({ version: 1, otherFields: ['b'], fields: [{ name: 'a', ...field }] }) as RuleDocument;

/** The codes of the errors, which must be the same on a server and in a browser. */
function codesFor(document: RuleDocument, input: unknown, supplies: Supplies = {}) {
  const tree = treeFromRules(document, { ...supplies, expressions: parseExpressions(document, supplies) });
  const { errors } = fromRules(document, { ...supplies, serverOnly: 'skip' }).validate(input);
  expect(runnerFor(tree)(input).errors).toEqual(errors);
  return errors.map(({ code }) => code);
}

describe('a document that a person writes', () => {
  const rules = (...list: unknown[]) => ({ rules: list });
  const png = (size: number) => new File([new Uint8Array(size)], 'a.png', { type: 'image/png' });

  it.each<[object, unknown, unknown, string]>([
    [rules('present'), null, undefined, 'present'],
    [rules('absent'), undefined, 0, 'absent'],
    [{ type: 'boolean', ...rules('accepted') }, true, undefined, 'accepted'],
    [rules({ check: 'notOneOf', values: ['root'] }), 'kim', 'root', 'notOneOf'],
    [{ type: 'date', ...rules({ check: 'notOneOf', values: ['2030-12-25'] }) }, '2030-12-24', '2030-12-25', 'notOneOf'],
    [rules({ check: 'file', maxBytes: 2, types: ['image/*'] }), png(2), png(3), 'file'],
    [rules('bigint'), '9007199254740993', '1.5', 'type'],
    [rules('plainText'), 'a\tb', 'a\0b', 'plainText'],
    [rules({ check: 'isoDateTime', local: true }), '2030-01-01T10:00', '2030-01-01', 'isoDateTime'],
    [rules({ check: 'url', requireTld: true }), 'https://example.com', 'http://intranet', 'url'],
    [rules('isoTime', { check: 'range', min: '09:00', max: '17:00' }), '09:00:30', '17:01', 'range'],
    [
      { type: 'text', ...rules('isoDate', { check: 'greaterThan', other: { field: 'b' } }) },
      '2030-01-02',
      '2030-01-01',
      'greaterThan',
    ],
    [rules({ check: 'anyOf', alternatives: [{ type: 'integer' }, { type: 'text' }] }), 'x', true, 'anyOf'],
    [rules({ check: 'tuple', slots: [{ type: 'number' }, rules('required')] }), [1, 'x'], [1], 'required'],
    [{ keys: rules({ check: 'length', min: 3, max: 3 }) }, { EUR: 1 }, { EURO: 1 }, 'length'],
    [{ clean: ['json'], type: 'list' }, '[1]', '[1', 'json'],
    [{ clean: ['toUpperCase'], ...rules({ check: 'equalTo', other: 'US' }) }, 'us', 'de', 'equalTo'],
    [{ clean: ['normalize'], ...rules({ check: 'equalTo', other: 'é' }) }, 'e\u0301', 'e', 'equalTo'],
    [{ clean: [{ normalize: 'NFKC' }], ...rules({ check: 'equalTo', other: '2' }) }, '²', '³', 'equalTo'],
    [{ clean: ['blankAsNull'], ...rules('email') }, ' ', 'x', 'email'],
    [{ name: '', ...rules({ check: 'exactlyOneOf', fields: ['a', 'b'] }) }, undefined, 1, 'exactlyOneOf'],
    [{ name: '', ...rules({ check: 'allOrNone', fields: ['a', 'b'] }) }, 1, undefined, 'allOrNone'],
  ])('can say %j', (field, right, wrong, code) => {
    const document = { ...withField(field), otherFields: ['a', 'b'] };
    expect([checkRules(document), fitsSchema(document)]).toEqual([[], true]);
    expect([right, wrong].map((a) => codesFor(document, { a, b: '2030-01-01' }))).toEqual([[], [code]]);
  });

  it('can take a label from the model', () => {
    const document = withField({ labelFrom: "b == 'US' ? 'ZIP code' : null", rules: ['required'] });
    const said = (b: string) => fromRules(document).validate({ b }).errors[0]?.message;
    expect([said('US'), said('DE')]).toEqual(['ZIP code is required', 'A is required']);
  });

  it('can stop each chain at its first error', () => {
    const field = rules('email', { check: 'minLength', min: 3 });
    const stopping = (own: object) => ({ ...withField({ ...field, ...own }), cascade: 'stop' as const });
    expect(codesFor(stopping({}), { a: 'x' })).toEqual(['email']);
    expect(codesFor(stopping({ cascade: 'continue' }), { a: 'x' })).toEqual(['email', 'minLength']);
  });

  it.each<[object, string]>([
    [rules('notOneOf'), 'missingParameter'],
    [rules('anyOf'), 'missingParameter'],
    [rules({ check: 'anyOf', alternatives: [] }), 'empty'],
    [rules({ check: 'anyOf', alternatives: [{ definition: 'Nope' }] }), 'unknownDefinition'],
    [{ name: '', ...rules({ check: 'anyOf', alternatives: [{ definition: '#' }] }) }, 'endless'],
    [rules({ check: 'tuple', slots: [rules('emial')] }), 'unknownCheck'],
    [rules({ check: 'notOneOf', values: null }), 'value.list'],
    [rules({ check: 'file', maxByts: 1 }), 'unknownKey'],
    [rules({ check: 'file', maxBytes: '1 MB' }), 'value.count'],
    [rules('isoTime', { check: 'lessThan', other: '5pm' }), 'value.time'],
    [{ type: 'text', ...rules('accepted') }, 'misfit.check'],
    [{ type: 'integer', ...rules('bigint') }, 'misfit.check'],
    [{ keys: { clean: ['trim'] } }, 'misfit.cleaner'],
    [{ labelFrom: 'nope' }, 'unknownField'],
    [rules('parse'), 'unknownCheck'],
  ])('is refused for %j', (field, code) => {
    expect(checkRules(withField(field), { details: true })).toMatchObject([{ code, fatal: true }]);
  });
});

describe('what follows a function', () => {
  const listed = (validator: Validator<any>) => toRules(validator).serverOnly?.map(({ check }) => check);

  it('is left to the server after parse, and what comes before it is not', () => {
    const validator = createValidator<any>((v) => {
      (v.ruleFor('a').required().string().parse(Number) as any).greaterThan(0);
    });
    expect(listed(validator)).toEqual(['parse', 'greaterThan']);
    expect([{}, { a: '5' }].map((input) => codesFor(toRules(validator), input))).toEqual([['required'], []]);
  });

  it('is left to the server after a union whose choice depends on it', () => {
    const validator = createValidator<any>((v) => {
      const never = (first: any) =>
        first
          .trim()
          .string()
          .must(() => false);
      v.ruleFor('a')
        .anyOf(never, (second: any) => second.string())
        .must(expr("value == ' x'"));
    });
    expect([validator.validate({ a: ' x' }).isValid, codesFor(toRules(validator), { a: ' x' })]).toEqual([true, []]);
  });

  it('is left to the server where partial has made a check lenient', () => {
    const document = toRules(partial(createValidator<any>((v) => v.ruleFor('a').required().email())) as Validator<any>);
    expect([{}, { a: 'x' }].map((input) => codesFor(document, input))).toEqual([[], ['email']]);
    expect(document.serverOnly).toMatchObject([{ path: 'a', check: 'required' }]);
  });

  it('still gets a bigint from its digits', () => {
    const validator = createValidator<any>((v) => {
      (
        v
          .ruleFor('a')
          .bigint()
          .withMessage(() => 'Own') as any
      ).greaterThan(1n);
    });
    expect(['5', '1'].map((a) => codesFor(toRules(validator), { a }))).toEqual([[], ['greaterThan']]);
  });

  it('still runs if the function only gives a label', () => {
    const validator = createValidator<any>((v) =>
      v
        .ruleFor('a')
        .required()
        .withLabel(() => 'Own'),
    );
    expect([listed(validator), codesFor(toRules(validator), {})]).toEqual([['withLabel'], ['required']]);
  });
});

describe("a check of the application's whose name Val has since taken", () => {
  const NAMES =
    'present absent accepted notOneOf exactlyOneOf allOrNone file bigint plainText isoTime anyOf tuple eachKey parse';
  const own = (code: string) =>
    defineRule({ code, params: { values: 1 }, test: (value, { values }) => value === values, message: 'Own' });

  it.each(NAMES.split(' '))('is still what a document means by %s', (name) => {
    const supplies = { checks: [own(name)] };
    for (const [rule, right] of [
      [name, 1],
      [{ check: name, warning: false }, 1],
      [{ check: name, params: { values: 2 } }, 2],
    ]) {
      const document = withField({ type: 'integer', rules: [rule, 'required'] });
      expect([checkRules(document, supplies), fitsSchema(document)]).toEqual([[], true]);
      expect([right, 3].map((a) => codesFor(document, { a }, supplies))).toEqual([[], [name]]);
      expect(fromRules(document, supplies).validate({ a: 3 }).errors[0]?.message).toBe('Own');
    }
  });

  it("is told apart from Val's in what toRules writes", () => {
    const validator = createValidator<any>((v) => {
      v.ruleFor('a').use(defineRule({ code: 'absent', test: () => true }));
      v.ruleFor('b').absent();
    });
    const supplies = { checks: { absent: own('absent') } };
    expect(codesFor(toRules(validator), { a: 1 }, supplies)).toEqual([]);
    expect(codesFor(toRules(validator), { a: 1, b: 1 }, supplies)).toEqual(['absent']);
    expect(checkRules(toRules(validator), { details: true })).toMatchObject([{ code: 'unknownCheck' }]);
  });

  it("does not replace one that has always been Val's", () => {
    expect(codesFor(withField({ rules: ['email'] }), { a: 'a@example.com' }, { checks: [own('email')] })).toEqual([]);
  });
});
