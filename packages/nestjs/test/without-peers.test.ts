import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

const script = fileURLToPath(new URL('fixtures/without-peers.js', import.meta.url));

it.concurrent.each(['esm', 'commonjs'])("serves Val's DTOs with no optional peer installed, from %s", async (build) => {
  const requests = [
    ['line', { sku: 'A', x: 1 }],
    ['line', {}],
    ['partial', {}],
    ['ruleless', { x: 1 }],
    ['unknown', {}],
    ['list', [{}]],
  ];
  const { stdout } = await promisify(execFile)(process.execPath, [script, build, JSON.stringify(requests)]);
  expect(JSON.parse(stdout)).toEqual({
    answers: [
      { body: { sku: 'A' }, isInstance: true },
      { message: ['Sku is required'], error: 'Bad Request', statusCode: 400 },
      { body: {}, isInstance: true },
      { body: {}, isInstance: true },
      { message: ['an unknown value was passed to the validate function'], error: 'Bad Request', statusCode: 400 },
      { message: ['[0] Sku is required'], error: 'Bad Request', statusCode: 400 },
    ],
    loaded: [],
  });
});
