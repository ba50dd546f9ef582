import { readFileSync } from 'node:fs';
import { createValidator } from '@val/core';
import { ar, de, en } from '@val/core/locales';
import { renderDetails, renderField, renderRules } from '@val/forms';
import { accessibilityViolations, hasBrowser, type Page } from '@val/test-browser';
import { describe, expect, it } from 'vitest';
import { ada, customer, order, questionnaire, signup } from './models.js';
import { bundle, useBrowser } from './visit.js';

const RELEASED_PAGE = readFileSync(new URL('fixtures/order-0.1.0.html.txt', import.meta.url), 'utf8');
const stored = { price: 12.5, quantity: 2, rate: 1.125, weight: 1.234, due: new Date('2030-01-31') };

/** Holds the reply to a post back, as a slow server does. */
function slowSave() {
  let finish!: () => void;
  const finished = new Promise<void>((resolve) => (finish = resolve));
  return { finish, beforeSave: () => finished };
}

/** Each call clicks Submit without waiting for the page that follows. */
async function pressSubmit(page: Page) {
  const { x, y } = (await page.locator('.val-submit').boundingBox())!;
  const session = await page.context().newCDPSession(page);
  return (clickCount: number) => {
    for (const type of ['mousePressed', 'mouseReleased'] as const)
      session
        .send('Input.dispatchMouseEvent', { type, x: x + 9, y: y + 9, button: 'left', clickCount })
        .catch(() => {});
  };
}

