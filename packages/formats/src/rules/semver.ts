import isSemVerModule from 'validator/lib/isSemVer.js';
import { defineFormat, type Format } from '../define-format.js';
import { mustBeValid } from '../sentences.js';
import { checkOf } from '../validator-js.js';

const isSemVer = checkOf(isSemVerModule);
// npm's own limit.
const LONGEST = 256;

/**
 * A version by Semantic Versioning 2.0.0, such as `1.2.3-beta.1`. It has no leading `v`, and is no range.
 *
 * @example
 * v.ruleFor((m) => m.version).required().use(semver);
 */
export const semver: Format = defineFormat({
  code: 'semver',
  test: (text) => text.length <= LONGEST && isSemVer(text),
  jsonSchema: { maxLength: LONGEST, pattern: '^\\d+\\.\\d+\\.\\d+(?:[+-][A-Za-z\\d.+-]+)?$' },
  approximate: true,
  message: '{label} must be a version such as 1.2.3',
  translations: mustBeValid({
    ar: 'رقم إصدار دلالي صالح',
    de: 'eine gültige SemVer-Version',
    es: 'una versión semántica válida',
    fa: 'شماره نسخه معنایی',
    fr: 'un numéro de version sémantique valide',
    he: 'מספר גרסה סמנטי תקין',
    hi: 'सिमेंटिक संस्करण',
    id: 'nomor versi semantik',
    it: 'una versione semantica valida',
    ja: 'セマンティックバージョン',
    ko: '시맨틱 버전',
    nl: 'een geldig SemVer-versienummer',
    pl: 'prawidłowy numer wersji SemVer',
    pt: 'uma versão semântica válida',
    ru: 'корректный номер версии SemVer',
    tr: 'anlamsal sürüm numarası',
    uk: 'коректний номер версії SemVer',
    vi: 'số phiên bản SemVer',
    zh: '语义化版本号',
  }),
});
