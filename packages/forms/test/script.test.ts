import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { script, stylesheet } from '@val/forms/assets';
import { findBrowser, hasBrowser } from '@val/test-browser';
import { buildSync } from 'esbuild';
import { describe, expect, it, vi } from 'vitest';

const require = createRequire(import.meta.url);

describe('the ready-made script', () => {
  it('is the same as a file, as an export and from CommonJS', () => {
    const files = ['js', 'css'].map((type) => readFileSync(require.resolve(`@val/forms/val-forms.${type}`), 'utf8'));
    expect(files).toEqual([script, stylesheet]);
    expect(require('../dist/cjs/assets.js')).toEqual({ script, stylesheet });
  });
});

describe("a page's own bundle", () => {
  it('does not get the pattern analyser, even with fromRules', () => {
    const stdin = {
      contents: "export * from '@val/rules'; export * from '@val/forms/browser';",
      resolveDir: import.meta.dirname,
    };
    const { metafile } = buildSync({ stdin, bundle: true, write: false, metafile: true, format: 'esm' });
    const libraries = Object.keys(metafile.inputs).flatMap((file) => /node_modules\/(\w+)\//.exec(file)?.[1] ?? []);
    expect(libraries).toEqual(['jsep']);
  });
});

describe('with no browser installed', () => {
  it('the tests say so loudly, and under CI they fail', () => {
    const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    expect(hasBrowser({}, [])).toBe(false);
    expect(write).toHaveBeenCalledWith(expect.stringContaining('DID NOT RUN'));
    write.mockRestore();
    expect(() => hasBrowser({ CI: 'true' }, [])).toThrow('No Chrome or Chromium');
  });

  it('a setting can name one', () => {
    expect(findBrowser({ CHROME_PATH: process.execPath }, [])).toBe(process.execPath);
    expect(() => findBrowser({ CHROME_PATH: import.meta.dirname }, [])).toThrow('no program');
  });
});