describe.runIf(hasBrowser())('people who fill in a form', { timeout: 60_000 }, () => {
  const visit = useBrowser();

  describe.each([true, false])('with JavaScript %s', (javaScript) => {
    it.each([
      ['de', 'en-US', '12,50', 12.5, de],
      ['de', 'en-US', '1.200', 1200, de],
      ['en', 'de-DE', '1,200', 1200, en],
      ['en', 'de-DE', '12.50', 12.5, en],
      ['ar', 'en-US', '١٢٫٥', 12.5, ar],
    ])('a form in %s, in a browser in %s, reads %s', async (_, browserLanguage, typed, price, locale) => {
      const { enter, submit, expectSaved } = await visit(order, {
        locale,
        browserLanguage,
        javaScript,
        values: stored,
      });
      await enter({ price: typed, quantity: '٣٠' });
      await submit();
      await expectSaved({ ...stored, price, quantity: 30 });
    });

    it('a misplaced separator is refused with an example, and what was typed stays', async () => {
      const { posts, enter, field, submit, expectSummary, expectSaved } = await visit(order, {
        locale: de,
        javaScript,
      });
      const typed = { price: '12.50', quantity: '2,5' };
      const expected = order.validate(typed, { coerce: 'locale', locale: de }).errors.map(({ message }) => message);
      expect(expected).toEqual([expect.stringContaining('1.234,5'), expect.stringContaining('ganze Zahl')]);
      await enter(typed);
      await submit();
      await expectSummary(expected);
      expect([await field('price').inputValue(), posts.length]).toEqual(['12.50', javaScript ? 0 : 1]);

      await enter({ price: '1.200' });
      await submit();
      await expectSummary(expected.slice(1));
      expect(await field('price').inputValue()).toBe('1.200');
      await enter({ quantity: '1.000' });
      await submit();
      await expectSaved({ price: 1200, quantity: 1000 });
    });

    it('numbers in rows keep their notation as rows come and go', async () => {
      const orders = createValidator<any>((v) => v.ruleForEach('lines').setValidator(order));
      const values = { lines: [{ price: 1 }, { price: 2.5 }] };
      const { page, enter, submit, expectSaved } = await visit(orders, { locale: de, javaScript, values });
      await enter({ 'lines[1].price': '1.200' });
      await page.click('[name="val:add"]');
      await enter({ 'lines[2].price': '3.400', 'lines[2].due': '2030-01-31' });
      expect(await page.getAttribute('[name="lines[2].due"]', 'type')).toBe(javaScript ? 'date' : 'text');
      await page.click('[name="val:remove"][value="lines[0]"]');
      await page.waitForSelector('[name="lines[2].price"]', { state: 'detached' });
      await submit();
      await expectSaved({ lines: [{ price: 1200 }, { price: 3400, due: stored.due }] });
    });

    it('a page that version 0.1.0 rendered in German still posts its plain numbers', async () => {
      const { enter, submit, expectSaved } = await visit(order, { html: RELEASED_PAGE, locale: de, javaScript });
      await enter({ price: '1.25' });
      await submit();
      await expectSaved({ ...stored, price: 1.25 });
    });

    it('a hand-written number input stays plain beside a rendered field', async () => {
      const html = `<form method="post">${renderField(order, 'price', { locale: de })}
        <input type="number" step="any" name="weight">${renderRules(order, { locale: de })}<button type="submit">Go</button>
        </form><script src="/val-forms.js"></script>`;
      const { enter, submit, expectSaved } = await visit(order, { html, locale: de, javaScript });
      await enter({ price: '1.200', weight: '1.200' });
      await submit();
      await expectSaved({ price: 1200, weight: 1.2 });
    });

    it('31 February erases no date, and a date can still be cleared', async () => {
      const { saved, field, submit, page, expectSaved } = await visit(order, { javaScript, values: stored });
      if (javaScript) await field('due').pressSequentially('02312030');
      else await field('due').fill('2030-02-31');
      await submit();
      await expect
        .poll(() => page.locator('.val-error').allTextContents())
        .toEqual([expect.stringMatching(/^Due .*date/)]);
      expect(saved).toEqual([]);
      expect(await field('due').inputValue()).toBe(javaScript ? '' : '2030-02-31');
      await field('due').fill('2030-02-28');
      await field('due').fill('');
      await submit();
      await expectSaved({ ...stored, due: undefined });
    });

    it('a double click saves once', async () => {
      const { finish, beforeSave } = slowSave();
      const options = { javaScript, beforeSave, once: !javaScript, values: stored };
      const { page, posts, expectSaved } = await visit(order, options);
      const click = await pressSubmit(page);
      click(1);
      await expect.poll(() => posts.length, { timeout: 10_000 }).toBe(1);
      click(2);
      if (javaScript) await new Promise((resolve) => setTimeout(resolve, 500));
      await expect.poll(() => posts.length, { timeout: 10_000 }).toBe(javaScript ? 1 : 2);
      finish();
      await expectSaved(stored);
      expect(posts).toHaveLength(javaScript ? 1 : 2);
    });

    it('errors are listed in the order of the page, whatever order a layout asks in', async () => {
      const layout = (field: (name: string) => string) => {
        const [last, first] = [field('terms'), field('password')];
        return first + last;
      };
      const { submit, expectSummary, expectFocus, page } = await visit(
        signup.withOptions({ only: ['terms', 'password'] }),
        { javaScript, layout },
      );
      await submit();
      await expectSummary(['Password is required', 'Accept the terms']);
      await expectFocus('val-password');
      expect(await page.locator('[autofocus]').count()).toBe(javaScript ? 0 : 1);
    });

    it('addresses and numbers run from left to right in an Arabic form, and names do not', async () => {
      const validator = createValidator<any>((v) => {
        v.ruleFor('name').required();
        v.ruleFor('contact').string();
        v.ruleFor('email').email();
        v.ruleFor('site').url();
        v.ruleFor('balance').number();
        v.ruleFor('token').uuid();
      });
      const values = { name: 'ليلى', contact: 'ada@example.', email: 'ada@example.', balance: -3 };
      const { page } = await visit(validator, { locale: ar, javaScript, values });
      const names = (direction: string) =>
        page
          .locator(`.val-field > input:dir(${direction}):visible`)
          .evaluateAll((inputs) => inputs.map((one: any) => one.name));
      expect([await names('rtl'), await names('ltr')]).toEqual([
        ['name'],
        ['contact', 'email', 'site', 'balance', 'token'],
      ]);
    });

    it('required fields are marked, in words', async () => {
      const { page } = await visit(signup, { javaScript, locale: de });
      const marked = page.locator('.val-field:has(.val-required:visible)');
      expect(await marked.locator('label').allTextContents()).toEqual(['Email', 'Password', 'Terms']);
      expect(await marked.first().innerText()).toContain('(Pflichtfeld)');
    });
  });

  it('the script keeps a half-typed date and a second click back, in a form with no live checks too', async () => {
    const { finish, beforeSave } = slowSave();
    const { page, posts, field, submit, expectFocus, expectSaved } = await visit(order, {
      live: false,
      values: stored,
      beforeSave,
    });
    await field('due').press('Backspace');
    await submit();
    await expectFocus('val-due');
    await field('due').fill('2030-01-31');
    const click = await pressSubmit(page);
    click(1);
    await expect.poll(() => posts.length, { timeout: 10_000 }).toBe(1);
    click(2);
    await new Promise((resolve) => setTimeout(resolve, 500));
    finish();
    await expectSaved(stored);
    expect(posts).toHaveLength(1);
  });

  it("a submit that the page's own script takes over can be repeated", async () => {
    const pageScript =
      "globalThis.taken = 0; addEventListener('submit', (event) => { event.preventDefault(); taken++; })";
    const { page, submit } = await visit(order, { values: stored, pageScript });
    await submit();
    await submit();
    expect(await page.evaluate('taken')).toBe(2);
  });

  it('a double click on Remove removes one row', async () => {
    const values = { tags: ['a', 'b', 'c'] };
    const { page, submit, expectSaved } = await visit(
      createValidator<any>((v) => v.ruleForEach('tags').string()),
      { values },
    );
    await page.dblclick('[name="val:remove"]');
    await submit();
    await expectSaved({ tags: ['b', 'c'] });
  });

  it('a date that its picker cannot show stays as it was typed', async () => {
    const { field } = await visit(order, { values: { due: '31.02.2030' } });
    expect([await field('due').getAttribute('type'), await field('due').inputValue()]).toEqual(['text', '31.02.2030']);
  });

  it.each([
    ['de-DE', 'decimal'],
    ['en-US', 'text'],
  ])(
    'a phone in %s gets the keypad "%s" for a German price, so that it has a comma',
    async (browserLanguage, keypad) => {
      const { field } = await visit(order, { locale: de, browserLanguage });
      expect(await field('price').getAttribute('inputmode')).toBe(keypad);
    },
  );

  describe('a remote check', () => {
    const budget = createValidator<{ price: number; limit: number }>((v) => {
      v.ruleFor((m) => m.price)
        .number()
        .mustAsync(async (price, { limit }) => price <= limit)
        .withMessage('{value} > Limit')
        .remote((m) => m.limit);
      v.ruleFor((m) => m.limit).number();
    });
    const handWritten = `<form method="post"><input name="price"><input name="limit">
      ${renderRules(budget, { locale: de, coerce: 'locale', remote: '/check', debounce: 50 })}
      <button type="submit">Go</button></form><script src="/val-forms.js"></script>`;

    it.each([
      ['a rendered form', {}],
      ["a hand-written form with coerce: 'locale'", { html: handWritten, coerce: 'locale' } as const],
    ])('reads numbers as the submit does, in %s', async (_, options) => {
      const { enter, submit, expectErrors, expectSaved } = await visit(budget, { locale: de, ...options });
      await enter({ limit: '999,5', price: '1.200' });
      await expectErrors(['1200 > Limit']);
      await enter({ limit: '2.000', price: '1,125' });
      await expectErrors([]);
      await submit();
      await expectSaved({ price: 1.125, limit: 2000 });
    });
  });

  it('attach still checks a page from version 0.1.0 by the rules that it carries', async () => {
    const pageScript = bundle("import { attach } from '@val/forms/browser'; attach(document.forms[0]);");
    const { enter, expectErrors } = await visit(order, { html: RELEASED_PAGE, pageScript });
    await enter({ price: '0' });
    await expectErrors([expect.stringContaining('größer als 0')]);
  });

  it('attach takes the options of its validator', async () => {
    const html = '<form method="post"><input name="price"><button type="submit">Go</button></form>';
    const pageScript = bundle(`import { attach } from '@val/forms/browser'; import { de } from '@val/core/locales';
      import { order } from './models.ts';
      globalThis.attached = attach(document.forms[0], order.withOptions({ coerce: 'locale', locale: de }));`);
    const { page, enter } = await visit(order, { html, pageScript });
    const verdicts = [];
    for (const price of ['12,50', '12.50']) {
      await enter({ price });
      verdicts.push(await page.evaluate('attached.validate()'));
    }
    expect(verdicts).toEqual([true, false]);
  });

  it.each([
    ['customer', customer],
    ['questionnaire', questionnaire],
    ['sign-up', signup],
    ['order', order],
  ])('the %s form passes axe-core from right to left, with its errors too', async (_, validator) => {
    const { page, submit } = await visit(validator, { locale: ar, values: { orders: [{}] } });
    expect(await accessibilityViolations(page)).toEqual([]);
    await submit();
    await page.waitForSelector('.val-summary li');
    expect(await accessibilityViolations(page)).toEqual([]);
  });

  it('details keep an address from left to right in Arabic', async () => {
    const html = `<div dir="rtl">${renderDetails(customer, { ...ada, name: 'ada@example.' }, { locale: ar })}</div>`;
    const { page } = await visit(customer, { html, locale: ar });
    expect(await page.locator('dd :dir(ltr)').first().textContent()).toBe('ada@example.');
    expect(await accessibilityViolations(page)).toEqual([]);
  });
});
