import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { describe, expect, it } from 'vitest';
import { packages } from '../../../scripts/packages.js';

describe.each(packages)('$folder', ({ directory, manifest }) => {
  it('passes publint', async () => {
    const { messages } = await publint({ pkgDir: directory, level: 'warning', pack: 'npm' });
    expect(messages.map((message) => formatMessage(message, manifest))).toEqual([]);
  });

  it('has the right types under every module resolution', () => {
    // Entry points that are plain files, such as the stylesheet, have no types.
    const entryPoints = Object.keys(manifest.exports).filter(
      (subpath) => typeof manifest.exports[subpath] !== 'string',
    );
    const { status, stdout, stderr } = spawnSync(
      'npx',
      ['attw', '--pack', directory, '--entrypoints', ...entryPoints],
      { encoding: 'utf8', cwd: join(import.meta.dirname, '..') },
    );
    expect(status === 0 ? 'passed' : stdout + stderr).toBe('passed');
  });

  it('has a README and a licence, and says what has side effects', () => {
    expect(['README.md', 'LICENSE'].filter((file) => !existsSync(join(directory, file)))).toEqual([]);
    expect(manifest).toHaveProperty('sideEffects');
  });
});

it('keeps core free of dependencies, and all packages at one version', () => {
  const { manifest } = packages.find(({ folder }) => folder === 'core')!;
  expect([manifest.dependencies, manifest.peerDependencies]).toEqual([undefined, undefined]);
  expect(new Set(packages.map((one) => one.manifest.version)).size).toBe(1);
});
