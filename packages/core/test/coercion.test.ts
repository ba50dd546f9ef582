import { extendLocale, type Locale, type ValidateOptions } from '@val/core';
import * as locales from '@val/core/locales';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { onX, rules } from './support/rules.js';

const { ar, de, en, fa, fr, hi, ja } = locales;
const speaking = (code: string): Locale => extendLocale(en, { code });
const number = onX((c) => c.number());
const integer = onX((c) => c.integer());
const bigint = onX((c) => c.greaterThan(-(10n ** 40n)));
const date = onX((c) => c.date());

const REFUSED = 'refused';
function read(validator: typeof number, x: unknown, options: ValidateOptions = { coerce: true }) {
  const result = validator.validate({ x }, options);
  return result.isValid ? result.value.x : REFUSED;
}
const typed = (locale: Locale) => ({ coerce: 'locale', locale }) as const;

describe('text that a number cannot hold', () => {
  it.each([
    '1234567890123456.78',
    '9007199254740991.4',
    '0.1000000000000000000001',
    '1.0000000000000000001',
    '-99999999999999.999',
    '123456789012345678e-2',
    '1e-400',
    '4e-324',
  ])('%s is refused', (text) => {
    expect([read(number, text), read(integer, text), read(number, text, typed(en))]).toEqual(Array(3).fill(REFUSED));
  });

  it.each([
    ['0.1', 0.1],
    ['0.30000000000000004', 0.1 + 0.2],
    ['9007199254740991', Number.MAX_SAFE_INTEGER],
    ['0000000000000000012.500000000000000000', 12.5],
    ['0.000000000000000000', 0],
    ['0e-999', 0],
    ['5e-324', 5e-324],
    ['1234567890123456E-3', 1234567890123.456],
  ])('%s is held', (text, value) => {
    expect(read(number, text)).toBe(value);
  });

  it('does not pass a check of its precision', () => {
    const amounts = rules((v) => v.ruleForEach('x').precision(18, 2));
    const { errors } = amounts.validate({ x: ['1234567890123.45', '1234567890123456.78'] }, { coerce: true });
    expect(errors).toMatchObject([{ path: 'x[1]', code: 'type' }]);
  });
});

describe('1.000 for a whole number', () => {
  it.each(['1.000', '-12.000', '+250.000', ' 1.000 '])('%j is refused, since many mean a thousand', (text) => {
    const rows = rules((v) => v.ruleForEach('x').range(-999, 999).integer());
    expect([read(integer, text), read(integer, text, typed(en)), read(rows, [text])]).toEqual(Array(3).fill(REFUSED));
    expect(read(integer, text.replace('.', ','), typed(de))).toBe(REFUSED);
  });

  it('is read where it can mean one thing only', () => {
    expect(['1.0', '1.00', '1.0000', '0.000', '1200.000'].map((text) => read(integer, text))).toEqual([
      1, 1, 1, 0, 1200,
    ]);
    expect([read(number, '1.000'), read(integer, '1.000', typed(de))]).toEqual([1, 1000]);
  });
});

