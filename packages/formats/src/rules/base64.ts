import isBase64Module from 'validator/lib/isBase64.js';
import { defineFormat, isSwitch, type Format } from '../define-format.js';
import { mustBeValid } from '../sentences.js';
import { checkOf } from '../validator-js.js';

const isBase64 = checkOf(isBase64Module);
const PADDED = '^(?:[A-Za-z\\d+/]{4})*[A-Za-z\\d+/]{2}(?:[A-Za-z\\d+/]{2}|[A-Za-z\\d+/]=|==)$';
const URL_SAFE = '^(?:[\\w-]{4})*[\\w-]{2,4}$';

/**
 * Base64 with its padding, or with `urlSafe`, the unpadded kind that has `-` and `_`.
 *
 * @example
 * v.ruleFor((m) => m.signature).required().use(base64, { urlSafe: true });
 */
export const base64: Format<{ urlSafe?: boolean }> = defineFormat({
  code: 'base64',
  parameters: { urlSafe: 'flag?' },
  accepts: ({ urlSafe }) => isSwitch(urlSafe),
  // One character left over holds no whole byte.
  test: (text, { urlSafe }) => text !== '' && text.length % 4 !== 1 && isBase64(text, { urlSafe: urlSafe === true }),
  jsonSchema: ({ urlSafe }) => ({ pattern: urlSafe ? URL_SAFE : PADDED }),
  message: '{label} must be valid Base64',
  translations: mustBeValid({
    ar: 'نص Base64 صالح',
    de: 'gültigen Base64-Text',
    es: 'un texto Base64 válido',
    fa: 'متن Base64',
    fr: 'un texte Base64 valide',
    he: 'טקסט Base64 תקין',
    hi: 'Base64 टेक्स्ट',
    id: 'teks Base64',
    it: 'un testo Base64 valido',
    ja: 'Base64文字列',
    ko: 'Base64 문자열',
    nl: 'geldige Base64-tekst',
    pl: 'prawidłowy tekst Base64',
    pt: 'um texto Base64 válido',
    ru: 'корректную строку Base64',
    tr: 'Base64 metni',
    uk: 'коректний рядок Base64',
    vi: 'chuỗi Base64',
    zh: ' Base64 字符串',
  }),
});
