import { currencies } from 'countries-list/currencies';
import isCurrencyModule from 'validator/lib/isISO4217.js';
import { defineFormat, type Format } from '../define-format.js';
import { mustBeValid } from '../sentences.js';
import { checkOf } from '../validator-js.js';

const wasCurrency = checkOf(isCurrencyModule);

/** The older table has the codes that were withdrawn lately, which stored data still has. */
function isCurrency(code: string): boolean {
  const current = Reflect.get(currencies, code) as { withdrawn?: boolean } | undefined;
  return (current !== undefined && !current.withdrawn) || wasCurrency(code);
}

const PATTERN = /^[A-Z]{3}$/;

/**
 * A three-letter currency code of ISO 4217, in capitals.
 *
 * @example
 * v.ruleFor((m) => m.currency).required().use(currencyCode);
 */
export const currencyCode: Format = defineFormat({
  code: 'currencyCode',
  test: (text) => PATTERN.test(text) && isCurrency(text),
  jsonSchema: { pattern: PATTERN.source },
  approximate: true,
  message: '{label} must be a currency code such as EUR',
  translations: mustBeValid({
    ar: 'رمز عملة صالح',
    de: 'einen gültigen Währungscode',
    es: 'un código de moneda válido',
    fa: 'کد ارز',
    fr: 'un code de devise valide',
    he: 'קוד מטבע תקין',
    hi: 'मुद्रा कोड',
    id: 'kode mata uang',
    it: 'un codice valuta valido',
    ja: '通貨コード',
    ko: '통화 코드',
    nl: 'een geldige valutacode',
    pl: 'prawidłowy kod waluty',
    pt: 'um código de moeda válido',
    ru: 'корректный код валюты',
    tr: 'para birimi kodu',
    uk: 'коректний код валюти',
    vi: 'mã tiền tệ',
    zh: '货币代码',
  }),
});
