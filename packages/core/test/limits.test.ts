import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { rules } from './support/rules.js';

const one = (code: string) => ({ codes: [code], count: 1, truncated: false });
const cut = (code: string) => ({ codes: [code], count: 1000, truncated: true });
const all = (code: string) => ({ codes: [code], count: 36, truncated: false });

it('ends every huge, deep or cyclic input with a clear error, within 256 MB of heap', () => {
  const script = new URL('support/hostile-inputs.js', import.meta.url).pathname;
  expect(
    JSON.parse(execFileSync(process.execPath, ['--max-old-space-size=256', script], { encoding: 'utf8' })),
  ).toEqual({
    'a million bad elements': cut('email'),
    'a million bad elements, async': cut('mustAsync'),
    'a bad last element, async': one('mustAsync'),
    'a million unknown keys': cut('unknownKey'),
    'a deep nest': one('maxDepth'),
    'a deep nest, stripped': one('maxDepth'),
    'a deep nest, with no limit asked for': one('maxDepth'),
    'a deep nest, async with a listener': one('maxDepth'),
    'a deep nest, with a listener': one('maxDepth'),
    'a deep nest that only binding enters': one('maxDepth'),
    'a cyclic graph': cut('maxDepth'),
    'a cyclic graph, bound': cut('maxDepth'),
    'a cyclic graph, async': cut('maxDepth'),
    'unique on a long list': one('unique'),
    'unique on objects': one('unique'),
    'unique on long texts': one('unique'),
    'unique on deep nests': one('unique'),
    'a megabyte to coerce': all('type'),
    'a megabyte for date': all('type'),
    ...Object.fromEntries(
      ['email', 'url', 'uuid', 'ipAddress', 'creditCard', 'isoDate', 'isoDateTime'].map((code) => [
        `a megabyte for ${code}`,
        all(code),
      ]),
    ),
  });
});

it('shortens a huge key in the path and the message, and keeps it whole in the segments', () => {
  const key = 'k'.repeat(100_000);
  const [error] = rules(() => {}).validate({ [key]: 1 }, { unknownKeys: 'reject' }).errors;
  expect([error.path.length, error.message.length < 300, error.segments]).toEqual([257, true, [key]]);
});
