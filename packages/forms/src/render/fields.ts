import { fewestItems } from '../fields/constraints.js';
import { choicesOf, holdsJson, isPassword } from '../fields/editors.js';
import type { Field } from '../fields/field.js';
import { jsonText, plainText } from '../fields/text.js';
import { ADD, LIST, OBJECT, OPTIONAL, REMOVE, ROW, SENT } from '../names.js';
import { hintOf, labelOf, ownEditorOf, renderChoices, renderControl, requiredMark } from './controls.js';
import { renderValue } from './details.js';
import { element, escapeHtml, hiddenInput, type Attributes } from './html.js';
import { Page } from './page.js';

const MOST_BLANK_ROWS = 50;

/** Any field, with all that is below it. */
export function renderAny(field: Field, page: Page): string {
  if (field.isNumeric) page.contents.add('numbers');
  // A group of radio buttons, a file input or an optional group posts nothing while it is blank.
  const isSent = field.parent?.slots !== undefined || field.cleaner('blankAsNull');
  return (isSent && field.type !== 'file' ? hiddenInput(SENT, field.name) : '') + renderByShape(field, page);
}

function renderByShape(field: Field, page: Page): string {
  const { hidden } = field.display;
  if (hidden) {
    const shown = hidden.showValue && [
      element('span', { class: 'val-label' }, labelOf(field)),
      element('div', {}, renderValue(field, page.texts)),
    ];
    return (shown ? element('div', { class: 'val-field val-field-shown' }, ...shown) : '') + renderHidden(field);
  }
  if (field.shape === 'value' || ownEditorOf(field, page)) return renderControl(field, page);
  if (field.slots !== undefined && field.rows().length <= field.slots) return renderTuple(field, page);
  if (field.shape === 'list') return renderList(field, page);
  const marker = hiddenInput(field.isOptionalObject ? OPTIONAL : OBJECT, field.name);
  return renderGroup(field, page, { class: 'val-group' }, () => marker + renderMembers(field, page));
}

export const renderMembers = (field: Field, page: Page): string =>
  field
    .members()
    .map((member) => renderAny(member, page))
    .join('\n');

function renderHidden(field: Field): string {
  const { name, shape, value } = field;
  const textOf = holdsJson(field) ? jsonText : plainText;
  if (shape === 'value') return hiddenInput(name, isPassword(field) ? '' : textOf(value ?? field.initial));
  if (value == null) return '';
  const inner = shape === 'list' ? field.rows() : field.members();
  return hiddenInput(shape === 'list' ? LIST : OBJECT, name) + inner.map(renderHidden).join('');
}

function renderGroup(field: Field, page: Page, attributes: Attributes, content: (legendId: string) => string): string {
  const notice = page.notice(field.name, 'group');
  const { id, autofocus } = notice;
  const hint = hintOf(field, notice);
  const legend = element(
    'legend',
    { id: `${id}:label` },
    labelOf(field),
    requiredMark(field, page, fewestItems(field) > 0 && field.shape === 'list'),
  );
  const own = { id, ...attributes, tabindex: -1, autofocus, 'aria-describedby': hint.describedBy };
  return element('fieldset', own, legend, hint.html, notice.html, content(`${id}:label`));
}

/** A list whose rows are fixed. Unless it is required, it counts as missing while all of it is blank. */
function renderTuple(tuple: Field, page: Page): string {
  const marker = hiddenInput(tuple.isRequired || tuple.isElement ? LIST : OPTIONAL, tuple.name);
  const slots = (): string[] => tuple.rows(0).map((slot) => renderAny(slot, page));
  return renderGroup(tuple, page, { class: 'val-group' }, () => marker + slots().join('\n'));
}

function renderList(list: Field, page: Page): string {
  const blank = list.at(0, null);
  const choices =
    blank.shape === 'value' && blank.type !== 'boolean' && list.slots === undefined && choicesOf(blank, page.texts);
  if (choices) return renderChoices(list, page, 'checkbox', choices);
  if (blank.type === 'file') return hiddenInput(LIST, list.name) + renderControl(list, page, 'file');

  const editable = list.display.editable !== false;
  if (editable) page.contents.add('lists');
  // A blank row of a recursive model would have a blank row in turn.
  const fewest = blank.repeats ? undefined : Math.min(fewestItems(list), MOST_BLANK_ROWS);

  return renderGroup(list, page, { class: 'val-list', 'data-val-list': list.name }, (legendId) => {
    const button = (name: string, value: string, key: 'add' | 'remove'): string => {
      const text = list.text(key) ?? page.texts[key];
      const attributes = {
        name,
        value,
        class: name.replace(':', '-'),
        formnovalidate: true,
        'aria-describedby': legendId,
      };
      return editable ? element('button', attributes, escapeHtml(text)) : '';
    };
    const row = (field: Field, on: Page): string =>
      element(
        'div',
        { class: 'val-row', 'data-val-row': field.name },
        hiddenInput(ROW, field.name),
        renderAny(field, on),
        button(REMOVE, field.name, 'remove'),
      );

    const quiet = new Page({ ...page.options, errors: [], warnings: [], focus: undefined }, page);
    const rows = list.rows(fewest).map((field) => row(field, page));
    const template = editable && !blank.repeats ? element('template', {}, row(blank, quiet)) : '';
    return hiddenInput(LIST, list.name) + rows.join('\n') + template + button(ADD, list.name, 'add');
  });
}
