import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packages, root } from '../../../scripts/packages.js';

const manual = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' }).filter((file) =>
  file.endsWith('.md'),
);

/** Every Markdown page that users read, by its path from the root. */
export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...manual.map((file) => `docs/${file.replaceAll('\\', '/')}`),
  ...packages.map(({ folder }) => `packages/${folder}/README.md`),
].map((path) => ({ path, text: readFileSync(join(root, path), 'utf8') }));

const FENCED = /^( *)```(.*)\n([\s\S]*?)^\1```$/gm;

/** A page's fenced blocks, those indented in a list too. `follows` says that only blank lines part it from the last. */
export function blocksIn(text: string) {
  let lastEnd = 0;
  return [...text.matchAll(FENCED)].map(({ 0: whole, 1: indent, 2: language, 3: body, index }) => {
    const follows = text.slice(lastEnd, index).trim() === '';
    lastEnd = index + whole.length;
    const line = text.slice(0, index).split('\n').length;
    return { language, line, follows, body: body.replace(new RegExp(`^${indent}`, 'gm'), '') };
  });
}

export const withoutBlocks = (text: string) => text.replace(FENCED, '');
