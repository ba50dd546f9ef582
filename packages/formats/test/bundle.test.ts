import * as formats from '@val/formats';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { samples } from './samples.js';

/** Bundles one import for a browser, and loads the result. */
async function bundle(name: string) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export { ${name} as rule } from '@val/formats'`, resolveDir: import.meta.dirname },
    bundle: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    metafile: true,
  });
  const { inputs } = Object.values(metafile.outputs)[0]!;
  const files = Object.keys(inputs).filter((file) => inputs[file]!.bytesInOutput > 0);
  const { rule } = await import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0]!.contents).toString('base64')}`
  );
  return { files, rule };
}

it.each(Object.keys(formats))('a bundle that imports %s has no other format, and works', async (name) => {
  const { files, rule } = await bundle(name);
  expect(files.filter((file) => file.includes('dist/rules/'))).toHaveLength(1);
  expect(files.some((file) => file.includes('libphonenumber-js'))).toBe(name === 'phone');
  const tables = {
    iban: 'ibantools',
    postalCode: 'postal-code-checker',
    currencyCode: 'countries-list',
    fileContent: 'magic-bytes',
  };
  for (const [owner, table] of Object.entries(tables))
    expect(files.some((file) => file.includes(table))).toBe(name === owner);
  expect(files.filter((file) => /validator\/lib\/is/.test(file)).length).toBeLessThanOrEqual(2);

  const pdf = { good: [new TextEncoder().encode('%PDF-1.7')], params: { types: ['application/pdf'] } };
  const { good, params } = samples.find((sample) => sample.name === name) ?? pdf;
  expect([await rule.test(good[0], params), await rule.test('?', params)]).toEqual([true, false]);
});
