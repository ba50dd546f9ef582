// Writes each built package to tarballs/. pnpm does the packing, since it replaces the `workspace:` ranges.
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { relative } from 'node:path';
import { packages, root, tarballs } from './packages.js';

rmSync(tarballs, { recursive: true, force: true });
execSync(`npm run pm -- --filter "./packages/*" pack --pack-destination "${tarballs}"`, {
  cwd: root,
  stdio: ['ignore', 'ignore', 'inherit'],
});
for (const { tarball } of packages) console.log(relative(root, tarball));
