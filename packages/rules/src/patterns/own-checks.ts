import type { Params, Rule, Run } from '@val/core';
import type { Argument } from '@val/core/tree';
import { isPlain } from '../format/constants.js';
import { allowance, type Allowance } from './allowance.js';
import { backtrack } from './backtrack.js';
import { LinearPattern } from './linear.js';
import { parsePattern, type Part } from './syntax.js';

// A check of the application's may do anything with a stored pattern: read its groups, replace with it, or pass where it
// does not match. So it gets a whole `RegExp`, and fails if that had to be stopped, whatever it made of the answer.

/** What the copies of one stored pattern share. */
interface Shared {
  readonly tree: Part | undefined;
  readonly within: Allowance;
}

/** One call of a check. */
interface Call {
  wasStopped: boolean;
}

const sharedBy = new WeakMap<LinearPattern, Shared>();

/** A stored pattern for one call of a check. */
class WatchedPattern extends RegExp {
  readonly #stored: LinearPattern;
  readonly #call: Call;

  /** `split` and `matchAll` make a copy with other flags, and call this with the pattern that they copy. */
  constructor(pattern: LinearPattern | WatchedPattern, flags?: string, call?: Call) {
    super(pattern, flags);
    this.#stored = #stored in pattern ? pattern.#stored : pattern;
    this.#call = #call in pattern ? pattern.#call : call!;
  }

  override test(text: string): boolean {
    return this.global || this.sticky ? super.test(text) : this.#settle(() => this.#stored.decide(`${text}`));
  }

  override exec(given: string): RegExpExecArray | null {
    const text = `${given}`;
    // Only `RegExp` gives groups. It is called once a trial has shown that it will find its match soon.
    if (this.#settle(() => this.#trial(text))) return super.exec(text);
    this.lastIndex = 0;
    return null;
  }

  #trial(text: string): boolean | undefined {
    if (!sharedBy.has(this.#stored)) sharedBy.set(this.#stored, { tree: parsePattern(this), within: allowance() });
    const { tree, within } = sharedBy.get(this.#stored)!;
    const { unicode, sticky, global, lastIndex } = this;
    const from = global || sticky ? lastIndex : 0;
    // A text brings its share of work once, however many matches are looked for in it.
    const share = from === 0 ? text.length : 0;
    return !tree || within(share, (spend) => backtrack(tree, { text, unicode, sticky }, spend, from));
  }

  /** After a stop the check fails anyway, so no more work is done for it. */
  #settle(find: () => boolean | undefined): boolean {
    const answer = this.#call.wasStopped ? undefined : find();
    this.#call.wasStopped = answer === undefined;
    return answer === true;
  }
}

function hasPattern(value: unknown): boolean {
  if (value instanceof LinearPattern) return true;
  return (Array.isArray(value) || isPlain(value)) && Object.values(value).some(hasPattern);
}

function watched(value: unknown, call: Call): unknown {
  if (value instanceof LinearPattern) return new WatchedPattern(value, value.flags, call);
  if (Array.isArray(value)) return value.map((item) => watched(item, call));
  if (!isPlain(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, watched(member, call)]));
}

/** A plain copy. The members of a class's instance may be getters over private fields, so each is read from the rule. */
function membersOf(rule: Rule): Rule {
  const { code, type, params, message, translations, approximate, async, seesMissing, endsChain } = rule;
  const jsonSchema = typeof rule.jsonSchema === 'function' ? rule.jsonSchema.bind(rule) : rule.jsonSchema;
  const methods = { jsonSchema, accepts: rule.accepts?.bind(rule) };
  return { ...rule, code, type, params, message, translations, approximate, async, seesMissing, endsChain, ...methods };
}

const originals = new WeakMap<Rule, Rule>();

/** The application's check, if this one stands in for it. */
export const unguarded = (rule: Rule): Rule => originals.get(rule) ?? rule;

/** A check of the application's that is given a stored pattern, made to fail when the pattern is stopped. */
export function guardingOwnChecks(rule: Rule, args: Readonly<Record<string, Argument>>): Rule {
  if (rule.builtIn) return rule;
  const names = Object.keys(args).filter((name) => hasPattern(Reflect.get(args[name]!, 'value')));
  if (names.length === 0) return rule;

  function test(value: unknown, params: Params, run: Run): boolean | PromiseLike<boolean> {
    const call = { wasStopped: false };
    const patterns = names.map((name) => [name, watched(params[name], call)]);
    const verdict = rule.test(value, { ...params, ...Object.fromEntries(patterns) }, run);
    const settled = (passed: boolean): boolean => !call.wasStopped && passed;
    return rule.async ? Promise.resolve(verdict).then(settled) : settled(verdict as boolean);
  }

  const guarded = { ...membersOf(rule), test };
  originals.set(guarded, rule);
  return guarded;
}
