import { readPath } from '@val/core/tree';
import { acceptedBy, constraintsOf, fewestItems, isWhole, mustBeFilled } from '../fields/constraints.js';
import { choicesOf, editorOf, holdsJson, isPassword, type Choice } from '../fields/editors.js';
import type { Field } from '../fields/field.js';
import { affixesOf, booleanOf, editorText, jsonText, plainText } from '../fields/text.js';
import { LIST, UNTICKED } from '../names.js';
import { attributesOf, element, escapeHtml, hiddenInput, htmlFrom, type Attributes } from './html.js';
import { placeholderOf, renderInput } from './inputs.js';
import type { EditorField, Notice, Page } from './page.js';

/** A label as HTML. A row's ends in its number, which the script changes when rows move. */
export function labelOf(field: Field): string {
  const key = field.path.at(-1);
  const isNamedSlot = field.parent?.slots !== undefined && field.givenLabel !== undefined;
  const number =
    typeof key === 'number' && !isNamedSlot ? ` ${element('span', { 'data-val-number': true }, `${key + 1}`)}` : '';
  return escapeHtml(field.label) + number;
}

/** A screen reader hears `required` from the control, so the word is for the eye alone. A list has no such attribute. */
export function requiredMark(field: Field, page: Page, isRequired: unknown): string {
  if (!isRequired || field.display.editable === false || !page.texts.required) return '';
  const attributes = { class: 'val-required', 'aria-hidden': field.shape !== 'list' && 'true' };
  return ` ${element('span', attributes, escapeHtml(page.texts.required))}`;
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

function textOf(field: Field, editor: string): string {
  if (holdsJson(field)) return jsonText(valueOf(field));
  // A whole number takes no decimals: `1.000` would be refused.
  return editorText(valueOf(field), editor, isWhole(field) ? undefined : field.display.editorFormat);
}

/** A single value, or a list of files: its label, its control and its messages. */
export function renderControl(field: Field, page: Page, editor?: string): string {
  const choices = choicesOf(field, page.texts);
  const own = ownEditorOf(field, page);
  editor ??= editorOf(field, choices);
  if (editor === 'radio' && !own) return renderChoices(field, page, 'radio', choices!);
  if (editor === 'file') page.contents.add('files');

  const notice = page.notice(field.name, field.shape === 'list' ? 'choices' : 'control', quotedPassword(field));
  const { meta = {}, editable } = field.display;
  const text = textOf(field, editor);
  const { html: hint, describedBy } = hintOf(field, notice);
  const attributes: Attributes = {
    ...commonTo(field, notice, describedBy),
    ...constraintsOf(field, editor),
    ...(editor === 'file' && field.shape === 'list' && manyFiles(field)),
    autocomplete: typeof meta.autocomplete === 'string' && meta.autocomplete,
  };

  let control: string;
  if (editor === 'checkbox') control = checkbox(field, attributes);
  else if (editor === 'select' || editor === 'radio') control = select(field, attributes, choices!);
  else control = renderInput(field, page, editor, attributes, text);
  if (own) {
    const given = { name: field.name, id: notice.id, label: field.label, value: valueOf(field), text, meta, control };
    const written = attributesOf({ ...attributes, readonly: editable === false });
    control = htmlFrom(own({ ...given, attributes: written }), 'editors');
  }

  control = withAffixes(field, control);
  const label = element('label', { for: notice.id }, labelOf(field)) + requiredMark(field, page, attributes.required);
  const parts = editor === 'checkbox' ? [control, label, hint] : [label, hint, control];
  return element('div', { class: `val-field val-field-${editor}` }, ...parts, notice.html);
}

const manyFiles = (list: Field): Attributes => ({
  required: fewestItems(list) > 0,
  accept: acceptedBy(list.at(0)),
  multiple: true,
});

function withAffixes({ display }: Field, control: string): string {
  const [before, after] = affixesOf(display.editorFormat).map(
    (affix) => affix && element('span', { class: 'val-affix' }, escapeHtml(affix)),
  );
  return before || after ? element('div', { class: 'val-affixed' }, before, control, after) : control;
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
  // A radio button cannot be unticked, so clearing the field takes a button of its own.
  const clears = type === 'radio' && !required && field.cleaner('blankAsNull');
  const none = clears ? [{ value: '', label: field.nullText ?? '—' }] : [];
  const controls = [...withChosen(choices, chosen), ...none].map(({ value: text, label }, index) => {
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
  const legend = element(
    'legend',
    {},
    labelOf(field),
    requiredMark(field, page, required || (type === 'checkbox' && fewestItems(field))),
  );
  return element('fieldset', { class: 'val-field val-choices' }, legend, hint, markers, controls.join(''), notice.html);
}
