import type { Rule } from '@val/core';
import type { Attributes } from '../render/html.js';
import type { Field } from './field.js';
import { dateOf, editorText } from './text.js';

/** Whether the user must fill it in, wherever it is shown. */
export function mustBeFilled(field: Field): boolean {
  for (let outer = field.parent; outer; outer = outer.parent) if (outer.isOptionalObject) return false;
  return (field.isRequired || hasOwnPresenceRule(field)) && field.initial === undefined;
}

/** Whether a rule of the user's own refuses a missing value. One that needs a run or arguments cannot be asked. */
function hasOwnPresenceRule({ uses }: Field): boolean {
  return uses.some(({ step, certain }) => {
    if (!certain || step.kind !== 'check' || Object.keys(step.args).length > 0) return false;
    const rule: Rule = step.rule;
    if (rule.builtIn || !rule.seesMissing || rule.async || rule.test.length > 2) return false;
    try {
      return rule.test(undefined, {}, undefined as never) === false;
    } catch {
      return false;
    }
  });
}

/** How many elements a list must have. */
export const fewestItems = (list: Field): number =>
  Math.max(Math.min(list.checks('notEmpty').length, 1), ...list.checks('minItems').map(({ min = 0 }) => min as number));

export const isWhole = (field: Field): boolean => field.type === 'bigint' || field.checks('integer').length > 0;

const mustBeTicked = (field: Field): boolean =>
  field.checks('accepted').length > 0 || field.checks('equalTo').some(({ other }) => other === true);

/** The types that a file's picker offers. */
export const acceptedBy = (field: Field): string | undefined =>
  (field.checks('file')[0]?.types as string[] | undefined)?.join();

/** A bound is a number, a Date or ISO text. */
const sizeOf = (bound: unknown): number => Number(typeof bound === 'string' ? dateOf(bound) : bound);

/** The native attributes for the checks that always run. None is stricter than its check. */
export function constraintsOf(field: Field, editor: string): Attributes {
  const values = (codes: string, name: string): unknown[] =>
    field.checks(codes).flatMap((params) => params[name] ?? params.other ?? []);
  const tightest = (bounds: unknown[], sign: 1 | -1): unknown =>
    bounds.filter((bound) => Number.isFinite(sizeOf(bound))).sort((a, b) => sign * (sizeOf(b) - sizeOf(a)))[0];

  if (editor === 'checkbox') return { required: mustBeTicked(field) };
  const required = mustBeFilled(field);
  if (editor === 'file') return { required, accept: acceptedBy(field) };
  if (/^(?:number|range|date|datetime-local)$/.test(editor)) {
    const [min, max] = [
      tightest(values('range exclusiveRange greaterThan greaterThanOrEqualTo', 'min'), 1),
      tightest(values('range exclusiveRange lessThan lessThanOrEqualTo', 'max'), -1),
    ].map((bound) => (bound === undefined ? undefined : editorText(bound, editor)));
    // A browser counts steps from `min`, where `multipleOf` counts from zero.
    const step = [...values('multipleOf', 'step'), isWhole(field) ? 1 : NaN]
      .map(Number)
      .find((size) => Number(min ?? 0) % size === 0);
    return {
      required: required && editor !== 'range',
      min,
      max,
      step: editor.startsWith('date') ? undefined : (step ?? 'any'),
    };
  }
  if (!/^(?:text|textarea|password|email|url|tel|search)$/.test(editor))
    return { required: required && editor !== 'color' };

  const [pattern] = values('matches', 'pattern') as RegExp[];
  return {
    required,
    minlength: tightest(values('length minLength', 'min'), 1) as number | undefined,
    // A browser cuts a pasted text to `maxlength`, and in a password nobody would see that.
    maxlength:
      editor === 'password' ? undefined : (tightest(values('length maxLength', 'max'), -1) as number | undefined),
    pattern: editor !== 'textarea' && pattern && isNativePattern(pattern) && pattern.source,
  };
}

/** The attribute matches the whole text, with the flag v and no other. */
function isNativePattern({ source, flags, constructor }: RegExp): boolean {
  // A stored pattern has a matcher of its own that cannot hang the page, which the browser's could.
  if (constructor !== RegExp) return false;
  try {
    return /^u?$/.test(flags) && /^\^[^|]*[^|\\]\$$/.test(source) && Boolean(new RegExp(source, 'v'));
  } catch {
    return false;
  }
}
