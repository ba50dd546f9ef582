import { createValidator, defineRule } from '@val/core';
import { ar, de } from '@val/core/locales';
import { renderDetails, renderField, renderForm, validateForm } from '@val/forms';
import { accessibilityViolations, hasBrowser } from '@val/test-browser';
import { describe, expect, it } from 'vitest';
import { postOf } from './posting.js';
import { bundle, useBrowser } from './visit.js';

type Build = (chain: any, template: any) => unknown;
const one = (build: Build) => createValidator<any>((v) => build(v.ruleFor('a'), v.templateFor('a')));
const rendered = (build: Build, a?: unknown, options = {}) =>
  renderField(one(build), 'a', { values: { a }, ...options });
const format = (code: string) => defineRule({ code, type: 'string', test: () => true });

describe('a control', () => {
  it.each<[string, Build, RegExp]>([
    ['accepted', (c) => c.accepted(), /type="checkbox"[^>]* required/],
    ['bigint', (c) => c.bigint().greaterThan(0n), /type="text"[^>]* inputmode="numeric"/],
    [
      'file',
      (c) => c.required().file({ types: ['image/*', 'application/pdf'] }),
      /type="file"[^>]* required accept="image\/\*,application\/pdf"/,
    ],
    [
      'a list of files',
      (c) => c.each((item: any) => item.file({ types: ['image/png'] })),
      /type="file"[^>]* accept="image\/png" multiple/,
    ],
    ['isoTime', (c) => c.isoTime(), /picker="[^"]*;time&/],
    ['a local isoDateTime', (c) => c.isoDateTime({ local: true }), /picker="[^"]*datetime-local/],
    [
      'an isoDateTime with its offset',
      (c) => c.isoDateTime(),
      /type="text" id="val-a" name="a" aria-describedby="[^"]*">/,
    ],
    [
      'an isoDate with a bound',
      (c) => c.isoDate().greaterThanOrEqualTo('2030-01-01'),
      /picker="[^"]*min&quot;:&quot;2030-01-01/,
    ],
    ['a boolean that can be null', (c) => c.blankAsNull().boolean(), /<select.*>Yes<.*>No</],
    [
      'a union of lists of choices',
      (c) =>
        c.anyOf(
          (a: any) => a.oneOf(['x']),
          (a: any) => a.oneOf([1]),
        ),
      /<select.*>x<.*>1</,
    ],
    [
      'a union of a choice and a number',
      (c) =>
        c.anyOf(
          (a: any) => a.oneOf(['auto']),
          (a: any) => a.number(),
        ),
      /type="text".*val:number/,
    ],
    [
      'a union of two formats',
      (c) =>
        c.anyOf(
          (a: any) => a.email(),
          (a: any) => a.url(),
        ),
      /type="text"/,
    ],
    ['json', (c) => c.json().object(), /<textarea/],
    ['notOneOf', (c) => c.notOneOf(['admin']), /type="text"/],
    ['text that is parsed', (c) => c.string().parse(Number).number(), /^(?!.*val:number).*type="text"/],
    ['a phone number', (c) => c.use(format('phone')), /type="tel"/],
  ])('fits %s', (_, build, expected) => {
    expect(rendered(build)).toMatch(expected);
  });

  it('runs from left to right for a code', () => {
    expect(rendered((c) => c.use(format('iban')), '', { locale: ar })).toContain('dir="ltr"');
  });

  it('is left out for a value that must be absent', () => {
    expect(
      renderForm(
        one((c) => c.absent()),
        { live: false },
      ),
    ).not.toContain('name="a"');
  });

  it('takes its label from the model, where the model has one', () => {
    const validator = createValidator<any>((v) =>
      v
        .ruleFor('zip')
        .withLabel((m: any) => m.country.zipName)
        .string(),
    );
    expect(renderField(validator, 'zip', { values: { country: { zipName: 'Postcode' } } })).toContain('>Postcode<');
    expect(renderField(validator, 'zip')).toContain('>Zip<');
  });

  it('shows the shape of a union that its value has', () => {
    const build: Build = (c) =>
      c.anyOf(
        (a: any) => a.string(),
        (a: any) => a.childRules((b: any) => b.ruleFor('zip').string()),
      );
    expect([undefined, 'x', { zip: '1' }].map((a) => / name="(a[^"]*)"/.exec(rendered(build, a))![1])).toEqual([
      'a',
      'a',
      'a.zip',
    ]);
  });

  it('is not made for the keys of a record', () => {
    const validator = createValidator<any>((v) => [v.ruleForKeys('a').oneOf(['EUR']), v.ruleForValues('a').number()]);
    expect(renderField(validator, 'a', { values: { a: { EUR: 1 } } })).toMatch(/type="text"[^>]* name="a.EUR"/);
  });
});

