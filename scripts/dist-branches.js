// Writes each tarball, unpacked, to the branch dist-<folder>: npm can install a branch, but not a folder of one.
// It writes to this repository, or to the one given as an argument, and touches neither the index nor the work tree.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packages, root } from './packages.js';

const run = (command, args, options) => execFileSync(command, args, { encoding: 'utf8', ...options }).trim();
const repository = run('git', ['rev-parse', '--absolute-git-dir'], { cwd: process.argv[2] ?? root });

for (const { folder, tarball } of packages) {
  const scratch = mkdtempSync(join(tmpdir(), 'val-dist-'));
  const content = join(scratch, 'package');
  run('tar', ['-xzf', tarball, '-C', scratch]);

  // Either of these would make a package manager build the package after cloning it.
  const manifest = JSON.parse(readFileSync(join(content, 'package.json'), 'utf8'));
  delete manifest.scripts;
  delete manifest.devDependencies;
  writeFileSync(join(content, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);

  const env = { ...process.env, GIT_DIR: repository, GIT_WORK_TREE: content, GIT_INDEX_FILE: join(scratch, 'index') };
  const git = (...args) => run('git', args, { cwd: content, env });
  const branch = `refs/heads/dist-${folder}`;
  git('add', '--all', '--force');
  const tree = git('write-tree');
  const [parent, parentTree] = git('for-each-ref', '--format=%(objectname) %(tree)', branch).split(' ');
  if (tree !== parentTree) {
    // Earlier commits stay reachable, since users' lockfiles name them.
    const identity = ['-c', 'user.name=Val build', '-c', 'user.email=build@val.invalid'];
    git(
      'update-ref',
      branch,
      git(
        ...identity,
        'commit-tree',
        tree,
        ...(parent ? ['-p', parent] : []),
        '-m',
        `Build ${manifest.name} ${manifest.version}`,
      ),
    );
  }
  console.log(`dist-${folder}`);
  rmSync(scratch, { recursive: true });
}
