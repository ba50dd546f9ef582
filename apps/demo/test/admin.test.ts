import { accessibilityViolations, hasBrowser } from '@val/test-browser';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { errorsByField, field, fill, follow, shouldBeSaved, submit, useBrowser } from './browser.js';
import { startDemo, type Demo } from './support.js';

const TRY_RULE = 'button[form=rule]';
const atMost = (name: string, value: string) => ({ field: name, check: 'lessThanOrEqualTo', value });
const requiredWhen = (when: string) => ({ field: 'departure', check: 'required', when });
const documentOf = (...fields: object[]) => JSON.stringify({ version: 1, fields }, null, 2);
const storedText = async (demo: Demo): Promise<string> =>
  (await demo.rows('SELECT document FROM rule_documents'))[0].document;
const lastRuleOf = async (demo: Demo, name: string) =>
  JSON.parse(await storedText(demo))
    .fields.findLast((entry: any) => entry.name === name)
    .rules.at(-1);

describe.runIf(hasBrowser())('the admin page', () => {
  const { open, demo } = useBrowser();

  it('has nothing for axe to find beside a trial', async () => {
    const { page } = await open('/admin/rules?lang=ar');
    await fill(page, atMost('travellers', '2'));
    await follow(page, TRY_RULE);
    await submit(page, '#trial');
    expect(await accessibilityViolations(page)).toEqual([]);
  });

  describe.each([true, false])('with JavaScript %s', (javaScriptEnabled) => {
    const visit = (language: string) =>
      open(`/admin/rules?lang=${language}`, { javaScriptEnabled, locale: language === 'en' ? 'de-DE' : 'en-US' });

    it('says what is wrong with a rule at the input that has to change', async () => {
      const { page } = await visit('en');
      const before = await demo().dump();
      const mistakes: [rule: Record<string, string>, input: string, words: string][] = [
        [atMost('travellers', '1,5'), 'value', 'written like 1,234.5'],
        [atMost('travellers', 'ten'), 'value', 'must be a number'],
        [atMost('departure', '31.01.2030'), 'value', '2030-12-31'],
        [{ field: 'subject', check: 'maxLength', value: '1.5' }, 'value', 'whole number'],
        [{ field: 'subject', check: 'matches', value: '(a' }, 'value', 'pattern cannot be read'],
        [{ field: 'subject', check: 'matches', value: '^(a+)+$' }, 'value', 'long time'],
        [{ field: 'travellers', check: 'matches', value: '^1' }, 'check', 'does not suit'],
        [requiredWhen("departure > '31.01.2030'"), 'when', 'is no date'],
        [requiredWhen("country == 'us'"), 'when', 'US'],
        [requiredWhen('travellers > 5 && travellers < 2'), 'when', 'never be true'],
        [requiredWhen('subject and reason'), 'when', '&&'],
        [{ field: 'departure', check: 'required', message: '{lable} is missing' }, 'message', '{lable}'],
      ];
      for (const [rule, input, words] of mistakes) {
        await fill(page, { value: '', when: '', message: '', ...rule });
        await follow(page, '#rule .val-submit');
        await errorsByField(page).toEqual({ [input]: expect.stringContaining(words) });
        expect(await field(page, input).inputValue()).toBe(rule[input]);
      }
      expect(await demo().dump()).toEqual(before);
    });

    it.each([
      ['de', /Zahl/, /nie/],
      ['ar', /رقم/, /^\P{sc=Latin}+travellers\P{sc=Latin}+$/u],
    ])('says it in %s', async (language, noNumber, neverTrue) => {
      const { page } = await visit(language);
      await fill(page, atMost('travellers', 'ten'));
      await follow(page, '#rule .val-submit');
      await errorsByField(page).toEqual({ value: expect.stringMatching(noNumber) });
      await fill(page, { value: '9', when: 'travellers > 5 && travellers < 2' });
      await follow(page, '#rule .val-submit');
      await errorsByField(page).toEqual({ when: expect.stringMatching(neverTrue) });
    });

    it("reads a value as the page's language writes it", async () => {
      for (const [language, name, typed, other] of [
        ['de', 'travellers', '1,5', 1.5],
        ['ar', 'travellers', '٣٠', 30],
        ['de', 'departure', 'Heute', 'today'],
        ['ar', 'departure', '٢٠٣٠-٠١-٣١', '2030-01-31'],
        ['de', 'subject', 'heute', 'heute'],
      ] as const) {
        const { page } = await visit(language);
        await fill(page, { field: name, check: 'notEqualTo', value: typed });
        await submit(page, '#rule');
        await shouldBeSaved(page);
        expect(await lastRuleOf(demo(), name)).toEqual({ check: 'notEqualTo', other });
      }
    });

    it('takes today for the day on which a request is made', async () => {
      const { page } = await visit('en');
      await fill(page, { field: 'departure', check: 'greaterThanOrEqualTo', value: 'today' });
      await submit(page, '#rule');
      await shouldBeSaved(page);
      await page.goto('/request');
      await fill(page, { subject: 'Fair', travellers: '1', departure: '2020-01-01' });
      await submit(page);
      await errorsByField(page).toEqual({ departure: expect.stringContaining('must not be before') });
      await fill(page, { departure: '2999-01-01' });
      await submit(page);
      await shouldBeSaved(page);
    });

    it('lets a rule be tried on the form, and saves it only when told to', async () => {
      const { page, problems } = await visit('de');
      const before = await demo().dump();
      await fill(page, atMost('travellers', '2,5'));
      await follow(page, TRY_RULE);
      await fill(page, { subject: 'Messe', travellers: '3' });
      await submit(page, '#trial');
      await errorsByField(page).toEqual({ travellers: expect.stringMatching(/Reisende.*2,5/) });

      await fill(page, { travellers: '2' });
      await submit(page, '#trial');
      await page.locator('.trial .passed').waitFor();
      expect(await demo().dump()).toEqual(before);

      await submit(page, '#rule');
      await shouldBeSaved(page);
      expect(await lastRuleOf(demo(), 'travellers')).toEqual({ check: 'lessThanOrEqualTo', other: 2.5 });
      expect([await demo().rows('SELECT * FROM submissions'), problems]).toEqual([[], []]);
    });

    it("lets a whole document be tried, with the administrator's own labels and a format", async () => {
      const { page } = await visit('de');
      const before = await demo().dump();
      const document = documentOf({ name: 'subject', type: 'text', label: 'Konto <b>', rules: ['iban'] });
      await fill(page, { document });
      await follow(page, 'button[form=document]');
      await fill(page, { subject: 'DE00' });
      await submit(page, '#trial');
      await errorsByField(page).toEqual({ subject: expect.stringMatching(/Konto <b>.*IBAN/) });
      expect([await field(page, 'document').inputValue(), await demo().dump()]).toEqual([document, before]);
    });

    it('names the line of a mistake in the document', async () => {
      const { page } = await visit('en');
      for (const [document, words] of [
        ['{"version": 1,\n"fields": [],\n}', /comma.*line [23]/],
        ['{\n“version”: 1}', /straight double quotes.*line 2/],
        ['{"version": 1, "fields": [\n{"name": "a", "rules": ["required"], "rules": []}]}', /Line 2.*stands twice/],
        [documentOf({ name: 'a', type: 'text', label: '' }), /Line 7.*empty/],
      ] as const) {
        await fill(page, { document });
        await follow(page, '#document .val-submit');
        await errorsByField(page).toEqual({ document: expect.stringMatching(words) });
      }
    });

    it('has a form that answers at once under a pattern that backtracks', async () => {
      const { page } = await visit('en');
      await fill(page, { field: 'subject', check: 'matches', value: String.raw`\S+@\S+\.\S+$` });
      await submit(page, '#rule');
      await shouldBeSaved(page);
      await page.goto('/request');
      // Backtracking through this would take hours.
      await fill(page, { subject: `${'@.'.repeat(5000)} x`, travellers: '1' });
      await submit(page);
      await errorsByField(page).toEqual({ subject: 'Subject is not in the right format' });
    });
  });
});

