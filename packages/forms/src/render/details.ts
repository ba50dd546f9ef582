import type { Describable } from '@val/core/tree';
import { choicesOf, editorOf, holdsJson, isPassword, runsLeftToRight } from '../fields/editors.js';
import { Field, isMissing, type FieldOptions } from '../fields/field.js';
import { affixesOf, booleanOf, displayText, jsonText, plainText } from '../fields/text.js';
import { optionsFor } from '../options.js';
import { isRightToLeft, textsFor, type FormTexts, type Texts } from '../texts.js';
import { element, escapeHtml } from './html.js';

export interface DetailsOptions extends FieldOptions {
  readonly texts?: Partial<FormTexts>;
}

/**
 * A model as a read-only description list, from its rules and display metadata. Passwords and hidden fields are left out.
 *
 * @example
 * const html = renderDetails(new CustomerValidator(), customer, { locale: de });
 */
export function renderDetails(validator: Describable, values: unknown, given?: DetailsOptions): string {
  const options = optionsFor(validator, given, 'renderDetails');
  return renderValue(Field.root(validator, values ?? {}, options), textsFor(options.locale, options.texts));
}

const isShown = (field: Field): boolean => field.display.hidden?.showValue !== false && !isPassword(field);

/** A value for a reader, as HTML. */
export function renderValue(field: Field, texts: Texts): string {
  const { value, shape } = field;
  const isBlank = isMissing(value) || isPassword(field);
  if (!isBlank && shape === 'value') return renderSingle(field, texts);

  const parts = isBlank ? [] : shape === 'list' ? field.rows() : field.members();
  if (parts.length === 0) {
    return element('span', { class: 'val-null' }, escapeHtml(field.nullText ?? ''));
  }
  if (shape === 'list')
    return element(
      'ol',
      { class: 'val-rows' },
      parts.map((row) => element('li', {}, renderValue(row, texts))).join(''),
    );
  const entry = (member: Field): string =>
    element('div', {}, element('dt', {}, escapeHtml(member.label)), element('dd', {}, renderValue(member, texts)));
  return element('dl', { class: 'val-details' }, parts.filter(isShown).map(entry).join('\n'));
}

function renderSingle(field: Field, texts: Texts): string {
  const choices = choicesOf(field, texts);
  const editor = editorOf(field, choices);
  const flag =
    typeof field.value === 'boolean' || editor === 'checkbox' || field.type === 'boolean'
      ? booleanOf(field.value)
      : undefined;
  const posted = plainText(flag ?? field.value);
  const text = holdsJson(field) ? jsonText(field.value) : displayText(field);
  const word = flag === undefined ? text : texts[flag ? 'yes' : 'no'];
  const chosen = choices?.find((choice) => choice.value === posted && choice.label !== posted)?.label;
  const [before, after] = affixesOf(field.display.displayFormat);
  let html = escapeHtml(before + (chosen ?? word) + after).replace(/\r?\n/g, '<br>');
  // Numbers and dates come from `Intl`, which has put them in order for the locale.
  if (word === field.value && isRightToLeft(field.options.locale))
    html = element('bdi', { dir: runsLeftToRight(field, editor) && 'ltr' }, html);

  if (editor === 'url' && /^https?:\/\//i.test(posted))
    return element('a', { href: posted, rel: 'nofollow noreferrer' }, html);
  // An address with ? or & could add recipients or a body to the mail.
  return editor === 'email' && /^[\w.+-]+@[\w.-]+$/.test(posted)
    ? element('a', { href: `mailto:${posted}` }, html)
    : html;
}