describe('the message for text that is not read', () => {
  const plain = { coerce: true };
  it.each<[typeof number, string, ValidateOptions, string]>([
    [number, '2,5', typed(en), 'X must be a number, written like 1,234.5'],
    [number, '12.50', typed(speaking('de')), 'X must be a number, written like 1.234,5'],
    [number, '12.50', typed(speaking('de_DE')), 'X must be a number, written like 1.234,5'],
    [number, '12,50', { coerce: true, locale: speaking('de') }, 'X must be a number, written like 1234.5'],
    [number, 'many', typed(en), 'X must be a number'],
    [number, '12', {}, 'X must be a number'],
    [number, '0.12345678901234567890', plain, 'X has too many digits to be kept exactly'],
    [integer, '2,5', typed(en), 'X must be a whole number, written like 1200'],
    [onX((c) => c.bigint()), 'many', plain, 'X must be a whole number'],
    [date, '04.03.2026', plain, 'X must be a valid date, written as year-month-day, like 2030-12-31'],
    [onX((c) => c.boolean()), 'maybe', plain, 'X must be yes or no'],
  ])('%# says how to write it', (validator, x, options, message) => {
    expect(validator.validate({ x }, options).errors).toMatchObject([{ code: 'type', message }]);
  });

  it('follows each value of a list', () => {
    const { errors } = rules((v) => v.ruleForEach('x').number()).validate({ x: ['a', '1,5', 'b'] }, plain);
    expect(errors.map(({ message }) => message.includes('1234.5'))).toEqual([false, true, false]);
  });

  it("is a locale's own general one where it has no other", () => {
    const messages = { 'type.number': 'Tal, tack' };
    for (const locale of [{ code: 'sv', messages }, extendLocale(de, { messages })])
      expect(number.validate({ x: '1.5' }, typed(locale)).errors[0]!.message).toBe('Tal, tack');
  });
});

it('reads digits in JSON text for bigint(), and for no other check', () => {
  expect([
    read(
      onX((c) => c.bigint()),
      '12',
      {},
    ),
    read(bigint, '12', {}),
  ]).toEqual([12n, REFUSED]);
});

describe('blank text', () => {
  it.each([' ', '\t', '\u00A0', ' \r\n', '\u200B'])('%j is missing wherever text is not wanted', (blank) => {
    const others = [onX((c) => c.boolean()), onX((c) => c.object()), onX((c) => c.each((e: any) => e.integer()))];
    for (const validator of [number, integer, bigint, date, ...others]) {
      expect([read(validator, blank), read(validator, blank, typed(de))]).toEqual([undefined, undefined]);
    }
  });

  it('is filled by a default, refused by required, and kept as text', () => {
    const chains = [(c: any) => c.default(3).integer(), (c: any) => c.required().number(), (c: any) => c.string()];
    expect(chains.map((chain) => read(onX(chain), ' '))).toEqual([3, REFUSED, ' ']);
  });
});

describe("coerce: 'locale'", () => {
  it.each<[Locale, string, unknown]>([
    [de, '12,50', 12.5],
    [de, '1.200', 1200],
    [de, '1.200,5', 1200.5],
    [de, ' 1 200,5 ', 1200.5],
    [de, '-,5', -0.5],
    [de, '1,5E-3', 0.0015],
    [de, '12.50', REFUSED],
    [de, '0.500', REFUSED],
    [de, '1200.500', REFUSED],
    [de, '1,200.5', REFUSED],
    [de, '1.200 300', REFUSED],
    [de, '12,50 €', REFUSED],
    [de, '1_200', REFUSED],
    [de, '04.03.2026', REFUSED],
    [en, '1,200', 1200],
    [en, '12.50', 12.5],
    [en, '٣٠', 30],
    [en, '𝟛𝟘', 30],
    [en, '2,5', REFUSED],
    [en, '0,500', REFUSED],
    [en, '1,23,456', REFUSED],
    [en, '1 200,500', REFUSED],
    [en, '1.200,5', REFUSED],
    [en, '2²', REFUSED],
    [en, '1½', REFUSED],
    [en, '(5)', REFUSED],
    [en, '\u202E12', REFUSED],
    [fr, '1\u202F200,5', 1200.5],
    [fr, '1.200', REFUSED],
    [hi, '१,२३,४५६.५', 123456.5],
    [hi, '123,456', 123456],
    [ja, '－１，２００．５', -1200.5],
    [ar, '١٬٢٠٠٫٥', 1200.5],
    [fa, '\u200E−۱۲٫۵', -12.5],
    [speaking('de-CH'), '1’200.50', 1200.5],
    [speaking('de-CH'), "1'200.50", 1200.5],
  ])('%# reads as people type', (locale, text, value) => {
    expect(read(number, text, typed(locale))).toBe(value);
  });

  it('reads the other types too', () => {
    expect(read(bigint, '9.007.199.254.740.993', typed(de))).toBe(9007199254740993n);
    expect(read(date, '٢٠٣٠-١٢-٣١', typed(ar))).toEqual(new Date('2030-12-31'));
    const others = rules((v) => [v.ruleFor('a').boolean(), v.ruleFor('b').string(), v.ruleForEach('c').number()]);
    expect(others.validate({ a: 'yes', b: '1.200', c: '1.200' }, typed(de)).value).toEqual({
      a: true,
      b: '1.200',
      c: [1200],
    });
  });

  it('leaves `coerce: true` as it is in any language', () => {
    const texts = ['12.50', '1.200', '12,50'];
    expect(texts.map((text) => read(number, text, { coerce: true, locale: de }))).toEqual([12.5, 1.2, REFUSED]);
  });

  it('refuses a megabyte', () => {
    for (const text of ['٣', '1.000', '0'].map((part) => `${part.repeat(1e6)},1`)) {
      expect([read(number, text, typed(de)), read(date, text, typed(de))]).toEqual([REFUSED, REFUSED]);
    }
  });
});

