import { readPath } from '@val/core/tree';
import { constraintsOf, mustBeFilled } from '../fields/constraints.js';
import { choicesOf, editorOf, isPassword, type Choice } from '../fields/editors.js';
import type { Field } from '../fields/field.js';
import { affixesOf, booleanOf, dateOf, editorText, plainText } from '../fields/text.js';
import { LIST, UNTICKED } from '../names.js';
import { attributesOf, element, escapeHtml, hiddenInput, type Attributes } from './html.js';
import type { EditorField, Notice, Page } from './page.js';

/** A label as HTML. A row's ends in its number, which the script changes when rows move. */
export function labelOf(field: Field): string {
  const key = field.path.at(-1);
  const number = typeof key === 'number' ? ` ${element('span', { 'data-val-number': true }, `${key + 1}`)}` : '';
  return escapeHtml(field.label) + number;
}

export function hintOf(field: Field, { id }: Notice): { html: string; describedBy: string } {
  const hint = field.text('hint');
  if (hint === undefined) return { html: '', describedBy: `${id}:messages` };
  return {
    html: element('p', { id: `${id}:hint`, class: 'val-hint' }, escapeHtml(hint)),
    describedBy: `${id}:hint ${id}:messages`,
  };
}

const valueOf = (field: Field): unknown => {
  if (isPassword(field)) return undefined;
  return field.value === undefined ? field.initial : field.value;
};

/** The password, if one of its messages may hold it. Were every message searched, a short one would garble them. */
function quotedPassword(field: Field): string | undefined {
  const quotes = field.uses.some(
    ({ step: { message } }) => typeof message === 'function' || message?.includes('{value}'),
  );
  return quotes && isPassword(field) ? plainText(field.value).trim() : undefined;
}

/** What a field's controls have in common. */
function commonTo(field: Field, notice: Notice, describedBy: string): Attributes {
  return {
    id: notice.id,
    name: field.name,
    'aria-describedby': describedBy,
    'aria-invalid': notice.invalid && 'true',
    autofocus: notice.autofocus,
  };
}

export function ownEditorOf({ display }: Field, page: Page): ((field: EditorField) => string) | undefined {
  const editors = [display.uiHint, display.dataType].map((name) => name && readPath(page.options.editors, [name]));
  return editors.find(Boolean) as never;
}

/** A single value: its label, its control and its messages. */
export function renderControl(field: Field, page: Page): string {
  const choices = choicesOf(field, page.texts);
  const own = ownEditorOf(field, page);
  const editor = editorOf(field, choices);
  if (editor === 'radio' && !own) return renderChoices(field, page, 'radio', choices!);

  const notice = page.notice(field.name, field.shape === 'list' ? 'choices' : 'control', quotedPassword(field));
  const { meta = {}, editable, editorFormat } = field.display;
  const value = valueOf(field);
  const text = editorText(value, editor, field.display);
  const { html: hint, describedBy } = hintOf(field, notice);
  const attributes = {
    ...commonTo(field, notice, describedBy),
    ...constraintsOf(field, editor),
    autocomplete: typeof meta.autocomplete === 'string' && meta.autocomplete,
  };

  let control: string;
  if (own) {
    const { name, label } = field;
    control = own({
      name,
      id: notice.id,
      label,
      value,
      text,
      meta,
      attributes: attributesOf({ ...attributes, readonly: editable === false }),
    });
  } else if (editor === 'checkbox') control = checkbox(field, attributes);
  else if (editor === 'select') control = select(field, attributes, choices!);
  else control = input(field, attributes, editor, text);
  page.hasFiles ||= editor === 'file';

  const affixes = affixesOf(editorFormat).map(
    (affix) => affix && element('span', { class: 'val-affix' }, escapeHtml(affix)),
  );
  if (affixes.some(Boolean)) control = element('div', { class: 'val-affixed' }, affixes[0], control, affixes[1]);
  const label = element('label', { for: notice.id }, labelOf(field));
  const parts = editor === 'checkbox' ? [control, label, hint] : [label, hint, control];
  return element('div', { class: `val-field val-field-${editor}` }, ...parts, notice.html);
}

const placeholderOf = (field: Field): string | undefined =>
  field.display.editable === false
    ? (field.translated('#nullText') ?? field.display.nullText)
    : (field.translated('#placeholder') ?? field.display.placeholder);

