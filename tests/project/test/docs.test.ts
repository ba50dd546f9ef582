import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { packages, root } from '../../../scripts/packages.js';

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs')).flatMap((file) => (file.endsWith('.md') ? [`docs/${file}`] : [])),
  ...packages.map(({ folder }) => `packages/${folder}/README.md`),
].map((path) => ({ path, text: readFileSync(join(root, path), 'utf8') }));

/** Each example is a module of its own, named for its page and line. */
const examples = pages.flatMap(({ path, text }) =>
  [...text.matchAll(/^```(?:ts|typescript)\n([\s\S]*?)^```/gm)].map((match) => ({
    path,
    name: `${path.replace(/\W/g, '-')}-${text.slice(0, match.index).split('\n').length}`,
    code: `${match[1]}\nexport {};\n`,
  })),
);

const folder = join(import.meta.dirname, '../.examples');
const node = (...args: string[]) => spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
let compiled: ReturnType<typeof node>;

beforeAll(() => {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const { name, code } of examples) writeFileSync(join(folder, `${name}.ts`), code);
  const compilerOptions = {
    module: 'nodenext',
    target: 'es2023',
    strict: true,
    types: ['node'],
    skipLibCheck: true,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  compiled = node(join(root, 'node_modules/typescript/bin/tsc'));
});

it('type-checks every example', () => {
  expect(examples.length).toBeGreaterThan(50);
  expect([compiled.stdout, compiled.status]).toEqual(['', 0]);
});

it.each(examples.filter(({ path }) => path === 'docs/recipes.md'))('runs the recipe $name', ({ name, code }) => {
  expect(code).toMatch(/assert|should/);
  const { status, stderr } = node(`${name}.js`);
  expect([stderr, status]).toEqual(['', 0]);
});

it.each(pages)('has no broken link in $path', ({ path, text }) => {
  const isBroken = (link: string) => {
    const [file, anchor] = link.split('#');
    const target = join(root, file ? join(dirname(path), file) : path);
    if (!existsSync(target)) return true;
    const headings = anchor ? [...readFileSync(target, 'utf8').matchAll(/^#+ (.*)/gm)] : [];
    return (
      anchor !== undefined &&
      !headings.some(
        ([, title]) =>
          title
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-') === anchor,
      )
    );
  };
  const prose = text.replace(/^```[\s\S]*?^```|`[^`\n]*`/gm, '');
  expect([...prose.matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => link).filter(isBroken)).toEqual([]);
});
