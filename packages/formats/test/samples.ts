import * as formats from '@val/formats';

export const ruleNamed = (name: string): any => Reflect.get(formats, name);

const JWT = 'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.c2lnbmF0dXJlLV8';

/** For each format, and each of its parameters: texts that pass, and texts that fail. */
const rows: [keyof typeof formats, object, string[], string[]][] = [
  [
    'objectId',
    {},
    ['507f1f77bcf86cd799439011', '507F1F77BCF86CD799439011'],
    ['0x7f1f77bcf86cd799439011', 'twelve chars', '507f1f77bcf86cd79943901'],
  ],
  [
    'ulid',
    {},
    ['01ARZ3NDEKTSV4RRFFQ69G5FAV', '01arz3ndektsv4rrffq69g5fav'],
    ['81ARZ3NDEKTSV4RRFFQ69G5FAV', '01ARZ3NDEKTSV4RRFFQ69G5FAU'],
  ],
  ['hexColor', {}, ['#fff', '#FFFA', '#1a2b3c', '#1a2b3c80'], ['fff', '#ff', '#fffff', '#ggg', 'red']],
  [
    'iban',
    {},
    [
      'DE89370400440532013000',
      'GB82 WEST 1234 5698 7654 32',
      'no9386011117947',
      'LY83002048000020100120361',
      'OM810180000001299123456',
    ],
    [
      'DE89370400440532013001',
      'DE8937040044053201300',
      'XX89370400440532013000',
      'DE89\n370400440532013000',
      'DE89370400440532013000 ',
    ],
  ],
  ['bic', {}, ['DEUTDEFF', 'DEUTDEFF500'], ['DEUTXXFF', 'DEUTDEFF5', '1EUTDEFF']],
  ['countryCode', {}, ['DE', 'US'], ['de', 'UK', 'DEU', 'ß']],
  ['currencyCode', {}, ['EUR', 'JPY', 'XCG', 'ZWG', 'BGN'], ['eur', 'ABC', 'DEM', '€']],
  [
    'languageTag',
    {},
    ['de', 'en-GB', 'zh-Hant-TW', 'es-419', 'de-u-co-phonebk'],
    ['english', 'en_US', 'e', 'en-', 'en-GB-GB'],
  ],
  [
    'timeZone',
    {},
    ['UTC', 'Europe/Kyiv', 'Asia/Kolkata', 'America/Argentina/Buenos_Aires', 'Etc/GMT+5'],
    ['Mars/Olympus', '+01:00', 'BST', 'Europe'],
  ],
  [
    'phone',
    {},
    ['+49 30 901820', '+1 (213) 373-4253', '+442079460958'],
    ['030 901820', '+49 1', '+1 111 111 1111', 'call +12133734253', '+12133734253;isub=<b>'],
  ],
  ['phone', { country: 'DE' }, ['030 901820', '030/901820', '+12133734253'], ['12', '030 901820 please']],
  ['phone', { countries: ['DE', 'AT'] }, ['+49 30 901820'], ['+12133734253']],
  ['phone', { type: 'mobile' }, ['+49 151 23456789', '+12133734253'], ['+49 30 901820']],
  ['postalCode', { country: 'FR' }, ['75001', '97500'], ['7500']],
  ['postalCode', { country: 'GB' }, ['N1 9GU', 'sw1a1aa'], ['N1']],
  ['postalCode', { country: 'LT' }, ['LT-01100', '01100'], ['LV-01100']],
  ['postalCode', { country: 'AZ' }, ['AZ1000'], ['AZ100']],
  ['postalCode', { country: 'ES' }, ['28001'], ['99999']],
  ['postalCode', { country: 'KE' }, ['00100'], ['0010']],
  ['postalCode', {}, ['10115', 'SW1A 1AA', 'K1A 0B1'], ['1', 'nowhere', 'SW1A\n1AA']],
  ['postalCode', { country: 'US' }, ['94103', '94103-1234'], ['9410', 'SW1A 1AA']],
  [
    'hostname',
    {},
    ['localhost', 'a-1.example.com', 'xn--bcher-kva.example'],
    ['-a.com', 'a..com', 'a_b.com', 'a.com:80', '127.0.0.1', '0x7f.0x1', 'bücher.example', `${'a'.repeat(64)}.com`],
  ],
  ['hostname', { requireTld: true }, ['example.com'], ['localhost', 'example.c']],
  ['slug', {}, ['a', 'my-first-post', 'v2_notes'], ['My-Post', '-a', 'a-', 'a--b', 'a b', 'café']],
  ['alphanumeric', {}, ['abc123', 'Z'], ['a b', 'a_b', 'é', '٣']],
  ['alphanumeric', { anyScript: true }, ['Zoë9', 'हिन्दी', '東京٣'], ['a b', '\u3164', '\u0301a', '😀']],
  ['base64', {}, ['YQ==', 'YWI=', 'YWJj', '+/+/'], ['YQ', 'YQ=', 'Y===', '-_-_', 'YQ==YQ==']],
  ['base64', { urlSafe: true }, ['YQ', '-_-_'], ['YQ==', '+/+/', 'YWJjY']],
  ['jwt', {}, [JWT], ['..', 'a.b', 'a.b.', `Bearer ${JWT}`, `${JWT}.a`]],
  ['semver', {}, ['1.2.3', '0.0.1-beta.1+build.5'], ['v1.2.3', '1.2', '01.2.3', '^1.2.3', '1.2.3-01']],
  [
    'mimeType',
    {},
    ['image/png', 'application/vnd.api+json', 'application/json; charset=utf-8', 'video/mp4;codecs="avc1, mp4a"'],
    ['png', 'image/*', 'colour/red', 'text/plain;\ncharset=utf-8', 'text/plain;'],
  ],
];

export const samples = rows.map(([name, params, good, bad]) => ({
  name,
  params,
  rule: ruleNamed(name),
  good,
  // Nothing may be hidden before or after a good text.
  bad: [...bad, '', ' ', ` ${good[0]}`, `${good[0]}\n`, `${good[0]}\0`, `${good[0]}\u200b`],
}));
