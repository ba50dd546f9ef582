import { validateIBAN, ValidationErrorsIBAN } from 'ibantools';
import { defineFormat, type Format } from '../define-format.js';
import { mustBeValid } from '../sentences.js';

const PATTERN = /^[A-Za-z]{2}\d{2}[A-Za-z\d ]{10,37}[A-Za-z\d]$/;

/** Some countries have check digits of their own inside the account number. Those are the bank's to judge. */
const isIBAN = (text: string): boolean =>
  validateIBAN(text.replaceAll(' ', '').toUpperCase()).errorCodes.every(
    (code) => code === ValidationErrorsIBAN.WrongAccountBankBranchChecksum,
  );

/**
 * An IBAN with its country's length and the right check digits. It may be in lower case, and have spaces as when printed.
 *
 * @example
 * v.ruleFor((m) => m.account).required().use(iban);
 */
export const iban: Format = defineFormat({
  code: 'iban',
  test: (text) => PATTERN.test(text) && isIBAN(text),
  jsonSchema: { pattern: PATTERN.source },
  approximate: true,
  message: '{label} must be a valid IBAN',
  translations: mustBeValid({
    ar: 'رقم IBAN صالح',
    de: 'eine gültige IBAN',
    es: 'un IBAN válido',
    fa: 'IBAN',
    fr: 'un IBAN valide',
    he: 'מספר IBAN תקין',
    hi: 'IBAN',
    id: 'IBAN',
    it: 'un IBAN valido',
    ja: 'IBAN',
    ko: 'IBAN',
    nl: 'een geldige IBAN',
    pl: 'prawidłowy numer IBAN',
    pt: 'um IBAN válido',
    ru: 'корректный IBAN',
    tr: 'IBAN',
    uk: 'коректний IBAN',
    vi: 'IBAN',
    zh: ' IBAN',
  }),
});
