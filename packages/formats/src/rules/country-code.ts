import isCountryModule from 'validator/lib/isISO31661Alpha2.js';
import { defineFormat, type Format } from '../define-format.js';
import { mustBeValid } from '../sentences.js';
import { checkOf } from '../validator-js.js';

const isCountry = checkOf(isCountryModule);
const PATTERN = /^[A-Z]{2}$/;

/**
 * A two-letter country code of ISO 3166-1, in capitals.
 *
 * @example
 * v.ruleFor((m) => m.country).required().use(countryCode);
 */
export const countryCode: Format = defineFormat({
  code: 'countryCode',
  test: (text) => PATTERN.test(text) && isCountry(text),
  jsonSchema: { pattern: PATTERN.source },
  approximate: true,
  message: '{label} must be a country code such as US',
  translations: mustBeValid({
    ar: 'رمز دولة صالح',
    de: 'einen gültigen Ländercode',
    es: 'un código de país válido',
    fa: 'کد کشور',
    fr: 'un code pays valide',
    he: 'קוד מדינה תקין',
    hi: 'देश कोड',
    id: 'kode negara',
    it: 'un codice paese valido',
    ja: '国コード',
    ko: '국가 코드',
    nl: 'een geldige landcode',
    pl: 'prawidłowy kod kraju',
    pt: 'um código de país válido',
    ru: 'корректный код страны',
    tr: 'ülke kodu',
    uk: 'коректний код країни',
    vi: 'mã quốc gia',
    zh: '国家或地区代码',
  }),
});
