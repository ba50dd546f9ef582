import { choicesOf, isPassword } from '../fields/editors.js';
import type { Field } from '../fields/field.js';
import { plainText } from '../fields/text.js';
import { ADD, LIST, OBJECT, OPTIONAL, REMOVE, ROW } from '../names.js';
import { hintOf, labelOf, ownEditorOf, renderChoices, renderControl } from './controls.js';
import { renderValue } from './details.js';
import { element, escapeHtml, hiddenInput, type Attributes } from './html.js';
import { Page } from './page.js';

const MOST_BLANK_ROWS = 50;

/** Any field, with all that is below it. */
export function renderAny(field: Field, page: Page): string {
  const { hidden } = field.display;
  if (hidden) {
    const shown = hidden.showValue && [
      element('span', { class: 'val-label' }, labelOf(field)),
      element('div', {}, renderValue(field, page.texts)),
    ];
    return (shown ? element('div', { class: 'val-field val-field-shown' }, ...shown) : '') + renderHidden(field);
  }
  if (field.shape === 'value' || ownEditorOf(field, page)) return renderControl(field, page);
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
  if (shape === 'value') return hiddenInput(name, isPassword(field) ? '' : plainText(value ?? field.initial));
  if (value == null) return '';
  const inner = shape === 'list' ? field.rows() : field.members();
  return hiddenInput(shape === 'list' ? LIST : OBJECT, name) + inner.map(renderHidden).join('');
}

function renderGroup(field: Field, page: Page, attributes: Attributes, content: (legendId: string) => string): string {
  const notice = page.notice(field.name, 'group');
  const { id, autofocus } = notice;
  const hint = hintOf(field, notice);
  const legend = element('legend', { id: `${id}:label` }, labelOf(field));
  const own = { id, ...attributes, tabindex: -1, autofocus, 'aria-describedby': hint.describedBy };
  return element('fieldset', own, legend, hint.html, notice.html, content(`${id}:label`));
}

function renderList(list: Field, page: Page): string {
  const blank = list.at(0, null);
  const choices = blank.shape === 'value' && blank.type !== 'boolean' && choicesOf(blank, page.texts);
  if (choices) return renderChoices(list, page, 'checkbox', choices);

  const editable = list.display.editable !== false;
  page.hasLists ||= editable;
  const least = [
    ...list.checks('minItems').map(({ min = 0 }) => min as number),
    Math.min(list.checks('notEmpty').length, 1),
  ];
  // A blank row of a recursive model would have a blank row in turn.
  const fewest = blank.repeats ? undefined : Math.min(Math.max(...least), MOST_BLANK_ROWS);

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

    const quiet = new Page({ ...page.options, errors: [], warnings: [], focus: undefined });
    const rows = list.rows(fewest).map((field) => row(field, page));
    const template = editable && !blank.repeats ? element('template', {}, row(blank, quiet)) : '';
    page.hasFiles ||= quiet.hasFiles;
    return hiddenInput(LIST, list.name) + rows.join('\n') + template + button(ADD, list.name, 'add');
  });
}
