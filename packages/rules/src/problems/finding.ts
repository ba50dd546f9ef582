import type { Params, Path } from '@val/core';
import { en, type Messages, type ProblemCode } from './en.js';

/** What is wrong, before it has a place and a language. */
export interface Fault {
  readonly code: ProblemCode;
  readonly params?: Params;
}

export interface Finding extends Fault {
  readonly segments: Path;
}

export type Complain = (at: Path, code: ProblemCode, params?: Params) => void;

const MOST_LISTED = 30;
const LONGEST = 200;
/** These are the document's own values, so a text among them is shown in quotes. */
const QUOTED = ['value', 'min', 'max', 'allowed', 'suggestion'];

function show(value: unknown, quoted: boolean): string {
  if (Array.isArray(value)) {
    const listed = value.slice(0, MOST_LISTED).map((item) => show(item, quoted));
    return listed.join(', ') + (value.length > MOST_LISTED ? ', …' : '');
  }
  const text = typeof value === 'string' && !quoted ? value : JSON.stringify(value);
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}

/** The fault in words. `textFor` gives the template for a code. */
export function wordsFor({ code, params = {} }: Fault, textFor = (key: keyof Messages): string => en[key]): string {
  const fill = (key: keyof Messages, cause?: string): string =>
    textFor(key).replace(/\{(\w+)\}/g, (placeholder, name: string) => {
      if (name === 'cause') return cause ?? placeholder;
      return Object.hasOwn(params, name) ? show(params[name], QUOTED.includes(name)) : placeholder;
    });

  let words = fill(code);
  if (code.startsWith('json.')) words = fill('with.line', words);
  if (code.startsWith('expression.')) words = fill('with.position', words);
  return Object.hasOwn(params, 'suggestion') ? fill('with.suggestion', words) : words;
}
