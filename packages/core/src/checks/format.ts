import { builtIn } from './define-rule.js';
import { isCardNumber } from './formats/card.js';
import { isIsoDate, isIsoDateTime } from './formats/date-time.js';
import { isEmail } from './formats/email.js';
import { isIPv4, isIPv6, isUrl } from './formats/network.js';

export const email = builtIn({
  code: 'email',
  type: 'string',
  test: isEmail,
  refusesBlank: () => true,
  approximate: true,
  // The `email` format is ASCII only. OpenAPI tools read it as a hint, but a JSON Schema validator would enforce it.
  jsonSchema: (_, target) =>
    target === 'openapi-3.0' ? { format: 'email' } : { anyOf: [{ format: 'email' }, { pattern: '[^ -~]' }] },
});

export const url = builtIn<{ protocols: readonly string[] }, 'string'>({
  code: 'url',
  type: 'string',
  params: { protocols: ['http', 'https'] },
  accepts: ({ protocols }) => Array.isArray(protocols) && protocols.every((name) => /^[a-z][a-z\d+.-]*$/.test(name)),
  test: (text, { protocols }) => isUrl(text, protocols),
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
  type: 'string',
  accepts: ({ version }) => [undefined, 4, 6].includes(version),
  test: (text, { version }) => (version !== 6 && isIPv4(text)) || (version !== 4 && isIPv6(text)),
  wording: ({ version }) => (version ? 'version' : undefined),
  jsonSchema: ({ version }) =>
    version ? { format: `ipv${version}` } : { anyOf: [{ format: 'ipv4' }, { format: 'ipv6' }] },
});

export const creditCard = builtIn({ code: 'creditCard', type: 'string', test: isCardNumber });

export const isoDate = builtIn({ code: 'isoDate', type: 'string', test: isIsoDate, jsonSchema: { format: 'date' } });

export const isoDateTime = builtIn({
  code: 'isoDateTime',
  type: 'string',
  test: isIsoDateTime,
  approximate: true,
  jsonSchema: { format: 'date-time' },
});
