import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { root } from '../../../scripts/packages.js';
import { pages, withoutBlocks } from './pages.js';

/** The anchors that GitHub gives to a page's headings. */
const anchorsOf = (file: string) =>
  [...withoutBlocks(readFileSync(file, 'utf8')).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );

function linksOf({ path, text }: (typeof pages)[number]) {
  const prose = withoutBlocks(text).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => {
    const [file, anchor] = link.split('#');
    return { link, anchor, target: join(root, file ? join(dirname(path), file) : path) };
  });
}

it.each(pages)('has no broken link in $path', (page) => {
  const broken = linksOf(page).filter(
    ({ target, anchor }) => !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor)),
  );
  expect(broken.map(({ link }) => link)).toEqual([]);
});

it('lists every page of the manual in its index', () => {
  const index = pages.find(({ path }) => path === 'docs/README.md')!;
  const listed = new Set(linksOf(index).map(({ target }) => target));
  const manual = pages.filter((page) => page !== index && page.path.startsWith('docs/'));
  expect(manual.map(({ path }) => path).filter((path) => !listed.has(join(root, path)))).toEqual([]);
});
