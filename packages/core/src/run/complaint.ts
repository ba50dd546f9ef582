import { en } from '../locales/en.js';
import type { Locale, Message } from '../locales/locale.js';
import { isBuiltInCode, lookUp } from '../messages/render.js';
import type { Path } from '../paths/path.js';
import { neededType } from '../tree/declared-type.js';
import type { Step, StepOf, ValueCallback } from '../tree/nodes.js';
import type { AnyRule, Params } from '../tree/rule.js';
import { plainName } from '../values/value-types.js';
import { labelOf } from './labels.js';
import { siteIn, type Site } from './site.js';

/** A failure before it has a place and a language. */
export interface Complaint {
  readonly code: string;
  /** The code whose message fits, which `withCode` does not change, and the wording of it. */
  readonly key: string;
  readonly wording: string | undefined;
  readonly params: Params;
  readonly message: string | ValueCallback | undefined;
  /** The rule's own message. */
  readonly fallback: string | undefined;
  readonly state: unknown;
  readonly warning: boolean;
  /** The step that failed, for those who watch coverage. */
  readonly step: Step | undefined;
  /** The message as last written, if it depends on nothing but these two. */
  rendered: { readonly locale: Locale; readonly label: string; readonly text: string } | undefined;
}

type Details = Partial<Omit<Complaint, 'step' | 'rendered'>>;

/** A complaint with the modifiers of its step, if it has one. Its `withMessage` overrides `details.message`. */
export function complaint(code: string, step?: Step, details: Details = {}): Complaint {
  return {
    code: details.code ?? step?.code ?? code,
    key: details.key ?? code,
    wording: details.wording,
    params: Object.freeze({ ...details.params }),
    message: step?.message ?? details.message,
    fallback: details.fallback,
    state: details.state ?? step?.state,
    warning: details.warning ?? step?.warning === true,
    step,
    rendered: undefined,
  };
}

export const wrongType = (expected: string, step?: Step, warning?: boolean): Complaint =>
  complaint('type', step, { wording: expected, params: { expected }, warning });

/** What a step says of a value of the wrong type. Only on a type check were the modifiers written for that. */
export function typeComplaint(step: Step): Complaint {
  const expects = step.kind === 'check' ? (step.rule as AnyRule).expects : undefined;
  return expects ? wrongType(expects, step) : wrongType(plainName(neededType(step)!), undefined, step.warning);
}

/** What a failed check says. `sound` is false if its looked-up arguments made no sense. */
export function checkComplaint(step: StepOf<'check'>, args: Params, site: Site, sound = true): Complaint {
  const rule: AnyRule = step.rule;
  const params: Record<string, unknown> = { ...((sound && rule.show?.(args)) || args) };
  const labelAt = (path: Path): string => labelOf(siteIn(site.scope, path));
  // Another property's value is as private as this one's, so it is named where that reads well.
  for (const [name, arg] of Object.entries(step.args)) {
    if (arg.kind === 'properties') params[name] = arg.paths.map(labelAt);
    else if (arg.kind === 'property' && (name === 'other' || !sound)) params[name] = labelAt(arg.path);
    else if (arg.kind === 'computed' && rule.equality) delete params[name];
  }
  return complaint(rule.code, step, { params, wording: rule.wording?.(params), fallback: rule.message });
}

export function messageFor(
  { code, key, wording, message, fallback }: Complaint,
  locale: Locale,
): Message | ValueCallback {
  // A locale's text for a code of the user's own is the translation of what they wrote.
  const translated = code !== key && !isBuiltInCode(code) ? lookUp(locale, code) : undefined;
  return (
    translated ??
    message ??
    (isBuiltInCode(key) ? fallback : undefined) ??
    lookUp(locale, key, wording) ??
    fallback ??
    lookUp(en, key, wording) ??
    lookUp(locale, 'invalid') ??
    en.messages.invalid
  );
}
