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

/** Throws if what Val has left of a route's schema still holds a validator, which nothing would run. */
export function refuseStrayValidators(schema: unknown): void {
  const seen = new Set<unknown>();
  const search = (value: unknown, path: readonly string[]): void => {
    if (isValidator(value) || (typeof value === 'function' && isValidator(value.prototype))) throw stray(value, path);
    if (typeof value !== 'object' || value === null || seen.has(value)) return;
    seen.add(value);
    for (const key of Object.keys(value)) {
      // These are for other plugins to read.
      const isForeign = path.length === 1 && (key === 'cookies' || key.startsWith('x-'));
      if (!isForeign) search(Reflect.get(value, key), [...path, key]);
    }
  };
  search(schema, ['schema']);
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
  const findings: string[] = [];
  if (isValidator(readPath(schema, ['cookies']))) findings.push('Nothing runs the validator under schema.cookies.');
  if (unusedOptions && Object.keys(unusedOptions).some((name) => name !== 'strict')) {
    findings.push(
      'config.val is for the validators in the schema, and there are none. Pass the options to validate().',
    );
  }
  return findings;
}
