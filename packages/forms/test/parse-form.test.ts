import { parseForm, renderForm, validateForm } from '@val/forms';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { customer } from './models.js';

describe('parseForm', { timeout: 60_000 }, () => {
  const text = 'name=Ada&address.zip=1&lines[1].sku=B&lines[0].sku=A&tags=x&tags=y&one[]=z&prices["a.b"]=2';
  const formData = new FormData();
  for (const [name, value] of new URLSearchParams(text)) formData.append(name, value);
  formData.append('photo', new File([], ''));

  it.each([
    ['text', text],
    ['URLSearchParams', new URLSearchParams(text)],
    ['FormData', formData],
    ['an object', { ...Object.fromEntries(new URLSearchParams(text)), tags: ['x', 'y'] }],
  ])('makes a model of %s', (_, body) => {
    const lines = [{ sku: 'A' }, { sku: 'B' }];
    expect(parseForm(body)).toEqual({
      name: 'Ada',
      address: { zip: '1' },
      lines,
      tags: ['x', 'y'],
      one: ['z'],
      prices: { 'a.b': '2' },
    });
  });

  it.each<[string, unknown]>([
    ['a[999999999999999]=x&a[3]=y', { a: ['y', 'x'] }],
    ['a=1&a.b=2', { a: ['1', { b: '2' }] }],
    ['a[b]=1&[0]=2&a..b=3', { 'a[b]': '1', '[0]': '2', 'a..b': '3' }],
    ['a=1%0D%0A2', { a: '1\n2' }],
    ['val:unticked=a&val:unticked=b&b=true', { a: false, b: 'true' }],
    ['val:list=a&val:list=b&b=x', { a: [], b: ['x'] }],
    ['val:optional=a&a.b=&val:unticked=a.c&val:optional=d&d.e=1', { d: { e: '1' } }],
    ['a[0]=x&a[1]=y&val:remove=a[0]', { a: ['y'] }],
  ])('reads %s', (body, model) => {
    expect(parseForm(body)).toEqual(model);
  });

  it('keeps every name away from prototypes', () => {
    const model = parseForm(
      '__proto__.bad=1&a.__proto__.bad=1&a["__proto__"]=1&constructor.prototype.bad=1&val:list=__proto__',
    );
    expect(JSON.stringify(model)).toBe('{"constructor":{"prototype":{"bad":"1"}}}');
    expect([Object.getPrototypeOf(model), 'bad' in {}]).toEqual([Object.prototype, false]);
  });

  it('refuses more fields than a form has, with a status for the framework', () => {
    const body = 'a=1&'.repeat(10_001);
    expect(() => parseForm(body)).toThrow(expect.objectContaining({ code: 'VAL_TOO_MANY_FIELDS', statusCode: 413 }));
    expect(parseForm(body, { maxFields: 20_000 }).a).toHaveLength(10_001);
  });

  it('takes a name of any depth', () => {
    const name = 'a.'.repeat(100_000) + 'a';
    expect(parseForm({ [name]: '1' })).toEqual({ [name]: '1' });
  });

  it('gives a model that can be checked and shown again, whatever is posted', async () => {
    const parts = fc.constantFrom(
      'orders',
      'name',
      'billing',
      'born',
      'topics',
      'plan',
      '.sku',
      '.notes',
      '.toString',
      '[0]',
      '[7]',
      '[]',
      '.',
      '<b>',
    );
    const path = fc.array(parts, { maxLength: 4 }).map((keys) => keys.join(''));
    const marker = fc.constantFrom(
      ...['add', 'remove', 'list', 'object', 'optional', 'unticked'].map((name) => `val:${name}`),
    );
    const pairs = fc.array(fc.tuple(fc.oneof(path, marker), fc.oneof(path, fc.string())));
    await fc.assert(
      fc.asyncProperty(fc.oneof(pairs, fc.anything({ withNullPrototype: true })), async (body) => {
        const result = await validateForm(customer, body);
        expect(Object.getPrototypeOf(result.values)).toBe(Object.prototype);
        expect(renderForm(customer, result)).not.toContain('<b>');
      }),
      { seed: 6, numRuns: 600 },
    );
  });
});

describe('validateForm', () => {
  it('is not valid after a list button, even if the model is', async () => {
    expect(await validateForm(customer, 'name=Ada&id=7')).toMatchObject({
      isValid: true,
      value: { id: 7 },
      values: { id: '7' },
    });
    expect(await validateForm(customer, 'name=Ada&val:list=orders&val:add=orders')).toMatchObject({
      isValid: false,
      errors: [],
      focus: 'orders[0]',
    });
  });
});
