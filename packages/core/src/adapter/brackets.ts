import { isRecord, type Bag } from '../paths/read.js';
import { shapeOf, type Shape } from '../plan/shape.js';
import { alternativesOf } from '../plan/widest.js';
import { validatorsOf } from '../tree/traverse.js';
import type { Describable, RuleTree } from '../tree/nodes.js';
import { likewise } from '../values/copy.js';
import { demandValidator } from '../standards/validator-argument.js';

// A name with more than 64 pairs of brackets is left as it is, which bounds how deep the result can be.
const BRACKETED = /^[^[\]]+(?:\[[^[\]]*\]){1,64}$/;
const INDEX = /^(?:0|[1-9]\d{0,8})$/;
const PROTOTYPE_KEYS = new Set(['__proto__', 'prototype']);

/** What was sent for one place: values of its own, values to append (`a[]`), and what is below it (`a[b]`). */
interface Sent {
  readonly own: unknown[];
  readonly appended: unknown[];
  readonly below: Map<string, Sent>;
}

/** The shapes of each validator's model: its own, and those of its variants. */
const shapes = new WeakMap<RuleTree, Shape[]>();

/**
 * Reads `rooms[]=1` and `near[lat]=52` as lists and objects, in a query or form that a flat parser has read. A name
 * is expanded only if the rules describe a list or an object under it. `name` says that the validator is for that one
 * field. With nothing to expand, the result is `fields` itself.
 *
 * @example
 * expandBrackets({ 'near[lat]': '52', 'rooms[]': '1' }, searchValidator); // { near: { lat: '52' }, rooms: ['1'] }
 */
export function expandBrackets<Fields>(fields: Fields, validator: Describable, name?: string): Fields {
  if (!hasBrackets(fields)) return fields;
  demandValidator(validator, 'expandBrackets');
  const tree = validator.describe();
  if (!shapes.has(tree)) shapes.set(tree, withCases(shapeOf(tree, ['*'])));
  const model = shapes.get(tree)!;
  const shapesAt = (key: string): Shape[] => {
    if (name === undefined) return below(model, key);
    return key === name ? model : [];
  };

  const root = nothingSent();
  for (const [key, value] of Object.entries(fields)) {
    const keys = BRACKETED.test(key) ? key.replaceAll(']', '').split('[') : [key];
    const isLiteral = model.some((shape) => shape.fields.has(key));
    const expands = !isLiteral && shapesAt(keys[0]!).some(holdsMore) && !keys.some((one) => PROTOTYPE_KEYS.has(one));
    place(root, expands ? keys : [key], value);
  }
  const entries = [...root.below].map(([key, sent]) => [key, valueOf(sent, shapesAt(key))]);
  return likewise(Object.fromEntries(entries), fields) as Fields;
}

function hasBrackets(fields: unknown): fields is Bag {
  if (typeof fields !== 'object') return false;
  for (const key in fields) if (key.endsWith(']')) return isRecord(fields);
  return false;
}

/** The shape, and those of its variants and alternatives. */
const withCases = (shape: Shape): Shape[] => [
  shape,
  ...[...(shape.variants?.cases.values() ?? []), ...alternativesOf(shape)].flatMap(withCases),
];

/** What the rules say of a member, in whichever variant. */
function below(outer: readonly Shape[], key: string): Shape[] {
  const inner = outer.flatMap((shape) => shape.fields.get(key)?.shape ?? shape.values ?? shape.items ?? []);
  return [...new Set(inner.flatMap(withCases))];
}

const holdsMore = ({ type, fields, uses }: Shape): boolean =>
  type === 'array' ||
  type === 'object' ||
  fields.size > 0 ||
  uses.some(({ step }) => step.kind === 'schema' || validatorsOf(step).length > 0);

const nothingSent = (): Sent => ({ own: [], appended: [], below: new Map() });

function place(sent: Sent, [key, ...rest]: readonly string[], value: unknown): void {
  if (key === undefined) return void sent.own.push(value);
  if (!sent.below.has(key)) sent.below.set(key, nothingSent());
  const inner = sent.below.get(key)!;
  if (rest[0] !== '') return place(inner, rest, value);
  // In `lines[][sku]`, the name's second value belongs to the second line.
  for (const [index, one] of [value].flat().entries()) {
    if (rest.length === 1) inner.appended.push(one);
    else place(inner, [`${index}`, ...rest.slice(1)], one);
  }
}

/** A place that was sent in two ways, as in `near=1&near[lat]=2`, is a list of both, so that nothing is dropped. */
function valueOf({ own, appended, below: members }: Sent, described: readonly Shape[]): unknown {
  if (members.size === 0 && appended.length === 0 && own.length === 1) return own[0];
  const entries = [...members].map(([key, sent]) => [key, valueOf(sent, below(described, key))] as const);
  const isList = entries.every(([key]) => INDEX.test(key)) && !described.some(({ type }) => type === 'object');
  if (isList) return [...listOf(entries, described), ...own.flat(), ...appended];
  const record = entries.length > 0 ? [Object.fromEntries(entries)] : [];
  return own.length + appended.length === 0 ? record[0] : [...record, ...own.flat(), ...appended];
}

/** Gaps between indices are closed, except where the rules give each position a meaning. */
function listOf(entries: readonly (readonly [string, unknown])[], described: readonly Shape[]): unknown[] {
  const positions = Math.max(0, ...described.map(({ fields }) => fields.size));
  const list: unknown[] = [];
  for (const [index, value] of [...entries].sort(([a], [b]) => Number(a) - Number(b))) {
    while (list.length < Math.min(Number(index), positions)) list.push(undefined);
    list.push(value);
  }
  return list;
}
