import { createValidator, extendLocale } from '@val/core';
import { de } from '@val/core/locales';
import { renderDetails } from '@val/forms';
import { expr, fromRules, toRules } from '@val/rules';
import { accessibilityViolations, hasBrowser } from '@val/test-browser';
import { describe, expect, it } from 'vitest';
import { ada, customer, itinerary, questionnaire, signup } from './models.js';
import { bundle, useBrowser } from './visit.js';

/** Holds remote answers back until a test lets each go. */
function gate() {
  const held: (() => void)[] = [];
  return { held, beforeAnswer: () => new Promise<void>((resolve) => held.push(resolve)) };
}

describe.runIf(hasBrowser())('in a browser', { timeout: 60_000 }, () => {
  const visit = useBrowser();
  const account = { email: 'a@b.c', password: 'long enough', repeat: 'long enough' };

  describe('a form', () => {
    it('is checked on blur, then on input', async () => {
      const { field, expectErrors } = await visit(signup);
      await field('password').fill('short1');
      await expectErrors([]);
      await field('password').blur();
      await expectErrors(['Password must be at least 8 characters long']);
      expect(await field('password').getAttribute('aria-invalid')).toBe('true');
      await field('password').fill('longer now 1');
      await expectErrors([]);
      expect(await field('password').getAttribute('aria-invalid')).toBeNull();
    });

    it('is held on submit, with a summary and the focus on the first error', async () => {
      const { page, posts, submit, expectSummary, expectFocus } = await visit(signup);
      expect(await accessibilityViolations(page)).toEqual([]);
      await submit();
      await expectSummary(['Password is required', 'Accept the terms']);
      await expectFocus('val-password');
      await page.click('.val-summary >> text=Accept the terms');
      await expectFocus('val-terms');
      expect([posts, await accessibilityViolations(page)]).toEqual([[], []]);
    });

    it('shows a warning and still submits', async () => {
      const { enter, field, submit, expectWarnings, expectSaved } = await visit(signup);
      await enter(account);
      await field('terms').check();
      await expectWarnings(['Password is weak']);
      await submit();
      await expectSaved({ ...account, terms: true });
    });

    it("runs a check written as a class, with the server's message", async () => {
      const pageScript = bundle(
        "import { RequiredEmail } from './models.ts'; (globalThis.valChecks ??= []).push(new RequiredEmail());",
      );
      const { enter, expectErrors } = await visit(signup, { pageScript });
      await enter({ email: 'nobody' });
      await expectErrors([signup.validate({ email: 'nobody' }).errors[0]!.message]);
    });

    it('leaves a check that the page lacks to the server, and keeps its error until the field is edited', async () => {
      const { page, enter, field, submit, expectErrors, expectFocus } = await visit(signup);
      await enter({ ...account, email: 'nobody' });
      await field('terms').check();
      await submit();
      await expectErrors(['Email needs an address with an @']);
      await expectFocus('val-email');
      expect(await page.content()).not.toContain(account.password);
      await field('email').blur();
      await expectErrors(['Email needs an address with an @']);
      await field('email').fill('a@b.c');
      await expectErrors([]);
    });

    it('asks for an explanation if any answer is yes, and for at least one box', async () => {
      const { page, field, submit, expectSummary, expectSaved } = await visit(questionnaire);
      const answer = (label: string) => page.getByRole('group', { name: 'Q3' }).getByLabel(label).check();
      await answer('Yes');
      await submit();
      await expectSummary(['Explanation is required', 'At least one of these is required: Mail, Phone, Post, Visit']);
      expect(await accessibilityViolations(page)).toEqual([]);
      await answer('No');
      await field('post').check();
      await expectSummary([]);
      await submit();
      await expectSaved({ q3: false, mail: false, phone: false, post: true, visit: false });
    });

    const when = "country == 'US' && age > 18 && status != 'exempt' && score <= 5";
    const asCode = createValidator<any>((v) => {
      for (const name of ['country', 'status']) v.ruleFor(name).string();
      for (const name of ['age', 'score']) v.ruleFor(name).integer();
      v.ruleFor('note').required().when(expr(when));
    });
    const fields = Object.entries({ country: 'text', status: 'text', age: 'integer', score: 'integer' }).map(
      ([name, type]) => ({ name, type }),
    );
    const asData = fromRules({ version: 1, fields: [...fields, { name: 'note', rules: ['required'], when }] });

    it.each([
      ['code', asCode],
      ['stored data', asData],
    ])('requires a field only if several others match, as %s', async (_, validator) => {
      const { enter, expectErrors } = await visit(validator);
      await enter({ country: 'US', age: '19', score: '5', note: '' });
      await expectErrors(['Note is required']);
      await enter({ age: '9' });
      await expectErrors([]);
    });

    it("speaks the page's language, in its own messages and in remote ones too", async () => {
      const locale = extendLocale(de, {
        labels: { time: 'Uhrzeit', duration: 'Dauer' },
        messages: { taken: '{label} ist vergeben', 'form.submit': 'Planen' },
      });
      const { page, enter, expectErrors } = await visit(itinerary, { locale });
      await enter({ time: '09:00', duration: '' });
      const { errors } = await itinerary.validateAsync({ time: '09:00' }, { locale });
      await expectErrors(errors.map(({ message }) => message));
      expect(errors.map(({ message }) => message)).toEqual([
        'Uhrzeit ist vergeben',
        expect.stringMatching(/Feld.*Dauer/),
      ]);
      await page.getByRole('button', { name: 'Planen' }).click();
      expect(await page.textContent('.val-summary h2')).toBe('Bitte Eingaben prüfen');
    });

    it('does not drop a number that the browser cannot read', async () => {
      const { field, submit, expectErrors } = await visit(asCode);
      await field('age').pressSequentially('1e');
      await submit();
      await expectErrors(['Age must be a whole number']);
    });

    it('accepts what only the server can judge, and fields named like members of a form', async () => {
      const validator = createValidator<any>((v) => {
        v.ruleFor('elements')
          .transform((text: string) => text.replaceAll(' ', ''))
          .length(3);
        v.ruleFor('action')
          .required()
          .unless(() => true);
        v.ruleFor('submit')
          .default(() => 'made')
          .required();
        v.ruleFor('id').maxLength(2);
      });
      const { page, enter, field, submit, expectSaved } = await visit(validator);
      await enter({ elements: '1 2 3' });
      await field('id').focus();
      await page.keyboard.insertText('😀😀');
      await submit();
      await expectSaved({ elements: '123', submit: 'made', id: '😀😀' });
    });
  });

  describe('a remote check', () => {
    it('runs while the user types, debounced, with only the fields that it names', async () => {
      const { asked, enter, field, expectErrors } = await visit(itinerary, { debounce: 1000 });
      await enter({ duration: '30', description: 'Museum' });
      await field('time').pressSequentially('09:00');
      await expectErrors(['Time is taken']);
      expect(asked).toEqual([{ path: 'time', values: { time: '09:00', description: 'Museum' } }]);
      await enter({ description: 'Breakfast' });
      await expectErrors([]);
    });

    it('stands beside the checks that need no server', async () => {
      const { posts, enter, submit, expectSummary } = await visit(itinerary);
      await enter({ time: '09:00', description: 'x'.repeat(141), duration: '121' });
      await submit();
      await expectSummary([
        'Time is taken',
        'Description must be at most 140 characters long',
        'Duration must be between 1 and 120',
      ]);
      expect(posts).toEqual([]);
    });

    it('drops a stale reply', async () => {
      const { held, beforeAnswer } = gate();
      const { page, field, expectErrors } = await visit(itinerary, { beforeAnswer });
      for (const [index, time] of ['09:00', '10:00'].entries()) {
        await field('time').fill(time);
        await expect.poll(() => held.length).toBe(index + 1);
      }
      for (const release of held.toReversed())
        await Promise.all([page.waitForEvent('requestfinished'), Promise.resolve(release())]);
      await page.waitForSelector('[name=time]:not([aria-busy])');
      await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
      await expectErrors([]);
    });

    it('makes a submit wait, and then lets it through or holds it', async () => {
      const { held, beforeAnswer } = gate();
      const { posts, enter, submit, expectSummary, expectSaved } = await visit(itinerary, {
        beforeAnswer,
        debounce: 60_000,
      });
      const submitAndAnswer = async (time: string) => {
        await enter({ time, duration: '30' });
        await submit();
        await expect.poll(() => held.length).toBe(1);
        expect(posts).toEqual([]);
        held.pop()!();
      };
      await submitAndAnswer('09:00');
      await expectSummary(['Time is taken']);
      await submitAndAnswer('10:00');
      await expectSaved({ time: '10:00', duration: 30 });
    });

    it.each([
      ['fails', () => Promise.reject(new Error('down'))],
      ['never answers', () => new Promise(() => {})],
    ])('lets the server decide if the endpoint %s', async (_, beforeAnswer) => {
      const { posts, enter, submit, expectErrors } = await visit(itinerary, { beforeAnswer, timeout: 300 });
      await enter({ time: '09:00', duration: '30' });
      await submit();
      await expect.poll(() => posts.length, { timeout: 10_000 }).toBe(1);
      await expectErrors(['Time is taken']);
    });

    it('names a field in a list by its whole path', async () => {
      const plan = createValidator<any>((v) => v.ruleForEach('items').setValidator(itinerary));
      const { asked, enter, expectErrors } = await visit(plan, { values: { items: [{ time: '08:00' }, {}] } });
      await enter({ 'items[1].time': '09:00' });
      await expectErrors(['Time is taken']);
      expect(asked).toEqual([
        { path: 'items[1].time', values: { 'items[1].time': '09:00', 'items[1].description': '' } },
      ]);
    });
  });

  describe.each([true, false])('with JavaScript %s', (javaScript) => {
    it('an untouched edit form gives back its model', async () => {
      const { field, expectSaved } = await visit(customer, { values: ada, javaScript });
      await field('name').press('Enter');
      await expectSaved({ ...ada, address: undefined });
    });

    it('an invalid edit shows its errors, keeps what was typed and saves nothing', async () => {
      const { saved, enter, field, submit, expectSummary, expectFocus } = await visit(customer, {
        values: ada,
        javaScript,
      });
      await enter({ address: '\n1 Main St\nLondon', 'billing.zip': '123', 'orders[1].quantity': '0' });
      await submit();
      await expectSummary(['Zip must be exactly 5 characters long', 'Quantity must be greater than 0']);
      await expectFocus('val-billing.zip');
      expect([saved, await field('address').inputValue()]).toEqual([[], '\n1 Main St\nLondon']);
    });

    it('rows are added and removed, and boxes unticked', async () => {
      const { page, posts, enter, field, submit, expectSaved } = await visit(customer, { values: ada, javaScript });
      await page.click('[name="val:add"][value="orders"]');
      await enter({ 'orders[2].sku': 'C', 'orders[2].quantity': '3' });
      await field('orders[2].gift').check();
      await page.click('[name="val:remove"][value="orders[0]"]');
      await page.waitForSelector('[name="orders[2].sku"]', { state: 'detached' });
      await page.click('[name="val:add"][value="orders[1].notes"]');
      await page.getByRole('group', { name: 'Order 2' }).getByLabel('Notes 1').fill('new');
      await page.getByLabel('news').uncheck();
      expect(posts).toHaveLength(javaScript ? 0 : 3);
      await submit();
      const orders = [ada.orders[1], { sku: 'C', quantity: 3, gift: true, notes: ['new'] }];
      await expectSaved({ ...ada, address: undefined, topics: [], orders });
    });

    it('markup in a value, a label or a stored message shows as text', async () => {
      const markup = `</script></textarea>"'><img src=x onerror=alert(1)><!--`;
      const shown = { label: markup, placeholder: markup, editorFormat: `{value}${markup}`, meta: { hint: markup } };
      const stored = fromRules({
        version: 1,
        lookups: { choices: [{ value: markup, label: markup }] },
        fields: [
          { name: 'a', type: 'text', ...shown, rules: [{ check: 'email', message: `${markup}{value}` }] },
          { name: 'b', dataType: 'multiline' },
          { name: 'c', type: 'reference', lookup: 'choices' },
          { name: '<img src=x>', type: 'text' },
        ],
      });
      const { page, enter, field, submit, expectErrors, expectSummary } = await visit(stored, {
        javaScript,
        texts: { submit: markup },
      });
      await enter({ a: markup, b: markup });
      await field('c').selectOption({ index: 1 });
      await submit();
      await expectErrors([markup + markup]);
      await expectSummary([markup + markup]);
      expect(await Promise.all(['a', 'b', 'c'].map((name) => field(name).inputValue()))).toEqual([
        markup,
        markup,
        markup,
      ]);
      expect([await page.textContent('label'), await page.locator('img').count()]).toEqual([markup, 0]);
    });
  });

  describe('a profile', () => {
    it('has a form from its metadata, which stays accessible as rows change', async () => {
      const { page, field, submit, expectFocus } = await visit(customer, { values: ada });
      expect((await page.locator('form > .val-field > label').allTextContents()).join()).toBe(
        'Name,Date of birth,Address,Plan',
      );
      expect([await field('born').getAttribute('type'), await field('born').inputValue()]).toEqual([
        'date',
        '1815-12-10',
      ]);
      await page.click('[name="val:add"][value="orders"]');
      await expectFocus('val-orders[2].sku');
      await page.click('[name="val:remove"][value="orders[0]"]');
      await submit();
      await expectFocus('val-orders[1].sku');
      expect(await field('orders[1].sku').getAttribute('aria-describedby')).toBe('val-orders[1].sku:messages');
      expect(await accessibilityViolations(page)).toEqual([]);
    });

    it('has a read-only view', async () => {
      const { page } = await visit(customer, { html: renderDetails(customer, ada) });
      const texts = await page.locator('main > dl > div > *').allTextContents();
      expect(texts.slice(0, 6)).toEqual([
        'Name',
        'Ada',
        'Date of birth',
        'December 10, 1815',
        'Address',
        'Not entered',
      ]);
      expect(await accessibilityViolations(page)).toEqual([]);
    });
  });

  describe('attach', () => {
    const html = `<form method="post" action="/"><label>Time <input name="time" required></label>
      <label>Duration <input name="duration"></label><button type="submit">Go</button></form>`;
    const attaching = (rules: string, imports = '') =>
      bundle(`import { attach } from '@val/forms/browser'; ${imports}
        if (document.forms[0]) globalThis.attached = attach(document.forms[0], ${rules}, { remote: '/check' });`);

    it.each([
      ['a validator with async rules', attaching('itinerary', "import { itinerary } from './models.ts';")],
      ['a rule document', attaching(JSON.stringify(toRules(itinerary)))],
    ])('checks a hand-made form with %s', async (_, pageScript) => {
      const { page, enter, submit, expectSummary, expectSaved } = await visit(itinerary, { html, pageScript });
      await enter({ time: '09:00', duration: 'abc' });
      await submit();
      await expectSummary(['Time is taken', 'Duration must be a whole number']);
      expect([await page.evaluate('attached.validate()'), await accessibilityViolations(page)]).toEqual([false, []]);
      await enter({ time: '10:00', duration: '5' });
      await submit();
      await expectSaved({ time: '10:00', duration: 5 });
    });

    it("runs a validator's functions, but not those that need the server's context", async () => {
      const pageScript = attaching(
        `createValidator((v) => {
          v.ruleFor('time').must((_, __, run) => run.context?.isAdmin === true).must((time) => time !== 'never');
          v.when((_, run) => run.context.strict, () => v.ruleFor('duration').required()).otherwise(() => v.ruleFor('duration').required());
          v.ruleFor('owner').required();
        })`,
        "import { createValidator } from '@val/core';",
      );
      const { page, enter, submit, expectSummary } = await visit(itinerary, { html, pageScript });
      await enter({ time: 'never' });
      await submit();
      await expectSummary(['Time is not valid']);
      await enter({ time: 'noon' });
      expect(await page.evaluate('attached.validate()')).toBe(true);
    });
  });

  it('the watch on the security policy sees a violation that the page catches', async () => {
    const { problems } = await visit(signup, { pageScript: "try { new Function('') } catch {}" });
    await expect.poll(() => problems.join()).toContain('CSP: script-src');
    problems.length = 0;
  });
});
