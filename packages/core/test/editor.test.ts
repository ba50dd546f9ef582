import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Validator } from '@val/core';
import { expect, it, onTestFinished } from 'vitest';

const built = (file: string) => fileURLToPath(new URL(`../dist/${file}`, import.meta.url));
const validator = new Validator<any>();

it.each<[string, object, string[]]>([
  ['a chain', Object.getPrototypeOf(validator.ruleFor('x')), ['validator/check-types', 'validator/chain-types']],
  ['a validator', Validator.prototype, ['validator/validator']],
  ['a template', validator.templateFor('x'), ['builder/template']],
])('declares every method of %s with a doc comment, and no other', (_, methods, files) => {
  const declarations = files.map((file) => readFileSync(built(`${file}.d.ts`), 'utf8')).join('\n');
  const documented = Array.from(declarations.matchAll(/\*\/\s+(\w+)[(<]/g), ([, name]) => name);
  const names = Object.getOwnPropertyNames(methods).filter((name) => name !== 'constructor' && name[0] !== '~');
  expect(new Set(documented.filter((name) => name !== 'otherwise'))).toEqual(new Set(names));
});

it('names a mistyped property in the type error', () => {
  const folder = mkdtempSync(join(tmpdir(), 'val-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(
    join(folder, 'typos.mts'),
    `import { createValidator } from ${JSON.stringify(built('index.js'))};
    createValidator<{ name: string; tags: string[]; prices: Record<string, number> }>((v) => {
      v.ruleFor('nmae');
      v.ruleFor((m) => m.naem);
      v.ruleForEach('tgas');
      v.ruleForValues('pirces');
      v.ruleForKeys('prcies');
    });`,
  );
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', '--pretty', 'false'];
  const { stdout } = spawnSync(process.execPath, [tsc, ...flags, 'typos.mts'], { cwd: folder, encoding: 'utf8' });
  for (const typo of ['nmae', 'naem', 'tgas', 'pirces', 'prcies']) expect(stdout).toContain(typo);
});
