import { isValidator, ValError } from '@val/core';
import { demandRunOptions } from '@val/core/adapter';
import { defaultOptionsOf, findGaps, formatPath, readPath } from '@val/core/tree';
import { layered, unknownOptions, type RouteValOptions } from './options.js';
import { partsOf, validatorsAt, type RouteRules } from './route-rules.js';
import { optionsForPart } from './runner.js';

/**
 * What is amiss with a route's rules under these options, a sentence each. Gaps count only under `strict`. It throws
 * for what would make every request fail, such as a rule set that does not exist.
 */
export function findingsOf(rules: RouteRules, options: RouteValOptions): string[] {
  const findings = optionFindings(rules.options);
  if (rules.options.optional && !partsOf(rules).includes('body')) {
    findings.push('The option optional is for a body, and no validator checks one here.');
  }
  for (const part of partsOf(rules)) {
    const given = optionsForPart(part, rules, options);
    for (const validator of validatorsAt(rules, part)) {
      demandRunOptions(given, validator);
      if (!options.strict) continue;
      const { ruleSets = [] } = layered(defaultOptionsOf(validator) as RouteValOptions, given as RouteValOptions);
      findings.push(...findGaps(validator, { ruleSets }).map(({ message }) => `In the ${part}: ${message}`));
    }
  }
  return findings;
}

export const optionFindings = (options: RouteValOptions): string[] =>
  unknownOptions(options).map((name) => `Val has no option "${name}".`);

export function refuseFindings(findings: readonly string[]): void {
  if (findings.length === 0) return;
  const lines = findings.map((finding) => `\n- ${finding}`).join('');
  throw new ValError('VAL_STRICT', `Under the option strict, these stop the start:${lines}`);
}

/** For `validate()` and `remoteCheck()`, which may have no plugin to wait for. */
export function checkAtOnce(rules: RouteRules): void {
  const findings = findingsOf(rules, rules.options);
  if (rules.options.strict) refuseFindings(findings);
}

/** The keys of a route's schema that Fastify reads, and their likely misspellings. */
const FASTIFYS_KEY = /^(?:body|query(?:string)?|params?|headers?|responses?)$/i;

const isValidatorOrClass = (value: unknown): boolean =>
  isValidator(value) || (typeof value === 'function' && isValidator(value.prototype));

/** The paths of the validators in what Val has left of a route's schema. */
function straysIn(value: unknown, path: readonly string[] = [], seen = new Set<unknown>()): (readonly string[])[] {
  if (isValidatorOrClass(value)) return [path];
  if (typeof value !== 'object' || value === null || seen.has(value)) return [];
  seen.add(value);
  return Object.keys(value).flatMap((key) => straysIn(Reflect.get(value, key), [...path, key], seen));
}

/** Throws if a validator stands inside a part of the schema that is Fastify's, where nothing would run it. */
export function refuseStrayValidators(schema: unknown): void {
  const path = straysIn(schema).find(([key]) => key === undefined || FASTIFYS_KEY.test(key));
  if (path) throw stray(readPath(schema, path), ['schema', ...path]);
}

function stray(value: unknown, path: readonly string[]): ValError {
  const advice =
    typeof value === 'function'
      ? "is a validator's class. Pass an instance."
      : 'is a validator, with the key "~val", where nothing would run it. It must be a whole body, querystring, params, ' +
        'headers or response. For a list of models, write a validator with ruleForEach((list) => list).setValidator(...).';
  return new ValError('VAL_INVALID_ARGUMENT', `${formatPath(path)} ${advice}`);
}

/** What a route's own settings have that nothing reads. */
export function unreadSettings(schema: unknown, unusedOptions: RouteValOptions | undefined): string[] {
  // Another plugin may read a key of its own, and `x-` says that one does.
  const findings = straysIn(schema)
    .filter(([key = '']) => !FASTIFYS_KEY.test(key) && !key.startsWith('x-'))
    .map((path) => `Nothing runs the validator under ${formatPath(['schema', ...path])}.`);
  if (unusedOptions && Object.keys(unusedOptions).some((name) => name !== 'strict')) {
    findings.push(
      'config.val is for the validators in the schema, and there are none. Pass the options to validate().',
    );
  }
  return findings;
}