describe('a validator from withOptions', () => {
  const validator = createValidator<any>((v) => {
    v.ruleFor('price').required().number();
    v.ruleSet('update', () => v.ruleFor('id').required());
  }).withOptions({ locale: de, ruleSets: 'update', unknownKeys: 'strip' });

  it('is rendered and read with them', async () => {
    const html = renderForm(validator, { values: { price: 12.5, id: 'a' }, hiddenInputs: { csrf: 'x' } });
    expect([html.includes('>Absenden<'), postOf(html).get('price')]).toEqual([true, '12,5']);
    expect((await validateForm(validator, postOf(html))).value).toEqual({ price: 12.5, id: 'a' });
    expect(renderDetails(validator, { price: 12.5 })).toContain('12,5');
  });

  it("gives way to a call's options, but not to those that are undefined", () => {
    expect(renderForm(validator, { locale: ar, ruleSets: [] })).not.toMatch(/Absenden|name="id"/);
    expect(renderForm(validator, { locale: undefined })).toContain('Absenden');
  });
});

const booking = createValidator<any>((v) => {
  v.ruleFor('terms').accepted();
  v.ruleFor('serial').bigint();
  v.ruleFor('from').isoTime();
  v.ruleFor('to')
    .isoTime()
    .greaterThan((m: any) => m.from);
  v.ruleFor('arrival').isoDateTime({ local: true });
  v.ruleFor('note').blankAsNull().string();
  v.ruleFor('smoker').blankAsNull().boolean();
  v.ruleFor('meal').blankAsNull().oneOf(['fish', 'vegan']);
  v.ruleFor('room').blankAsNull().present().oneOf(['single', 'double']);
  v.ruleFor('seats').anyOf(
    (a: any) => a.oneOf(['all']),
    (a: any) => a.integer(),
  );
  v.ruleFor('point').tuple(
    (t: any) => t.withLabel('Latitude').required().number(),
    (t: any) => t.withLabel('Longitude').required().number(),
  );
  v.ruleFor('extra').json().object();
  for (const name of ['email', 'phone', 'user', 'key']) v.ruleFor(name).string();
  v.exactlyOneOf('email', 'phone');
  v.allOrNone('user', 'key');
  for (const name of ['meal', 'room']) v.templateFor(name).uiHint('radio');
});

const booked = {
  terms: true,
  serial: 9007199254740993n,
  from: '09:00',
  to: '10:30',
  arrival: '2030-01-31T18:00',
  note: 'Late',
  smoker: null,
  meal: 'fish',
  room: 'single',
  seats: 1200,
  point: [52.5, 13.125],
  extra: { a: [1.5] },
  email: 'ada@example.com',
};

