import { defineRule, toJsonSchema, type Rule } from '@val/core';
import { runnerFor } from '@val/core/tree';
import { checkRules, fromRules, toRules, type RuleDocument } from '@val/rules';
import { packRules, treeFromRules, unpackRules } from '@val/rules/browser';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { patterns, texts } from './random-patterns.js';

// No test here reads the clock. With RegExp, each hostile case would run for longer than any time limit.

const matching = (pattern: string, flags?: string) => ({ check: 'matches', pattern, flags });
const ofList = (rule: object) => ({ version: 1, fields: [{ name: 'a', items: { rules: [rule] } }] }) as RuleDocument;

/** Whether each text passes, when all are checked in one run. */
const verdicts = (validate: (input: unknown, options: object) => any) => (list: string[]) => {
  const failed = new Set(validate({ a: list }, { maxErrors: 1e6 }).errors.map((error: any) => error.segments[1]));
  return list.map((_, index) => !failed.has(index));
};
const onServer = (rule: object, checks?: Rule<never, object>[]) => {
  const validator = fromRules(ofList(rule), { checks });
  return verdicts((input, options) => validator.validate(input, options));
};
const inBrowser = (rule: object) => verdicts(runnerFor(treeFromRules(ofList(rule))));

const numRuns = Number(process.env.VAL_PROPERTY_RUNS ?? 400) * 4;
const WORDS =
  'admin root system support help info sales billing abuse security postmaster webmaster staff owner guest test';
const reserved = (count: number) => `^(?!.*(?:${WORDS.split(' ').slice(0, count).join('|')})).*$`;

describe('a stored pattern', { timeout: 120_000 }, () => {
  it('means what it means to RegExp, on a server and in a browser', () => {
    const seen = { true: 0, false: 0 };
    fc.assert(
      fc.property(patterns, texts, ({ source, flags }, list) => {
        const right = list.map((text) => text.search(new RegExp(source, flags)) >= 0);
        for (const verdict of right) seen[`${verdict}`]++;
        expect(onServer(matching(source, flags))(list)).toEqual(right);
        expect(inBrowser(matching(source, flags))(list)).toEqual(right);
        // The added option matches nothing, and keeps the server from leaving a simple pattern to RegExp.
        expect(onServer(matching(`${source}|(?:[]|[]){99}`, flags))(list)).toEqual(right);
      }),
      { seed: 6, numRuns },
    );
    expect(Math.min(seen.true, seen.false)).toBeGreaterThan(numRuns);
  });

  it.each([
    ['\\S+@\\S+\\.\\S+$', `${'@.'.repeat(50_000)} `, `${'@.'.repeat(50_000)} a@b.c`],
    ['^(a+)+$', `${'a'.repeat(100_000)}!`, 'a'.repeat(100_000)],
    ['^(?!(\\w+\\s?)+$)', 'a'.repeat(100_000), `${'a'.repeat(100_000)}!`],
    ['(?<!^(a|a)*)!', `${'a'.repeat(100_000)}!`, `b${'a'.repeat(100_000)}!`],
    [`^${'(a|a)'.repeat(60)}$`, `${'a'.repeat(60)}!`, 'a'.repeat(60)],
    ['\\s+$', `${' '.repeat(100_000)}a`, `${' '.repeat(100_000)}a `],
    ['^.{1,100000}$', 'a'.repeat(100_001), 'a'.repeat(100_000)],
    ['^\\s*.{1,50000}$', `${'a'.repeat(49_000)}\n`, 'a'.repeat(49_000)],
    [reserved(16), `${'ab '.repeat(33_000)}GUEST`, 'ab '.repeat(33_000)],
  ])('gives the right verdicts on long and hostile text (%#)', (pattern, wrong, right) => {
    const validate = onServer(matching(pattern, 'i'));
    expect([validate([wrong]), validate([right])]).toEqual([[false], [true]]);
    expect(inBrowser(matching(pattern, 'i'))([wrong])).toEqual([false]);
  });

  it('gives the right verdicts on thousands of hostile elements', () => {
    const list = Array.from({ length: 2000 }, (_, index) => 'a'.repeat(49) + (index % 2 ? '!' : 'a'));
    expect(onServer(matching('^(a+)+$'))(list)).toEqual(list.map((text) => text.endsWith('a')));
    expect(inBrowser(matching('^(a+)+$'))(list.filter((text) => text.endsWith('!')))).not.toContain(true);
  });

  it.each([
    ['a match', `^${'a?'.repeat(300)}${'a'.repeat(300)}$`],
    ['a negative lookahead', `^(?!b|${'a?'.repeat(300)}${'a'.repeat(301)})`],
  ])('fails where it has to be stopped, even in %s that would pass', (_, pattern) => {
    const list = Array(300).fill('a'.repeat(300));
    expect(onServer(matching(pattern))(list.slice(0, 3))).toEqual([false, false, false]);
    expect(inBrowser(matching(pattern))(list)).not.toContain(true);
  });

  it('still answers after it has been stopped', () => {
    const validate = onServer(matching('\\w{1,5000}@\\w{1,5000}!'));
    expect(validate(['a'.repeat(100_000), 'a@b!'])).toEqual([false, true]);
  });

  it.each([9, 12, 16])('with a list of %i words loads and is no problem', (count) => {
    expect(checkRules(ofList(matching(reserved(count), 'i')))).toEqual([]);
    expect(onServer(matching(reserved(count), 'i'))(['kim', 'the ROOT user'])).toEqual([true, false]);
  });

  it('is bounded in its packed form too', () => {
    const validate = verdicts(runnerFor(unpackRules(packRules(ofList(matching('^(a+)+$'))))));
    expect(validate([`${'a'.repeat(100)}!`, 'aa'])).toEqual([false, true]);
  });

  it('is written back and exported as it was', () => {
    const validator = fromRules(ofList(matching('^[a-z]+(-[a-z]+)*$', 'u')));
    expect(JSON.stringify(toRules(validator))).toContain('"pattern":"^[a-z]+(-[a-z]+)*$","flags":"u"');
    expect(JSON.stringify(toJsonSchema(validator))).toContain('"pattern":"^[a-z]+(-[a-z]+)*$"');
  });

  it('may, in a browser, have the back reference that a validator in code can', () => {
    expect(inBrowser(matching('^(\\d)\\1$'))(['11', '12'])).toEqual([true, false]);
  });
});

