import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const tarballs = join(root, 'tarballs');

/** The published packages: each one's folder name, directory, manifest and tarball. */
export const packages = readdirSync(join(root, 'packages')).map((folder) => {
  const directory = join(root, 'packages', folder);
  const manifest = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));
  return { folder, directory, manifest, tarball: join(tarballs, `val-${folder}-${manifest.version}.tgz`) };
});
