import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';

it("gives Nest's outcomes where code generation is forbidden", () => {
  const script = join(import.meta.dirname, 'support/without-code-generation.js');
  const output = execFileSync(process.execPath, ['--disallow-code-generation-from-strings', script], {
    encoding: 'utf8',
  });
  const { nest, val, explained } = JSON.parse(output);
  expect(nest).toMatchObject([{ contact: { email: 'kim@example.com' } }, { statusCode: 400 }]);
  expect(val).toEqual(nest);
  expect(explained).toEqual({ compiled: false, route: 'originals', reason: 'Code generation is forbidden.' });
});
