import { defineFormat, type Format } from '../define-format.js';
import { mustBeValid } from '../sentences.js';

const PATTERN = /^[\da-fA-F]{24}$/;

/**
 * A MongoDB ObjectId as text: 24 hexadecimal digits.
 *
 * @example
 * v.ruleFor((m) => m.id).required().use(objectId);
 */
export const objectId: Format = defineFormat({
  code: 'objectId',
  test: (text) => PATTERN.test(text),
  jsonSchema: { pattern: PATTERN.source },
  message: '{label} must be a valid ID',
  translations: mustBeValid({
    ar: 'معرّف ObjectId صالح',
    de: 'eine gültige ObjectId',
    es: 'un ObjectId válido',
    fa: 'ObjectId',
    fr: 'un ObjectId valide',
    he: 'מזהה ObjectId תקין',
    hi: 'ObjectId',
    id: 'ObjectId',
    it: 'un ObjectId valido',
    ja: 'ObjectId',
    ko: 'ObjectId',
    nl: 'een geldige ObjectId',
    pl: 'prawidłowy identyfikator ObjectId',
    pt: 'um ObjectId válido',
    ru: 'корректный ObjectId',
    tr: 'ObjectId',
    uk: 'коректний ObjectId',
    vi: 'ObjectId',
    zh: ' ObjectId',
  }),
});
