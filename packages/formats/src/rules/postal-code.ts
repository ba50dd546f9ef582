import { getAllCountries, getCountryByCode, validatePostalCode } from 'postal-code-checker';
import isPostalCodeModule, { locales } from 'validator/lib/isPostalCode.js';
import { defineFormat, type Format } from '../define-format.js';
import { mustBeValid } from '../sentences.js';
import { checkOf } from '../validator-js.js';

// Every country's codes have a digit.
const PATTERN = /^(?=.*\d)[A-Za-z\d][A-Za-z\d -]{0,10}[A-Za-z\d]$/;

type Country = Parameters<typeof getCountryByCode>[0];

const hasPostalCodes = (country: unknown): boolean =>
  typeof country === 'string' &&
  /^[A-Z]{2}$/.test(country) &&
  Boolean(getCountryByCode(country as Country)?.postalCodePatterns.length);

const fitsValidatorJs = checkOf(isPostalCodeModule);
/** For these, validator.js knows which ranges of digits are in use. */
const RANGED = ['BA', 'BD', 'BY', 'CO', 'ES', 'HR', 'IN', 'SE'];

/** validator.js has spellings that the larger table lacks, such as `LT-01100`. Its British pattern takes half a code. */
function isCodeOf(country: string, text: string): boolean {
  if (country !== 'GB' && locales.includes(country) && fitsValidatorJs(text, country)) return true;
  return !RANGED.includes(country) && validatePostalCode(country as Country, text);
}

let countries: string[] | undefined;
const allCountries = (): string[] =>
  (countries ??= getAllCountries()
    .map(({ countryCode }) => countryCode)
    .filter(hasPostalCodes));

/**
 * A postal code in the format of `country`, or without one, of any country whose format is known.
 *
 * @example
 * v.ruleFor((m) => m.zip).required().use(postalCode, { country: 'US' });
 */
export const postalCode: Format<{ country?: string }> = defineFormat({
  code: 'postalCode',
  parameters: { country: 'text?' },
  accepts: ({ country }) => country == null || hasPostalCodes(country),
  test: (text, { country }) =>
    text.length <= 12 &&
    PATTERN.test(text) &&
    (country == null ? allCountries() : [country]).some((one) => isCodeOf(one, text)),
  jsonSchema: { pattern: PATTERN.source },
  approximate: true,
  message: '{label} must be a valid postal code',
  translations: mustBeValid({
    ar: 'رمز بريدي صالح',
    de: 'eine gültige Postleitzahl',
    es: 'un código postal válido',
    fa: 'کد پستی',
    fr: 'un code postal valide',
    he: 'מיקוד תקין',
    hi: 'डाक कोड',
    id: 'kode pos',
    it: 'un codice postale valido',
    ja: '郵便番号',
    ko: '우편번호',
    nl: 'een geldige postcode',
    pl: 'prawidłowy kod pocztowy',
    pt: 'um código postal válido',
    ru: 'корректный почтовый индекс',
    tr: 'posta kodu',
    uk: 'коректний поштовий індекс',
    vi: 'mã bưu chính',
    zh: '邮政编码',
  }),
});
