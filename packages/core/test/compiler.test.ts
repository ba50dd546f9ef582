import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import * as esm from '@val/core';
import { configure } from '@val/core';
import { build } from 'esbuild';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { watchCodeGeneration } from './support/code-generation.js';
import { found, onX, rules } from './support/rules.js';

function runOften(times: number, validator = onX((c) => c.email())) {
  for (let run = 0; run < times; run++) expect(found(validator.validate({ x: 'a' }))).toEqual(['x:email']);
}

it('compiles a validator once it is hot, and not one that is built for a request', () => {
  configure({ compile: true });
  const sources = watchCodeGeneration();
  for (let request = 0; request < 200; request++) runOften(1);
  expect(sources).toHaveLength(0);
  runOften(300);
  expect(sources).toHaveLength(1);
});

it('does not so much as try when it is switched off', () => {
  configure({ compile: false });
  const sources = watchCodeGeneration();
  runOften(300);
  expect(sources).toEqual([]);
});

it('walks where code generation is forbidden', () => {
  const program = `import { configure, createValidator } from '@val/core';
    configure({ compile: 'eager' });
    console.log(createValidator((v) => v.ruleFor('x').trim().required()).validate({ x: ' ' }).errors[0].code);`;
  const flags = ['--disallow-code-generation-from-strings', '--input-type=module', '-e', program];
  expect(execFileSync(process.execPath, flags, { encoding: 'utf8' })).toBe('required\n');
});

it('stays out of a browser bundle', async () => {
  const bundleFor = async (platform: 'browser' | 'node') => {
    const stdin = { contents: "export { createValidator } from '@val/core'", resolveDir: import.meta.dirname };
    return (await build({ stdin, platform, bundle: true, format: 'esm', write: false })).outputFiles[0].text;
  };
  expect([await bundleFor('browser'), await bundleFor('node')].map((code) => code.includes('new Function'))).toEqual([
    false,
    true,
  ]);
});

it.each([
  '"];globalThis.ran=1;//',
  "'+(globalThis.ran=1)+'",
  '${globalThis.ran=1}`',
  '\\',
  '\u2028\n*/',
  '"+"',
  '__proto__',
])('takes %j for text as a key, kind, label or message', (text) => {
  const child = rules((v) =>
    v
      .ruleFor((m) => m[text])
      .trim()
      .required()
      .maxLength(1)
      .withMessage(`!${text}`)
      .withLabel(text)
      .withCode(text),
  );
  const validator = rules((v) => v.ruleForEach((m) => m[text]).variants('kind', { [text]: child }));
  const input = { [text]: [{ kind: text, [text]: ' long', extra: 1 }] };
  for (let run = 0; run < 2; run++) {
    expect(validator.validate(input, { unknownKeys: 'strip' }).errors).toMatchObject([
      { segments: [text, 0, text], code: text, message: `!${text}` },
    ]);
    expect(child.validate({ [text]: ' a', extra: 1 }, { unknownKeys: 'strip' }).value).toEqual({ [text]: 'a' });
  }
  expect(globalThis).not.toHaveProperty('ran');
});

it('checks every field of a validator too large to compile whole', () => {
  const keys = Array.from({ length: 600 }, (_, n) => `k${n}`);
  expect(found(rules((v) => keys.map((key) => v.ruleFor(key).required())).validate({}))).toEqual(
    keys.map((key) => `${key}:required`),
  );
});

it('finds a fault in any element of a list of flat models, run after run', () => {
  const line = rules((v) => [
    v
      .ruleFor('sku')
      .required()
      .matches(/^[A-Z]\d$/),
    v
      .ruleFor('gap')
      .required()
      .matches(/^[ a]$/),
    v.ruleFor('n').integer().range(1, 2),
  ]);
  const validator = rules((v) =>
    v
      .ruleForEach((m) => m)
      .required()
      .setValidator(line),
  );
  const good = { sku: 'A1', gap: 'a', n: 1 };
  const lines = [
    good,
    { ...good, sku: 'a1' },
    { ...good, gap: ' ' },
    { ...good, n: 1.5 },
    { ...good, n: '1' },
    { ...good, sku: ['A', '1'] },
    Object.assign([], good),
    null,
    good,
  ];
  for (let run = 0; run < 3; run++) {
    expect(found(validator.validate(lines))).toEqual([
      '[1].sku:matches',
      '[2].gap:required',
      '[3].n:integer',
      '[4].n:type',
      '[5].sku:type',
      '[6]:type',
      '[7]:required',
    ]);
  }
});

it('finds a cycle at its first turn', () => {
  const validator: any = rules((v) => v.ruleFor('next').setValidator(() => validator));
  const node: any = {};
  node.next = node;
  expect(found(validator.validate(node))).toEqual(['next:maxDepth']);
});

describe('two loaded copies of core', () => {
  const cjs: typeof esm = createRequire(import.meta.url)('../dist/cjs/index.js');

  it("nest, find and recognise each other's validators and errors", () => {
    expect(cjs.Validator).not.toBe(esm.Validator);
    const theirs = cjs.createValidator<any>((v) =>
      v
        .ruleFor('n')
        .integer()
        .lessThan(esm.computed(() => 5)),
    );
    const ours = rules((v) => [v.include(theirs), v.ruleFor('child').setValidator(theirs)]);
    expect(found(ours.validate({ n: '9', child: { n: 'a' } }, { coerce: true }))).toEqual([
      'n:lessThan',
      'child.n:type',
    ]);
    expect(theirs).toBeInstanceOf(esm.Validator);
    expect(() => theirs.validateOrThrow(null)).toThrow(esm.ValidationError);

    class Model {
      n = 1;
    }
    cjs.registerValidator(Model, theirs);
    expect(esm.validatorFor(Model)).toBe(theirs);
  });

  it('share global listeners', () => {
    const listener = vi.fn();
    onTestFinished(cjs.events.afterValidate(listener));
    onX((c) => c.required()).validate({});
    expect(listener).toHaveBeenCalledTimes(1);
  });
});
