import { hasBrowser, launchBrowser, watchProblems, type Browser, type Page } from '@val/test-browser';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { bundle } from './support/bundle.js';
import { bound, complaints, mistyped, typed } from './support/signup.js';

describe.runIf(hasBrowser())('in Chromium', () => {
  let browser: Browser;
  let forms: string;

  beforeAll(async () => {
    [browser, { script: forms }] = await Promise.all([launchBrowser(), bundle('forms.tsx')]);
  });
  afterAll(() => browser?.close());

  async function open(script: string, title = '', lang = 'en') {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    const problems = await watchProblems(page);
    await page.setContent(`<!doctype html><html lang="${lang}"><title>${title}</title><main></main></html>`);
    await page.addScriptTag({ content: script });
    return { page, problems };
  }

  async function submit(page: Page, values: Record<string, string>) {
    for (const [name, value] of Object.entries(values)) await page.fill(`[name=${name}]`, value);
    await page.click('button');
  }

  async function errorsOn(page: Page) {
    await page.waitForSelector('[data-error]:not(:empty)');
    return page.$$eval('[data-error]:not(:empty)', (all) =>
      Object.fromEntries(all.map((one) => [one.dataset.error, one.textContent])),
    );
  }

  describe.each(['React Hook Form', 'TanStack Form'])('%s', (library) => {
    it('shows each error at its field, and then saves the bound value', async () => {
      const { page, problems } = await open(forms, library);
      await submit(page, mistyped);
      expect(await errorsOn(page)).toEqual(complaints);
      await submit(page, typed);
      expect(JSON.parse((await page.textContent('output'))!)).toEqual(bound);
      expect(problems).toEqual([]);
    });

    it('follows the condition, in the language of the page', async () => {
      const { page } = await open(forms, library, 'de');
      await submit(page, { ...typed, plan: 'free', company: '', seats: '' });
      expect(await errorsOn(page)).toEqual({ seats: expect.stringMatching(/erforderlich|Pflicht/) });
    });
  });

  it("runs a DTO's rules, and partial of them", async () => {
    const { page } = await open((await bundle('user-page.ts')).script);
    expect(JSON.parse((await page.textContent('main'))!)).toEqual([
      ['Email is required', 'Age must be a whole number'],
      ['Age must be a whole number'],
    ]);
  });
});

it("bundles a DTO's rules, and partial of them, from core alone", async () => {
  const { sources } = await bundle('user-page.ts');
  expect(sources.filter((path) => !path.includes('packages/core/dist/')).sort()).toEqual([
    'test/support/user-dto.ts',
    'test/support/user-page.ts',
  ]);
});
