import { ValError } from '@val/core';
import * as forms from '@val/forms';
import { hasBrowser } from '@val/test-browser';
import { describe, expect, it } from 'vitest';
import { ada, customer, order } from './models.js';
import { bundle, useBrowser } from './visit.js';
import { ODD_VALUES } from './odd-values.js';

const RENDER = ['values', 'errors', 'warnings', 'id', 'texts', 'editors', 'focus', 'locale', 'ruleSets'];
const LIVE = ['locale', 'ruleSets', 'coerce', 'remote', 'headers', 'debounce', 'timeout'];
const FORM = ['action', 'method', 'script', 'hiddenInputs', 'layout', 'live', 'once'];
const RUN = [
  'ruleSets',
  'only',
  'partial',
  'stopOnFirstError',
  'context',
  'signal',
  'concurrency',
  'locale',
  'coerce',
  'unknownKeys',
  'maxErrors',
  'maxDepth',
];

/** Each function with arguments that work, of which the last is its options, and the names of those. */
const CALLS: Record<string, [args: unknown[], options: string[]]> = {
  escapeHtml: [['text'], []],
  oncePerPost: [[{}], ['keepFor', 'maxFields']],
  parseForm: [['name=Ada', {}], ['maxFields']],
  renderDetails: [
    [customer, ada, {}],
    ['locale', 'ruleSets', 'texts'],
  ],
  renderField: [[customer, 'name', { values: ada }], RENDER],
  renderForm: [
    [customer, { values: ada }],
    [...RENDER, ...LIVE, ...FORM],
  ],
  renderRules: [[customer, {}], LIVE],
  validateForm: [
    [customer, 'name=Ada', {}],
    [...RUN, 'maxFields'],
  ],
};

/** The calls that throw anything but a ValError, or write a program's word into a page. */
async function faultsOf(call: (...args: any[]) => unknown, args: unknown[], options: string[]) {
  const faults: string[] = [];
  for (const [kind, odd] of Object.entries(ODD_VALUES)) {
    const attempts = [
      ...args.map((_, at) => [`argument ${at}`, args.with(at, odd)] as const),
      ...options.map((name) => [name, args.with(-1, { ...(args.at(-1) as object), [name]: odd })] as const),
    ];
    for (const [place, given] of attempts) {
      try {
        const result = await call(...given);
        if (call !== forms.escapeHtml && typeof result === 'string' && /\[object |undefined/.test(result))
          faults.push(`${place}, ${kind}: garbled`);
      } catch (error: any) {
        if (!(error instanceof ValError) && error.code !== 'VAL_TOO_MANY_FIELDS')
          faults.push(`${place}, ${kind}: ${error}`);
      }
    }
  }
  return faults;
}

describe('an argument or option of the wrong kind works or throws a ValError', { timeout: 60_000 }, () => {
  it('in a list that has every function', () => {
    expect(Object.keys(forms).toSorted()).toEqual(Object.keys(CALLS));
  });

  it.each(Object.entries(CALLS))('in %s', async (name, [args, options]) => {
    expect(await faultsOf((forms as any)[name], args, options)).toEqual([]);
  });

  it('in the function that oncePerPost gives', async () => {
    const post = `val:once=${crypto.randomUUID()}`;
    expect(await faultsOf(forms.oncePerPost({ keepFor: 0 }), [post, () => 1], [])).toEqual([]);
  });

  it('and says which, where it would have been ignored', async () => {
    expect(() => forms.renderForm(order, { locale: 'de' as any })).toThrow(/option locale must be a value from/);
    expect(() => forms.renderForm(order, { live: 'false' as any })).toThrow(/option live must be true or false/);
    expect(() => forms.renderForm(order, { layout: (() => {}) as any })).toThrow(/layout must return HTML/);
    expect(() => forms.parseForm('a=1', { maxFields: Number.NaN })).toThrow(/option maxFields/);
    for (const body of [new Request('http://localhost/'), Promise.resolve('price=1')])
      await expect(forms.validateForm(order, body)).rejects.toThrow(/a body that has been read/);
  });

  it('but bytes are a body', () => {
    expect(forms.parseForm(Buffer.from('name=Ada'))).toEqual({ name: 'Ada' });
  });

  it('and none is taken from Object.prototype', () => {
    const clean = forms.renderForm(order, {});
    Object.defineProperty(Object.prototype, 'script', { value: '//elsewhere/x.js', configurable: true });
    try {
      expect(forms.renderForm(order, {})).toBe(clean);
    } finally {
      delete (Object.prototype as any).script;
    }
  });

  describe.runIf(hasBrowser())('in a browser', () => {
    const visit = useBrowser();

    it('in attach', async () => {
      const pageScript = bundle(`import { ValError } from '@val/core'; import { attach } from '@val/forms/browser';
        import { order } from './models.ts'; import { ODD_VALUES } from './odd-values.ts';
        const form = document.forms[0];
        globalThis.faults = [];
        globalThis.refused = 0;
        for (const [kind, odd] of Object.entries(ODD_VALUES)) {
          const withOption = (name) => [form, undefined, { [name]: odd }];
          const names = ${JSON.stringify([...LIVE, 'context', 'checks', 'lookups'])};
          for (const args of [[odd], [form, odd], [form, order, odd], ...names.map(withOption)]) {
            try { attach(...args).detach(); } catch (error) {
              if (error instanceof ValError) refused++;
              else faults.push(kind + ' ' + Object.keys(args[2] ?? {}) + ': ' + error);
            }
          }
        }`);
      const { page, problems } = await visit(order, { pageScript });
      expect(await page.evaluate('faults')).toEqual([]);
      expect(await page.evaluate('refused')).toBeGreaterThan(100);
      // A rule set that the browser does not know is logged, and the form is left to the server.
      expect(problems.splice(0)).toEqual(Array(2).fill(expect.stringMatching(/^ValError: There is no rule set/)));
    });
  });
});
