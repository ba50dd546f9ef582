import { isSupportedCountry, parsePhoneNumberFromString, type CountryCode } from 'libphonenumber-js/max';
import { defineFormat, type Format } from '../define-format.js';
import { mustBeValid } from '../sentences.js';

const LONGEST = 64;
// The parser skips invisible characters, and what follows a semicolon, as the parameters of a `tel:` URL.
const OVERLOOKED = /^\s|[;\p{C}]|\s$/u;

function isPhoneNumber(text: string, country: string | undefined): boolean {
  if (text.length > LONGEST || OVERLOOKED.test(text)) return false;
  const options = { defaultCountry: country as CountryCode | undefined, extract: false };
  return parsePhoneNumberFromString(text, options)?.isValid() === true;
}

/**
 * A phone number that its country's numbering plan allows. It must start with `+`, unless `country` says where a
 * number without one is dialled.
 *
 * @example
 * v.ruleFor((m) => m.mobile).use(phone, { country: 'DE' });
 */
export const phone: Format<{ country?: string }> = defineFormat({
  code: 'phone',
  accepts: ({ country }) => country == null || (typeof country === 'string' && isSupportedCountry(country)),
  test: (text, { country }) => isPhoneNumber(text, country ?? undefined),
  jsonSchema: { minLength: 1, maxLength: LONGEST },
  approximate: true,
  message: '{label} must be a valid phone number',
  translations: mustBeValid({
    ar: 'رقم هاتف صالح',
    de: 'eine gültige Telefonnummer',
    es: 'un número de teléfono válido',
    fa: 'شماره تلفن',
    fr: 'un numéro de téléphone valide',
    he: 'מספר טלפון תקין',
    hi: 'फ़ोन नंबर',
    id: 'nomor telepon',
    it: 'un numero di telefono valido',
    ja: '電話番号',
    ko: '전화번호',
    nl: 'een geldig telefoonnummer',
    pl: 'prawidłowy numer telefonu',
    pt: 'um número de telefone válido',
    ru: 'корректный номер телефона',
    tr: 'telefon numarası',
    uk: 'коректний номер телефону',
    vi: 'số điện thoại',
    zh: '电话号码',
  }),
});
