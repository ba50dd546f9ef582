import { isJsonScalar } from '../checks/type.js';
import type { Params, Rule } from '../tree/rule.js';
import { and, Code, js, or } from './code.js';
import { fixedWidthTest } from './fixed-width.js';
import { use, type TestAt, type ValueAt } from './position.js';
import { hasType, isThere } from './value-types.js';
import * as checks from '../checks/index.js';

// Whether V8 inlines the call of a check's test depends on how many other calls a function has. So the commonest checks
// are written out, wholly or for the values that plainly pass. A check that is not here is compiled as that call. A
// property test holds each form equal to its test.

interface Check {
  readonly at: TestAt;
  readonly value: Code;
  readonly params: Params;
  /** The call of the check's own test. */
  readonly test: () => Code;
}

/** Gives the expression that is true if the check passes, or undefined if it always does. */
type SourceForm = (check: Check) => Code | undefined;

const startsVisibly = (text: Code): Code =>
  js`${text}.length > 0 && ${text}.charCodeAt(0) > 32 && ${text}.charCodeAt(0) < 127`;

function required({ at, value, test }: Check): Code | undefined {
  if (at.isPresent && at.type) return at.type === 'string' ? or(startsVisibly(value), test()) : undefined;
  const type = at.expectedType;
  if (type === 'string') return or(and(hasType(value, type), startsVisibly(value)), test());
  if (type === 'number' || type === 'numeric' || type === 'boolean')
    return or(js`typeof ${value} === ${type === 'boolean' ? type : 'number'}`, test());
  return js`typeof ${value} === 'string' ? ${or(startsVisibly(value), test())} : ${isThere(value)}`;
}

/** A code point is one or two UTF-16 units, so the number of units settles most texts. */
function length({ value, params: { min, max }, test }: Check): Code {
  const isLongEnough = typeof min === 'number' && js`${value}.length >= ${2 * min - 1}`;
  const isShortEnough = typeof max === 'number' && js`${value}.length <= ${max}`;
  return or(and(isLongEnough, isShortEnough), test());
}

function itemCount({ value, params: { min, max }, test }: Check): Code {
  const fits = typeof min === 'number' ? js`${value}.length >= ${min}` : js`${value}.length <= ${max as number}`;
  return or(and(hasType(value, 'array'), fits), test());
}

function matches({ at, value, params, test }: Check): Code {
  const pattern = params.pattern as RegExp;
  if (pattern.global || pattern.sticky) return test();
  return fixedWidthTest(pattern, value) ?? js`${use(at, pattern, 'pattern')}.test(${value})`;
}

const FEW = 8;

function oneOf({ value, params: { values }, test }: Check): Code {
  if (!Array.isArray(values) || values.length > FEW || !values.every(isJsonScalar)) return test();
  return or(...values.map((choice) => js`${value} === ${choice}`));
}

