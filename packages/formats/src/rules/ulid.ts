import { defineFormat, type Format } from '../define-format.js';
import { mustBeValid } from '../sentences.js';

const PATTERN = /^[0-7][\dA-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/;

/**
 * A ULID, in either case.
 *
 * @example
 * v.ruleFor((m) => m.id).required().use(ulid);
 */
export const ulid: Format = defineFormat({
  code: 'ulid',
  test: (text) => PATTERN.test(text),
  jsonSchema: { pattern: PATTERN.source },
  message: '{label} must be a valid ULID',
  translations: mustBeValid({
    ar: 'معرّف ULID صالح',
    de: 'eine gültige ULID',
    es: 'un ULID válido',
    fa: 'ULID',
    fr: 'un ULID valide',
    he: 'מזהה ULID תקין',
    hi: 'ULID',
    id: 'ULID',
    it: 'un ULID valido',
    ja: 'ULID',
    ko: 'ULID',
    nl: 'een geldige ULID',
    pl: 'prawidłowy identyfikator ULID',
    pt: 'um ULID válido',
    ru: 'корректный ULID',
    tr: 'ULID',
    uk: 'коректний ULID',
    vi: 'ULID',
    zh: ' ULID',
  }),
});
