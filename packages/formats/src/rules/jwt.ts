import { defineFormat, type Format } from '../define-format.js';
import { mustBeValid } from '../sentences.js';

const PATTERN = /^[\w-]+\.[\w-]+\.[\w-]+$/;

/**
 * The shape of a signed JSON Web Token. It does not verify the signature or read the claims.
 *
 * @example
 * v.ruleFor((m) => m.refreshToken).required().use(jwt);
 */
export const jwt: Format = defineFormat({
  code: 'jwt',
  test: (text) => PATTERN.test(text),
  jsonSchema: { pattern: PATTERN.source },
  message: '{label} must be a JSON Web Token',
  translations: mustBeValid({
    ar: 'رمز JWT صالح',
    de: 'ein gültiges JWT',
    es: 'un JWT válido',
    fa: 'JWT',
    fr: 'un JWT valide',
    he: 'אסימון JWT תקין',
    hi: 'JWT',
    id: 'JWT',
    it: 'un JWT valido',
    ja: 'JWT',
    ko: 'JWT',
    nl: 'een geldige JWT',
    pl: 'prawidłowy token JWT',
    pt: 'um JWT válido',
    ru: 'корректный JWT',
    tr: 'JWT',
    uk: 'коректний JWT',
    vi: 'JWT',
    zh: ' JWT',
  }),
});
