import { defaultOptionsOf, formatPath, pathOf, type Describable } from '@val/core/tree';
import { toRules, type RuleDocument } from '@val/rules';
import { packRules, type PackedRules } from '@val/rules/browser';
import { optionsFor } from '../options.js';
import type { LiveOptions, Payload, Scope } from '../payload.js';
import { element } from './html.js';

const prepared = new WeakMap<Describable, PackedRules>();

/** A copy without the `state` of failures, which is meant for the server alone. */
function forBrowser(part: unknown, key?: string): unknown {
  // Under these keys the members are the user's own.
  if (typeof part !== 'object' || part === null || key === 'object' || key === 'params') return part;
  if (Array.isArray(part)) return part.map((item) => forBrowser(item));
  const members = Object.entries(part).flatMap(([name, member]) => {
    if (key === 'cases' || key === 'definitions') return [[name, forBrowser(member)]];
    return name === 'state' ? [] : [[name, forBrowser(member, name)]];
  });
  return Object.fromEntries(members);
}

function scopeOf(validator: Describable): Scope {
  const { only, partial } = defaultOptionsOf(validator);
  const asText = (name: unknown): string => (typeof name === 'string' ? name : formatPath(pathOf(name as never)));
  return { only: only && [only].flat().map(asText), partial };
}

/**
 * The element that carries a validator's portable rules as JSON. `renderForm` includes it; put it inside a form of your
 * own, and the script checks that form too.
 *
 * @example
 * `<form method="post">${renderField(validator, 'email')}${renderRules(validator, { locale })}</form>`;
 */
export function renderRules(validator: Describable, given?: LiveOptions): string {
  // Named one by one, since the options of `renderForm` also hold what was typed.
  const { locale, ruleSets, coerce, remote, headers, debounce, timeout } = optionsFor(validator, given, 'renderRules');
  if (!prepared.has(validator)) {
    const rules = forBrowser({ ...toRules(validator), serverOnly: undefined }) as RuleDocument;
    prepared.set(validator, packRules(rules));
  }
  const live = { locale, ruleSets, coerce, remote, headers, debounce, timeout };
  const payload: Payload = { packed: prepared.get(validator), ...scopeOf(validator), ...live };
  // Inside a script element entities are not read, and only `<` can end it.
  const json = JSON.stringify(payload).replaceAll('<', '\\u003c');
  return element('script', { type: 'application/json', 'data-val-rules': true }, json);
}
