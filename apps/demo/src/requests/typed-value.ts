import { createValidator, type Locale } from '@val/core';
import type { StoredField } from '@val/rules';

/** A value as a rule document has it, or the text as it was typed and perhaps what is wrong with it. */
export interface Reading {
  readonly value: unknown;
  readonly problem?: string;
}

const numberReader = createValidator<{ value: number }>((v) => v.ruleFor('value').required().number());
const dateReader = createValidator<{ value: Date }>((v) => v.ruleFor('value').required().date());

function readNumber(value: string | undefined, locale: Locale): Reading {
  const result = numberReader.validate({ value }, { coerce: 'locale', locale });
  return result.isValid ? result.value : { value, problem: result.errors[0]!.message };
}

function readDate(value: string | undefined, locale: Locale): Reading {
  const today = new Intl.RelativeTimeFormat(locale.code, { numeric: 'auto' }).format(0, 'day');
  const word = value?.toLowerCase().replace("'", '’');
  if (word === today || word === 'today') return { value: 'today' };
  const result = dateReader.validate({ value }, { coerce: 'locale', locale });
  return { value: result.isValid ? result.value.value.toISOString().replace('T00:00:00.000Z', '') : value };
}

/** Reads what an administrator typed in the page's language. What stays text is for `checkRules` to judge. */
export function readAs(type: StoredField['type'], value: string | undefined, locale: Locale): Reading {
  if (type === 'number' || type === 'integer') return readNumber(value, locale);
  if (type === 'date') return readDate(value, locale);
  if (type === 'boolean' && (value === 'true' || value === 'false')) return { value: value === 'true' };
  return { value };
}
