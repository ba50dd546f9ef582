/** The values on which each decorator is compared with its chain, as they are written in the migration guide. */
export const VALUES = String.raw`
undefined · null · true · false · 0 · -1 · 1 · 1.5 · 1.25 · 1.255 · 5 · 6 · 10 · 1e12 · 2 ** 53 · [] · [1] · [1, 1] · [1, 2, 3]
['a'] · [null] · [null, null] · [{}, {}] · {} · { a: 1 } · { length: 2 } · new Date('2020-01-01') · new Date('2040-01-01')
'' · ' ' · '\u200b' · 'a' · 'b' · 'ab' · 'abc' · 'ABC' · 'abcdef' · 'a b' · 'ä' · '😀' · '❤️' · '❤️❤️❤️' · '1' · '5' · '6' · 'true'
'ada@example.com' · 'Ada <ada@example.com>' · '"a b"@example.com' · 'ada@localhost' · 'ada@example.c0m' · 'ädä@example.com'
'https://example.com' · 'example.com' · 'ftp://example.com' · 'http://localhost' · 'http://192.0.2.1' · 'http://a-.co'
'http://a_b.co' · 'http://example.com.' · 'https://example.com/<a>' · 'http://example.com:0' · 'http://3221225985' · 'javascript:alert(1)'
'9f1b7c1e-3b1a-4c2e-8f3a-0d9e8c7b6a5f' · '9f1b7c1e-3b1a-0c2e-0f3a-0d9e8c7b6a5f' · '192.0.2.1' · '192.0.02.1' · '2001:db8::1' · 'fe80::1%eth0'
'4111111111111111' · '4111 1111 1111 1111' · '4111  1111111111 11' · '9999999999999995'
'2020-01-31' · '2030-01-31' · '2030-02-30' · '2030' · '2030-01-31T10:00:00Z' · '2030-01-31T10:00' · '2030-01-31 10:00:00Z' · '2030-06-30T23:59:60Z'
'10:30' · '10:30:15' · '1030' · '25:00' · '{"a":1}' · '{"a":' · '507f1f77bcf86cd799439011' · '0x7f1f77bcf86cd799439011'
'#fff' · 'fff' · '#ggg' · 'DE89370400440532013000' · 'DE89 3704 0044 0532 0130 00' · 'DE89-3704-0044-0532-0130-00' · 'DE89370400440532013001'
'DEUTDEFF' · 'deutdeff' · 'DE' · 'de' · 'UK' · 'EUR' · 'eur' · 'en-US' · 'en_US' · 'Europe/Berlin' · 'UTC' · 'CET' · 'Mars/Base'
'+4930123456' · '030 123456' · '+49 1' · '10115' · '1011' · 'localhost' · 'YWJj' · 'YWI=' · 'YWI' · 'eyJh.eyJi.c2ln' · 'eyJh.eyJi.'
'1.2.3' · 'v1.2.3' · 'image/png' · 'image/*' · 'chemical/x-pdb'
`
  .trim()
  .split(/ · |\n/);
