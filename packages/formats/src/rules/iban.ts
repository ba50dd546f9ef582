import isIBANModule from 'validator/lib/isIBAN.js';
import { defineFormat, type Format } from '../define-format.js';
import { mustBeValid } from '../sentences.js';
import { checkOf } from '../validator-js.js';

const isIBAN = checkOf(isIBANModule);
const PATTERN = /^[A-Za-z]{2}\d{2}[A-Za-z\d ]{10,37}[A-Za-z\d]$/;

/**
 * An IBAN with its country's length and the right check digits. It may be in lower case, and have spaces as when printed.
 *
 * @example
 * v.ruleFor((m) => m.account).required().use(iban);
 */
export const iban: Format = defineFormat({
  code: 'iban',
  test: (text) => PATTERN.test(text) && isIBAN(text),
  jsonSchema: { pattern: PATTERN.source },
  approximate: true,
  message: '{label} must be a valid IBAN',
  translations: mustBeValid({
    ar: 'رقم IBAN صالح',
    de: 'eine gültige IBAN',
    es: 'un IBAN válido',
    fa: 'IBAN',
    fr: 'un IBAN valide',
    he: 'מספר IBAN תקין',
    hi: 'IBAN',
    id: 'IBAN',
    it: 'un IBAN valido',
    ja: 'IBAN',
    ko: 'IBAN',
    nl: 'een geldige IBAN',
    pl: 'prawidłowy numer IBAN',
    pt: 'um IBAN válido',
    ru: 'корректный IBAN',
    tr: 'IBAN',
    uk: 'коректний IBAN',
    vi: 'IBAN',
    zh: ' IBAN',
  }),
});
