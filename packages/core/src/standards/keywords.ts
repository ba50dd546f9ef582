import { isJsonScalar } from '../checks/type.js';
import { VISIBLE } from '../checks/visible.js';
import type { Shape } from '../plan/shape.js';
import type { Settings } from '../run/options.js';
import { constantsOf, isConstant, neededType } from '../tree/declared-type.js';
import type { Step } from '../tree/nodes.js';
import type { JsonSchema, JsonSchemaTarget } from '../tree/rule.js';
import { plainName } from '../values/value-types.js';
import { changesInside, hasLateParts, isAltered, isReadFromText, lateSteps, looksAtWhole, nests } from './changes.js';
import { needsObject } from './presence.js';

export const UNCHECKED = 'x-val-unchecked';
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

/** What the steps at one place say. */
export interface Keywords {
  readonly schema: JsonSchema;
  /** Nothing can be said of what is inside. */
  readonly opaque: boolean;
  /** The steps that lead to more rules and see the value as it was sent. Their schemas are still to be added. */
  readonly nesting: readonly Step[];
}

/** Some of the rules at a place. */
type Part = Pick<Shape, 'uses' | 'sources'>;

export function keywordsOf(shape: Shape, target: JsonSchemaTarget, settings: Settings, part: Part = shape): Keywords {
  const strips = settings.unknownKeys === 'strip' && settings.schemaStyle === 'exact';
  const late = lateSteps(shape, strips);
  const altered = isAltered(shape);
  const isReadable = settings.schemaStyle === 'readable';
  const alteredInside = !isReadable && changesInside(shape, strips);
  const unchecked = new Set(unsayable(shape, part));
  const types = new Set<string>(needsObject(shape) ? ['object'] : []);
  const fragments: JsonSchema[] = [];
  const nesting: Step[] = [];

  for (const { step, conditional } of part.uses) {
    if (step.warning) continue;
    const isSure = !conditional && !late.includes(step);
    const type = neededType(step);
    if (type && isSure) types.add(plainName(type));
    const name = nameOf(step);
    const isSayable = isSure && !(alteredInside && looksAtWhole(step, shape));
    if (isSayable && nests(step) && !(altered && step.kind === 'anyOf')) {
      nesting.push(step);
      continue;
    }
    const fragment = isSayable ? fragmentOf(step, isReadable ? readableTarget(step, target) : target) : undefined;
    if (fragment) fragments.push(fragment);
    const isLoose = step.kind === 'check' && step.rule.approximate;
    if (!fragment || isLoose || (altered && Object.keys(fragment).length > 0)) unchecked.add(name);
  }

  const opaque = shape.cleaners.some(({ kind }) => kind === 'transform') || late.some(nests) || hasLateParts(shape);
  if (opaque) for (const { step } of shape.unions) unchecked.add(step.kind);
  const schema: JsonSchema = {};
  const filler = shape.cleaners.find(
    (cleaner) => cleaner.kind === 'default' && cleaner.forNull !== 'only' && isJsonScalar(cleaner.value),
  );
  if (filler?.kind === 'default' && !settings.partial) schema.default = filler.value;
  if (!opaque) {
    if (types.delete('comparable') && types.size === 0) unchecked.add('type');
    if (isReadFromText(shape)) unchecked.add(shape.type!);
    // Cleaning leaves a value's type as it is.
    if (altered ? !isReadFromText(shape) : isReadable)
      for (const type of fragments.flatMap(typeOfFragment)) types.add(type);
    addChecks(
      schema,
      types,
      [...(altered ? [] : fragments), ...asText(shape, types, target === 'openapi-3.0' || isReadable)],
      isReadable,
    );
    if (!isReadable && target !== 'openapi-3.0') sharpen(schema);
    if (target === 'openapi-3.0' && altered && types.has('string')) Object.assign(schema, hints(fragments, shape));
  }
  if (unchecked.size > 0) schema[UNCHECKED] = [...unchecked];
  return { schema, opaque: opaque || shape.type === 'file', nesting };
}

function nameOf(step: Step): string {
  if (step.kind === 'check') return step.rule.code;
  return step.kind === 'child' || step.kind === 'schema' ? 'setValidator' : step.kind;
}

function fragmentOf(step: Step, target: JsonSchemaTarget): JsonSchema | undefined {
  if (step.kind !== 'check' || !isConstant(step)) return undefined;
  const { jsonSchema } = step.rule;
  return structuredClone(typeof jsonSchema === 'function' ? jsonSchema(constantsOf(step), target) : jsonSchema);
}

