import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { typeCheck, versions, writeProgram } from './support/compilers.js';

const source = readFileSync(new URL('../cases/exported.ts', import.meta.url), 'utf8');

// A linked package would let the compiler reach its inner files by a relative path, as an installed one does not.
beforeAll(() => {
  const place = writeProgram('declarations', source);
  writeFileSync(join(place, 'package.json'), '{}');
  for (const part of ['dist', 'package.json']) {
    cpSync(join(import.meta.dirname, '../node_modules/@val/core', part), join(place, 'node_modules/@val/core', part), {
      recursive: true,
    });
  }
});

it.each(versions)('TypeScript %s can write the declarations of exported validators and fragments', (version) => {
  expect(typeCheck(version, 'declarations', source, ['--declaration']).errors).toEqual([]);
});

it.each(versions)('TypeScript %s infers inputs and extended models, and can write their declarations', (version) => {
  const inputs = readFileSync(new URL('../cases/inputs.ts', import.meta.url), 'utf8');
  expect(typeCheck(version, 'declarations', inputs, ['--declaration']).errors).toEqual([]);
});
