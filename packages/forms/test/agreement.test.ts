import { createValidator, extendLocale, type Validator } from '@val/core';
import * as locales from '@val/core/locales';
import { checks, codeOf, placedSteps } from '@val/core/tree';
import { renderForm, validateForm } from '@val/forms';
import { expr, fromRules, toRules } from '@val/rules';
import { hasBrowser } from '@val/test-browser';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { useBrowser } from './visit.js';

const CHAINS: ((chain: any) => unknown)[] = [
  (c) =>
    c
      .trim()
      .required()
      .length(2, 4)
      .matches(/^[a-z]+$/),
  (c) => c.notEmpty().minLength(3).stopOnFail().maxLength(4).plainText(),
  (c) => c.toUpperCase().normalize().startsWith('A').endsWith('A').contains('D'),
  (c) => c.notNull().integer().range(1, 2000).multipleOf(5),
  (c) => c.blankAsNull().rejectNull().number().exclusiveRange(0, 100).precision(4, 1),
  (c) => c.default(7).greaterThan(5).lessThan(1000).asWarning(),
  (c) => c.bigint().greaterThanOrEqualTo(10n),
  (c) => c.date().lessThanOrEqualTo(new Date('2030-06-01')),
  (c) => c.isoDate().greaterThan('2030-01-01'),
  (c) => c.present().isoDateTime({ local: true }),
  (c) =>
    c.anyOf(
      (a: any) => a.isoTime(),
      (a: any) => a.integer().lessThan(31),
      (a: any) => a.email(),
    ),
  (c) => c.url({ requireTld: true }).uuid().ipAddress().creditCard(),
  (c) => c.oneOf(['ada', 'yes']).notEqualTo('yes'),
  (c) => c.notOneOf([30, 5]).withCode('own').withMessage('{label} at {path}: {value} is in {values}'),
  (c) => c.boolean().withMessage('{label}: {expected}').accepted(),
  (c) =>
    c
      .string()
      .withLabel(expr('upper(f0)'))
      .equalTo((m: any) => m.f0),
  (c) => c.greaterThan((m: any) => m.f3).when(expr('f3 > 1')),
  (c) => c.empty().unless(expr('isEmpty(f0)')).must(expr('length(value) < 4')),
  (c) => c.absent().when(expr('f3 == 30')),
  (c) => c.json().object(),
  (c) => c.file(),
];

const node: Validator<any> = createValidator<any>((v) => {
  v.ruleFor('size').required().number().lessThan(100);
  v.ruleForEach('parts').setValidator(() => node);
});

const everything = createValidator<any>((v) => {
  CHAINS.forEach((build, index) => build(v.ruleFor(`f${index}`)));
  v.ruleFor('list').array().minItems(2).maxItems(2).unique().countWhere(expr('value > 5'), { min: 1 });
  v.ruleForEach('list').required().number().withMessage('Row {index}');
  v.ruleFor('pair').tuple(
    (t: any) => t.required().integer(),
    (t: any) => t.maxLength(2),
  );
  v.ruleForKeys('record').maxLength(1);
  v.ruleForValues('record').integer();
  v.ruleFor('tree').setValidator(node);
  v.ruleFor('pay').variants('kind', { ada: node, yes: createValidator<any>((b) => b.ruleFor('iban').required()) });
  v.when(expr('f5 > 7'), () => v.ruleFor('a').required()).otherwise(() => v.ruleFor('b').required());
  v.ruleSet('on', () =>
    v
      .ruleFor('c')
      .required()
      .dependentRules(() => v.ruleFor('a').minLength(3)),
  );
  v.ruleSet('off', () => v.ruleFor('b').maxLength(0));
  v.atLeastOneOf('a', 'b');
  v.exactlyOneOf('a', 'c');
  v.allOrNone('b', 'c').withPath('c');
  v.templateFor('a').label('First');
}).withOptions({ ruleSets: 'on' });

const values = { list: [1, 2], record: { a: 1, bb: 2 }, tree: { parts: [{ parts: [{}] }] } };
const WORDS = [
  '',
  '',
  ' ',
  'ada',
  ' ADA',
  'yes',
  '30',
  '٣٠',
  '5',
  '12.50',
  '12,5',
  '1.000',
  '1,200',
  '1e400',
  '{"a":1}',
];
const FORMATS = ['2030-01-31', '2030-02-31', '2031-01-31T18:00', '18:00', 'ada@example.com', 'https://example.com'];

describe.runIf(hasBrowser())('the ready-made script', { timeout: 120_000 }, () => {
  const visit = useBrowser();

  it('is tried here with every built-in check', () => {
    const used = placedSteps(everything).map(({ step }) => codeOf(step));
    expect(Object.keys(checks).filter((code) => !used.includes(code))).toEqual([]);
  });

  const stored = fromRules(toRules(everything)).withOptions({ ruleSets: 'on' });
  const labels = { 'list[]': 'Zeile', 'f12=ada': 'Ada' };

  it.each(Object.values(locales))("gives the server's messages in $code, whatever is typed", async (plain) => {
    const isLabelled = plain === locales.de;
    const locale = isLabelled ? extendLocale(plain, { labels }) : plain;
    const validator = isLabelled ? stored : everything;
    // Every control takes any text, so that the browser's own inputs filter nothing out.
    const form = renderForm(validator, { values, locale, script: '/val-forms.js' });
    const html = form
      .replaceAll(/<select([^>]*)>.*?<\/select>/g, '<input$1>')
      .replaceAll(/ data-val-picker="[^"]*"| type="(?:checkbox|email|url|file)"/g, '');
    const { page } = await visit(validator, { html, browserLanguage: 'de-DE' });

    const numbers = fc.integer({ min: -99, max: 300_000 }).map((cents) => (cents / 100).toLocaleString(locale.code));
    const texts = fc.array(fc.oneof(fc.constantFrom(...WORDS, ...FORMATS), fc.constantFrom(...WORDS), numbers), {
      minLength: 50,
      maxLength: 50,
    });
    for (const typed of fc.sample(texts, {
      seed: locale.code.codePointAt(0)! * 256 + locale.code.codePointAt(1)!,
      numRuns: 12,
    })) {
      const { body, shown } = await page.evaluate((entered) => {
        const [live] = document.forms as any;
        live
          .querySelectorAll('input:not([type=hidden], [type=submit]), textarea')
          .forEach((input: any, index: number) => (input.value = entered[index]));
        void live[Symbol.for('val.attachment')].validate();
        const found = [...live.querySelectorAll('.val-summary li, .val-warning')].map((item) => item.textContent);
        return { body: [...new FormData(live)], shown: found };
      }, typed);
      const { errors, warnings } = await validateForm(validator, body, { locale });
      expect(new Set(shown)).toEqual(new Set([...errors, ...warnings].map(({ message }) => message)));
    }
  });
});
