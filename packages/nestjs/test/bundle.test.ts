import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import webpack from 'webpack';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const OPTIONAL = ['@nestjs/websockets', '@nestjs/microservices', 'class-validator', 'class-transformer'];

/** Bundles the adapter as `nest build --webpack` does when told to make one file. Nest and class-validator are left outside. */
async function bundle(entry: string, absent: string[]) {
  mkdirSync(here('../node_modules/.cache'), { recursive: true });
  const path = mkdtempSync(here('../node_modules/.cache/bundle-'));
  onTestFinished(() => rmSync(path, { recursive: true }));
  const externals = ({ request = '' }) =>
    Promise.resolve(
      /^(?:@nestjs\/|class-validator$|rxjs)/.test(request) && !absent.some((name) => request.startsWith(name))
        ? `commonjs ${request}`
        : undefined,
    );
  const compiler = webpack({
    mode: 'none',
    target: 'node',
    entry: here(entry),
    externals,
    resolve: { alias: Object.fromEntries(absent.map((name) => [name, join(path, 'not-installed')])) },
    output: { path, filename: 'main.cjs', library: { type: 'commonjs2' } },
  });
  const stats = await promisify(compiler.run.bind(compiler))();
  return {
    errors: stats!.compilation.errors.map(({ message }) => message),
    files: readdirSync(path),
    main: join(path, 'main.cjs'),
  };
}

it.each([
  ['../dist/index.js', OPTIONAL],
  ['../dist/cjs/index.js', OPTIONAL],
  ['../dist/index.js', []],
])(
  '%s bundles into one file that runs, without %j',
  async (entry, absent) => {
    const { errors, files, main } = await bundle(entry, absent);
    expect({ errors, files }).toEqual({ errors: [], files: ['main.cjs'] });
    const script = `
      const { explainDecorated, ValidationPipe } = require(process.argv[1]);
      class Line { static rules(v) { v.ruleFor('sku').required(); } }
      class Decorated {}
      require('class-validator').IsString()(Decorated.prototype, 'sku');
      console.log(explainDecorated(Decorated).compiled);
      new ValidationPipe().transform({}, { type: 'body', metatype: Line }).catch((error) => console.log(error.response.message[0]));`;
    const { stdout } = await promisify(execFile)(process.execPath, ['-e', script, main], { cwd: here('..') });
    expect(stdout).toBe(`${absent.length === 0}\nSku is required\n`);
  },
  120_000,
);