/** A browser empties an input whose value does not fit its type, and what the user typed would be lost. */
function fits(editor: string, text: string): boolean {
  if (text === '') return true;
  if (editor === 'number' || editor === 'range') return /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text);
  if (editor === 'time') return /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?)?$/.test(text);
  if (editor === 'month') return dateOf(`${text}-01`) !== undefined;
  if (editor === 'week') return /^\d{4}-W\d\d$/.test(text);
  if (editor === 'color') return /^#[\da-f]{6}$/i.test(text);
  return !editor.startsWith('date') || dateOf(text) !== undefined;
}

function input(field: Field, common: Attributes, editor: string, text: string): string {
  const attributes = { ...common, placeholder: placeholderOf(field), readonly: field.display.editable === false };
  // An input drops line breaks from its value. The parser drops the first one after <textarea>, so one is added for it.
  if (editor === 'textarea' || (editor === 'text' && text.includes('\n'))) {
    return element('textarea', { ...attributes, rows: 4 }, text.startsWith('\n') && '\n', escapeHtml(text));
  }
  const type = fits(editor, text) ? editor : 'text';
  return element('input', { type, ...attributes, value: text !== '' && editor !== 'file' && text });
}

/** A box or a select cannot be read-only, and a disabled one is not posted, so hidden inputs stand in for it. */
const standIns = (field: Field, values: readonly string[]): string =>
  field.display.editable === false ? values.map((value) => hiddenInput(field.name, value)).join('') : '';

function checkbox(field: Field, attributes: Attributes): string {
  const checked = booleanOf(valueOf(field)) === true;
  const box = element('input', {
    type: 'checkbox',
    ...attributes,
    value: 'true',
    checked,
    disabled: field.display.editable === false,
  });
  return hiddenInput(UNTICKED, field.name) + standIns(field, checked ? ['true'] : []) + box;
}

/** The text of the choice that the value is. A boolean has many spellings. */
function chosenText(field: Field): string {
  const value = valueOf(field);
  return plainText((field.type === 'boolean' ? booleanOf(value) : undefined) ?? value);
}

function select(field: Field, attributes: Attributes, choices: readonly Choice[]): string {
  const chosen = chosenText(field);
  const all = [{ value: '', label: placeholderOf(field) ?? '' }, ...withChosen(choices, [chosen])];
  const options = all.map(({ value, label }) =>
    element('option', { value, selected: value === chosen }, escapeHtml(label)),
  );
  return (
    standIns(field, [chosen]) +
    element('select', { ...attributes, disabled: field.display.editable === false }, options.join(''))
  );
}

/** A stored value that is no longer on offer stays, so that saving gives an error and does not drop it. */
function withChosen(choices: readonly Choice[], chosen: readonly string[]): Choice[] {
  const offered = new Set(['', ...choices.map(({ value }) => value)]);
  return [
    ...choices,
    ...[...new Set(chosen)].filter((value) => !offered.has(value)).map((value) => ({ value, label: value })),
  ];
}

/** Radio buttons for one value, or boxes for a list. */
export function renderChoices(
  field: Field,
  page: Page,
  type: 'radio' | 'checkbox',
  choices: readonly Choice[],
): string {
  const notice = page.notice(field.name, 'choices');
  const value = valueOf(field);
  const chosen =
    type === 'radio' ? [chosenText(field)] : (value instanceof Set ? [...value] : [value ?? []].flat()).map(plainText);
  const ticked = new Set(chosen);
  const { html: hint, describedBy } = hintOf(field, notice);
  const common = commonTo(field, notice, describedBy);
  const required = type === 'radio' && mustBeFilled(field);
  const controls = withChosen(choices, chosen).map(({ value: text, label }, index) => {
    const id = index === 0 ? notice.id : `${notice.id}:${index}`;
    const state = {
      checked: ticked.has(text),
      disabled: field.display.editable === false,
      autofocus: notice.autofocus && index === 0,
    };
    const control = element('input', { type, ...common, id, value: text, required, ...state });
    return element('div', { class: 'val-choice' }, control, element('label', { for: id }, escapeHtml(label)));
  });
  const markers = (type === 'checkbox' ? hiddenInput(LIST, field.name) : '') + standIns(field, chosen);
  const legend = element('legend', {}, labelOf(field));
  return element('fieldset', { class: 'val-field val-choices' }, legend, hint, markers, controls.join(''), notice.html);
}
