import isBICModule from 'validator/lib/isBIC.js';
import { defineFormat, type Format } from '../define-format.js';
import { mustBeValid } from '../sentences.js';
import { checkOf } from '../validator-js.js';

const isBIC = checkOf(isBICModule);
const PATTERN = /^[A-Za-z]{6}[A-Za-z\d]{2}(?:[A-Za-z\d]{3})?$/;

/**
 * A bank's BIC (SWIFT code) of 8 or 11 characters, in a country that exists.
 *
 * @example
 * v.ruleFor((m) => m.bank).use(bic);
 */
export const bic: Format = defineFormat({
  code: 'bic',
  test: (text) => PATTERN.test(text) && isBIC(text),
  jsonSchema: { pattern: PATTERN.source },
  approximate: true,
  message: '{label} must be a valid BIC',
  translations: mustBeValid({
    ar: 'رمز BIC صالح',
    de: 'einen gültigen BIC',
    es: 'un BIC válido',
    fa: 'BIC',
    fr: 'un BIC valide',
    he: 'קוד BIC תקין',
    hi: 'BIC',
    id: 'BIC',
    it: 'un BIC valido',
    ja: 'BIC',
    ko: 'BIC',
    nl: 'een geldige BIC',
    pl: 'prawidłowy kod BIC',
    pt: 'um BIC válido',
    ru: 'корректный BIC',
    tr: 'BIC',
    uk: 'коректний BIC',
    vi: 'BIC',
    zh: ' BIC',
  }),
});
