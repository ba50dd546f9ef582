// CommonJS for the reasons given in `peers/load.cts`, and for `require.cache`.

const crypto = require('node:crypto') as typeof import('node:crypto');
const fs = require('node:fs') as typeof import('node:fs');
const modules = require('node:module') as typeof import('node:module');
const path = require('node:path') as typeof import('node:path');

const PIPE = /[\\/]pipes[\\/]validation\.pipe\.js$/;

/** The pipe's file, and those of the helpers that its `transform` calls. */
const FILES = [
  'validation.pipe.js',
  '../utils/shared.utils.js',
  '../utils/close-array-gaps.util.js',
  '../utils/strip-proto-keys.util.js',
];

function digestOf(pipeFile: string): string {
  const hash = crypto.createHash('sha256');
  for (const file of FILES.map((name) => path.join(pipeFile, '..', name)))
    hash.update(fs.existsSync(file) ? fs.readFileSync(file) : '-');
  return hash.digest('hex').slice(0, 32);
}

/** The digest of the files that a pipe's class was loaded from. There is none in a bundle. */
export function digestOfPipe(pipe: unknown): string | undefined {
  try {
    // A bundler gives a module no file name of its own.
    if (!__filename.endsWith('nest-files.cjs')) return undefined;
    const load = modules.createRequire(__filename);
    const isItsFile = (file: string): boolean => (load(file) as { ValidationPipe?: unknown }).ValidationPipe === pipe;
    // Nest 12 is an ES module, which is not in the cache.
    const loaded = Object.keys(load.cache).find((file) => PIPE.test(file) && isItsFile(file));
    const file = loaded ?? load.resolve('@nestjs/common/pipes/validation.pipe.js');
    return isItsFile(file) ? digestOf(file) : undefined;
  } catch {
    return undefined;
  }
}
