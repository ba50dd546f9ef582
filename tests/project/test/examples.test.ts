import { execFile } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { root } from '../../../scripts/packages.js';
import { blocksIn, pages } from './pages.js';

const EXTENSIONS: Record<string, string> = { ts: 'ts', typescript: 'ts', tsx: 'tsx' };
const OUTPUT = 'text output';

const blocks = pages.flatMap(({ path, text }) =>
  blocksIn(text).map((block) => ({ ...block, page: path, place: `${path}:${block.line}` })),
);

/**
 * Each example is a module in its page's folder, named for its line. One that starts with a comment such as
 * `// signup.ts` has that name, so that the page's other examples can import it.
 */
const examples = blocks.flatMap(({ language, page, line, place, body }, index) => {
  if (!(language in EXTENSIONS)) return [];
  const next = blocks[index + 1];
  const output = next?.language === OUTPUT && next.follows ? next.body : undefined;
  const name = join(page, /^\/\/ ([\w./-]+)\.tsx?\n/.exec(body)?.[1] ?? `line-${line}`);
  return [{ place, name, extension: EXTENSIONS[language], code: body, output }];
});
const printing = examples.filter(({ output }) => output !== undefined);
const recipes = examples.filter(({ place, output }) => place.includes('recipes.md') && output === undefined);

const folder = join(import.meta.dirname, '../.examples');
const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined };
const node = (file: string) =>
  new Promise<{ stdout: string; stderr: string; status: unknown }>((resolve) => {
    execFile(process.execPath, [file], { cwd: folder, env, timeout: 150_000 }, (error, stdout, stderr) =>
      resolve({ stdout, stderr, status: error ? (error.code ?? error.signal) : 0 }),
    );
  });
let compiled: Awaited<ReturnType<typeof node>>;

beforeAll(async () => {
  rmSync(folder, { recursive: true, force: true });
  for (const { name, extension, code } of examples) {
    const file = join(folder, `${name}.${extension}`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, code, { flag: 'wx' });
  }
  const compilerOptions = {
    module: 'nodenext',
    moduleDetection: 'force',
    target: 'es2023',
    jsx: 'react-jsx',
    strict: true,
    types: ['node'],
    skipLibCheck: true,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  compiled = await node(join(root, 'node_modules/typescript/bin/tsc'));
});

it('type-checks every example', () => {
  expect(examples.length).toBeGreaterThan(50);
  expect(compiled).toEqual({ stdout: '', stderr: '', status: 0 });
});

it('has an example directly above each block of output', () => {
  const stray = blocks.filter(
    ({ language, follows }, index) => language === OUTPUT && !(follows && blocks[index - 1].language in EXTENSIONS),
  );
  expect(stray.map(({ place }) => place)).toEqual([]);
  expect(printing.length).toBeGreaterThan(10);
});

it.concurrent.each(printing)('prints what is shown at $place', async ({ name, output }) => {
  expect(await node(`${name}.js`)).toEqual({ stdout: output, stderr: '', status: 0 });
});

it.concurrent.each(recipes)('passes the assertions of the recipe at $place', async ({ name, code }) => {
  expect(code).toMatch(/assert|should/);
  expect(await node(`${name}.js`)).toMatchObject({ stderr: '', status: 0 });
});
