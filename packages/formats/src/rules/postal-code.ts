import isPostalCodeModule, { locales } from 'validator/lib/isPostalCode.js';
import { defineFormat, type Format } from '../define-format.js';
import { mustBeValid } from '../sentences.js';
import { checkOf } from '../validator-js.js';

const isPostalCode = checkOf(isPostalCodeModule);
const PATTERN = /^[A-Za-z\d][A-Za-z\d -]{0,8}[A-Za-z\d]$/;

/**
 * A postal code in the format of `country`, or without one, of any country whose format is known.
 *
 * @example
 * v.ruleFor((m) => m.zip).required().use(postalCode, { country: 'US' });
 */
export const postalCode: Format<{ country?: string }> = defineFormat({
  code: 'postalCode',
  accepts: ({ country }) => country == null || locales.includes(country),
  test: (text, { country }) => PATTERN.test(text) && isPostalCode(text, country ?? 'any'),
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
