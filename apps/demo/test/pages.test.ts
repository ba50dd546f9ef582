import { accessibilityViolations, hasBrowser } from '@val/test-browser';
import { describe, expect, it } from 'vitest';
import { errors, field, fill, shouldBeSaved, submit, useBrowser } from './browser.js';

const MARKUP = '<img src=x onerror=alert(1)>"\'&';

describe.runIf(hasBrowser())('in Chromium', () => {
  const { open, demo } = useBrowser();

  it('reaches every page from the home page, under the policy, with nothing for axe to find', async () => {
    const { page, problems } = await open('/');
    const links = await page
      .locator('main a')
      .evaluateAll((anchors) => anchors.map((anchor) => anchor.getAttribute('href')!));
    expect(links).toEqual([
      '/signup',
      '/itinerary',
      '/questionnaire',
      '/customers',
      '/request',
      '/admin/rules',
      '/docs',
    ]);
    for (const path of ['/', ...links.slice(0, -1), '/customers/1', '/customers/1/edit']) {
      const response = await page.goto(path);
      expect(response!.headers()['content-security-policy']).toContain("script-src 'self';");
      // An empty form is checked with its errors showing.
      if (/signup|itinerary|questionnaire|request|admin/.test(path)) await page.locator('.val-submit').first().click();
      expect([path, ...(await accessibilityViolations(page))]).toEqual([path]);
    }
    expect(problems).toEqual([]);
  });

  it('shows both API documents in Swagger UI', async () => {
    const { page } = await open('/docs');
    await page.getByText('/api/users').waitFor();
    await page.locator('.topbar select').selectOption({ label: 'Fastify' });
    await expect
      .poll(() => page.locator('.opblock-summary-path').allInnerTexts())
      .toEqual([expect.stringContaining('github'), '/api/orders']);
  });

  it('says that a username is taken while the user types', async () => {
    await demo().postJson('/api/users', {
      username: 'ada',
      email: 'ada@example.com',
      password: 'Secret123',
      confirmPassword: 'Secret123',
    });
    const { page, posts } = await open('/signup');
    await fill(page, {
      password: 'Secret123',
      confirmPassword: 'Secret123',
      username: 'ADA',
      email: 'new@example.com',
    });
    await errors(page).toEqual(['Username is already taken']);
    expect(posts).toEqual([{ path: '/signup/check', body: '{"path":"username","values":{"username":"ADA"}}' }]);
    await fill(page, { username: 'grace' });
    await submit(page);
    await shouldBeSaved(page);
  });

  it('asks whether a time is free, with the description along, and checks the rest itself', async () => {
    const { page, posts } = await open('/itinerary');
    await fill(page, { description: 'Museum', time: '09:00', duration: '121' });
    await submit(page);
    await errors(page).toEqual(['Time is already taken', 'Duration must be between 1 and 120']);
    expect(posts.map(({ path }) => path)).not.toContain('/itinerary');
    expect(JSON.parse(posts.at(-1)!.body!)).toEqual({ path: 'time', values: { time: '09:00', description: 'Museum' } });
  });

  it('lets the server decide when the live check is down', async () => {
    const { page } = await open('/itinerary');
    await page.route('**/check', (route) => route.abort());
    await fill(page, { time: '09:00', duration: '10' });
    const [response] = await Promise.all([page.waitForResponse('**/itinerary'), submit(page)]);
    expect(response.status()).toBe(400);
    await errors(page).toEqual(['Time is already taken']);
  });

  describe.each([true, false])('with JavaScript %s', (javaScriptEnabled) => {
    /** With JavaScript the browser refuses by itself, and without it the server does, in the same words. */
    async function shouldRefuse({ page, posts }: Awaited<ReturnType<typeof open>>, messages: unknown[]) {
      const [before, stored] = [posts.length, await demo().dump()];
      await submit(page);
      await errors(page).toEqual(messages);
      expect(posts.slice(before).filter(({ path }) => !path.endsWith('/check'))).toHaveLength(
        javaScriptEnabled ? 0 : 1,
      );
      expect(await demo().dump()).toEqual(stored);
    }

    it('signs up, and never writes the password back', async () => {
      const visit = await open('/signup', { javaScriptEnabled });
      await fill(visit.page, {
        username: 'ada',
        email: 'ada@example.com',
        password: 'secret-word1',
        confirmPassword: 'secret-word1',
      });
      await shouldRefuse(visit, ['Password needs an upper-case letter']);
      expect(await visit.page.content()).not.toContain('secret-word1');
      await fill(visit.page, { password: 'Secret123', confirmPassword: 'Secret123' });
      await submit(visit.page);
      await shouldBeSaved(visit.page);
      expect(await demo().rows('SELECT username FROM users')).toEqual([{ username: 'ada' }]);
    });

    it('adds to the itinerary, and shows markup as text', async () => {
      const visit = await open('/itinerary', { javaScriptEnabled });
      await shouldRefuse(visit, ['Time is required', 'Duration is required']);
      await fill(visit.page, { time: '10:30', description: MARKUP, duration: '120' });
      await submit(visit.page);
      await shouldBeSaved(visit.page);
      expect(await visit.page.locator('tbody tr:last-child td').allInnerTexts()).toEqual(['10:30', MARKUP, '120 min']);
    });

    it('wants an explanation for a yes, and one box ticked', async () => {
      const visit = await open('/questionnaire', { javaScriptEnabled });
      for (const question of ['q1', 'q2', 'q3', 'q4'])
        await visit.page.locator(`[name=${question}][value=${question === 'q3'}]`).check();
      await shouldRefuse(visit, [
        'Explanation is required',
        expect.stringContaining('At least one of these is required'),
      ]);
      await fill(visit.page, { explanation: 'Nuts' });
      await field(visit.page, 'byPhone').check();
      await submit(visit.page);
      await shouldBeSaved(visit.page);
      const [{ answers }] = await demo().rows('SELECT answers FROM submissions');
      expect(JSON.parse(answers)).toEqual({
        q1: false,
        q2: false,
        q3: true,
        q4: false,
        explanation: 'Nuts',
        byEmail: false,
        byPhone: true,
        byText: false,
        byPost: false,
      });
    });

    it('pages through customers, and edits one with its orders', async () => {
      const visit = await open('/customers', { javaScriptEnabled });
      const { page } = visit;
      await page.getByRole('link', { name: 'Next' }).click();
      await page.getByRole('link', { name: 'Hillside Pottery' }).click();
      await expect.poll(() => page.locator('.val-null').allInnerTexts()).toEqual(['Not entered', 'Not entered']);
      await page.getByRole('link', { name: 'Edit' }).click();
      await page.waitForURL('**/edit');
      expect(
        await page
          .locator(
            `input[name=id][type=hidden], input[name=birthDate][type=${javaScriptEnabled ? 'date' : 'text'}], textarea[name=address][placeholder]`,
          )
          .count(),
      ).toBe(3);

      await page.locator('.val-add').click();
      await fill(page, {
        name: MARKUP,
        email: 'nobody',
        birthDate: '1990-05-17',
        address: 'One\nTwo',
        'orders[1].sku': 'box',
        'orders[1].quantity': '100',
        'orders[1].price': '2.5',
      });
      await shouldRefuse(visit, ['Email needs an address with an @', 'Article must look like BOX-1234']);
      expect([await field(page, 'name').inputValue(), await field(page, 'orders[1].sku').inputValue()]).toEqual([
        MARKUP,
        'box',
      ]);
      expect(await page.locator('.val-warning:visible').allInnerTexts()).toEqual(['That is a large order']);

      await fill(page, { email: 'new@example.com', 'orders[1].sku': 'NEW-0001' });
      await submit(page);
      await shouldBeSaved(page);
      expect(await page.locator('main > .card > dl > div > dd').allInnerTexts()).toEqual([
        MARKUP,
        'new@example.com',
        'May 17, 1990',
        'One\nTwo',
        expect.stringContaining('NEW-0001'),
      ]);
      expect(await demo().rows('SELECT sku FROM orders WHERE customer_id = 12')).toEqual([
        { sku: 'BOX-1120' },
        { sku: 'NEW-0001' },
      ]);
    });

    it('requires a reason only if all the stored conditions hold', async () => {
      const visit = await open('/request', { javaScriptEnabled });
      await fill(visit.page, { subject: 'Fair', travellers: '4', country: 'US' });
      await shouldRefuse(visit, ['Reason is required']);
      await fill(visit.page, { travellers: '3' });
      await submit(visit.page);
      await shouldBeSaved(visit.page);
    });

    it("puts an administrator's rules in force from the next request on", async () => {
      const visit = await open('/admin/rules', { javaScriptEnabled });
      const rules = [
        { field: 'subject', check: 'minLength', value: '9', message: MARKUP },
        { field: 'travellers', check: 'lessThanOrEqualTo', value: '2' },
        { field: 'departure', check: 'greaterThanOrEqualTo', value: '2030-01-01' },
        { field: 'country', check: 'notEqualTo', value: 'JP' },
      ];
      for (const rule of rules) {
        await visit.page.goto('/admin/rules');
        await fill(visit.page, rule);
        await submit(visit.page, '#rule');
        await shouldBeSaved(visit.page);
      }
      await visit.page.goto('/request');
      await fill(visit.page, { subject: 'Fair', travellers: '3', departure: '2029-12-31', country: 'JP' });
      await shouldRefuse(visit, [
        MARKUP,
        'Travellers must be at most 2',
        'Departure must not be before Jan 1, 2030',
        'Country must be different from Japan',
      ]);
    });

    it("speaks the browser's language, until another is picked", async () => {
      const visit = await open('/signup', { javaScriptEnabled, locale: 'fr-CH' });
      expect(await visit.page.locator('h1').innerText()).toBe('Inscription');
      await visit.page.getByRole('link', { name: 'Deutsch' }).click();
      await visit.page.waitForURL('**lang=de');
      await visit.page.goto('/signup');
      await fill(visit.page, { username: 'ada' });
      await shouldRefuse(visit, [expect.stringMatching(/E-Mail.*erforderlich/), 'Wählen Sie ein Passwort']);
    });
  });
});
