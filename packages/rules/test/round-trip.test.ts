import { computed, createValidator, toJsonSchema, Validator, type Rule } from '@val/core';
import { checks, placedSteps, runnerFor } from '@val/core/tree';
import { checkRules, expr, fromRules, rulesSchema, toRules } from '@val/rules';
import { packRules, parseExpressions, treeFromRules, unpackRules } from '@val/rules/browser';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { even, portableChecks, runs, supplied, validators } from './random-rules.js';

const fitsSchema = new Ajv().compile(rulesSchema);
const stored = (validator: Validator<any>) => JSON.stringify(toRules(validator));
const paths = (result: { errors: { path: string }[] }) => result.errors.map(({ path }) => path);
const inBrowser = (validator: Validator<any>) => {
  const document = JSON.parse(stored(validator));
  return runnerFor(treeFromRules(document, { expressions: parseExpressions(document) }));
};
const numRuns = Number(process.env.VAL_PROPERTY_RUNS ?? 400);

describe('fromRules(toRules(v))', () => {
  it('is tried on every built-in check', () => {
    const all = createValidator<any>((v) => portableChecks.forEach((link) => link(v.ruleFor('a'))));
    const tried = placedSteps(all).map(({ step }) => step.kind === 'check' && step.rule.code);
    expect(Object.keys(checks).filter((code) => !tried.includes(code))).toEqual([
      'allOrNone',
      'atLeastOneOf',
      'exactlyOneOf',
    ]);
  });

  it('gives the same result as v for portable rules', { timeout: 600_000 }, () => {
    fc.assert(
      fc.property(validators(false), runs, (validator, inputs) => {
        const copy = fromRules(stored(validator), { checks: supplied, serverOnly: 'refuse' });
        expect(fitsSchema(toRules(validator))).toBe(true);
        for (const [input, options] of inputs)
          expect(copy.validate(input, options)).toEqual(validator.validate(input, options));
      }),
      { seed: 4, numRuns },
    );
  });

  it('never rejects, nor does a browser, what v accepts', { timeout: 600_000 }, async () => {
    let accepted = 0;
    await fc.assert(
      fc.asyncProperty(validators(true), runs, async (validator, inputs) => {
        const copy = fromRules(stored(validator), { checks: supplied, serverOnly: 'skip' });
        const browser = inBrowser(validator);
        expect(fitsSchema(toRules(validator))).toBe(true);
        for (const [input, { coerce, ruleSets }] of inputs) {
          const result = await validator.validateAsync(input, { coerce, ruleSets }).catch((error) => {
            // Random rules may convert the kind of a variant, which is a mistake in the rules.
            fc.pre(!error.message.startsWith('variants() needs a kind'));
            throw error;
          });
          if (!result.isValid) continue;
          accepted++;
          expect([
            ...copy.validate(input, { coerce, ruleSets }).errors,
            ...browser(input, { coerce, ruleSets }).errors,
          ]).toEqual([]);
        }
      }),
      { seed: 5, numRuns: numRuns * 2 },
    );
    expect(accepted).toBeGreaterThan(2000);
  });

  it.each([[supplied], [[]]])(
    'runs in a browser the same from its packed form (%#)',
    { timeout: 600_000 },
    (checks) => {
      fc.assert(
        fc.property(fc.oneof(validators(false), validators(true)), runs, (validator, inputs) => {
          const document = JSON.parse(stored(validator));
          const read = runnerFor(treeFromRules(document, { checks, expressions: parseExpressions(document) }));
          const unpacked = runnerFor(unpackRules(JSON.parse(JSON.stringify(packRules(document))), { checks }));
          for (const [input, options] of inputs) expect(unpacked(input, options)).toEqual(read(input, options));
        }),
        { seed: 9, numRuns },
      );
    },
  );

  it('reads a lone value as a list where the filter of the list is server-only', () => {
    const validator = createValidator<any>((v) => {
      v.ruleForEach('a')
        .where(() => false)
        .integer();
      v.ruleFor('a').string().when(expr('b'));
      v.ruleFor('b').must(expr('value == length(a)'));
    });
    const copy = fromRules(stored(validator), { serverOnly: 'skip' });
    for (const one of [validator, copy])
      expect(one.validate({ a: 'xy' }, { coerce: true }).value).toEqual({ a: ['xy'] });
  });

  it('leaves to the server the rules that read a converted value, and no others', () => {
    const validator = createValidator<any>((v) => {
      v.ruleFor('why').required().unless(expr('nights == 0'));
      v.ruleFor('nights').matches(/^\d+$/).convert(Number);
      v.ruleFor('ids')
        .each((id) => id.maxLength(2).convert(Number))
        .maxItems(2)
        .must(expr('value[0] === 1'));
    });
    const copy = fromRules(stored(validator), { serverOnly: 'skip' });
    expect(paths(copy.validate({ nights: '0', ids: ['1'] }))).toEqual([]);
    expect(paths(copy.validate({ nights: 'x', ids: ['111', '2', '3'] }))).toEqual(['nights', 'ids[0]', 'ids']);
  });

  it('keeps descriptions and examples, of a field and of the model that it nests', () => {
    const address = createValidator<any>((v) =>
      v.withDescription('A place').ruleFor('zip').string().withExample('0150'),
    );
    const order = createValidator<any>((v) => {
      v.ruleFor('to').withDescription('Where it goes').setValidator(address);
      v.ruleForEach('from').setValidator(address.withExample({ zip: '1' }));
      v.ruleFor('at').date().withExample(new Date(0));
    }).withDescription('An order');
    expect(fitsSchema(toRules(order))).toBe(true);
    expect(toJsonSchema(fromRules(stored(order)))).toEqual(toJsonSchema(order));
    expect(stored(order)).toMatch(/An order.*Where it goes.*A place.*0150/);
  });

  it.each([
    ['{"version":1,"fields":[{"name":"a","label":"Gr\uFFFDsse"}]}', /wrong encoding/],
    [Buffer.from('\uFEFF{"version":1}', 'utf16le').toString(), /not in UTF-8/],
    [Buffer.from('{"version":1}', 'utf16le').toString(), /not in UTF-8/],
    ['{"version":1,"fields":[{"name":"a","order":NaN}]}', /JSON has no NaN/],
    [{ version: 1, fields: [{ name: 'a', order: NaN }] }, /holds NaN/],
    ['{"version":"1","fields":[]}', /without quotes/],
  ])('names the cause of the problem in %j', (document, cause) => {
    expect(checkRules(document)).toMatchObject([{ message: expect.stringMatching(cause) }]);
  });

  it('keeps all display metadata', () => {
    const validator = createValidator<{ born: Date }>((v) => {
      const template = v
        .templateFor((m) => m.born)
        .label('Born')
        .placeholder('Day')
        .dataType('date')
        .uiHint('picker');
      template.hidden({ showValue: true }).editable(false).order(2).displayFormat({ dateStyle: 'long' });
      template.editorFormat('{value}').nullText('Not entered').meta('hint', { text: 'As in your passport' });
    });
    expect(fromRules(stored(validator)).describe().templates).toEqual(validator.describe().templates);
  });

  it('writes a shared or recursive validator once', () => {
    type Part = { name: string; parts: Part[] };
    class PartValidator extends Validator<Part> {
      constructor() {
        super();
        this.ruleFor((m) => m.name)
          .required()
          .maxLength(9);
        this.ruleForEach((m) => m.parts).setValidator(() => this);
      }
    }
    const validator = createValidator<{ top: Part }>((v) => v.ruleFor((m) => m.top).setValidator(new PartValidator()));
    expect(toRules(validator)).toEqual({
      version: 1,
      fields: [{ name: 'top', definition: 'Part' }],
      definitions: {
        Part: {
          fields: [
            { name: 'name', type: 'text', rules: ['required', { check: 'maxLength', max: 9 }] },
            { name: 'parts', items: { definition: 'Part' } },
          ],
        },
      },
    });
    expect(paths(fromRules(stored(validator)).validate({ top: { name: 'a', parts: [{}] } }))).toEqual([
      'top.parts[0].name',
    ]);
  });
});

