import { isJsonScalar } from '../checks/type.js';
import type { Field, Shape, Use } from '../plan/shape.js';
import type { Source } from '../plan/sources.js';
import type { Settings } from '../run/options.js';
import { constantsOf, isConstant, neededType } from '../tree/declared-type.js';
import type { Step } from '../tree/nodes.js';
import type { JsonSchema, JsonSchemaTarget } from '../tree/rule.js';
import { chainsOf, expectsObject } from '../tree/traverse.js';
import { plainName, valueTypes } from '../values/value-types.js';

const UNCHECKED = 'x-val-unchecked';
const NOT_BLANK = '\\S';
// A check without a type gives keywords for every type. Those of another type than the value's are left out.
const TYPE_OF_KEYWORD: Record<string, string | undefined> = {
  pattern: 'string',
  minItems: 'array',
  minProperties: 'object',
};

/** Adds keywords to a schema. One that is there already goes under `allOf`, so that both hold. */
export function mergeInto(schema: JsonSchema, keywords: JsonSchema): JsonSchema {
  const clashes = Object.keys(keywords).some(
    (name) => name !== UNCHECKED && name in schema && schema[name] !== keywords[name],
  );
  // OpenAPI 3.0 marks a limit as exclusive with a flag beside it, which must not come to stand beside another limit.
  if (clashes) schema.allOf = [...((schema.allOf as JsonSchema[] | undefined) ?? []), keywords];
  else if (keywords[UNCHECKED]) schema[UNCHECKED] = [...new Set([schema[UNCHECKED] ?? [], keywords[UNCHECKED]].flat())];
  else Object.assign(schema, keywords);
  return schema;
}

/** Whether a step is certain to fail on this value, judged by constants alone. */
function failsOn(value: unknown, step: Step): boolean {
  if (step.kind !== 'check' || step.warning || step.conditions.length > 0) return false;
  const { rule } = step;
  if (!isConstant(step) || rule.async || rule.test.length > 2 || (value == null && !rule.seesMissing)) return false;
  const type = neededType(step);
  return (
    (value != null && type !== undefined && !valueTypes[type](value)) ||
    rule.test(value, constantsOf(step), undefined as never) !== true
  );
}

const failsHere = (value: unknown, { conditional, pipeline }: Source): boolean =>
  !conditional && pipeline?.steps.some((step) => failsOn(value, step)) === true;

/** Whether a chain that ends at or below this place fails when there is nothing here. */
const failsBelow = ({ next }: Source): boolean =>
  next !== undefined && (failsHere(undefined, next) || failsBelow(next));

export function isRequired({ shape, named }: Field): boolean {
  const filler = shape.cleaners.find((cleaner) => cleaner.kind === 'default');
  if (!filler) return named.some((source) => failsHere(undefined, source) || failsBelow(source));
  const isFinal = isJsonScalar(filler.value) && shape.cleaners.length === 1;
  return isFinal && shape.sources.some((source) => failsHere(filler.value, source));
}

export function rejectsNull(shape: Shape, partial: boolean, isRoot: boolean): boolean {
  // A nested validator has no say about a value that is missing, so only the sources from above count.
  if (!isRoot) return shape.given.some((source) => failsHere(null, source) || (!partial && failsBelow(source)));
  const looksInside = ({ step, conditional }: Use): boolean =>
    !conditional && (step.kind === 'each' || step.kind === 'variants');
  return needsObject(shape) || shape.uses.some(looksInside) || shape.sources.some((source) => failsHere(null, source));
}

/** Whether a chain runs, whatever the conditions, at the end of this source. */
const alwaysRuns = ({ next, pipeline, conditional }: Source): boolean =>
  next
    ? alwaysRuns(next)
    : !conditional &&
      pipeline !== undefined &&
      (pipeline.steps.length === 0 || pipeline.steps.some((step) => step.conditions.length === 0));

const needsObject = (shape: Shape): boolean =>
  shape.sources.some((source) =>
    source.tree
      ? !source.conditional && expectsObject(chainsOf(source.tree.rules))
      : typeof source.key === 'string' && alwaysRuns(source),
  );

/** Whether binding may change something inside the value, after which a check of the whole sees another value. */
function changesInside(shape: Shape, strips: boolean, seen = new Set<Shape>()): boolean {
  if (seen.size === seen.add(shape).size) return false;
  const inner = [
    ...[...shape.fields.values()].map((field) => field.shape),
    shape.items,
    shape.values,
    ...(shape.variants?.cases.values() ?? []),
  ];
  return (
    (strips && shape.closed) ||
    inner.some((one) => one && (one.cleaners.length > 0 || one.type === 'date' || changesInside(one, strips, seen)))
  );
}

