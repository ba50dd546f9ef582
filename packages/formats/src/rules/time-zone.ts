import { defineFormat, type Format } from '../define-format.js';
import { mustBeValid } from '../sentences.js';

// `Intl` also takes offsets, and abbreviations that it reads its own way: to it, BST is Bangladesh.
const PATTERN = /^(?:UTC|GMT|[A-Za-z]{2,16}(?:\/[\w+-]{1,32}){1,2})$/;

// Asking `Intl` takes tens of microseconds. It ignores case, so this holds a few hundred names at most.
const knownZones = new Set<string>();

function isKnown(name: string): boolean {
  if (knownZones.has(name.toLowerCase())) return true;
  try {
    new Intl.DateTimeFormat('en', { timeZone: name });
  } catch {
    return false;
  }
  knownZones.add(name.toLowerCase());
  return true;
}

/**
 * An IANA time zone that the runtime knows, such as `Europe/Paris`, or `UTC`.
 *
 * @example
 * v.ruleFor((m) => m.zone).required().use(timeZone);
 */
export const timeZone: Format = defineFormat({
  code: 'timeZone',
  test: (text) => PATTERN.test(text) && isKnown(text),
  jsonSchema: { pattern: PATTERN.source },
  approximate: true,
  message: '{label} must be a time zone such as Europe/Paris',
  translations: mustBeValid({
    ar: 'اسم منطقة زمنية صالح',
    de: 'eine gültige Zeitzone',
    es: 'una zona horaria válida',
    fa: 'منطقه زمانی',
    fr: 'un fuseau horaire valide',
    he: 'אזור זמן תקין',
    hi: 'समय क्षेत्र',
    id: 'zona waktu',
    it: 'un fuso orario valido',
    ja: 'タイムゾーン',
    ko: '시간대',
    nl: 'een geldige tijdzone',
    pl: 'prawidłową strefę czasową',
    pt: 'um fuso horário válido',
    ru: 'корректный часовой пояс',
    tr: 'saat dilimi',
    uk: 'коректний часовий пояс',
    vi: 'múi giờ',
    zh: '时区',
  }),
});
