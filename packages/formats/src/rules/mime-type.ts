import isMimeTypeModule from 'validator/lib/isMimeType.js';
import { defineFormat, type Format } from '../define-format.js';
import { mustBeValid } from '../sentences.js';
import { checkOf } from '../validator-js.js';

const isMimeType = checkOf(isMimeTypeModule);
// validator.js judges the type and subtype. It knows only two parameters, and lets line breaks into them.
const PATTERN = /^[A-Za-z]{1,16}\/[\w.+-]{1,100}(?:; ?[\w.+-]{1,64}=(?:[\w.+-]{1,127}|"[ !#-[\]-~]{0,127}")){0,8}$/;

/**
 * A media type such as `image/png`, with or without parameters. A wildcard is none.
 *
 * @example
 * v.ruleFor((m) => m.contentType).required().use(mimeType);
 */
export const mimeType: Format = defineFormat({
  code: 'mimeType',
  test: (text) => PATTERN.test(text) && isMimeType(text.split(';')[0]!),
  jsonSchema: { pattern: PATTERN.source },
  approximate: true,
  message: '{label} must be a file type such as image/png',
  translations: mustBeValid({
    ar: 'نوع MIME صالح',
    de: 'einen gültigen MIME-Typ',
    es: 'un tipo MIME válido',
    fa: 'نوع MIME',
    fr: 'un type MIME valide',
    he: 'סוג MIME תקין',
    hi: 'MIME प्रकार',
    id: 'tipe MIME',
    it: 'un tipo MIME valido',
    ja: 'MIMEタイプ',
    ko: 'MIME 유형',
    nl: 'een geldig MIME-type',
    pl: 'prawidłowy typ MIME',
    pt: 'um tipo MIME válido',
    ru: 'корректный MIME-тип',
    tr: 'MIME türü',
    uk: 'коректний MIME-тип',
    vi: 'kiểu MIME',
    zh: ' MIME 类型',
  }),
});
