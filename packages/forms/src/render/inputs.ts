import { AS_TYPED } from '@val/core/tree';
import { isWhole } from '../fields/constraints.js';
import type { Field } from '../fields/field.js';
import { runsLeftToRight } from '../fields/editors.js';
import { NUMBER } from '../names.js';
import { element, escapeHtml, hiddenInput, type Attributes } from './html.js';
import type { Page } from './page.js';

/** The inputs that have a picker, each with an example of what it posts. */
const PICKERS: Readonly<Record<string, string>> = {
  date: '2030-12-31',
  'datetime-local': '2030-12-31T18:00',
  time: '18:00',
  month: '2030-12',
  week: '2030-W52',
};

export const placeholderOf = (field: Field): string | undefined =>
  field.display.editable === false ? field.nullText : (field.translated('#placeholder') ?? field.display.placeholder);

/** An `input` or `textarea`, with the hidden input that a number needs. */
export function renderInput(field: Field, page: Page, editor: string, common: Attributes, text: string): string {
  const attributes = {
    ...common,
    placeholder: placeholderOf(field),
    readonly: field.display.editable === false,
    // Other text goes by its first letter, so that an address which no check names is not turned about either.
    dir: page.isRightToLeft && (runsLeftToRight(field, editor) ? 'ltr' : 'auto'),
  };
  // An input drops line breaks from its value. The parser drops the first one after <textarea>, so one is added for it.
  if (editor === 'textarea' || (editor === 'text' && text.includes('\n'))) {
    return element('textarea', { ...attributes, rows: 4 }, text.startsWith('\n') && '\n', escapeHtml(text));
  }
  if (editor === 'file') return element('input', { type: 'file', ...attributes, dir: undefined });
  if (Object.hasOwn(PICKERS, editor)) return pickerInput(page, editor, attributes, text);
  if (editor === 'number' || (editor === 'text' && field.isNumeric)) return numberInput(field, page, attributes, text);
  return element('input', { type: fits(editor, text) ? editor : 'text', ...attributes, value: text || undefined });
}

/** A browser replaces a value that does not fit the input's type, and what the user typed would be lost. */
function fits(editor: string, text: string): boolean {
  if (editor === 'range') return /^(?:-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)?$/i.test(text);
  return editor !== 'color' || /^(?:#[\da-f]{6})?$/i.test(text);
}

/**
 * A picker posts nothing for 31 February or half a time, and only a script can tell that from a blank. So it starts as
 * a text input, which the script turns into the picker.
 */
function pickerInput(page: Page, type: string, { min, max, ...attributes }: Attributes, text: string): string {
  return element('input', {
    type: 'text',
    ...attributes,
    placeholder: attributes.readonly ? attributes.placeholder : exampleOf(type, page),
    'data-val-picker': JSON.stringify({ type, min, max }),
    value: text || undefined,
  });
}

function exampleOf(type: string, { texts, isRightToLeft }: Page): string {
  if (!isRightToLeft) return texts.example.replace('{value}', PICKERS[type]!);
  // The input runs from left to right. These marks turn the words about, and keep the digits in their order.
  return `\u2067${texts.example.replace('{value}', `\u200E${PICKERS[type]}`)}\u2069`;
}

/** `type="number"` would follow the browser's language and not the form's, and drop what it does not like. */
function numberInput(field: Field, page: Page, { min, ...attributes }: Attributes, text: string): string {
  // A phone's keypads have no minus.
  const keypad = Number(min) >= 0 && (isWhole(field) ? 'numeric' : 'decimal');
  const shown = field.isNumeric ? inNotation(text, page.notation) : text;
  const own = { max: undefined, step: undefined, inputmode: keypad, value: shown || undefined };
  const input = element('input', { type: 'text', ...attributes, ...own });
  return input + (field.isNumeric ? hiddenInput(NUMBER, `${page.notation}:${field.name}`) : '');
}

/** A plain number gets the form's decimal separator. Any other text is what the user typed. */
function inNotation(text: string, notation: string): string {
  if (text.startsWith(AS_TYPED)) return text.slice(1);
  return Number.isNaN(Number(text)) ? text : text.replace('.', notation.at(-2)!);
}