/** What the checks at one place say. It is `opaque` if nothing can be said of what is inside. */
export function keywordsOf(
  shape: Shape,
  target: JsonSchemaTarget,
  options: Settings,
): { schema: JsonSchema; opaque: boolean } {
  const unchecked = new Set<string>();
  const schema: JsonSchema = {};
  const fragments: JsonSchema[] = [];
  const afterCleaning: JsonSchema = {};
  const types = new Set<string>(needsObject(shape) ? ['object'] : []);
  const opaque = shape.cleaners.some(({ kind }) => kind === 'transform');
  const altered = shape.type === 'date' || shape.cleaners.some(({ kind }) => kind !== 'default');
  const alteredInside = changesInside(shape, options.unknownKeys === 'strip');

  for (const cleaner of shape.cleaners) {
    const isFinal = cleaner.kind === 'default' && isJsonScalar(cleaner.value);
    if (isFinal && !options.partial) schema.default ??= cleaner.value;
    if (!isFinal || shape.fields.size > 0 || shape.uses.some(({ step }) => step.kind !== 'check'))
      unchecked.add(cleaner.kind);
  }
  for (const { pipeline, key, next } of shape.sources) {
    if (pipeline && 'computed' in pipeline) unchecked.add('computed');
    if (typeof key === 'number') unchecked.add('index');
    // A property that is read only under a condition asks for an object only under that condition.
    if (next && !types.has('object')) unchecked.add('when');
  }
  for (const { step, conditional } of shape.uses) {
    if (step.warning) continue;
    const name =
      step.kind === 'check'
        ? step.rule.code
        : step.kind === 'child' || step.kind === 'schema'
          ? 'setValidator'
          : step.kind;
    const type = neededType(step);
    if (type && !conditional) types.add(plainName(type));
    if (!conditional && (step.kind === 'child' || step.kind === 'each' || step.kind === 'variants')) continue;

    const sayable =
      step.kind === 'check' &&
      !conditional &&
      isConstant(step) &&
      !(alteredInside && /^(?:unique|notEmpty)$/.test(name));
    const describe = sayable ? step.rule.jsonSchema : undefined;
    const fragment = typeof describe === 'function' ? describe(constantsOf(step as never), target) : describe;
    if (fragment && !altered) fragments.push(structuredClone(fragment));
    else if (fragment) Object.assign(afterCleaning, fragment);
    if (!fragment || (altered && Object.keys(fragment).length > 0) || (sayable && step.rule.approximate))
      unchecked.add(name);
  }

  if (!opaque) {
    if (types.delete('comparable') && types.size === 0) unchecked.add('type');
    if (shape.type === 'date') unchecked.add('date');
    // JSON has no dates: they come as text.
    if (types.delete('date'))
      fragments.push({ type: 'string', ...(target === 'openapi-3.0' && { format: 'date-time' }) });
    for (const { type } of fragments) if (type) types.add(type as string);
    if (types.has('integer')) types.delete('number');
    for (const type of types) mergeInto(schema, { type });
    // The pattern of `required` goes last, so that it is the one to end up under `allOf`.
    fragments.sort((a, b) => Number(a.pattern === NOT_BLANK) - Number(b.pattern === NOT_BLANK));
    for (const fragment of fragments) mergeInto(schema, fitted(fragment, schema, fragments));
    if (target === 'openapi-3.0' && types.has('string')) Object.assign(schema, hints(afterCleaning, shape));
  }
  if (unchecked.size > 0) schema[UNCHECKED] = [...unchecked];
  return { schema, opaque };
}

function fitted(fragment: JsonSchema, { type }: JsonSchema, all: readonly JsonSchema[]): JsonSchema {
  const fits = ([name, value]: [string, unknown]): boolean => {
    // No listed value, or none that is not blank, needs the pattern of `required` beside it.
    if (name === 'type') return false;
    if (
      value === NOT_BLANK &&
      all.some(
        ({ enum: values, format }) =>
          format || (values as unknown[] | undefined)?.every((one) => `${one as string}`.trim()),
      )
    )
      return false;
    return !type || (TYPE_OF_KEYWORD[name] ?? type) === type;
  };
  return Object.fromEntries(Object.entries(fragment).filter(fits));
}

/** Limits on cleaned text are no limits on the text that is sent, but a reader of the API still needs to know them. */
function hints({ format, ...limits }: JsonSchema, { cleaners }: Shape): JsonSchema {
  const said = Object.entries(limits).flatMap(([name, value]) =>
    name === 'type' || value === NOT_BLANK ? [] : [`${name} ${String(value)}`],
  );
  const kinds = cleaners.flatMap(({ kind }) => (kind === 'default' ? [] : [kind]));
  return {
    ...(format !== undefined && { format }),
    ...(said.length > 0 && kinds.length > 0 && { description: `After ${kinds.join(' and ')}: ${said.join(', ')}` }),
  };
}