describe('server-only rules', () => {
  const validator = createValidator<any>((v) => {
    v.ruleFor('name')
      .required()
      .mustAsync(async () => false);
    v.ruleFor('code')
      .equalTo('secret')
      .when((m) => m.name === 'root');
    v.ruleFor('phone')
      .transform((text: string) => text.replaceAll(' ', ''))
      .length(3);
    v.ruleFor('again').equalTo((m: any) => m.phone);
    v.ruleFor('title').maxLength(computed(() => 1));
  });

  it('are listed with their reasons, and their arguments stay behind', () => {
    expect(toRules(validator).serverOnly).toEqual([
      { path: 'name', check: 'mustAsync', reason: 'it is a function' },
      { path: 'code', check: 'equalTo', reason: 'its condition is a function' },
      { path: 'phone', check: 'transform', reason: 'it is a function' },
      { path: 'phone', check: 'length', reason: 'it reads a value that a function cleans' },
      { path: 'again', check: 'equalTo', reason: 'it reads a value that a function cleans' },
      { path: 'title', check: 'maxLength', reason: 'its argument is a function' },
    ]);
    expect(stored(validator)).not.toContain('secret');
  });

  it('are skipped with one warning, skipped in silence or refused, as asked', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const skipped = fromRules(stored(validator), { serverOnly: 'skip' });
    expect(paths(skipped.validate({ phone: '1 2 3', title: 'long' }))).toEqual(['name']);
    expect(warn).not.toHaveBeenCalled();
    fromRules(stored(validator));
    fromRules(stored(validator));
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('server-only'));
    warn.mockRestore();
    expect(() => fromRules(stored(validator), { serverOnly: 'refuse' })).toThrow(
      /fields\[0\].rules\[1\]: This is server-only/,
    );
    expect(() => fromRules(stored(skipped), { serverOnly: 'refuse' })).toThrow(/server-only/);
  });

  it('include checks that share a code and differ', () => {
    class AtLeast implements Rule<number> {
      code = 'atLeast';
      constructor(readonly least: number) {}
      test(value: number) {
        return value >= this.least;
      }
    }
    const listed = (other: number) =>
      toRules(createValidator<any>((v) => v.ruleFor('a').use(new AtLeast(1)).use(new AtLeast(other)))).serverOnly
        ?.length;
    expect([listed(1), listed(2)]).toEqual([undefined, 2]);
  });

  it('include, in the packed form, an expression that reads the clock', () => {
    const dated = createValidator<any>((v) => v.ruleFor('born').date().must(expr('value < today()')));
    const validate = runnerFor(unpackRules(packRules(toRules(dated))));
    expect(['9999-01-01', 'soon'].map((born) => validate({ born }).isValid)).toEqual([true, false]);
  });

  it('include, in a browser, a check that the page lacks and an expression that reads the clock', () => {
    const dated = createValidator<any>((v) => {
      v.ruleFor('seats').use(even).must(expr('value === 3'));
      v.ruleFor('born').date().must(expr('value < today()'));
    });
    const input = { seats: '3', born: '9999-01-01' };
    expect(paths(fromRules(stored(dated), { checks: { even } }).validate(input, { coerce: true }))).toEqual([
      'seats',
      'born',
    ]);
    expect(paths(inBrowser(dated)(input, { coerce: true }))).toEqual([]);
  });
});
