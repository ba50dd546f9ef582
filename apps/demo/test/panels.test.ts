import { readFileSync } from 'node:fs';
import { accessibilityViolations, hasBrowser, type Page } from '@val/test-browser';
import { describe, expect, it, onTestFinished } from 'vitest';
import { sourceOf } from '../dist/panels/source.js';
import { fill, follow, shouldBeSaved, submit, useBrowser } from './browser.js';
import { startDemo } from './support.js';

const PAGES = [
  '/signup',
  '/itinerary',
  '/questionnaire',
  '/customers',
  '/customers/1',
  '/customers/1/edit',
  '/admin/rules',
];
const DRY_RUN = '.last-run button';
const lastRun = (page: Page) =>
  expect.poll(async () => (await page.locator('.last-run li').allInnerTexts()).toSorted());

describe.runIf(hasBrowser())('beside a form', () => {
  const { open, demo } = useBrowser();

  it('stand its rules, as the source or the database has them', async () => {
    const { page } = await open('/request');
    const [{ document }] = await demo().rows('SELECT document FROM rule_documents');
    expect(await page.locator('.rules pre').textContent()).toBe(document);

    for (const path of PAGES) {
      await page.goto(path);
      expect(await page.locator('.rules').innerText()).toContain('.ruleFor(');
      for (const figure of await page.locator('.rules figure').all()) {
        const file = await figure.locator('figcaption').innerText();
        const source = readFileSync(new URL(`../${file}`, import.meta.url), 'utf8');
        // Each declaration is there whole, down to its closing bracket.
        const declarations = (await figure.locator('pre').textContent())!.split(/\n\n(?=\S)/);
        for (const declaration of declarations) {
          expect(source).toContain(declaration);
          expect(declaration).toMatch(/\n}(?:\);)?$/);
        }
      }
    }
  });

  it.each([true, false])('stand the events of the last run, with JavaScript %s', async (javaScriptEnabled) => {
    const { page } = await open('/itinerary', { javaScriptEnabled });
    await lastRun(page).toEqual([]);
    await fill(page, { description: 'Museum', duration: '121' });
    await follow(page, DRY_RUN);
    await lastRun(page).toEqual(['description valid', 'duration invalid', 'time invalid']);

    await fill(page, { time: '11:00', duration: '12' });
    await follow(page, DRY_RUN);
    await page.locator('.passed').waitFor();
    expect(await demo().rows('SELECT * FROM itinerary')).toHaveLength(1);

    await submit(page);
    await shouldBeSaved(page);
    await lastRun(page).toEqual(['description valid', 'duration valid', 'time valid']);
  });

  it("the events follow a live check, and are no other visitor's", async () => {
    const [ada, grace] = [await open('/signup'), await open('/signup')];
    await fill(ada.page, { username: 'ada' });
    await lastRun(ada.page).toEqual(['username valid']);
    await grace.page.reload();
    expect(await grace.page.locator('.last-run').innerText()).toContain('None yet');
  });
});

it('keeps the events of simultaneous posts apart, and never a value', async () => {
  const demo = await startDemo();
  onTestFinished(() => demo.stop());
  const visitors = Array.from({ length: 40 }, () => ({ cookie: `visitor=${crypto.randomUUID()}` }));
  const emailOf = (index: number) => (index % 2 === 0 ? 'secret@example.com' : 'secret');
  await Promise.all(
    visitors.map((headers, index) => demo.postForm('/signup', { username: 'secret', email: emailOf(index) }, headers)),
  );
  for (const [index, headers] of visitors.entries()) {
    const html = await (await fetch(`${demo.url}/last-run/signup.html`, { headers })).text();
    expect(html).toContain(`email</code> ${index % 2 === 0 ? 'valid' : 'invalid'}`);
    expect([html.match(/<li/g)!.length, html.includes('secret')]).toEqual([4, false]);
  }
  expect(await (await fetch(`${demo.url}/last-run/signup.html`)).text()).toContain('None yet');
});

it('refuses to show a declaration that the source does not have', () => {
  expect(() => sourceOf('signup/signup.ts', 'Signup')).toThrow('does not declare Signup');
});

describe.runIf(hasBrowser())('every page', () => {
  const { open } = useBrowser();

  it.each([
    ['de', 360],
    ['ar', 360],
    ['ar', 1280],
  ])(
    'in %s fits a screen %i wide, with nothing for axe to find',
    async (language, width) => {
      const { page, problems } = await open(`/?lang=${language}`, { viewport: { width, height: 800 } });
      for (const path of ['/', '/request', ...PAGES]) {
        await page.goto(path);
        if ((await page.locator(DRY_RUN).count()) > 0) await follow(page, DRY_RUN);
        const pageWidth = await page.locator('html').evaluate(({ scrollWidth }) => scrollWidth);
        expect([path, pageWidth, ...(await accessibilityViolations(page))]).toEqual([path, width]);
      }
      expect(problems).toEqual([]);
    },
    180_000,
  );

  it('in Arabic has no English label, choice or button', async () => {
    const { page } = await open('/?lang=ar');
    for (const path of ['/request', ...PAGES]) {
      await page.goto(path);
      const texts = await page
        .locator('main :is(label, legend, option, button, .button, th, dt, h2)')
        .allTextContents();
      expect([path, ...texts.filter((text) => /[a-z]/i.test(text))]).toEqual([path]);
    }
  });

  it("keeps an order's inputs level on a wide screen, and the customers' words whole on a phone", async () => {
    const { page } = await open('/customers/1/edit?lang=de', { viewport: { width: 1280, height: 800 } });
    const inputs = await page.locator('.val-row').first().locator('input:visible').all();
    const tops = await Promise.all(inputs.map(async (input) => (await input.boundingBox())!.y));
    expect(tops).toEqual([tops[0], tops[0], tops[0]]);
    expect(await page.locator('.val-row .val-affix').first().innerText()).toBe('€');

    await page.setViewportSize({ width: 360, height: 800 });
    await page.goto('/customers');
    const lines = await page
      .locator('td bdi, td span')
      .evaluateAll((all) => all.map((one) => one.getClientRects().length));
    expect(new Set(lines)).toEqual(new Set([1]));
  });
});
