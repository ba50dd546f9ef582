import { execFile } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { Body, Controller, Post } from '@nestjs/common';
import { ValidationPipe } from '@val/nestjs';
import { IsEmail } from 'class-validator';
import { build } from 'esbuild';
import { AcceptLanguageResolver, I18nModule, I18nValidationExceptionFilter, i18nValidationMessage } from 'nestjs-i18n';
import { i18nValidationErrorFactory } from 'nestjs-i18n/dist/utils/index.js';
import { expect, it, onTestFinished } from 'vitest';
import { serve } from '../support/app.js';
import { watchOriginals } from './support/trace.js';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const VERDICTS = ['valid', 'text must be a string', 'valid', 'valid'];

/** A folder with the application and a copy of the adapter, which from there finds the Nest under test. */
function install() {
  const cache = join(process.cwd(), 'node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const root = mkdtempSync(join(cache, 'app-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const name of ['dist', 'package.json'])
    cpSync(here(`../../${name}`), join(root, 'node_modules/@val/nestjs', name), { recursive: true });
  cpSync(here('support/installed-app.js'), join(root, 'app.mjs'));
  return root;
}

/** Copies a package, with links to the packages that it needs. */
function copyPackage(root: string, name: string) {
  const [from, to] = [realpathSync(join(process.cwd(), 'node_modules', name)), join(root, 'node_modules', name)];
  cpSync(from, to, { recursive: true, filter: (file) => !file.endsWith('.d.ts') });
  mkdirSync(join(to, 'node_modules'), { recursive: true });
  for (const other of readdirSync(join(from, '../..')).filter((one) => !/^(?:@nestjs|\.bin)$/.test(one)))
    symlinkSync(join(from, '../..', other), join(to, 'node_modules', other));
  return to;
}

async function run(root: string, ...args: string[]) {
  return JSON.parse((await promisify(execFile)(process.execPath, args, { cwd: root })).stdout);
}

it("takes Nest's steps itself under Sentry", async () => {
  const root = install();
  writeFileSync(
    join(root, 'sentry.mjs'),
    `import * as Sentry from '@sentry/nestjs';
     const transport = () => ({ send: async () => ({}), flush: async () => true });
     Sentry.init({ dsn: 'http://key@127.0.0.1/1', transport, tracesSampleRate: 1 });`,
  );
  expect(await run(root, '--import', './sentry.mjs', 'app.mjs')).toEqual({
    compiled: true,
    route: 'direct',
    verdicts: VERDICTS,
    originalCalls: 0,
    warnings: [],
  });
}, 60_000);

it.each([
  ['transform', 'pipes/validation.pipe.js', 'const originalValue = value;'],
  ['a helper', 'utils/close-array-gaps.util.js', /function closeArrayGaps\(value[^)]*\) \{/],
])(
  'runs a guard that %s of Nest has gained, and stays compiled',
  async (_, name, place) => {
    const root = install();
    copyPackage(root, '@nestjs/core');
    const file = join(copyPackage(root, '@nestjs/common'), name);
    writeFileSync(
      file,
      readFileSync(file, 'utf8').replace(place, "$& if (value?.guarded) throw new Error('Guarded');"),
    );
    expect(await run(root, 'app.mjs')).toEqual({
      compiled: true,
      route: 'nest',
      reason: expect.stringContaining('this version'),
      verdicts: [...VERDICTS.slice(0, 3), 'Guarded'],
      originalCalls: 0,
      warnings: [expect.stringMatching(/Nest's own transform.*this version/)],
    });
  },
  60_000,
);

it("gives Nest's verdicts in a minified bundle, and stays compiled", async () => {
  const root = install();
  await build({
    entryPoints: [join(root, 'app.mjs')],
    outfile: join(root, 'bundle.cjs'),
    bundle: true,
    minify: true,
    platform: 'node',
    external: ['@nestjs/websockets*', '@nestjs/microservices*', '@nestjs/platform-*'],
    logLevel: 'error',
  });
  expect(await run(root, 'bundle.cjs')).toEqual({
    compiled: true,
    route: 'nest',
    reason: expect.stringContaining('bundle'),
    verdicts: VERDICTS,
    originalCalls: 0,
    warnings: [expect.stringContaining('bundle')],
  });
}, 60_000);

it('is translated by nestjs-i18n, and stays compiled', async () => {
  const path = join(install(), 'i18n');
  for (const [language, email] of Object.entries({ en: 'No email: {value}', de: 'Keine E-Mail: {value}' })) {
    mkdirSync(join(path, language), { recursive: true });
    writeFileSync(join(path, language, 'errors.json'), JSON.stringify({ email }));
  }
  class Login {
    @IsEmail({}, { message: i18nValidationMessage('errors.email') }) email!: string;
  }
  @Controller()
  class Logins {
    @Post() create(@Body() _login: Login) {}
  }
  const { validate } = watchOriginals();
  const { post } = await serve({
    val: false,
    imports: [
      I18nModule.forRoot({ fallbackLanguage: 'en', loaderOptions: { path }, resolvers: [AcceptLanguageResolver] }),
    ],
    controllers: [Logins],
    prepare: (app) =>
      app
        .useGlobalPipes(new ValidationPipe({ exceptionFactory: i18nValidationErrorFactory }))
        .useGlobalFilters(new I18nValidationExceptionFilter({ detailedErrors: false })),
  });
  expect((await post('/', { email: 'kim' }, { 'accept-language': 'de' })).body.message).toEqual(['Keine E-Mail: kim']);
  expect(validate).not.toHaveBeenCalled();
});