const regional = ['ar-EG', 'ar-MA', 'bn', 'de-AT', 'de-CH', 'en-IN', 'en-ZA', 'es-MX', 'pt-PT', 'sv'].map(speaking);

describe.each([...Object.values(locales), ...regional])('in $code', (locale) => {
  const format = (options: Intl.NumberFormatOptions) => new Intl.NumberFormat(locale.code, options);

  it('a number that Intl writes is read back as itself', () => {
    const formats = [{}, { useGrouping: false }, { signDisplay: 'always' } as const].map((options) =>
      format({ maximumSignificantDigits: 21, ...options }),
    );
    const amounts = fc.tuple(fc.maxSafeInteger(), fc.nat(16)).map(([digits, scale]) => digits / 10 ** scale);
    const numbers = fc.oneof(amounts, fc.integer(), fc.double({ min: -1e15, max: 1e15, noNaN: true }));
    fc.assert(
      fc.property(numbers, fc.constantFrom(...formats), (value, writer) => {
        expect(read(number, writer.format(value), typed(locale))).toBe(value);
      }),
      { seed: 15, numRuns: 150 },
    );
  });

  it('any other text is refused, or is a way to write the number that it is read as', () => {
    const latin = (options: object) => format({ numberingSystem: 'latn', maximumFractionDigits: 20, ...options });
    const writers = [latin({ useGrouping: 'always' }), latin({ useGrouping: false })];
    const parts = writers[0]!.formatToParts(1234.5);
    const [group, decimal] = [parts[1]!.value, parts[3]!.value];
    const spaced = (text: string) => text.replace(/\s/g, ' ').replaceAll('’', "'");
    /** Without the zeros that say nothing. */
    const tidy = (text: string) => {
      const [whole = '', fraction = '', ...more] = text.trim().split(decimal);
      const digits = /^\d*$/.test(whole) ? whole.replace(/^0+/, '') || '0' : whole;
      return [digits, fraction.replace(/0+$/, '') || [], more].flat().join(decimal);
    };
    const pieces = fc.constantFrom('0', '1', '25', '00', '500', '123', '.', ',', ' ', "'");
    let accepted = 0;
    fc.assert(
      fc.property(fc.string({ unit: pieces, minLength: 1, maxLength: 5 }), (text) => {
        const value = read(number, text, typed(locale));
        if (value === REFUSED || text.trim() === '') return;
        accepted++;
        const inThrees = value.toLocaleString('en', { maximumFractionDigits: 20 });
        const ways = [
          ...writers.map((writer) => writer.format(value)),
          ...[group, ' '].map((separator) => inThrees.replace(/[,.]/g, (sign) => (sign === ',' ? separator : decimal))),
        ];
        expect(ways.map(spaced)).toContain(tidy(text));
      }),
      { seed: 15, numRuns: 600 },
    );
    expect(accepted).toBeGreaterThan(100);
  });
});
