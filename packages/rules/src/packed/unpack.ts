import { ValError, type Path, type Rule, type RuleTree } from '@val/core';
import { checks, type Describable, type StepOf } from '@val/core/tree';
import { callbackFor, keyAt } from '../expressions/callback.js';
import type { Syntax } from '../expressions/syntax.js';
import { decode } from '../format/constants.js';
import type { Supplies } from '../format/document.js';
import { suppliedCheck, switchedOff } from '../format/supplied.js';
import { own } from '../format/vocabulary.js';
import { checksIn } from '../options.js';
import { BoundedPattern } from '../patterns/bounded.js';
import type { PackedRules, Tag } from './format.js';

type Node = Record<string, unknown>;

/**
 * The rule tree of what `packRules` wrote. A check of yours that is not supplied is switched off, so this is never the
 * last word on an input.
 *
 * @example
 * const validate = runnerFor(unpackRules(await response.json(), { checks: [even] }));
 */
export function unpackRules(packed: PackedRules, options?: Pick<Supplies, 'checks'>): RuleTree {
  if (!Array.isArray(packed) || !packed[0]?.rules) {
    throw new ValError('VAL_INVALID_ARGUMENT', 'unpackRules() needs what packRules() gives.');
  }
  const supplies = { checks: checksIn(options) };
  const validator = (index: number): Describable => ({ describe: () => trees[index]! });
  const table = (entries: [string, unknown][]): Node =>
    Object.fromEntries(entries.map(([key, member]) => [key, unpack(member)]));

  const revivers: Record<Tag, (of: never) => unknown> = {
    data: (stored) => decode(stored, BoundedPattern),
    table,
    expression: (syntax: Syntax) => callbackFor('', syntax),
    key: (path: Path) => keyAt(path),
    unchanged: () => (value: unknown) => value,
    validator,
    lazyValidator: (index: number) => () => validator(index),
    builtIn: (code: keyof typeof checks) => checks[code],
    check: ({ code, readAs, isWanted }: { code: string; readAs?: string; isWanted: boolean }): Rule =>
      (isWanted && suppliedCheck(supplies, code)) || switchedOff(code, readAs),
  };

  function unpack(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(unpack);
    const tag = own(value as Node, '$') as Tag | undefined;
    if (tag) return revivers[tag]((value as Node).of as never);

    const node = table(Object.entries(value));
    const { rule, args } = node as Partial<StepOf<'check'>>;
    for (const [name, fallback] of Object.entries(rule?.params ?? {})) {
      (args as Node)[name] ??= { kind: 'constant', value: fallback };
    }
    return node;
  }

  const trees = unpack(packed) as RuleTree[];
  return trees[0]!;
}
