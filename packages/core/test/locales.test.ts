import { fileURLToPath } from 'node:url';
import { createValidator, type Locale, type Message } from '@val/core';
import * as locales from '@val/core/locales';
import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';

const { ar, en, fa, fr, he, pl, ru, uk } = locales;
const english: Locale['messages'] = en.messages;
const all: Locale[] = Object.values(locales);
const translations = all.filter((locale) => locale !== en);

function formsOf(message: Message): string[] {
  if (typeof message === 'string') return [message];
  return Object.entries(message).flatMap(([category, text]) => (category === 'by' ? [] : [text]));
}

const placeholdersOf = (text: string): string => (text.match(/\{[^{}]*\}|[{}]/g) ?? []).toSorted().join();

/** These nouns keep one form after any number: all of them in some languages, and "Zeichen" in German. */
function ignoresCount(code: string, key: string): boolean {
  return ['fa', 'id', 'ja', 'ko', 'tr', 'vi', 'zh'].includes(code) || (code === 'de' && /length/i.test(key));
}

function pluralFaults(code: string, key: string, message: Message, original: Message): string[] {
  if (typeof message === 'string') {
    return typeof original === 'string' || ignoresCount(code, key) ? [] : ['has no plural forms'];
  }
  const { by, ...forms } = message;
  const needed: string[] = new Intl.PluralRules(code).resolvedOptions().pluralCategories;
  const given = Object.keys(forms);
  return [
    ...(typeof original !== 'string' && by === original.by ? [] : [`counts by ${by}`]),
    ...needed.filter((category) => !given.includes(category)).map((category) => `lacks the form ${category}`),
    ...given.filter((category) => !needed.includes(category)).map((category) => `never uses the form ${category}`),
  ];
}

function messageFaults(code: string, key: string, message?: Message, original?: Message): string[] {
  if (message === undefined) return ['is missing'];
  if (original === undefined) return ['is not an English key'];
  const originals = formsOf(original);
  const forms = formsOf(message);
  const placeholders = placeholdersOf(originals[0]!);
  return [
    ...(forms.some((form) => placeholdersOf(form) !== placeholders) ? ['has other placeholders'] : []),
    ...(code !== 'en' && forms.some((form) => originals.includes(form)) ? ['is in English'] : []),
    ...pluralFaults(code, key, message, original),
  ];
}

function faultsOf({ code, messages }: Locale): string[] {
  return Object.keys({ ...english, ...messages }).flatMap((key) =>
    messageFaults(code, key, messages[key], english[key]).map((fault) => `${key} ${fault}`),
  );
}

describe('the built-in locales', () => {
  it('are these twenty, each exported under its code', () => {
    const codes = 'ar de en es fa fr he hi id it ja ko nl pl pt ru tr uk vi zh'.split(' ');
    const exported = Object.fromEntries(Object.entries(locales).map(([name, { code }]) => [name, code]));
    expect(exported).toEqual(Object.fromEntries(codes.map((code) => [code, code])));
  });

  it.each(all)('$code has every message, placeholder and plural form', (locale) => {
    expect(faultsOf(locale)).toEqual([]);
  });

  it.each(all)('$code is plain data that survives JSON', (locale) => {
    expect(JSON.parse(JSON.stringify(locale))).toStrictEqual(locale);
  });
});

describe('the comparison with English', () => {
  const text = '{label} ≥ {min}';
  const plural = { by: 'min', one: text, few: text, many: text, other: text };

  it.each<[string, Record<string, Message | undefined>]>([
    ['required is missing', { required: undefined }],
    ['weak is not an English key', { weak: '{label}!' }],
    ['range has other placeholders', { range: text }],
    ['required has other placeholders', { required: text }],
    ['minItems has other placeholders', { minItems: { ...plural, few: '{label} ≥ 2' } }],
    ['minItems has other placeholders', { minItems: { ...plural, many: `${text} {max}` } }],
    ['minItems lacks the form few', { minItems: { by: 'min', one: text, many: text, other: text } }],
    ['minItems never uses the form two', { minItems: { ...plural, two: text } }],
    ['minItems has no plural forms', { minItems: text }],
    ['minItems counts by max', { minItems: { ...plural, by: 'max' } }],
    ['required is in English', { required: en.messages.required }],
    ['minItems is in English', { minItems: { ...plural, many: en.messages.minItems.other } }],
  ])('reports that %s', (fault, damage) => {
    const messages = { ...ru.messages, ...damage } as Locale['messages'];
    expect(faultsOf({ code: 'ru', messages })).toEqual([fault]);
  });
});

