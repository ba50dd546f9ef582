import { checks } from '@val/core/tree';
import type { Texts } from '../texts.js';
import type { Field } from './field.js';
import { dateOf, plainText } from './text.js';

export interface Choice {
  /** As it is posted. */
  readonly value: string;
  readonly label: string;
}

const NATIVE = 'text password email url tel search color number range date datetime-local time month week file';
const OTHER = 'textarea checkbox checkboxes radio select';

/** The editor for each `dataType` and `uiHint`, in lower case. */
const EDITORS = new Map([
  ...`${NATIVE} ${OTHER}`.split(' ').map((editor) => [editor, editor] as const),
  ...Object.entries({
    multiline: 'textarea',
    multilinetext: 'textarea',
    emailaddress: 'email',
    phone: 'tel',
    phonenumber: 'tel',
    integer: 'number',
    currency: 'number',
    percent: 'number',
    datetime: 'datetime-local',
    boolean: 'checkbox',
    dropdown: 'select',
    upload: 'file',
  }),
]);

const editorNamed = (name = ''): string | undefined => EDITORS.get(name.toLowerCase());

/** A field that nobody described goes by its name, since a forgotten `dataType` must not put a password in a page. */
export function isPassword(field: Field): boolean {
  const { dataType, uiHint } = field.display;
  if ([dataType, uiHint].some((name) => editorNamed(name) === 'password')) return true;
  if (field.isElement && isPassword(field.parent!)) return true;
  const named = /pass(?:word|wd|phrase)(?:_?(?:confirm(?:ation)?|repeat|again)|\d)?$/i.test(`${field.path.at(-1)}`);
  return named && !dataType && (field.type ?? 'string') === 'string' && typeof field.value !== 'boolean';
}

/** The values that a field is limited to: `meta('options', ...)`, else those of `oneOf` or `variants`. */
export function choicesOf(field: Field, texts: Texts): Choice[] | undefined {
  const { options } = field.display.meta ?? {};
  if (field.alternatives.length > 0 && !Array.isArray(options)) {
    const lists = field.alternatives.map((one) => choicesOf(one, texts));
    if (lists.every((list) => list !== undefined))
      return [...new Map(lists.flat().map((one) => [one.value, one])).values()];
  }
  const allowed = field.checks('oneOf', true).flatMap((params) => (params.values ? listed(params) : []));
  const items: readonly unknown[] = Array.isArray(options) ? options : [...(field.variantKinds ?? []), ...allowed];
  const isBoolean = field.type === 'boolean' || field.display.dataType === 'boolean';
  if (items.length === 0 && !isBoolean && !Array.isArray(options)) return undefined;

  const choices = new Map<string, Choice>();
  for (const item of items.length === 0 && isBoolean ? [true, false] : items) {
    const { value = item, label } = Object(item) as { value?: unknown; label?: string };
    const text = plainText(value);
    const word = typeof value === 'boolean' ? texts[value ? 'yes' : 'no'] : text;
    if (text !== '') choices.set(text, { value: text, label: field.translated(`=${text}`) ?? label ?? word });
  }
  return [...choices.values()];
}

// `oneOf` shows an enum or a Set as the list that it stands for.
const listed = (params: Record<string, unknown>): unknown[] => checks.oneOf.show!(params).values as unknown[];

/** The editor for a single value: an input's type, `textarea`, `select` or `radio`. */
export function editorOf(field: Field, choices: readonly Choice[] | undefined): string {
  if (isPassword(field)) return 'password';
  const { uiHint, dataType, editorFormat } = field.display;
  const asked = [uiHint, dataType].map(editorNamed).find((editor) => editor && editor !== 'checkboxes');
  if (asked && (choices || (asked !== 'radio' && asked !== 'select'))) return asked;

  if (field.type === 'file') return 'file';
  if (holdsJson(field)) return 'textarea';
  // A box has no third state for null.
  if (field.type === 'boolean' && !field.cleaner('blankAsNull')) return 'checkbox';
  if (choices) return 'select';
  if (field.alternatives.length > 0) {
    const [first, ...others] = field.alternatives.map((one) => editorOf(one, undefined));
    return others.every((editor) => editor === first) ? first! : 'text';
  }
  if (field.type === 'date' || field.value instanceof Date) {
    const wantsTime = typeof editorFormat === 'object' && ('hour' in editorFormat || 'timeStyle' in editorFormat);
    // A date input would drop the time of day that the value has.
    const hasTime = !editorFormat && dateOf(field.value)?.toISOString().endsWith('T00:00:00.000Z') === false;
    return wantsTime || hasTime ? 'datetime-local' : 'date';
  }
  if (field.type === 'number' || field.type === 'bigint') return 'number';
  if (field.checks('isoDateTime', true).some(({ local }) => local)) return 'datetime-local';
  return Object.entries(EDITOR_BY_CHECK).find(([code]) => field.mayCheck(code))?.[1] ?? 'text';
}

const EDITOR_BY_CHECK = { isoDate: 'date', isoTime: 'time', email: 'email', url: 'url', phone: 'tel' };

export const holdsJson = (field: Field): boolean =>
  field.cleaner('json') !== undefined && /^(?:object|array|)$/.test(field.type ?? '');

// Core's checks, and those of @val/formats, whose values are codes and not words.
const CODES = `uuid ipAddress creditCard isoDateTime objectId ulid hexColor iban bic countryCode currencyCode languageTag \
timeZone postalCode hostname slug base64 jwt semver mimeType`;

/** Addresses, numbers and codes run from left to right in every language. */
export const runsLeftToRight = (field: Field, editor: string): boolean =>
  /^(?:email|url|tel|number|date|datetime-local|time|month|week)$/.test(editor) ||
  field.mayCheck(CODES) ||
  holdsJson(field);