describe('a saved document', () => {
  let demo: Demo;
  beforeAll(async () => void (demo = await startDemo()));
  afterAll(() => demo.stop());
  const store = (...fields: object[]) =>
    demo.database.all('UPDATE rule_documents SET document = ?', documentOf(...fields));

  it('with a condition that is never true still opens, is warned about, and takes a new rule', async () => {
    await store({ name: 'level', type: 'integer', rules: [{ check: 'required', when: 'level > 5 && level < 2' }] });
    expect((await demo.postForm('/request', {})).status).toBe(303);
    expect(await (await fetch(`${demo.url}/admin/rules`)).text()).toMatch(/val-warning">Line \d+[^<]*never be true/);
    expect((await demo.postForm('/admin/rules?add', atMost('level', '9'))).status).toBe(303);
    const again = { field: 'level', check: 'required', when: 'level > 5 && level < 2' };
    expect((await demo.postForm('/admin/rules?add', again)).status).toBe(400);
  });

  it('with a long list of forbidden words opens', async () => {
    const words = 'admin root system support billing security help staff owner master guest test';
    const pattern = `^(?!.*(?:${words.replaceAll(' ', '|')})).*$`;
    await store({ name: 'subject', type: 'text', rules: [{ check: 'matches', pattern, flags: 'i' }] });
    const post = async (subject: string) => (await demo.postForm('/request', { subject })).status;
    expect([await post('Fair'), await post('The ROOT')]).toEqual([303, 400]);
  });

  it.each([
    { name: '', type: 'list', items: { type: 'text' } },
    { name: 'ticket', rules: ['file'] },
  ])('is not replaced by one that gives no form to fill in (%#)', async (entry) => {
    const { status, text } = await demo.postForm('/admin/rules', { document: documentOf(entry) });
    expect([status, text.includes('cannot be the travel request')]).toEqual([400, true]);
  });

  it('takes true for a yes-or-no field', async () => {
    await store({ name: 'urgent', type: 'boolean' });
    await demo.postForm('/admin/rules?add', { field: 'urgent', check: 'notEqualTo', value: 'true' });
    expect(await lastRuleOf(demo, 'urgent')).toEqual({ check: 'notEqualTo', other: true });
  });

  it('gets a rule once from a double post', async () => {
    await store({ name: 'level', type: 'integer' });
    const rule = { ...atMost('level', '9'), 'val:once': crypto.randomUUID() };
    await Promise.all([1, 2].map(() => demo.postForm('/admin/rules?add', rule)));
    await demo.postForm('/admin/rules?add', rule);
    expect(JSON.parse(await storedText(demo)).fields[0].rules).toHaveLength(1);
  });
});
