import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { packages } from '../../../scripts/packages.js';

const require = createRequire(import.meta.url);

/** The names that a declaration file exports, types included. */
function declaredIn(file: string): string[] {
  const text = readFileSync(file, 'utf8').replace(/\/\*[\s\S]*?\*\//g, '');
  const listed = [...text.matchAll(/^export (?:type )?\{([^}]*)\}/gm)].flatMap(([, names]) =>
    names.split(',').map((name) => name.trim().split(' ').at(-1)!),
  );
  const own = [...text.matchAll(/^export (?:declare )?(?:const|function|class|interface|type) (\w+)/gm)].map(
    ([, name]) => name,
  );
  const starred = [...text.matchAll(/^export \* from '(.*)\.js'/gm)].flatMap(([, path]) =>
    declaredIn(join(file, '..', `${path}.d.ts`)),
  );
  return [...new Set([...listed, ...own, ...starred])].filter(Boolean).toSorted();
}

// Programs must keep working, so a line that leaves exports.txt is a break. `vitest run -u` writes new ones.
it('has the public exports that are on record', async () => {
  const lines: string[] = [];
  for (const { directory, manifest } of packages) {
    for (const [subpath, target] of Object.entries<any>(manifest.exports)) {
      const entry = manifest.name + subpath.slice(1);
      if (typeof target === 'string') {
        lines.push(existsSync(join(directory, target)) ? entry : `${entry} is missing`);
        continue;
      }
      const values = Object.keys(require(entry)).filter((name) => name !== '__esModule');
      const declared = declaredIn(join(directory, target.types.import));
      expect.soft(declared).toEqual(expect.arrayContaining(values));
      lines.push(...declared.map((name) => `${entry} ${values.includes(name) ? '' : 'type '}${name}`));
    }
  }
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('../exports.txt');
});
