import { ValError, type Selector, type Validator } from '@val/core';
import { withPlainNumbers } from '@val/core/adapter';
import { pathOf, type Describable } from '@val/core/tree';
import { Field } from '../fields/field.js';
import { NUMBER, ONCE } from '../names.js';
import { demand, optionsFor } from '../options.js';
import type { LiveOptions } from '../payload.js';
import { renderAny, renderMembers } from './fields.js';
import { element, escapeHtml, hiddenInput, htmlFrom } from './html.js';
import { focusFirst, Page, type RenderOptions } from './page.js';
import { renderRules } from './rules.js';

export interface FormOptions<T = unknown> extends RenderOptions, LiveOptions {
  /** Where the form posts to. The default is the page's own URL. */
  readonly action?: string;
  readonly method?: 'post' | 'get';
  /** The URL at which you serve the browser script. Leave it out if the page has the script tag. */
  readonly script?: string;
  /** Hidden inputs beside the model's, such as a CSRF token. */
  readonly hiddenInputs?: Readonly<Record<string, string>>;
  /** Arranges the fields by hand. `field` gives the HTML of one. */
  readonly layout?: (field: (name: Selector<T> | string) => string) => string;
  /** With false, the rules stay out of the page and only the server checks. */
  readonly live?: boolean;
  /** Gives this rendering a random id, by which `oncePerPost` knows the second post of a double click. */
  readonly once?: boolean;
}

type Source<T> = Describable & Partial<Pick<Validator<T, never>, 'validateOrThrow'>>;

// The values may be a request's flat body as it came, with numbers as they were typed.
const rootOf = (validator: Describable, options: RenderOptions): Field =>
  Field.root(validator, withPlainNumbers(options.values), options);

const fieldAt = <T>(root: Field, name: Selector<T> | string): Field => {
  demand(typeof name === 'string' || typeof name === 'function', 'renderField', 'a selector or a path');
  const field = pathOf(name).reduce((outer, key) => outer.at(key), root);
  if (!field.isNamed)
    throw new ValError('VAL_INVALID_SELECTOR', `No rule or template names the field "${field.name}".`);
  return field;
};

/**
 * A whole form as escaped, accessible HTML, from a validator's rules and display metadata. It works without JavaScript.
 *
 * @example
 * const html = renderForm(validator, { action: '/signup', values, errors, locale, script: '/val-forms.js' });
 */
export function renderForm<T>(validator: Source<T>, given?: FormOptions<T>): string {
  const options = optionsFor(validator, given, 'renderForm');
  const { action, method = 'post', layout, script, hiddenInputs = {} } = options;
  const page = new Page(options);
  const root = rootOf(validator, options);
  demand(layout ?? root.shape !== 'list', 'renderForm', 'a validator whose rules name properties');
  const field = (name: Selector<T> | string): string => renderAny(fieldAt(root, name), page);
  const fields = layout ? htmlFrom(layout(field), 'layout') : renderMembers(root, page);

  const content = [
    page.summary(fields),
    // Enter presses a form's first submit button, which must not be a row's Remove.
    page.contents.has('lists') && element('input', { type: 'submit', hidden: true }),
    ...Object.entries(hiddenInputs).map(([name, value]) => hiddenInput(name, value)),
    options.once && hiddenInput(ONCE, crypto.randomUUID()),
    // With no number to type, the post must still say that it is not written for `coerce: 'locale'`.
    page.contents.has('numbers') && !fields.includes(`name="${NUMBER}"`) && hiddenInput(NUMBER, `${page.notation}:`),
    focusFirst(fields),
    element('button', { type: 'submit', class: 'val-submit' }, escapeHtml(page.texts.submit)),
    options.live !== false && renderRules(validator, options),
  ];
  // The browser's own checks differ from the rules in verdict and in wording, so they are off.
  const attributes = {
    id: page.id,
    class: 'val-form',
    action,
    method,
    enctype: page.contents.has('files') && 'multipart/form-data',
    novalidate: true,
    dir: page.isRightToLeft && 'rtl',
  };
  const form = element('form', attributes, '\n', content.filter(Boolean).join('\n'), '\n');
  return script ? `${form}\n${element('script', { src: script, defer: true })}` : form;
}

/**
 * One field with its label and messages, for a layout of your own. An object or a list comes with all that is in it.
 *
 * @example
 * renderField(validator, (m) => m.address.zip, { values, errors });
 */
export function renderField<T>(validator: Source<T>, name: Selector<T> | string, given?: RenderOptions): string {
  const options = optionsFor(validator, given, 'renderField');
  return focusFirst(renderAny(fieldAt(rootOf(validator, options), name), new Page(options)));
}
