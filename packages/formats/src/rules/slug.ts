import { defineFormat, type Format } from '../define-format.js';
import { mustBeValid } from '../sentences.js';

// Flat searches, since a repeated group overflows the stack on megabytes of text.
const isSlug = (text: string): boolean => text !== '' && !/[^a-z\d_-]/.test(text) && !/^[_-]|[_-]{2}|[_-]$/.test(text);

/**
 * A name for a URL: lower-case ASCII letters and digits, in parts joined by one `-` or `_`.
 *
 * @example
 * v.ruleFor((m) => m.handle).required().maxLength(60).use(slug);
 */
export const slug: Format = defineFormat({
  code: 'slug',
  test: isSlug,
  jsonSchema: { pattern: '^[a-z\\d]+(?:[_-][a-z\\d]+)*$' },
  message: '{label} must be lower-case letters and digits, joined by hyphens',
  translations: mustBeValid({
    ar: 'اسم رابط (slug) صالح',
    de: 'einen gültigen URL-Namen (Slug)',
    es: 'un slug válido',
    fa: 'نامک',
    fr: 'un slug valide',
    he: 'שם קישור (slug) תקין',
    hi: 'स्लग',
    id: 'slug',
    it: 'un slug valido',
    ja: 'スラッグ',
    ko: '슬러그',
    nl: 'een geldige slug',
    pl: 'prawidłową nazwę do adresu URL (slug)',
    pt: 'um slug válido',
    ru: 'корректное имя для ссылки (slug)',
    tr: 'URL kısa adı',
    uk: 'коректну назву для посилання (slug)',
    vi: 'slug',
    zh: '网址别名',
  }),
});
