import { defineRule, type Rule } from '@val/core';
import type { Translations } from './sentences.js';

type Format<P extends object> = Omit<Rule<string, P>, 'type' | 'seesMissing'> & {
  readonly message: string;
  readonly translations: Translations;
};

/** A rule for text. Any other value gets core's `type` error, and never reaches the test. */
export function defineFormat<P extends object>(format: Format<P>): Rule<string, P> {
  return defineRule<'string', P>({ ...format, type: 'string' });
}

/** Whether a parameter that turns something on is fit for that: the text `'false'` is not. */
export const isSwitch = (parameter: unknown): boolean => parameter === undefined || typeof parameter === 'boolean';
