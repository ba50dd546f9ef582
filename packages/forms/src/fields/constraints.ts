import type { Attributes } from '../render/html.js';
import type { Field } from './field.js';
import { editorText } from './text.js';

/** Whether the user must fill it in, wherever it is shown. */
export function mustBeFilled(field: Field): boolean {
  for (let outer = field.parent; outer; outer = outer.parent) if (outer.isOptionalObject) return false;
  return field.isRequired && field.initial === undefined;
}

/** The native attributes for the checks that always run. None is stricter than its check. */
export function constraintsOf(field: Field, editor: string): Attributes {
  const values = (codes: string, name: string): unknown[] =>
    field.checks(codes).flatMap((params) => params[name] ?? params.other ?? []);
  const tightest = (bounds: unknown[], sign: 1 | -1): unknown =>
    bounds.filter((bound) => Number.isFinite(Number(bound))).sort((a, b) => sign * (Number(b) - Number(a)))[0];

  if (editor === 'checkbox') return { required: field.checks('equalTo').some(({ other }) => other === true) };
  const required = mustBeFilled(field);
  if (/^(?:number|range|date|datetime-local)$/.test(editor)) {
    const [min, max] = [
      tightest(values('range exclusiveRange greaterThan greaterThanOrEqualTo', 'min'), 1),
      tightest(values('range exclusiveRange lessThan lessThanOrEqualTo', 'max'), -1),
    ].map((bound) => (bound === undefined ? undefined : editorText(bound, editor, {})));
    const whole = field.type === 'bigint' || field.checks('integer').length > 0;
    // A browser counts steps from `min`, where `multipleOf` counts from zero.
    const step = [...values('multipleOf', 'step'), whole ? 1 : NaN]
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
function isNativePattern({ source, flags }: RegExp): boolean {
  try {
    return /^u?$/.test(flags) && /^\^[^|]*[^|\\]\$$/.test(source) && Boolean(new RegExp(source, 'v'));
  } catch {
    return false;
  }
}