describe('a message with a count', () => {
  function tooShort(locale: Locale, min: number): string[] {
    const validator = createValidator<{ pin: string }>((v) => {
      v.ruleFor((m) => m.pin)
        .minLength(min)
        .withLabel('PIN');
    });
    return validator.validate({ pin: '' }, { locale }).errors.map((error) => error.message);
  }

  it.each<[string, number, string, Locale]>([
    ['ru', 1, 'Поле «PIN» должно содержать не менее 1 символа', ru],
    ['ru', 3, 'Поле «PIN» должно содержать не менее 3 символов', ru],
    ['ru', 11, 'Поле «PIN» должно содержать не менее 11 символов', ru],
    ['ru', 21, 'Поле «PIN» должно содержать не менее 21 символа', ru],
    ['pl', 1, 'Pole „PIN” musi mieć co najmniej 1 znak', pl],
    ['pl', 12, 'Pole „PIN” musi mieć co najmniej 12 znaków', pl],
    ['pl', 21, 'Pole „PIN” musi mieć co najmniej 21 znaków', pl],
    ['pl', 22, 'Pole „PIN” musi mieć co najmniej 22 znaki', pl],
    ['uk', 3, 'Поле «PIN» має містити щонайменше 3 символи', uk],
    ['uk', 5, 'Поле «PIN» має містити щонайменше 5 символів', uk],
    ['uk', 21, 'Поле «PIN» має містити щонайменше 21 символ', uk],
    ['fr', 1, 'Le champ PIN doit contenir au moins 1 caractère', fr],
    ['fr', 2, 'Le champ PIN doit contenir au moins 2 caractères', fr],
    ['fr', 1e6, 'Le champ PIN doit contenir au moins 1\u202f000\u202f000 de caractères', fr],
    ['he', 1, 'השדה "PIN" חייב להכיל תו 1 לפחות', he],
    ['he', 2, 'השדה "PIN" חייב להכיל 2 תווים לפחות', he],
    ['he', 8, 'השדה "PIN" חייב להכיל 8 תווים לפחות', he],
    ['fa', 8, '«PIN» باید حداقل ۸ نویسه باشد', fa],
  ])('agrees in %s with %d', (_code, min, message, locale) => {
    expect(tooShort(locale, min)).toEqual([message]);
  });

  it.each([
    [1, 'يجب ألا يقل طول الحقل «PIN» عن حرف واحد (1)'],
    [2, 'يجب ألا يقل طول الحقل «PIN» عن حرفين (2)'],
    [3, 'يجب ألا يقل طول الحقل «PIN» عن 3 أحرف'],
    [11, 'يجب ألا يقل طول الحقل «PIN» عن 11 حرفًا'],
    [100, 'يجب ألا يقل طول الحقل «PIN» عن 100 حرف'],
  ])('agrees in ar with %d', (min, message) => {
    // Which digits plain `ar` uses depends on the runtime's ICU version, so the tag names them.
    expect(tooShort({ ...ar, code: 'ar-u-nu-latn' }, min)).toEqual([message]);
  });

  it.each([
    [2, 4, 'Поле «PIN» должно содержать от 2 до 4 символов'],
    [2, 21, 'Поле «PIN» должно содержать от 2 до 21 символа'],
    [4, 4, 'Поле «PIN» должно содержать ровно 4 символа'],
    [21, 21, 'Поле «PIN» должно содержать ровно 21 символ'],
  ])('takes the Russian case that a length of %d to %d calls for', (min, max, message) => {
    const validator = createValidator<string>((v) => {
      v.ruleFor((m) => m)
        .length(min, max)
        .withLabel('PIN');
    });
    expect(validator.validate('1', { locale: ru }).errors).toMatchObject([{ message }]);
  });
});

describe('a bundle', () => {
  async function localesBundledWith(contents: string): Promise<string[]> {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
      bundle: true,
      format: 'esm',
      charset: 'utf8',
      write: false,
    });
    const { text } = outputFiles[0]!;
    return all.filter(({ messages }) => text.includes(messages.required as string)).map(({ code }) => code);
  }

  it('holds only English when no locale is imported', async () => {
    expect(await localesBundledWith(`export * from '@val/core';`)).toEqual(['en']);
  });

  it('holds only the locales that are imported', async () => {
    const bundled = await localesBundledWith(`export { de, ja } from '@val/core/locales';`);
    expect(bundled.toSorted()).toEqual(['de', 'ja']);
  });

  it.each(translations)('holds $code without any other locale', async ({ code }) => {
    expect(await localesBundledWith(`export { ${code} } from '@val/core/locales';`)).toEqual([code]);
  });
});
