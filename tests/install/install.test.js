// Installs the tarballs, and the dist branches, into throwaway projects outside the checkout, and runs them.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { packages, root } from '../../scripts/packages.js';

const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const NPM = 'npm install --prefer-offline --no-audit --no-fund';
const PNPM = `npx --yes --prefer-offline ${packageManager} add --prefer-offline`;

// What npm and the test runner put in the environment must not make the child take itself for part of this project.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_(?:package|lifecycle|config_local_prefix)|NODE_TEST|NODE_PATH)/.test(name),
  ),
);

function scratch(t) {
  const folder = mkdtempSync(join(tmpdir(), 'val-install-'));
  t.after(() => rmSync(folder, { recursive: true }));
  return { folder, run: (command) => execSync(`${command} 2>&1`, { cwd: folder, env, encoding: 'utf8' }) };
}

const tarballOf = (name) => packages.find(({ folder }) => folder === name).tarball;

function install(t, app, sources, command = NPM) {
  const project = scratch(t);
  cpSync(new URL(`apps/${app}`, import.meta.url), project.folder, { recursive: true });
  project.run(`${command} ${sources.map((source) => `"${source}"`).join(' ')}`);
  return project;
}

await test('core alone, from ESM and from CommonJS', (t) => {
  const { run } = install(t, 'core', [tarballOf('core')]);
  assert.equal(run('node esm.mjs'), 'Email is required\n');
  assert.equal(run('node commonjs.cjs'), 'Email is required\n');
  assert.equal(run('node --no-experimental-require-module commonjs.cjs'), 'Email is required\n');
  assert.equal(run('npm ls --all --parseable').trim().split('\n').length, 2);
});

await test('@val/formats, from ESM and from CommonJS', (t) => {
  const { run } = install(t, 'formats', ['core', 'formats'].map(tarballOf));
  for (const command of ['node esm.mjs', 'node commonjs.cjs', 'node --no-experimental-require-module commonjs.cjs']) {
    assert.equal(run(command), 'Das Feld „Zip“ muss eine gültige Postleitzahl enthalten\n');
  }
});

await test('a Nest 11 CommonJS app on TypeScript 5.9, with Jest tests and a decorated DTO', (t) => {
  const { run } = install(t, 'nest11', ['core', 'nestjs', 'testing'].map(tarballOf));
  run('npx tsc --noEmit');
  assert.match(run('npx jest --colors=false'), /Tests: +3 passed, 3 total/);
});

await test('a Nest 12 app without class-validator', (t) => {
  const { folder, run } = install(t, 'nest12', ['core', 'nestjs'].map(tarballOf));
  assert.equal(existsSync(join(folder, 'node_modules/class-validator')), false);
  run('npx tsc');
  assert.equal(run('node dist/main.js'), '400 ["Email is required"]\n201 {"email":"a@example.com"}\n');
});

const FASTIFY_SAYS = '400 email:required account:iban\n200 form\n';
const FASTIFY_NEEDS = ['core', 'fastify', 'rules', 'forms', 'formats'];

await test('a Fastify app with stored rules, a format and a form', (t) => {
  assert.equal(install(t, 'fastify', FASTIFY_NEEDS.map(tarballOf)).run('node main.js'), FASTIFY_SAYS);
});

await test('@val/testing under node:test', (t) => {
  assert.match(
    install(t, 'node-test', ['core', 'testing'].map(tarballOf)).run('node --test --test-reporter=tap'),
    /# pass 2\n# fail 0/,
  );
});

await test('from a git URL', async (t) => {
  const repository = scratch(t);
  repository.run(
    'git init --quiet && git -c user.name=Test -c user.email=test@example.com commit --quiet --allow-empty -m Start',
  );
  repository.run(`node "${join(root, 'scripts/dist-branches.js')}" .`);
  const urls = FASTIFY_NEEDS.map((name) => `git+${pathToFileURL(repository.folder).href}#dist-${name}`);
  for (const [name, command] of Object.entries({ npm: NPM, pnpm: PNPM })) {
    await t.test(`with ${name}`, (inner) =>
      assert.equal(install(inner, 'fastify', urls, command).run('node main.js'), FASTIFY_SAYS),
    );
  }
});

await test('from tarballs with pnpm', (t) => {
  assert.equal(install(t, 'fastify', FASTIFY_NEEDS.map(tarballOf), PNPM).run('node main.js'), FASTIFY_SAYS);
});
