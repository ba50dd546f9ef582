import type { Validator } from '@val/core';
import { launchBrowser, watchProblems, type Browser, type BrowserContext } from '@val/test-browser';
import { buildSync } from 'esbuild';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { serveForm, type SiteOptions } from './site.js';

/** A script of a page's own. */
export const bundle = (contents: string) =>
  buildSync({ stdin: { contents, resolveDir: import.meta.dirname }, bundle: true, minify: true, write: false })
    .outputFiles[0]!.text;

export interface VisitOptions extends SiteOptions {
  readonly javaScript?: boolean;
  readonly browserLanguage?: string;
}

/** Starts a browser for the tests around it. A test fails if its page logs an error or breaks the security policy. */
export function useBrowser() {
  let browser: Browser;
  const contexts = new Map<string, BrowserContext>();
  let finish: (() => Promise<void>) | undefined;
  beforeAll(async () => {
    browser = await launchBrowser();
  }, 60_000);
  afterEach(() => finish?.());
  afterAll(() => browser.close());

  return async function visit(validator: Validator<any>, options: VisitOptions = {}) {
    const { javaScript = true, browserLanguage = 'en-US' } = options;
    const key = `${javaScript} ${browserLanguage}`;
    if (!contexts.has(key))
      contexts.set(key, await browser.newContext({ javaScriptEnabled: javaScript, locale: browserLanguage }));
    const site = await serveForm(validator, options);
    const page = await contexts.get(key)!.newPage();
    const problems = await watchProblems(page);
    finish = async () => {
      await page.close();
      site.close();
      expect(problems).toEqual([]);
    };
    await page.goto(site.url);

    const field = (name: string) => page.locator(`[name="${name}"]:not([type=hidden])`);
    const expectTexts = (selector: string) => (texts: string[]) =>
      expect.poll(() => page.locator(selector).allTextContents(), { timeout: 10_000 }).toEqual(texts);
    return {
      ...site,
      page,
      problems,
      field,
      enter: async (values: Record<string, string>) => {
        for (const [name, value] of Object.entries(values)) {
          await field(name).fill(value);
          await field(name).blur();
        }
      },
      submit: () => page.click('button[type=submit]'),
      expectErrors: expectTexts('.val-error'),
      expectWarnings: expectTexts('.val-warning'),
      expectSummary: expectTexts('.val-summary:visible li'),
      expectFocus: (id: string) =>
        expect.poll(() => page.locator(':focus').getAttribute('id'), { timeout: 10_000 }).toBe(id),
      expectSaved: async (value: unknown) => {
        await page.waitForSelector('#saved');
        expect(site.saved).toEqual([value]);
      },
    };
  };
}
