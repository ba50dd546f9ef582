import type { Locale } from '../locales/locale.js';
import { expectedBy, neededType } from '../tree/declared-type.js';
import type { Step, ValueCallback } from '../tree/nodes.js';
import type { Params } from '../tree/rule.js';
import { asJson } from '../values/copy.js';
import { plainName } from '../values/value-types.js';

/** A failure before it has a place and a language. */
export interface FailureTemplate {
  readonly code: string;
  /** The code whose message fits, which `withCode` does not change, and the wording of it. */
  readonly key: string;
  readonly wording: string | undefined;
  readonly params: Params;
  readonly message: string | ValueCallback | undefined;
  /** The rule's own message, and that in other languages. */
  readonly fallback: string | undefined;
  readonly translations: Readonly<Record<string, string>> | undefined;
  readonly state: unknown;
  readonly warning: boolean;
  /** For a value of the wrong type, the type that was expected. */
  readonly expected: string | undefined;
  /** The step that failed, for rule coverage. */
  readonly step: Step | undefined;
  /** The message as last written, if it depends on nothing but these. */
  rendered: Rendered | undefined;
}

interface Rendered {
  readonly locale: Locale;
  readonly label: string;
  readonly wording: string | undefined;
  readonly text: string;
}

type Details = Partial<Omit<FailureTemplate, 'step' | 'rendered'>>;

/** A template with the modifiers of its step, if it has one. Its `withMessage` overrides `details.message`. */
export function failureTemplate(code: string, step?: Step, details: Details = {}): FailureTemplate {
  return {
    code: details.code ?? step?.code ?? code,
    key: details.key ?? code,
    wording: details.wording,
    params: Object.freeze(fitForJson({ ...details.params })),
    message: step?.message ?? details.message,
    fallback: details.fallback,
    translations: details.translations,
    state: details.state ?? step?.state,
    warning: details.warning ?? step?.warning === true,
    expected: details.expected,
    step,
    rendered: undefined,
  };
}

const hasBigint = (value: unknown): boolean =>
  typeof value === 'bigint' || (Array.isArray(value) && value.some(hasBigint));

/** `JSON.stringify` throws on a bigint. Parameters that have one keep it, and are written with its digits. */
function fitForJson(params: Record<string, unknown>): Params {
  if (!Object.values(params).some(hasBigint)) return params;
  return Object.defineProperty(params, 'toJSON', { value: () => asJson({ ...params }) });
}

export const wrongType = (expected: string, step?: Step, warning?: boolean): FailureTemplate =>
  failureTemplate('type', step, { expected, wording: expected, params: { expected }, warning });

/** What a step says of a value of the wrong type. Only on a type check were the modifiers written for that. */
export function typeTemplate(step: Step): FailureTemplate {
  const expects = expectedBy(step);
  return expects ? wrongType(expects, step) : wrongType(plainName(neededType(step)!), undefined, step.warning);
}
