import type { Params, Rule } from '@val/core';
import type { Translations } from './sentences.js';

export type Format<P extends object = Params> = Rule<string, P> & { readonly type: 'string' };

/** All that a rule takes, so that core refuses a mistyped name. With `?` the rule runs even if a looked-up value is missing. */
export type Parameters<P> = { readonly [K in keyof P]-?: `${'text' | 'texts' | 'flag'}${'?' | ''}` };

type Definition<P extends object> = Omit<Rule<string, P>, 'type' | 'seesMissing'> & {
  readonly message: string;
  readonly translations: Translations;
  readonly parameters?: NoInfer<Parameters<P>>;
};

/** A rule for text. Any other value gets core's `type` error, and never reaches the test. */
export function defineFormat<P extends object>(definition: Definition<P>): Format<P> {
  return Object.freeze({ parameters: {}, ...definition, type: 'string' });
}

/** Whether a parameter that turns something on is fit for that: the text `'false'` is not. */
export const isSwitch = (parameter: unknown): boolean => parameter === undefined || typeof parameter === 'boolean';
