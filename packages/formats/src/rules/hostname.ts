import isFQDNModule from 'validator/lib/isFQDN.js';
import { defineFormat, isSwitch, type Format } from '../define-format.js';
import { mustBeValid } from '../sentences.js';
import { checkOf } from '../validator-js.js';

const isFQDN = checkOf(isFQDNModule);
const PATTERN = /^[A-Za-z\d.-]{1,253}$/;
// A URL parser reads a name that ends so as an IP address: 0x7f.0x1 is 127.0.0.1.
const ENDS_IN_HEX_NUMBER = /(?:^|\.)0x[\da-f]*$/i;

/**
 * A host name in ASCII, with no port and no IP address. `requireTld` refuses one such as `localhost`.
 *
 * @example
 * v.ruleFor((m) => m.domain).use(hostname, { requireTld: true });
 */
export const hostname: Format<{ requireTld?: boolean }> = defineFormat({
  code: 'hostname',
  parameters: { requireTld: 'flag?' },
  accepts: ({ requireTld }) => isSwitch(requireTld),
  test: (text, { requireTld }) =>
    PATTERN.test(text) && !ENDS_IN_HEX_NUMBER.test(text) && isFQDN(text, { require_tld: requireTld === true }),
  jsonSchema: { format: 'hostname', pattern: PATTERN.source },
  approximate: true,
  message: '{label} must be a valid host name',
  translations: mustBeValid({
    ar: 'اسم مضيف صالح',
    de: 'einen gültigen Hostnamen',
    es: 'un nombre de host válido',
    fa: 'نام میزبان',
    fr: 'un nom d’hôte valide',
    he: 'שם מארח תקין',
    hi: 'होस्ट नाम',
    id: 'nama host',
    it: 'un nome host valido',
    ja: 'ホスト名',
    ko: '호스트 이름',
    nl: 'een geldige hostnaam',
    pl: 'prawidłową nazwę hosta',
    pt: 'um nome de host válido',
    ru: 'корректное имя хоста',
    tr: 'ana makine adı',
    uk: 'коректне ім’я хоста',
    vi: 'tên máy chủ',
    zh: '主机名',
  }),
});
