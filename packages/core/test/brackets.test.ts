import { expandBrackets } from '@val/core/adapter';
import { parse } from 'node:querystring';
import { describe, expect, it } from 'vitest';
import { rules } from './support/rules.js';

const line = rules((v) => [v.ruleFor('sku').string(), v.ruleFor('count').integer()]);
const search = rules((v) => {
  v.ruleFor('q').required();
  v.ruleForEach('rooms').integer();
  v.ruleFor('near.lat').number();
  v.ruleForEach('lines').setValidator(line);
  v.ruleForValues('prices').number();
  v.ruleFor((m) => m.pair[0]).string();
  v.ruleFor((m) => m.pair[1]).string();
  v.ruleFor((m) => m['ids[]']).array();
  v.ruleForEach('ids').integer();
  v.ruleSet('admin', () => v.ruleFor('owner').object());
});
const expanded = (query: string, validator = search) => ({ ...expandBrackets(parse(query), validator) });

describe('names with brackets', () => {
  it.each([
    ['rooms[]=1', { rooms: ['1'] }],
    ['rooms[]=1&rooms[]=2&q=a', { rooms: ['1', '2'], q: 'a' }],
    ['rooms[1]=b&rooms[0]=a', { rooms: ['a', 'b'] }],
    ['rooms[999999999]=1&rooms[7]=2', { rooms: ['2', '1'] }],
    ['rooms=1&rooms=2&rooms[]=3', { rooms: ['1', '2', '3'] }],
    ['near[lat]=500&near[lng]=2', { near: { lat: '500', lng: '2' } }],
    ['lines[0][sku]=a&lines[1][sku]=b&lines[0][count]=2', { lines: [{ sku: 'a', count: '2' }, { sku: 'b' }] }],
    ['lines[][sku]=a&lines[][sku]=b', { lines: [{ sku: 'a' }, { sku: 'b' }] }],
    ['prices[1]=3&prices[2]=4', { prices: { 1: '3', 2: '4' } }],
    ['pair[1]=b', { pair: [undefined, 'b'] }],
    ['owner[id]=1', { owner: { id: '1' } }],
    ['near=1&near[lat]=2', { near: [{ lat: '2' }, '1'] }],
  ])('are expanded in %s', (query, fields) => {
    expect(expanded(query)).toEqual(fields);
  });

  it.each([
    'q[$ne]=1',
    'other[a]=1',
    'ids[]=1',
    'near[__proto__][admin]=1',
    'near[constructor][prototype][admin]=1',
    'near[lat=1',
    'near[a]b]=1',
    `near${'[a]'.repeat(65)}=1`,
  ])('stay as they are in %s', (query) => {
    expect(expanded(query)).toEqual({ ...parse(query) });
  });

  it('are expanded for any variant, at any depth', () => {
    const group = rules((v) => v.ruleForEach('of').setValidator(() => filter));
    const filter: any = rules((v) => v.ruleFor((m) => m).variants('op', { and: group, or: group, not: group }));
    expect(JSON.stringify(expanded(`of[0]${'[of][0]'.repeat(30)}[op]=or`, filter))).toBe(
      `${'{"of":['.repeat(31)}{"op":"or"}${']}'.repeat(31)}`,
    );
  });

  it('are expanded for a tuple, and for an alternative of a union', () => {
    const text = (chain: any) => chain.string();
    const mixed = rules((v) => [
      v.ruleFor('at').tuple(text, text),
      v.ruleFor('id').anyOf(text, (list) => list.array()),
      v.ruleFor('q').anyOf(text, text),
    ]);
    expect(expanded('at[1]=b&id[]=1&q[a]=1', mixed)).toEqual({ at: [undefined, 'b'], id: ['1'], 'q[a]': '1' });
  });

  it('are expanded for the one field that a validator is for', () => {
    const list = rules((v) => v.ruleForEach((m) => m).integer());
    expect(expandBrackets({ 'a[]': '1', 'b[]': '2' }, list, 'a')).toEqual({ a: ['1'], 'b[]': '2' });
  });

  it.each([{ rooms: ['1'] }, null, undefined, 'a[]', ['a']])('leave %j alone', (fields) => {
    expect(expandBrackets(fields, search)).toBe(fields);
  });
});
