import { createValidator, extendLocale, toJsonSchema, ValError } from '@val/core';
import * as locales from '@val/core/locales';
import * as formats from '@val/formats';
import { checkRules, fromRules, toRules } from '@val/rules';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ruleNamed, samples } from './samples.js';

const validatorOf = (rule: any, params?: object) =>
  createValidator<any>((v) => void v.ruleFor('field').use(rule, params));
const codesOf = (validator: any, field: unknown) => validator.validate({ field }).errors.map(({ code }: any) => code);
const messageOf = (validator: any, locale: any) => validator.validate({ field: '?' }, { locale }).errors[0].message;

it('has samples of every export', () => {
  expect(new Set([...samples.map(({ name }) => name), 'fileContent'])).toEqual(new Set(Object.keys(formats)));
});

describe.each(samples)('$name $params', ({ name, rule, params, good, bad }) => {
  const validator = validatorOf(rule, params);
  const stored = () => fromRules(JSON.stringify(toRules(validator)), { checks: formats, serverOnly: 'refuse' });

  function expectVerdicts(subject: unknown) {
    expect(good.filter((text) => codesOf(subject, text).length > 0)).toEqual([]);
    expect(bad.filter((text) => codesOf(subject, text).join() !== name)).toEqual([]);
  }

  it('tells good text from bad', () => expectVerdicts(validator));

  it('skips a missing value, and gives any other that is no text a type error', () => {
    expect([undefined, null].flatMap((value) => codesOf(validator, value))).toEqual([]);
    const others = [
      1,
      1n,
      true,
      Symbol('a'),
      [good[0]],
      Object.create(null),
      Object(good[0]),
      () => good[0],
      new Date(),
    ];
    for (const value of others) expect(codesOf(validator, value)).toEqual(['type']);
  });

  // Work that grew with the square of the length would take hours here.
  it('gives a verdict on megabytes of hostile text', () => {
    for (const unit of ['a', '1', 'a-', 'a.', '1 ', '東']) {
      for (const start of ['', good[0], '1.2.3-']) {
        expect(codesOf(validator, `${start}${unit.repeat(1_000_000)}!`)).toEqual([name]);
      }
    }
  });

  it('has a JSON Schema that agrees with it, or says that it accepts more', () => {
    const schema: any = toJsonSchema(validator);
    const accepts = new Ajv2020({ strict: false, validateFormats: false }).compile(schema);
    const isExact = !schema.properties.field['x-val-unchecked']?.includes(name);
    const edited = fc
      .tuple(fc.constantFrom(...good), fc.nat(40), fc.nat(2), fc.string({ maxLength: 2 }))
      .map(([text, at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut));
    const texts = fc.oneof(fc.constantFrom(...good, ...bad), edited, fc.string({ unit: 'binary' }));
    fc.assert(
      fc.property(texts, (field) => {
        const { isValid } = validator.validate({ field });
        return accepts({ field }) === isValid || (!isValid && !isExact);
      }),
      { seed: 1, numRuns: 400 },
    );
  });

  it('goes through stored rules and back', () => expectVerdicts(stored()));

  it('has a message of its own in every locale', () => {
    const messages = Object.values(locales).map((locale) => messageOf(validator, locale));
    expect(new Set(messages).size).toBe(20);
    expect(messages.filter((message) => !message.includes('Field') || /[${}]/.test(message))).toEqual([]);
    expect(messageOf(stored(), locales.de)).toBe(messageOf(validator, locales.de));
  });
});

describe('messages', () => {
  it("follow the language of core's locale, whatever its region", () => {
    for (const locale of [locales.de, extendLocale(locales.de, { code: 'de-AT' })]) {
      expect(messageOf(validatorOf(formats.iban), locale)).toBe('Das Feld „Field“ muss eine gültige IBAN enthalten');
    }
    expect(messageOf(validatorOf(formats.iban), { code: 'sv', messages: {} })).toBe('Field must be a valid IBAN');
  });

  it("give way to a locale's text for the code", () => {
    const locale = extendLocale(locales.de, { messages: { phone: 'Bitte mit Vorwahl' } });
    expect(messageOf(validatorOf(formats.phone), locale)).toBe('Bitte mit Vorwahl');
  });

  it("leave alone a user's rule with the same code", () => {
    const own = { code: 'slug', test: () => false, message: '{label} is taken' };
    expect(messageOf(validatorOf(own), locales.de)).toBe('Field is taken');
  });
});

describe('parameters', () => {
  it.each([
    ['phone', { country: 'XX' }],
    ['phone', { country: 49 }],
    ['phone', { countries: ['XX'] }],
    ['phone', { type: 'cell' }],
    ['postalCode', { contry: 'US' }],
    ['iban', { country: 'DE' }],
    ['fileContent', {}],
    ['postalCode', { country: 'constructor' }],
    ['base64', { urlSafe: 'false' }],
    ['hostname', { requireTld: 1 }],
    ['alphanumeric', { anyScript: 'yes' }],
  ] as const)('%s refuses %j when it is written', (name, params) => {
    expect(() => validatorOf(ruleNamed(name), params)).toThrow(ValError);
  });

  it.each([
    ['phone', '+49 30 901820'],
    ['postalCode', '10115'],
  ] as const)('%s is checked as without a country where the input has none', (name, good) => {
    const validator = validatorOf(ruleNamed(name), { country: (m: any) => m.country });
    for (let run = 0; run < 120; run++)
      expect([codesOf(validator, 'hello'), codesOf(validator, good)]).toEqual([[name], []]);
  });

  it('are checked in a stored document', () => {
    const document = JSON.stringify(toRules(validatorOf(formats.postalCode, { country: 'US' })));
    expect(checkRules(document, { checks: formats })).toEqual([]);
    expect(checkRules(document.replace('"US"', '"XX"'), { checks: formats })).toHaveLength(1);
  });

  it.each([
    ['postalCode', '10115'],
    ['phone', '030 901820'],
  ] as const)('%s takes its country from the input, and fails where that is none', (name, field) => {
    const validator = validatorOf(ruleNamed(name), { country: (m: any) => m.country });
    expect(validator.validate({ field, country: 'DE' }).errors).toEqual([]);
    for (const country of ['GB', 'XX', '__proto__', 'constructor', 5, {}, ['DE']]) {
      expect(validator.validate({ field, country }).errors).toMatchObject([{ code: name }]);
    }
  });
});