describe.runIf(hasBrowser())('in a browser', { timeout: 60_000 }, () => {
  const visit = useBrowser();

  describe.each([true, false])('with JavaScript %s', (javaScript) => {
    it('an untouched German form gives back its model', async () => {
      const { submit, expectSaved } = await visit(booking, { values: booked, locale: de, javaScript });
      await submit();
      await expectSaved(booked);
    });

    it('fields are cleared', async () => {
      const values = { ...booked, room: undefined };
      const { page, enter, submit, expectSaved } = await visit(booking, { values, javaScript });
      await enter({ note: '', 'point[0]': '', 'point[1]': '', seats: 'all' });
      await page.getByLabel('—').first().check();
      await submit();
      await expectSaved({ ...values, note: null, meal: null, room: null, point: undefined, seats: 'all' });
    });

    it("errors are the server's", async () => {
      const { posts, enter, field, submit, expectSummary } = await visit(booking, { values: booked, javaScript });
      const typed = { serial: '1.5', to: '08:00', seats: 'some', extra: '{', phone: '1', user: 'ada' };
      await enter({ ...typed, 'point[0]': '' });
      await field('terms').uncheck();
      await submit();
      const { errors } = booking.validate({ ...booked, ...typed, terms: false, point: ['', 1] }, { coerce: true });
      expect(errors.map(({ path }) => path).slice(0, 6)).toEqual([
        'terms',
        'serial',
        'to',
        'seats',
        'point[0]',
        'extra',
      ]);
      expect(errors).toHaveLength(8);
      await expectSummary(errors.map(({ message }) => message));
      expect(posts).toHaveLength(javaScript ? 0 : 1);
    });

    it('files are judged by size and type, and arrive', async () => {
      const validator = createValidator<any>((v) => {
        v.ruleFor('photo').file({ maxBytes: 4, types: ['image/*'] });
        v.ruleForEach('papers').file({ maxBytes: 4 });
      });
      const { page, posts, saved, field, submit, expectErrors } = await visit(validator, { javaScript });
      const file = (content: string) => ({ name: 'a.png', mimeType: 'image/png', buffer: Buffer.from(content) });
      await field('papers').setInputFiles([file('1'), file('12345')]);
      await submit();
      await expectErrors([expect.stringMatching(/^Papers .*4 B/)]);
      expect(posts).toHaveLength(javaScript ? 0 : 1);
      await field('photo').setInputFiles(file('123'));
      await field('papers').setInputFiles(file('12'));
      await submit();
      await page.waitForSelector('#saved');
      expect(saved).toMatchObject([{ photo: { size: 3 }, papers: [{ size: 2 }] }]);
    });
  });

  it('the form passes axe-core, and a tuple has no buttons', async () => {
    const { page } = await visit(booking, { values: booked });
    expect(await accessibilityViolations(page)).toEqual([]);
    expect(await page.getByRole('group', { name: 'Point' }).locator('label, button').allTextContents()).toEqual([
      'Latitude',
      'Longitude',
    ]);
  });

  it('attach leaves parse and async rules to the server, inside a tuple and a union too', async () => {
    const html = '<form><input name="a" value="x"><input name="b[0]" value="x"><input name="c" value="x"></form>';
    const pageScript = bundle(`import { attach } from '@val/forms/browser'; import { createValidator } from '@val/core';
      const later = async () => false;
      globalThis.attached = attach(document.forms[0], createValidator((v) => {
        v.ruleFor('a').withLabel((_, run) => run.context.label).maxLength(1).parse((_, __, run) => run.context.id).integer();
        v.ruleFor('b').tuple((t) => t.maxLength(1).mustAsync(later).parse(Number).integer());
        v.ruleFor('c').anyOf((a) => a.integer(), (a) => a.maxLength(1).mustAsync(later));
      }));`);
    const { page, enter } = await visit(booking, { html, pageScript });
    expect(await page.evaluate('attached.validate()')).toBe(true);
    await enter({ a: 'xx', 'b[0]': 'xx', c: 'xx' });
    expect([await page.evaluate('attached.validate()'), await page.locator('.val-error').count()]).toEqual([false, 3]);
  });

  it('attach leaves to the server whatever reads a converted value, and checks the rest', async () => {
    const inputs = Object.entries({ from: '9', to: '10', limit: '0', why: '', 'ids[0]': 'a', 'at.x': '1', name: 'x' });
    const html = `<form>${inputs.map(([name, value]) => `<input name="${name}" value="${value}">`).join('')}</form>`;
    const pageScript = bundle(`import { attach } from '@val/forms/browser'; import { createValidator } from '@val/core';
      globalThis.attached = attach(document.forms[0], createValidator((v) => {
        v.ruleFor('to').string().greaterThan((m) => m.from);
        v.ruleFor('from').matches(/^\\d+$/).convert(Number);
        v.ruleFor('limit').string().convertAsync(async (text) => Number(text));
        v.ruleFor('limit').must((limit) => limit === 0);
        v.ruleFor('why').required().unless((m) => m.limit === 0);
        v.ruleFor('ids').each((id) => id.maxLength(1).parse(() => 1)).must((ids) => ids[0] === 1);
        v.ruleFor('at').childRules((at) => at.ruleFor('x').string().convert(Number));
        v.ruleFor('name').must((_, m) => m.at.x === 1).maxLength(1).when((m) => m.to === '10');
      }));`);
    const { page, enter } = await visit(booking, { html, pageScript });
    expect(await page.evaluate('attached.validate()')).toBe(true);
    await enter({ from: 'x', 'ids[0]': 'xx', name: 'xx' });
    expect([await page.evaluate('attached.validate()'), await page.locator('.val-error').count()]).toEqual([false, 3]);
  });
});
