import { createValidator, extendLocale } from '@val/core';
import * as locales from '@val/core/locales';
import { parseForm, renderForm, validateForm } from '@val/forms';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { order } from './models.js';
import { postOf } from './posting.js';

const { de, en } = locales;
const amounts = createValidator<any>((v) => {
  for (const name of ['plain', 'money', 'hidden']) v.ruleFor(name).number();
  v.ruleFor('whole').integer();
  v.ruleFor('big').bigint();
  v.ruleForEach('list').number();
  v.templateFor('money').editorFormat({ style: 'currency', currency: 'EUR' });
  v.templateFor('whole').editorFormat({ minimumFractionDigits: 3 });
  v.templateFor('hidden').hidden();
});
const single = createValidator<any>((v) => v.ruleFor('x').number());
const verdictOf = ({ isValid, value, errors }: any) => (isValid ? value.x : errors[0].message);

describe.each(Object.values(locales))('a form in $code', { timeout: 60_000 }, (locale) => {
  const decimals = fc.tuple(fc.integer(), fc.nat(6)).map(([digits, scale]) => digits / 10 ** scale);
  const numbers = fc.oneof(decimals, fc.double({ min: -9e15, max: 9e15, noNaN: true }));
  const blank = renderForm(single, { locale });

  it('gives a stored value back unchanged, be it a number or its text', async () => {
    await fc.assert(
      fc.asyncProperty(numbers, fc.maxSafeInteger(), fc.bigInt(), async (number, whole, big) => {
        const model = { plain: number, money: number + 0, hidden: number + 0, whole, big, list: [number, 1.125] };
        const values = { ...model, list: [number, '1.125'] };
        const form = await validateForm(amounts, postOf(renderForm(amounts, { values, locale })), { locale });
        expect(form).toMatchObject({ isValid: true, value: model });
      }),
      { seed: 15, numRuns: 30 },
    );
  });

  it("reads typed text as coerce: 'locale' does, and again after showing it", async () => {
    const pieces = fc.constantFrom('0', '1', '25', '500', '٣', '.', ',', ' ', '-', '٫', 'e');
    const written = numbers.map((number) => number.toLocaleString(locale.code, { maximumSignificantDigits: 21 }));
    await fc.assert(
      fc.asyncProperty(fc.oneof(written, fc.string({ unit: pieces, maxLength: 4 })), async (x) => {
        const expected = single.validate({ x }, { coerce: 'locale', locale });
        const post = postOf(blank, { x });
        const form = await validateForm(single, post, { locale });
        expect(verdictOf(form)).toBe(verdictOf(expected));
        expect(verdictOf(single.validate(parseForm(post), { coerce: true, locale }))).toBe(verdictOf(expected));
        const again = await validateForm(single, postOf(renderForm(single, { ...form, locale })), { locale });
        expect(verdictOf(again)).toBe(verdictOf(expected));
      }),
      { seed: 15, numRuns: 80 },
    );
  });
});

describe('a post', () => {
  const german = (typed: Record<string, string>) => postOf(renderForm(order, { locale: de }), typed);

  it("is read in its page's language, although the server now speaks another", async () => {
    const form = await validateForm(order, german({ price: '1,200', quantity: '1.200' }), { locale: en });
    expect(form.value).toEqual({ price: 1.2, quantity: 1200 });
    const shown = postOf(renderForm(order, { ...form, locale: en }));
    expect([shown.get('price'), shown.get('quantity')]).toEqual(['1.200', '1200']);
  });

  it('can be shown again straight from its body', () => {
    const values = Object.fromEntries(postOf(renderForm(single, { locale: de }), { x: '1.200' }));
    expect(postOf(renderForm(single, { values, locale: de })).get('x')).toBe('1200');
  });

  it('keeps what was typed in `values`', async () => {
    const { values } = await validateForm(order, german({ price: '1.200,50', quantity: '٣٠' }), { locale: de });
    expect(values).toMatchObject({ price: '1.200,50', quantity: '٣٠' });
  });

  it('that says nothing of its numbers is plain in any language, and is shown again in the form’s', async () => {
    const form = await validateForm(order, 'price=1.200', { locale: de });
    expect([form.value, postOf(renderForm(order, { ...form, locale: de })).get('price')]).toEqual([
      { price: 1.2 },
      '1,200',
    ]);
  });

  it("from a hand-written form is in the run's locale if coerce says so", async () => {
    const form = await validateForm(order, 'price=1.200&note=1.200', { locale: de, coerce: 'locale' });
    expect([form.value, postOf(renderForm(order, { ...form, locale: de })).get('price')]).toEqual([
      { price: 1200, note: '1.200' },
      '1.200',
    ]);
  });

  it("from a rendered form is not read twice under coerce: 'locale'", async () => {
    const hidden = createValidator<any>((v) => [v.ruleFor('x').number(), v.templateFor('x').hidden()]);
    for (const validator of [single, hidden].map((one) => one.withOptions({ coerce: 'locale', locale: de }))) {
      const form = await validateForm(validator, postOf(renderForm(validator, { values: { x: 1.125 } })));
      expect(form.value).toEqual({ x: 1.125 });
    }
  });

  it('has a number wherever binding reads one, and text elsewhere', async () => {
    const validator = createValidator<any>((v) => {
      v.ruleFor('max')
        .number()
        .greaterThan((m) => m.min);
      v.ruleFor('again').equalTo((m) => m.max);
      v.ruleFor('code').string();
      v.ruleFor('repeat').equalTo((m) => m.code);
    });
    const typed = { max: '1.200', min: '1.100', again: '1200,0', code: '1.200', repeat: '1.200' };
    const form = await validateForm(validator, postOf(renderForm(validator, { locale: de }), typed), { locale: de });
    expect(form).toMatchObject({ isValid: true, value: { max: 1200, min: 1100, again: 1200, code: '1.200' } });
  });

  it("is read by a locale of the user's own", async () => {
    const locale = extendLocale(de, { code: 'de-CH' });
    const form = await validateForm(single, postOf(renderForm(single, { locale }), { x: '1’200.50' }), { locale });
    expect(form.value).toEqual({ x: 1200.5 });
  });

  it('with markers that make no sense is read as if it had none', async () => {
    const markers = ['', ':', ':x', 'x', 7, null, {}, '__proto__:y'];
    expect(await validateForm(single, { x: '1.5', 'val:number': markers })).toMatchObject({ value: { x: 1.5 } });
  });
});

it('an editor of your own can wrap the control that reads typed numbers', async () => {
  const validator = createValidator<any>((v) => [v.ruleFor('x').number(), v.templateFor('x').uiHint('euro')]);
  const editors = { euro: ({ control }: any) => `${control} €` };
  const post = postOf(renderForm(validator, { locale: de, editors }), { x: '1.200' });
  expect((await validateForm(validator, post, { locale: de })).value).toEqual({ x: 1200 });
});
