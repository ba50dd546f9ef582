import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';

// The package's own type check compiles the same file with TypeScript 7.
it('gives tRPC, Hono and React Hook Form the input type under TypeScript 5.9', () => {
  const compiler = join(import.meta.dirname, '../../types/node_modules/typescript-5/bin/tsc');
  const flags = [
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--target',
    'es2023',
    '--types',
    'node',
  ];
  const file = join(import.meta.dirname, 'support/clients.ts');
  const { status, stdout } = spawnSync(process.execPath, [compiler, ...flags, file], { encoding: 'utf8' });
  expect([stdout, status]).toEqual(['', 0]);
}, 120_000);
