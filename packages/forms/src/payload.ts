import type { Locale, ValidateOptions } from '@val/core';
import type { RuleDocument } from '@val/rules';
import type { PackedRules, ParsedExpressions } from '@val/rules/browser';

/** How the browser checks a form. A form from the server carries them, and `attach` can replace them. */
export interface LiveOptions {
  readonly locale?: Locale;
  readonly ruleSets?: string | readonly string[];
  /** With `'locale'`, a hand-written form's numbers are read as the locale writes them. Tell the server the same. */
  readonly coerce?: boolean | 'locale';
  /** The URL that answers for chains marked `remote()`. Without it they are checked on submit only. */
  readonly remote?: string;
  /** Sent with each remote check, such as a CSRF token. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Milliseconds without typing before a remote check. Default 300. */
  readonly debounce?: number;
  /** Milliseconds after which a remote check is left to the submit. Default 5,000. */
  readonly timeout?: number;
}

/** The options from `withOptions` that narrow a run, without which the browser would refuse what the server takes. */
export type Scope = Pick<ValidateOptions, 'only' | 'partial'>;

/** The JSON in a form. */
export interface Payload extends LiveOptions, Scope {
  readonly packed?: PackedRules;
  /** What a page from version 0.1.0 has in place of `packed`. Only `attach` reads them. */
  readonly rules?: RuleDocument;
  readonly expressions?: ParsedExpressions;
}
