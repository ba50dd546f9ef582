import type { Locale } from '../locales/locale.js';

/** What a callback may know of the run it is part of. */
export interface Run<Context = unknown> {
  /** The `context` option of this call. */
  readonly context: Context;
  /** The whole bound input. */
  readonly root: unknown;
  /** In a nested validator, the model of the validator around it. */
  readonly parent: unknown;
  readonly path: string;
  /** The index of the nearest list element, at or above the value. */
  readonly index: number | undefined;
  readonly locale: Locale;
  readonly signal: AbortSignal | undefined;
}