// A plain web address: a domain in lower-case ASCII, and after it only printable ASCII without a backslash.
const USUAL_URL = /^https?:\/\/(?:[a-z\d]+(?:-[a-z\d]+)*\.)+[a-z]{2,}(?::\d{1,4})?(?:[/?#][!-[\]-~]*)?$/;

function url({ at, value, params, test }: Check): Code {
  if (!['http', 'https'].every((name) => (params.protocols as string[]).includes(name))) return test();
  return or(js`${value}.length < 1000 && ${use(at, USUAL_URL, 'usual url')}.test(${value})`, test());
}

// V8 runs a pattern that is written out about twice as fast as one with counts.
const UUID = new RegExp(`^${'xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx'.replaceAll('x', '[0-9a-fA-F]')}$`);

// Days that every month has, in UTC.
const USUAL_INSTANT =
  /^\d\d\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d\d\d)?Z$/;

const isoDateTime = ({ at, value, params, test }: Check): Code =>
  or(!params.local && js`${use(at, USUAL_INSTANT, 'usual instant')}.test(${value})`, test());

/** A number holds this many digits exactly, so scaling it by a power of ten shows the decimals that it was written with. */
const EXACT_DIGITS = 15;

function fitsDigits(value: Code, whole: number, decimals: number): Code {
  const scale = 10 ** decimals;
  const isShort = js`Math.abs(${value}) < ${10 ** Math.min(whole, EXACT_DIGITS - decimals)}`;
  return and(hasType(value, 'number'), isShort, js`Math.round(${value} * ${scale}) / ${scale} === ${value}`);
}

function precision({ value, params, test }: Check): Code {
  const { digits, scale } = params as { digits: number; scale: number };
  return or(scale < EXACT_DIGITS && fitsDigits(value, digits - scale, scale), test());
}

function multipleOf({ value, params: { step }, test }: Check): Code {
  const [, whole, fraction = ''] = /^(\d{1,6})(?:\.(\d{1,6}))?$/.exec(String(step)) ?? [];
  if (whole === undefined) return test();
  const isMultiple = js`Math.round(${value} * ${10 ** fraction.length}) % ${Number(whole + fraction)} === 0`;
  return or(and(fitsDigits(value, EXACT_DIGITS, fraction.length), isMultiple), test());
}

/** Up to this many elements, to compare them is quicker than to index them. */
const SHORT_LIST = 32;

function hasFewDistinctScalars(list: unknown): boolean {
  if (!Array.isArray(list) || list.length > SHORT_LIST) return false;
  for (let index = 0; index < list.length; index++) {
    if (!isJsonScalar(list[index])) return false;
    for (let earlier = 0; earlier < index; earlier++) if (list[earlier] === list[index]) return false;
  }
  return true;
}

const unique = ({ at, value, test }: Check): Code =>
  or(js`${use(at, hasFewDistinctScalars, 'hasFewDistinctScalars')}(${value})`, test());

/** For each check of order, its parameters and how the value must stand to each. */
const ORDERS = new Map<Rule, Record<string, Code>>([
  [checks.greaterThan, { other: js`>` }],
  [checks.greaterThanOrEqualTo, { other: js`>=` }],
  [checks.lessThan, { other: js`<` }],
  [checks.lessThanOrEqualTo, { other: js`<=` }],
  [checks.range, { min: js`>=`, max: js`<=` }],
  [checks.exclusiveRange, { min: js`>`, max: js`<` }],
]);

function order(operators: Record<string, Code>): SourceForm {
  return ({ value, params, test }) => {
    const bounds = Object.entries(params);
    if (!bounds.every(([, bound]) => typeof bound === 'number')) return test();
    return and(...bounds.map(([name, bound]) => js`${value} ${operators[name]!} ${bound as number}`));
  };
}

const FORMS = new Map<Rule, SourceForm>([
  [checks.required, required],
  [checks.notEmpty, ({ value, test }) => or(and(hasType(value, 'string'), startsVisibly(value)), test())],
  [checks.notNull, ({ value }) => isThere(value)],
  [checks.rejectNull, ({ value }) => js`${value} !== null`],
  [checks.integer, ({ value }) => js`Number.isSafeInteger(${value})`],
  [checks.length, length],
  [checks.minLength, length],
  [checks.maxLength, length],
  [checks.minItems, itemCount],
  [checks.maxItems, itemCount],
  [checks.matches, matches],
  [checks.oneOf, oneOf],
  [checks.url, url],
  [checks.uuid, ({ at, value }) => js`${use(at, UUID, 'uuid')}.test(${value})`],
  [checks.isoDateTime, isoDateTime],
  [checks.precision, precision],
  [checks.multipleOf, multipleOf],
  [checks.unique, unique],
  ...[...ORDERS].map(([rule, operators]) => [rule, order(operators)] as const),
]);

export const sourceFormOf = (rule: Rule): SourceForm | undefined => FORMS.get(rule);

/** For a comparison with looked-up arguments, an expression that is true only if it passes. */
export function comparisonOf(
  { value }: ValueAt,
  rule: Rule,
  args: readonly (readonly [name: string, value: Code])[],
): Code | undefined {
  const other = args[0]?.[1] ?? js`undefined`;
  if (rule === checks.equalTo) return js`${value} === ${other}`;
  if (rule === checks.oneOf)
    return js`Array.isArray(${other}) && ${other}.length <= ${FEW} && ${other}.includes(${value})`;
  const operators = ORDERS.get(rule);
  if (!operators || !args.every(([name]) => name in operators)) return undefined;
  const bounds = args.map(([name, bound]) => and(hasType(bound, 'number'), js`${value} ${operators[name]!} ${bound}`));
  return and(hasType(value, 'number'), ...bounds);
}
