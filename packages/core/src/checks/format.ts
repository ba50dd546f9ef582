import { builtIn } from './define-rule.js';
import { isCardNumber } from './formats/card.js';
import { isIsoDate, isIsoDateTime, isIsoTime, isLocalDateTime, TIME } from './formats/date-time.js';
import { isEmail } from './formats/email.js';
import { isIPv4, isIPv6, isUrl } from './formats/network.js';

export const email = builtIn({
  code: 'email',
  type: 'string',
  test: isEmail,
  approximate: true,
  // The `email` format is ASCII only. OpenAPI tools read it as a hint, but a JSON Schema validator would enforce it.
  jsonSchema: (_, target) =>
    target === 'openapi-3.0' ? { format: 'email' } : { anyOf: [{ format: 'email' }, { pattern: '[^ -~]' }] },
});

const isScheme = (name: unknown): boolean => typeof name === 'string' && /^[a-z][a-z\d+.-]*$/.test(name);

export const url = builtIn<{ protocols: readonly string[]; requireTld?: boolean }, 'string'>({
  code: 'url',
  parameters: { protocols: 'texts?', requireTld: 'flag?' },
  type: 'string',
  params: { protocols: ['http', 'https'] },
  accepts: ({ protocols, requireTld = false }) =>
    Array.isArray(protocols) && protocols.every(isScheme) && typeof requireTld === 'boolean',
  test: (text, { protocols, requireTld }) => isUrl(text, protocols, requireTld),
  wording: ({ protocols }) => (Array.isArray(protocols) && !protocols.includes('https') ? 'protocols' : undefined),
  approximate: true,
  // The `uri` format refuses much that browsers take, such as accents in a path.
  jsonSchema: (_, target) => (target === 'openapi-3.0' ? { format: 'uri' } : { pattern: '^[a-zA-Z][a-zA-Z0-9+.-]*:' }),
});

const UUID = /^[\da-fA-F]{8}(?:-[\da-fA-F]{4}){3}-[\da-fA-F]{12}$/;

export const uuid = builtIn({
  code: 'uuid',
  type: 'string',
  test: (text) => UUID.test(text),
  jsonSchema: { format: 'uuid', pattern: UUID.source },
});

export const ipAddress = builtIn<{ version?: 4 | 6 }, 'string'>({
  code: 'ipAddress',
  parameters: { version: 'number?' },
  type: 'string',
  accepts: ({ version }) => [undefined, 4, 6].includes(version),
  test: (text, { version }) => (version !== 6 && isIPv4(text)) || (version !== 4 && isIPv6(text)),
  wording: ({ version }) => (version ? 'version' : undefined),
  jsonSchema: ({ version }) =>
    version ? { format: `ipv${version}` } : { anyOf: [{ format: 'ipv4' }, { format: 'ipv6' }] },
});

export const creditCard = builtIn({ code: 'creditCard', type: 'string', test: isCardNumber });

export const isoDate = builtIn({
  code: 'isoDate',
  type: 'string',
  orders: 'date',
  test: isIsoDate,
  jsonSchema: { format: 'date' },
});

export const isoDateTime = builtIn<{ local?: boolean }, 'string'>({
  code: 'isoDateTime',
  parameters: { local: 'flag?' },
  type: 'string',
  orders: 'date',
  accepts: ({ local = false }) => typeof local === 'boolean',
  test: (text, { local }) => (local ? isLocalDateTime(text) : isIsoDateTime(text)),
  wording: ({ local }) => (local ? 'local' : undefined),
  approximate: true,
  jsonSchema: ({ local }) => (local ? { pattern: `^\\d{4}-\\d\\d-\\d\\dT${TIME}$` } : { format: 'date-time' }),
});

export const isoTime = builtIn({
  code: 'isoTime',
  type: 'string',
  orders: 'time',
  test: isIsoTime,
  // The `time` format asks for seconds and an offset.
  jsonSchema: { pattern: `^${TIME}$` },
});
