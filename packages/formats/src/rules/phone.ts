import {
  isSupportedCountry,
  parsePhoneNumberFromString,
  type CountryCode,
  type PhoneNumberType,
} from 'libphonenumber-js/max';
import { defineFormat, type Format } from '../define-format.js';
import { mustBeValid } from '../sentences.js';

const LONGEST = 64;
// The parser skips invisible characters, and what follows a semicolon, as the parameters of a `tel:` URL.
const OVERLOOKED = /^\s|[;\p{C}]|\s$/u;

const TYPES = [
  'mobile',
  'fixedLine',
  'tollFree',
  'premiumRate',
  'sharedCost',
  'voip',
  'personalNumber',
  'pager',
  'uan',
  'voicemail',
] as const;

interface PhoneOptions {
  /** Where a number that does not start with `+` is dialled. */
  country?: string;
  /** The countries that the number may be in. */
  countries?: readonly string[];
  type?: (typeof TYPES)[number] | PhoneNumberType;
}

/** `'fixedLine'`, and libphonenumber's `'FIXED_LINE'`, in one spelling. */
const plainType = (type: string): string => type.replaceAll('_', '').toLowerCase();
const isCountry = (country: unknown): boolean => typeof country === 'string' && isSupportedCountry(country);

function isPhoneNumber(text: string, { country, countries, type }: PhoneOptions): boolean {
  if (text.length > LONGEST || OVERLOOKED.test(text)) return false;
  const number = parsePhoneNumberFromString(text, {
    defaultCountry: (country ?? undefined) as CountryCode | undefined,
    extract: false,
  });
  if (!number?.isValid() || (countries && !countries.includes(number.country!))) return false;
  // In some countries, such as the United States, a number does not tell which of the two it is.
  const types = number.getType() === 'FIXED_LINE_OR_MOBILE' ? ['FIXED_LINE', 'MOBILE'] : [number.getType() ?? ''];
  return type == null || types.map(plainType).includes(plainType(type));
}

/**
 * A phone number that its country's numbering plan allows. It must start with `+`, unless `country` says where a
 * number without one is dialled.
 *
 * @example
 * v.ruleFor((m) => m.mobile).use(phone, { country: 'DE', countries: ['DE', 'AT'], type: 'mobile' });
 */
export const phone: Format<PhoneOptions> = defineFormat({
  code: 'phone',
  parameters: { country: 'text?', countries: 'texts?', type: 'text?' },
  accepts: ({ country, countries, type }) =>
    (country == null || isCountry(country)) &&
    (countries == null || (Array.isArray(countries) && countries.every(isCountry))) &&
    (type == null || (typeof type === 'string' && TYPES.map(plainType).includes(plainType(type)))),
  test: isPhoneNumber,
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
