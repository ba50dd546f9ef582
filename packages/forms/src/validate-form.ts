import type { ValidateOptions, ValidationResult, Validator } from '@val/core';
import { readPath, parsePath } from '@val/core/tree';
import { ADD, REMOVE } from './names.js';
import { entriesOf, type ParseOptions } from './parse-form.js';
import { modelFrom } from './posted.js';

/** A validation result that also has what `renderForm` needs to show the form again. */
export type FormResult<T> = ValidationResult<T> & {
  /** What was typed, before binding. */
  readonly values: Record<string, unknown>;
  /** After an Add or Remove button, the path to go on at. */
  readonly focus?: string;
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
  const entries = entriesOf(body, options);
  const values = modelFrom(entries);
  const [button, path] = entries.find(([name]) => name === ADD || name === REMOVE) ?? [];
  if (!button) return { ...(await validator.validateAsync(values, { coerce: true, ...options })), values };

  const text = typeof path === 'string' ? path : '';
  const focus = button === ADD ? lastRow(values, text) : text.replace(/\[\d+\]$/, '');
  return { isValid: false, value: values, values, errors: [], warnings: [], truncated: false, focus };
}

function lastRow(values: object, list: string): string | undefined {
  try {
    return `${list}[${(readPath(values, parsePath(list) as string[]) as unknown[]).length - 1}]`;
  } catch {
    // The path came from the client, and names no list.
    return undefined;
  }
}