describe("a stored pattern that is given to a check of the application's", { timeout: 120_000 }, () => {
  type Use = (text: string, pattern: RegExp) => unknown;
  const own = (pattern: string, flags?: string) => ({ check: 'own', params: { shapes: [{ pattern, flags }] } });
  const using = (test: Use) =>
    defineRule({ code: 'own', type: 'string', test: (text, { shapes }: any) => test(text, shapes[0]) as boolean });

  it('is a RegExp with all its methods', () => {
    const uses: Use[] = [
      (text, pattern) => [pattern.test(text), pattern.test(text), pattern.lastIndex],
      (text, pattern) => [pattern.exec(text), pattern.lastIndex],
      (text, pattern) => [
        text.search(pattern),
        text.match(pattern),
        text.split(pattern),
        text.replace(pattern, '<$&>'),
      ],
      (text, pattern) => pattern.global && [...text.matchAll(pattern)],
    ];
    fc.assert(
      fc.property(patterns, texts, fc.constantFrom(...uses), ({ source, flags }, list, use) => {
        const got: unknown[] = [];
        onServer(own(source, flags), [using((text, pattern) => got.push(use(text, pattern)) > 0)])(list);
        expect(got).toEqual(list.map((text) => use(text, new RegExp(source, flags))));
      }),
      { seed: 7, numRuns: numRuns / 4 },
    );
  });

  it.each<[string, Use]>([
    ['match', (text, pattern) => text.match(pattern) === null],
    ['replace', (text, pattern) => text.replace(pattern, '') === text],
    ['split', (text, pattern) => text.split(pattern).length === 1],
  ])('fails the check when %s is stopped, though the check passes on no match', (_, use) => {
    expect(onServer(own('(a+)+$', 'g'), [using(use)])([`${'a'.repeat(5000)}!`, 'b'])).toEqual([false, true]);
  });

  it('fails an async check of a class likewise', async () => {
    class Unlike {
      readonly #code = 'own';
      readonly async = true;
      get code() {
        return this.#code;
      }
      async test(text: string, { shapes }: any) {
        await Promise.resolve();
        return !shapes[0].test(text);
      }
    }
    const hard = own(`^${'a?'.repeat(300)}${'a'.repeat(301)}`);
    const validator = fromRules(ofList(hard), { checks: [new Unlike()] });
    const { errors } = await validator.validateAsync({ a: ['b', 'a'.repeat(300)] });
    expect(errors.map(({ path, code }) => [path, code])).toEqual([['a[1]', 'own']]);
  });

  it('leaves the check portable', () => {
    const rules = [own('a'), own('b'), { check: 'own', params: { shapes: [] } }];
    const validator = fromRules({ version: 1, fields: [{ name: 'a', rules }] }, { checks: [using(() => true)] });
    expect(toRules(validator).serverOnly).toBeUndefined();
  });
});
