import { hasBrowser, type Page } from '@val/test-browser';
import { describe, expect, it, vi } from 'vitest';
import { Database } from '../dist/storage/database.js';
import { errors, errorsByField, field, fill, follow, shouldBeSaved, submit, useBrowser } from './browser.js';

const PRICE = 'orders[0].price';
const QUANTITY = 'orders[0].quantity';

async function answerNo(page: Page) {
  for (const question of ['q1', 'q2', 'q3', 'q4']) await page.locator(`[name=${question}][value=false]`).check();
  await field(page, 'byPost').check();
}

describe.runIf(hasBrowser())("people whose browser's language is not the form's", () => {
  const { open, demo } = useBrowser();
  const firstOrder = async () => (await demo().rows('SELECT quantity, price FROM orders WHERE customer_id = 1'))[0];
  const answers = async () =>
    (await demo().rows('SELECT answers FROM submissions')).map((row) => JSON.parse(row.answers));

  it('lose no date by typing 31 February into the picker', async () => {
    const { page, posts } = await open('/customers/1/edit?lang=de', { locale: 'en-US' });
    const date = field(page, 'birthDate');
    // The picker has the browser's order, month first, and the stored date is in February.
    await date.focus();
    await page.keyboard.press('ArrowRight');
    await page.keyboard.type('31');
    expect(await date.evaluate((input: HTMLInputElement) => input.validity.badInput)).toBe(true);
    await submit(page);
    await expect.poll(() => page.locator(':focus').getAttribute('name')).toBe('birthDate');
    expect(posts.map(({ path }) => path)).not.toContain('/customers/1/edit');
  });

  it('lose no date by typing 31 February without JavaScript', async () => {
    const { page } = await open('/customers/1/edit?lang=de', { locale: 'en-US', javaScriptEnabled: false });
    const before = await demo().dump();
    await fill(page, { birthDate: '1971-02-31' });
    await submit(page);
    await errorsByField(page).toEqual({ birthDate: expect.stringContaining('Datum') });
    expect([await field(page, 'birthDate').inputValue(), await demo().dump()]).toEqual(['1971-02-31', before]);
  });

  describe.each([true, false])('with JavaScript %s', (javaScriptEnabled) => {
    const visit = (path: string, language: string) =>
      open(`${path}?lang=${language}`, { javaScriptEnabled, locale: language === 'en' ? 'de-DE' : 'en-US' });

    it.each([
      ['de', '12,50', 12.5],
      ['de', '1.200', 1200],
      ['en', '1,200', 1200],
      ['ar', '١٢٫٥', 12.5],
    ])('save a price in %s as %s, and save it again unchanged', async (language, typed, price) => {
      const { page } = await visit('/customers/1/edit', language);
      await fill(page, { [PRICE]: typed });
      await submit(page);
      await shouldBeSaved(page);
      expect(await firstOrder()).toEqual({ quantity: 1, price });

      await page.goto('/customers/1/edit');
      await submit(page);
      await shouldBeSaved(page);
      expect(await firstOrder()).toEqual({ quantity: 1, price });
    });

    it('are refused a quantity of 2,5 and a price of 12.50 in German, and keep what they typed', async () => {
      const { page } = await visit('/customers/1/edit', 'de');
      const before = await firstOrder();
      await fill(page, { [QUANTITY]: '2,5', [PRICE]: '12.50' });
      await submit(page);
      await errorsByField(page).toEqual({
        [QUANTITY]: expect.stringContaining('ganze Zahl'),
        [PRICE]: expect.stringContaining('1.234,5'),
      });
      expect([await field(page, QUANTITY).inputValue(), await field(page, PRICE).inputValue()]).toEqual([
        '2,5',
        '12.50',
      ]);
      expect(await firstOrder()).toEqual(before);
    });

    it('give an optional age in Arabic digits, and leave a field that holds one space missing', async () => {
      for (const age of ['٣٠', ' ']) {
        const { page } = await visit('/questionnaire', 'ar');
        await answerNo(page);
        await fill(page, { age });
        await submit(page);
        await shouldBeSaved(page);
      }
      expect((await answers()).map(({ age }) => age)).toEqual([30, undefined]);
    });

    it.each<[string, string, number, Record<string, string>]>([
      [
        '/signup',
        'users',
        1,
        { username: 'ada', email: 'a@example.com', password: 'Secret123', confirmPassword: 'Secret123' },
      ],
      ['/itinerary', 'itinerary', 2, { time: '10:00', duration: '5' }],
      ['/request', 'submissions', 1, { subject: 'Messe', travellers: '2' }],
    ])('get one row, and no error, from a double click on %s', async (path, table, rows, values) => {
      const { page, posts } = await visit(path, 'de');
      await fill(page, values);

      // The first post's write is held back, so that the second click comes while it is under way.
      let release!: () => void;
      const released = new Promise<void>((resolve) => (release = resolve));
      const { database } = demo();
      const writes: string[] = [];
      vi.spyOn(database, 'all').mockImplementation(async (sql: any, ...args: any[]) => {
        if (sql.startsWith('INSERT')) {
          writes.push(sql);
          await released;
        }
        return Database.prototype.all.call(database, sql, ...args);
      });

      await page.locator('.val-submit').scrollIntoViewIfNeeded();
      const { x, y } = (await page.locator('.val-submit').boundingBox())!;
      // Playwright's own click waits for the navigation that it starts.
      const session = await page.context().newCDPSession(page);
      const click = (clickCount: number) =>
        Promise.all(
          (['mousePressed', 'mouseReleased'] as const).map((type) =>
            session.send('Input.dispatchMouseEvent', { type, x: x + 9, y: y + 9, button: 'left', clickCount }),
          ),
        );
      const sent = () => posts.filter((post) => post.path === path).length;
      await click(1);
      await expect.poll(() => writes.length).toBe(1);
      await click(2);
      await expect.poll(sent).toBe(javaScriptEnabled ? 1 : 2);
      release();

      await shouldBeSaved(page);
      expect([sent(), writes.length]).toEqual([javaScriptEnabled ? 1 : 2, 1]);
      expect(await demo().rows(`SELECT * FROM ${table}`)).toHaveLength(rows);
    });

    it("find the empty questionnaire's errors in the order of the page, with the focus on the first", async () => {
      const { page } = await visit('/questionnaire', 'de');
      await submit(page);
      await errors(page).toHaveLength(5);
      const summary = await page.locator('.val-summary li').allInnerTexts();
      expect(summary).toEqual(await page.locator('.val-error').allInnerTexts());
      expect(summary[0]).toContain('Visum');
      await expect.poll(() => page.locator(':focus').getAttribute('name')).toBe('q1');
    });

    it('see which fields are required', async () => {
      const { page } = await visit('/customers/2/edit', 'de');
      expect(await page.locator('label:has(+ .val-required)').allInnerTexts()).toEqual(['Name', 'E-Mail']);
      expect(await page.locator('.val-required').first().innerText()).toMatch(/Pflicht|erforderlich/);
    });

    it('read an Arabic page from right to left, and addresses and numbers in it from left to right', async () => {
      const { page } = await visit('/customers/1/edit', 'ar');
      await fill(page, { name: 'مخبز الميناء', email: 'ada@example.' });
      const names = async (direction: string) =>
        Promise.all(
          (await page.locator(`input:visible:dir(${direction})`).all()).map((input) => input.getAttribute('name')),
        );
      expect(await page.locator('html').getAttribute('dir')).toBe('rtl');
      expect(await names('rtl')).toEqual(['name']);
      expect(await names('ltr')).toEqual(expect.arrayContaining(['email', PRICE, QUANTITY]));
    });

    it('cannot travel with -3 travellers, and are told so in German words', async () => {
      const { page } = await visit('/request', 'de');
      expect(await page.locator('label').allInnerTexts()).toEqual([
        'Betreff',
        'Reisende',
        'Abreise',
        'Land',
        'Begründung',
      ]);
      expect(await page.locator('option').allInnerTexts()).toContain('Vereinigte Staaten');
      await fill(page, { subject: 'Messe', travellers: '-3' });
      await submit(page);
      await errorsByField(page).toEqual({ travellers: expect.stringMatching(/Reisende.* 1/) });
      expect(await answers()).toEqual([]);
    });

    it('have a phone number checked by the server', async () => {
      const { page } = await visit('/questionnaire', 'de');
      await answerNo(page);
      await fill(page, { phone: '+49 12' });
      await submit(page);
      await errorsByField(page).toEqual({ phone: expect.stringContaining('gültige Telefonnummer') });
      await fill(page, { phone: '+49 30 901820' });
      await submit(page);
      await shouldBeSaved(page);
      expect(await answers()).toMatchObject([{ phone: '+49 30 901820' }]);
    });

    it('are warned of an email that another customer has, and can still save it', async () => {
      const { page } = await visit('/customers/1/edit', 'de');
      const warnings = () => expect.poll(() => page.locator('.val-warning').allInnerTexts());
      await follow(page, '.last-run button');
      await warnings().toEqual([]);
      await fill(page, { email: 'harbour.books@example.com' });
      await follow(page, '.last-run button');
      await warnings().toEqual(['Ein anderer Kunde hat dieselbe E-Mail-Adresse']);
      await submit(page);
      await shouldBeSaved(page);
    });

    it('can cancel an edit', async () => {
      const { page } = await visit('/customers/1/edit', 'de');
      await fill(page, { name: 'Anders' });
      await page.getByRole('link', { name: 'Abbrechen' }).click();
      await page.waitForURL('**/customers/1');
      expect(await page.locator('h1').innerText()).toBe('Harbour Bakery');
    });
  });
});
