import { defineFormat, type Format } from '../define-format.js';
import { mustBeValid } from '../sentences.js';

const PATTERN = /^#(?:[\da-fA-F]{3,4}|[\da-fA-F]{6}|[\da-fA-F]{8})$/;

/**
 * A colour as CSS writes it: `#` and 3, 4, 6 or 8 hexadecimal digits.
 *
 * @example
 * v.ruleFor((m) => m.background).use(hexColor);
 */
export const hexColor: Format = defineFormat({
  code: 'hexColor',
  test: (text) => PATTERN.test(text),
  jsonSchema: { pattern: PATTERN.source },
  message: '{label} must be a colour code such as #1a2b3c',
  translations: mustBeValid({
    ar: 'رمز لون سداسي عشري صالح',
    de: 'einen gültigen Hex-Farbcode',
    es: 'un código de color hexadecimal válido',
    fa: 'کد رنگ هگز',
    fr: 'un code couleur hexadécimal valide',
    he: 'קוד צבע הקסדצימלי תקין',
    hi: 'हेक्स रंग कोड',
    id: 'kode warna heksadesimal',
    it: 'un codice colore esadecimale valido',
    ja: '16進カラーコード',
    ko: '16진수 색상 코드',
    nl: 'een geldige hexadecimale kleurcode',
    pl: 'prawidłowy szesnastkowy kod koloru',
    pt: 'um código de cor hexadecimal válido',
    ru: 'корректный шестнадцатеричный код цвета',
    tr: 'onaltılık renk kodu',
    uk: 'коректний шістнадцятковий код кольору',
    vi: 'mã màu hex',
    zh: '十六进制颜色代码',
  }),
});
