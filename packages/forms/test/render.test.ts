import { createValidator, errorsByPath, extendLocale, type Validator } from '@val/core';
import * as locales from '@val/core/locales';
import { escapeHtml, renderDetails, renderField, renderForm, renderRules } from '@val/forms';
import { fromRules } from '@val/rules';
import { describe, expect, it } from 'vitest';
import { ada, customer, signup } from './models.js';

type Build = (chain: any, template: any) => unknown;
const one = (build: Build) => createValidator<any>((v) => build(v.ruleFor('a'), v.templateFor('a')));
const namesIn = (html: string) =>
  [...html.replace(/<template>.*?<\/template>/gs, '').matchAll(/ name="(?!val:)([^"]*)"/g)].map(([, name]) => name);
const textOf = (html: string) =>
  html
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();

/** The control's attributes, without those that every control has. */
function control(build: Build, a?: unknown) {
  const [tag] = /<(?:input type="(?!hidden)|textarea|select)[^>]*>/.exec(
    renderField(one(build), 'a', { values: { a } }),
  )!;
  return tag.slice(1, -1).replace(/ (?:id|name|aria-describedby)="[^"]*"|&quot;/g, '');
}

describe('a control', () => {
  it.each<[string, Build, unknown?]>([
    [
      'input type="text" required minlength="2" maxlength="8" pattern="^\\w+$"',
      (c) => c.required().length(2, 9).maxLength(8).matches(/^\w+$/),
    ],
    [
      'input type="text"',
      (c) =>
        c
          .required()
          .when(() => true)
          .maxLength(3)
          .asWarning()
          .matches(/a/)
          .matches(/^a$/i),
    ],
    ['input type="email"', (c) => c.email()],
    ['input type="url"', (c) => c.url()],
    [
      'input type="tel" autocomplete="tel" placeholder="+49"',
      (_, t) => t.dataType('phone').placeholder('+49').meta('autocomplete', 'tel'),
    ],
    ['input type="text" inputmode="numeric" value="0"', (c) => c.integer().range(1, 120), 0],
    ['input type="range" min="0.5" step="any"', (c, t) => [c.integer().greaterThan(0.5), t.uiHint('range')]],
    ['input type="text" inputmode="decimal"', (c) => c.greaterThan(0)],
    [
      'input type="text" value="1234.50"',
      (c, t) => [c.number(), t.editorFormat({ style: 'currency', currency: 'EUR' })],
      1234.5,
    ],
    ['input type="text" value="12px"', (c) => c.number(), '12px'],
    ['input type="text" value="3"', (c) => c.number().default(3)],
    [
      'input type="text" placeholder="e.g. 2030-12-31" data-val-picker="{type:date,min:2020-01-01}" value="2021-02-03"',
      (c) => c.greaterThanOrEqualTo(new Date('2020-01-01')),
      new Date('2021-02-03'),
    ],
    [
      'input type="text" placeholder="e.g. 2030-12-31T18:00" data-val-picker="{type:datetime-local}" value="2021-02-03T04:05"',
      (c) => c.date(),
      '2021-02-03T05:05+01:00',
    ],
    [
      'input type="text" placeholder="e.g. 2030-12-31" data-val-picker="{type:date}" value="2021-02-30"',
      (c) => c.date(),
      '2021-02-30',
    ],
    ['input type="checkbox" value="true" checked', (c) => c.required().boolean(), 'on'],
    ['input type="text" readonly value="x"', (_, t) => t.editable(false), 'x'],
    ['select disabled', (c, t) => [c.oneOf(['x']), t.editable(false)], 'x'],
    ['textarea rows="4"', (c) => c.string(), 'two\nlines'],
    [
      'input type="radio" value="x" required checked',
      (c, t) => [c.required().oneOf(['x', 'y']), t.uiHint('radio')],
      'x',
    ],
  ])('is <%s>', (expected, build, value) => {
    expect(control(build, value)).toBe(expected);
  });

  it('keeps a stored choice that is no longer on offer, and labels a lookup', () => {
    const lookups = { teams: [{ value: 1, label: 'Red' }] };
    const validator = fromRules(
      { version: 1, fields: [{ name: 'a', type: 'reference', lookup: 'teams' }] },
      { lookups },
    );
    expect(renderField(validator, 'a', { values: { a: 9 } })).toContain(
      '<option value="1">Red</option><option value="9" selected>9</option>',
    );
    expect(textOf(renderDetails(validator, { a: 1 }))).toBe('A Red');
  });

  it('can be an editor of your own', () => {
    const editors = {
      stars: ({ attributes, text, meta }: any) =>
        `<input ${attributes} data-stars="${meta.most}" value="${escapeHtml(text)}">`,
    };
    const html = renderField(
      one((_, t) => t.uiHint('stars').meta('most', 5)),
      'a',
      { editors, values: { a: '<' } },
    );
    expect(html).toContain('<input id="val-a" name="a" aria-describedby="val-a:messages" data-stars="5" value="&lt;">');
  });

  it('shows the value of a hidden field if asked, and posts it', () => {
    const html = renderField(
      one((_, t) => t.hidden({ showValue: true })),
      'a',
      { values: { a: 7 } },
    );
    expect([textOf(html), html.includes('<input type="hidden" name="a" value="7">')]).toEqual(['A 7', true]);
  });
});

