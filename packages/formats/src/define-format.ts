import type { Params, Rule } from '@val/core';
import type { Translations } from './sentences.js';

export type Format<P extends object = Params> = Rule<string, P> & { readonly type: 'string' };

type Definition<P extends object> = Omit<Rule<string, P>, 'type' | 'seesMissing'> & {
  readonly message: string;
  readonly translations: Translations;
};

/** A rule for text. Any other value gets core's `type` error, and never reaches the test. */
export function defineFormat<P extends object>(definition: Definition<P>): Format<P> {
  return Object.freeze({ ...definition, type: 'string' });
}

/** Whether a parameter that turns something on is fit for that: the text `'false'` is not. */
export const isSwitch = (parameter: unknown): boolean => parameter === undefined || typeof parameter === 'boolean';
