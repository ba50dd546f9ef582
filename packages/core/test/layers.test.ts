import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';

const root = join(import.meta.dirname, '../../..');
const folders = readdirSync(join(root, 'packages/core/src'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

/** Lints a copy of core in which each folder imports a type from every other, and gives the imports that passed. */
function allowedImports() {
  const copy = mkdtempSync(join(tmpdir(), 'val-layers-'));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const config of ['.oxlintrc.json', 'packages/core/.oxlintrc.json'])
    cpSync(join(root, config), join(copy, config));
  const pairs = folders.flatMap((from) => folders.filter((to) => to !== from).map((to) => [from, to]));
  for (const [from, to] of pairs) {
    mkdirSync(join(copy, 'packages/core/src', from), { recursive: true });
    const source = `import type { A } from '../${to}/a.js';\nexport type B = A;\n`;
    writeFileSync(join(copy, 'packages/core/src', from, `${to}.ts`), source);
  }
  const oxlint = join(root, 'node_modules/oxlint/bin/oxlint');
  const { stdout } = spawnSync(process.execPath, [oxlint, '--format=unix'], { cwd: copy, encoding: 'utf8' });
  return pairs.filter(([from, to]) => !stdout.includes(`src/${from}/${to}.ts:`));
}

it("has the linter refuse every import that could close a circle of core's folders", () => {
  const allowed = allowedImports();
  const rankOf = (folder: string) => allowed.filter(([from]) => from === folder).length;
  expect(allowed).toHaveLength((folders.length * (folders.length - 1)) / 2);
  expect(allowed.filter(([from, to]) => rankOf(from) <= rankOf(to))).toEqual([]);
});
