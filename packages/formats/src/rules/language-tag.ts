import { defineFormat, type Format } from '../define-format.js';
import { mustBeValid } from '../sentences.js';

// BCP 47 reserves longer first parts, which would let `english` through.
const PATTERN = /^[A-Za-z]{2,3}(?:-[A-Za-z\d]{1,8}){0,16}$/;

function isWellFormed(tag: string): boolean {
  try {
    Intl.getCanonicalLocales(tag);
    return true;
  } catch {
    return false;
  }
}

/**
 * A well-formed BCP 47 language tag, such as `de` or `zh-Hant-TW`, which `Intl` takes without throwing.
 *
 * @example
 * v.ruleFor((m) => m.language).use(languageTag);
 */
export const languageTag: Format = defineFormat({
  code: 'languageTag',
  test: (text) => PATTERN.test(text) && isWellFormed(text),
  jsonSchema: { pattern: PATTERN.source },
  approximate: true,
  message: '{label} must be a language code such as en-GB',
  translations: mustBeValid({
    ar: 'رمز لغة صالح',
    de: 'einen gültigen Sprachcode',
    es: 'un código de idioma válido',
    fa: 'کد زبان',
    fr: 'un code de langue valide',
    he: 'קוד שפה תקין',
    hi: 'भाषा कोड',
    id: 'kode bahasa',
    it: 'un codice lingua valido',
    ja: '言語コード',
    ko: '언어 코드',
    nl: 'een geldige taalcode',
    pl: 'prawidłowy kod języka',
    pt: 'um código de idioma válido',
    ru: 'корректный код языка',
    tr: 'dil kodu',
    uk: 'коректний код мови',
    vi: 'mã ngôn ngữ',
    zh: '语言代码',
  }),
});
