import { launchBrowser, watchProblems, type Browser, type Page } from '@val/test-browser';
import { afterAll, afterEach, beforeAll, beforeEach, expect, onTestFinished } from 'vitest';
import { startDemo, type Demo } from './support.js';

/** Gives each test a demo of its own, and a way to open it as a new visitor. */
export function useBrowser() {
  let browser: Browser;
  let demo: Demo;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());
  beforeEach(async () => void (demo = await startDemo()));
  afterEach(() => demo.stop());

  async function open(path: string, options = {}) {
    const context = await browser.newContext({ baseURL: demo.url, locale: 'en', ...options });
    onTestFinished(() => context.close());
    const page = await context.newPage();
    const problems = await watchProblems(page);
    const posts: { path: string; body: string | null }[] = [];
    page.on(
      'request',
      (request) =>
        request.method() === 'POST' && posts.push({ path: new URL(request.url()).pathname, body: request.postData() }),
    );
    await page.goto(path);
    return { page, problems, posts };
  }
  return { open, demo: () => demo };
}

export const field = (page: Page, name: string) => page.locator(`[name="${name}"]:not([type=hidden])`);
export const errors = (page: Page) => expect.poll(() => page.locator('.val-error:visible').allInnerTexts());
export const submit = (page: Page, form = 'form') => page.locator(`${form} .val-submit`).click();
export const shouldBeSaved = (page: Page) => page.locator('.notice').waitFor();

/** The errors that the page shows, by the name of the field at which they stand. */
export const errorsByField = (page: Page) =>
  expect.poll(async () => {
    const boxes = await page.locator('[data-val-messages]:has(.val-error)').all();
    const entries = boxes.map(async (box) => [await box.getAttribute('data-val-messages'), await box.innerText()]);
    return Object.fromEntries(await Promise.all(entries));
  });

export async function fill(page: Page, values: Record<string, string>) {
  for (const [name, value] of Object.entries(values)) {
    const control = field(page, name);
    await control.waitFor();
    await ((await page.locator(`select[name="${name}"]`).count()) > 0
      ? control.selectOption(value)
      : control.fill(value));
  }
}

/** Clicks a button that leads to another page, and waits until that one has loaded. */
export async function follow(page: Page, button: string) {
  await Promise.all([page.waitForEvent('load'), page.locator(button).first().click()]);
}
