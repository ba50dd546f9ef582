import type { Selector, Validator } from '@val/core';
import { pathOf, type Describable } from '@val/core/tree';
import { Field } from '../fields/field.js';
import type { LiveOptions } from '../payload.js';
import { renderAny, renderMembers } from './fields.js';
import { element, escapeHtml, hiddenInput } from './html.js';
import { Page, type RenderOptions } from './page.js';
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
}

type Source<T> = Describable & Partial<Pick<Validator<T, never>, 'validateOrThrow'>>;

const fieldAt = <T>(root: Field, name: Selector<T> | string): Field => {
  const field = pathOf(name).reduce((outer, key) => outer.at(key), root);
  if (!field.isNamed) throw new TypeError(`No rule or template names the field "${field.name}".`);
  return field;
};

/**
 * A whole form as escaped, accessible HTML, from a validator's rules and display metadata. It works without JavaScript.
 *
 * @example
 * const html = renderForm(validator, { action: '/signup', values, errors, locale, script: '/val-forms.js' });
 */
export function renderForm<T>(validator: Source<T>, options: FormOptions<T> = {}): string {
  const { action, method = 'post', layout, script, hiddenInputs = {} } = options;
  const page = new Page(options);
  const root = Field.root(validator, options.values, options);
  if (!layout && root.shape === 'list') throw new TypeError('A form needs a validator whose rules name properties.');
  const fields = layout ? layout((name) => renderAny(fieldAt(root, name), page)) : renderMembers(root, page);

  const content = [
    page.summary(),
    // Enter presses a form's first submit button, which must not be a row's Remove.
    page.hasLists && element('input', { type: 'submit', hidden: true }),
    ...Object.entries(hiddenInputs).map(([name, value]) => hiddenInput(name, value)),
    fields,
    element('button', { type: 'submit', class: 'val-submit' }, escapeHtml(page.texts.submit)),
    options.live !== false && renderRules(validator, options),
  ];
  // The browser's own checks differ from the rules in verdict and in wording, so they are off.
  const attributes = {
    id: page.id,
    class: 'val-form',
    action,
    method,
    enctype: page.hasFiles && 'multipart/form-data',
    novalidate: true,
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
export function renderField<T>(validator: Source<T>, name: Selector<T> | string, options: RenderOptions = {}): string {
  return renderAny(fieldAt(Field.root(validator, options.values, options), name), new Page(options));
}