/** What a schema has no word for, other than steps. */
function unsayable(shape: Shape, { uses, sources }: Part): string[] {
  const hasOnlyChecks = shape.fields.size === 0 && uses.every(({ step }) => step.kind === 'check');
  const cleaners = shape.cleaners.filter(
    (one) => !(one.kind === 'default' && isJsonScalar(one.value) && hasOnlyChecks),
  );
  const names: string[] = cleaners.map(({ kind }) => kind);
  for (const { pipeline, key } of sources) {
    if (pipeline && 'computed' in pipeline) names.push('computed');
    if (typeof key === 'number' && key < shape.slots) continue;
    if (typeof key === 'number') names.push('index');
    // A property that is read only under a condition asks for an object only under that condition.
    if (key !== undefined && !needsObject(shape)) names.push('when');
  }
  return names;
}

/** Takes the types that JSON lacks out of `types`, and describes the text that they come as. */
function asText({ type, readsAs, cleaners }: Shape, types: Set<string>, namesFormat: boolean): JsonSchema[] {
  if (type === 'file') types.delete('object');
  if (readsAs === 'digits') types.delete('number');
  if (types.delete('bigint')) return [{ type: 'string', ...(cleaners.length === 0 && { pattern: '^[+-]?\\d+$' }) }];
  return types.delete('date') ? [{ type: 'string', ...(namesFormat && { format: 'date-time' }) }] : [];
}

function addChecks(schema: JsonSchema, types: Set<string>, fragments: JsonSchema[], isReadable: boolean): void {
  for (const { type } of fragments) if (type) types.add(type as string);
  if (types.has('integer')) types.delete('number');
  for (const type of types) mergeInto(schema, { type });
  // The pattern of `required` goes last, so that it is the one to end up under `allOf`.
  fragments.sort((a, b) => Number(a.pattern === NOT_BLANK) - Number(b.pattern === NOT_BLANK));
  for (const fragment of fragments) {
    const keywords = fitted(fragment, schema, fragments);
    const { pattern, ...others } = keywords;
    if (!isReadable || pattern !== NOT_BLANK) mergeInto(schema, keywords);
    else {
      // Readers take this for "not blank", and any other limit on the text says as much.
      const isLimited = fragments.some((one) => one.minLength ?? (one.pattern && one.pattern !== NOT_BLANK));
      mergeInto(schema, { ...others, ...(types.has('string') && !isLimited && { minLength: 1 }) });
    }
  }
}

/** OpenAPI's keywords for an address are the plain formats, which are what a reader expects. */
const readableTarget = (step: Step, target: JsonSchemaTarget): JsonSchemaTarget =>
  step.kind === 'check' && step.rule.builtIn && /^(?:email|url)$/.test(step.rule.code) ? 'openapi-3.0' : target;

function typeOfFragment({ type, enum: values }: JsonSchema): string[] {
  const types = new Set((values as unknown[] | undefined)?.map((value) => typeof value));
  return [(type as string | undefined) ?? (types.size === 1 && !types.has('object') ? [...types] : [])].flat();
}

/** Says where a whole number ends and which text is blank just as Val does. OpenAPI 3.0 has no patterns that could. */
function sharpen(schema: JsonSchema): void {
  for (const one of [schema, ...((schema.allOf as JsonSchema[] | undefined) ?? [])])
    if (one.pattern === NOT_BLANK) one.pattern = VISIBLE.source;
  if (schema.type !== 'integer' || schema.enum) return;
  const most = Number.MAX_SAFE_INTEGER;
  if (!(((schema.minimum ?? schema.exclusiveMinimum) as number) >= -most)) schema.minimum = -most;
  if (!(((schema.maximum ?? schema.exclusiveMaximum) as number) <= most)) schema.maximum = most;
}

/** Whether the keywords refuse blank text by a format or a list of values, and so need no pattern for that. */
const refusesBlank = ({ enum: values, format }: JsonSchema): boolean =>
  Boolean(format) || (values as unknown[] | undefined)?.every((one) => `${one as string}`.trim()) === true;

/** The keywords of a fragment that add something to a schema of this type. */
function fitted(fragment: JsonSchema, { type }: JsonSchema, all: readonly JsonSchema[]): JsonSchema {
  const fits = ([name, value]: [string, unknown]): boolean => {
    if (name === 'type' || (value === NOT_BLANK && all.some(refusesBlank))) return false;
    return !type || (TYPE_OF_KEYWORD[name] ?? type) === type;
  };
  return Object.fromEntries(Object.entries(fragment).filter(fits));
}

/** Limits on cleaned text are no limits on the text that is sent, but a reader of the API still needs to know them. */
function hints(fragments: readonly JsonSchema[], { cleaners }: Shape): JsonSchema {
  const { format, ...limits }: JsonSchema = Object.assign({}, ...fragments);
  const said = Object.entries(limits).flatMap(([name, value]) =>
    name === 'type' || name === 'not' || value === NOT_BLANK ? [] : [`${name} ${String(value)}`],
  );
  const kinds = cleaners.flatMap(({ kind }) => (kind === 'default' ? [] : [kind]));
  return {
    ...(format !== undefined && { format }),
    ...(said.length > 0 && kinds.length > 0 && { description: `After ${kinds.join(' and ')}: ${said.join(', ')}` }),
  };
}