describe('a password', () => {
  it.each<[string, Build]>([
    ['a', (_, t) => t.dataType('password')],
    ['a', (_, t) => t.dataType('password').hidden({ showValue: true })],
    ['a', (_, t) => t.dataType('password').uiHint('own').editable(false)],
    ['password', (c) => c.minLength(8).withMessage('{value} is too short')],
    ['newPassword', (c) => c.required()],
    ['password_confirmation', (c) => c.string()],
  ])('is never written into a page (%#)', (name, build) => {
    const validator = createValidator<any>((v) => build(v.ruleFor(name), v.templateFor(name)));
    const values = { [name]: 'hunter2' };
    const html = renderForm(validator, {
      values,
      errors: validator.validate(values).errors,
      editors: { own: (field) => JSON.stringify(field) },
    });
    expect(html + renderDetails(validator, values)).not.toContain('hunter2');
  });
});

describe('renderForm', () => {
  it('takes errors as a list or by path, and lists those without a field too', () => {
    const result = signup.validate({});
    expect(renderForm(signup, { errors: errorsByPath(result) })).toBe(renderForm(signup, { errors: result.errors }));
    expect(renderForm(signup, { errors: { '': 'Try <later>' } })).toContain(
      'autofocus><h2>There is a problem</h2><ul><li>Try &lt;later&gt;</li>',
    );
  });

  it('has the fields of the rule sets that run, of each variant and of a record', () => {
    const card = createValidator<any>((v) => v.ruleFor('number').required());
    const validator = createValidator<any>((v) => {
      v.ruleFor('pay').variants('kind', { card, bank: createValidator<any>((b) => b.ruleFor('iban').required()) });
      v.ruleForValues('prices').greaterThan(0);
      v.ruleSet('update', () => v.ruleFor('id').required());
    });
    const names = ['pay.kind', 'pay.number', 'pay.iban', 'prices.EUR'];
    const values = { prices: { EUR: 1 } };
    expect(namesIn(renderForm(validator, { values }))).toEqual(names);
    expect(namesIn(renderForm(validator, { values, ruleSets: 'update' }))).toEqual([...names, 'id']);
  });

  it('follows a recursive validator as deep as the value, even a cyclic one', () => {
    const node: Validator<any> = createValidator<any>((v) => {
      v.ruleFor('name').required();
      v.ruleFor('next').setValidator(() => node);
      v.ruleForEach('parts').setValidator(() => node);
    });
    const values: any = { parts: [{}] };
    values.parts[0].next = values;
    expect(namesIn(renderForm(node, { values }))).toEqual(['name', 'parts[0].name']);
  });

  it('has no inputs for a document without fields', () => {
    expect(namesIn(renderForm(fromRules({ version: 1, fields: [] })))).toEqual([]);
  });

  it('starts a list with the rows that it needs', () => {
    expect(namesIn(renderForm(one((c) => c.minItems(2).each((item: any) => item.number()))))).toEqual(['a[0]', 'a[1]']);
  });

  it('arranges fields by hand, and refuses one that no rule names', () => {
    const html = renderForm(customer, {
      hiddenInputs: { csrf: '"' },
      layout: (field) => `<p>Hi</p>${field((m) => m.billing.zip)}`,
    });
    expect(namesIn(html)).toEqual(['csrf', 'billing.zip']);
    expect(() => renderField(customer, 'nmae')).toThrow('No rule or template names the field "nmae".');
  });

  it('takes each of its texts from the locale', () => {
    const labels = {
      'orders[].sku': 'Artikel',
      'plan=team': 'Gruppe',
      'name#placeholder': 'Ganzer Name',
      'address#nullText': 'Leer',
      'orders#remove': 'Stornieren',
    };
    const locale = extendLocale(locales.de, { labels, messages: { 'form.add': 'Mehr' } });
    const html = renderForm(customer, { values: ada, locale, live: false });
    for (const text of [
      '>Artikel<',
      '>Gruppe<',
      '"Ganzer Name"',
      '>Mehr<',
      '>Stornieren<',
      '>Entfernen<',
      '>Absenden<',
    ])
      expect(html).toContain(text);
    expect(textOf(renderDetails(customer, ada, { locale }))).toMatch(
      /10\. Dezember 1815 Address Leer Plan Gruppe .* Gift Ja/,
    );
  });

  it("has its own words in each of core's languages", () => {
    const english = Object.values(locales).filter((locale) => renderForm(signup, { locale }).includes('>Submit<'));
    expect(english).toEqual([locales.en]);
  });

  it("keeps a failure's state, meta and server-only arguments out of the page", () => {
    const validator = one((c, t) => [
      c
        .required()
        .withState('secret')
        .equalTo('secret')
        .when(() => true, { scope: 'last' }),
      t.meta('key', 'secret'),
    ]);
    expect(renderRules(validator)).toContain('required');
    expect(renderRules(validator)).not.toContain('secret');
  });
});

describe('renderDetails', () => {
  it.each<[string, Build, unknown]>([
    ['2024', (c) => c.integer(), 2024],
    ['€1,234.50', (_, t) => t.dataType('currency').meta('currency', 'EUR'), 1234.5],
    ['12.5%', (_, t) => t.dataType('percent'), 0.125],
    ['3 kg', (_, t) => t.displayFormat('{value} kg'), 3],
    ['Feb 3, 2021', (c) => c.date(), '2021-02-03'],
    ['No', (c) => c.boolean(), 0],
    ['None', (c, t) => [c.array(), t.nullText('None')], []],
    ['&lt;b&gt;', (c) => c.string(), '<b>'],
  ])('shows %s', (expected, build, a) => {
    expect(textOf(renderDetails(one(build), { a }))).toBe(`A ${expected}`);
  });

  it('links only to web addresses', () => {
    const shown = (a: string) =>
      renderDetails(
        one((c) => c.url()),
        { a },
      ).includes('href');
    expect([shown('https://example.com'), shown('javascript:alert(1)')]).toEqual([true, false]);
  });
});
