import type { ValidateOptions, ValidationResult, Validator } from '@val/core';
import { en } from '@val/core/locales';
import { AS_TYPED, notationOf, parsePath, readPath, type Describable } from '@val/core/tree';
import { Field, type FieldOptions } from './fields/field.js';
import { ADD, REMOVE } from './names.js';
import { postIdOf } from './once.js';
import { demand, optionsFor } from './options.js';
import { entriesOf, type ParseOptions } from './parse-form.js';
import { coercionFor, modelFrom, numberMarkers, pathOfName, plainEntries, type Entry } from './posted.js';

/** A validation result that also has what `renderForm` needs to show the form again. */
export type FormResult<T> = ValidationResult<T> & {
  /** What was typed, before binding. */
  readonly values: Record<string, unknown>;
  /** After an Add or Remove button, the path to go on at. */
  readonly focus?: string;
  /** Under `once: true`, an id that both posts of a double click have, and no other page's. */
  readonly postId?: string;
};

/**
 * Parses and validates a posted form. After a list's Add or Remove button nothing is checked, and the result is not
 * valid although it has no errors: the form is to be shown again.
 *
 * @example
 * const form = await validateForm(validator, request.body, { locale });
 * if (!form.isValid) return renderForm(validator, { ...form, action: '/customers', locale });
 * await save(form.value);
 */
export async function validateForm<T, Context>(
  validator: Validator<T, Context>,
  body: unknown,
  options?: ValidateOptions<Context> & ParseOptions,
): Promise<FormResult<T>> {
  const settings = optionsFor(validator, options, 'validateForm');
  demand(typeof validator.validateAsync === 'function', 'validateForm', 'a validator instance');
  const entries = entriesOf(body, settings);
  const coerce = coercionFor(entries, settings.coerce);
  const markers = coerce === 'locale' ? markersByRules(validator, entries, settings) : numberMarkers(entries);
  const values = modelFrom(toShowAgain(entries, markers, settings));
  const postId = postIdOf(entries);
  const own = { values, ...(postId && { postId }) };

  const [button, path] = entries.find(([name]) => name === ADD || name === REMOVE) ?? [];
  if (!button) {
    const model = modelFrom(plainEntries(entries));
    return { ...(await validator.validateAsync(model, { ...options, coerce })), ...own };
  }
  const text = typeof path === 'string' ? path : '';
  const focus = button === ADD ? lastRow(values, text) : text.replace(/\[\d+\]$/, '');
  return { isValid: false, value: values, errors: [], warnings: [], truncated: false, focus, ...own };
}

/**
 * `renderForm` takes a text that looks like a plain number for one, as it must for a stored `'1.200'`. So a typed text
 * that looks so is marked, and one that was typed for another language than the next page's is made plain.
 */
function toShowAgain(entries: readonly Entry[], markers: unknown[], { locale = en }: FieldOptions): Entry[] {
  const plain = plainEntries(entries, markers);
  const notation = notationOf(locale);
  if (!markers.every((marker) => typeof marker === 'string' && marker.startsWith(notation))) return plain;
  return entries.map(([name, typed], index) => {
    const looksPlain = typeof typed === 'string' && /^[^.,]*\.[^.,]*$/.test(typed);
    return [name, looksPlain && plain[index]![1] !== typed && notation.at(-2) !== '.' ? AS_TYPED + typed : typed];
  });
}

/** The markers that a rendered form would have, for a hand-written one whose numbers are all in the run's locale. */
function markersByRules(validator: Describable, entries: readonly Entry[], options: FieldOptions): string[] {
  const root = Field.root(validator, undefined, options);
  // Only a text with a point can be taken for another number.
  const names = entries.filter(([, value]) => typeof value === 'string' && value.includes('.')).map(([name]) => name);
  return [...new Set(names)].flatMap((name) => {
    const field = pathOfName(name).reduce((outer, key) => outer.at(key ?? 0), root);
    const isNumeric = field.isNumeric || (field.shape === 'list' && field.at(0).isNumeric);
    return isNumeric ? `${notationOf(options.locale ?? en)}:${name}` : [];
  });
}

function lastRow(values: object, list: string): string | undefined {
  try {
    return `${list}[${(readPath(values, parsePath(list) as string[]) as unknown[]).length - 1}]`;
  } catch {
    // The path came from the client, and names no list.
    return undefined;
  }
}
