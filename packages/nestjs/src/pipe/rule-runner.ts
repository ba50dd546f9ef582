import type { Failure, Locale, UnknownKeys, ValidateOptions, ValidationResult } from '@val/core';
import { refusingStoredFiles, requestLocale } from '@val/core/adapter';
import { en } from '@val/core/locales';
import { fromTree, placedSteps, ruleSetsOf } from '@val/core/tree';
import { ValSetupError } from '../errors.js';
import type { ValidationPipeOptions } from '../options.js';
import type { Call } from '../request/call.js';
import type { UnknownRequest } from '../request/unknown-request.js';
import { perValidator, runDefaultsOf, type AnyValidator } from '../validators/combine.js';
import { skippingNull } from '../validators/lenient.js';
import { concealed } from './exceptions.js';

/** One argument of one call. */
export interface Occasion {
  readonly call: Call | undefined;
  /** Set where there is a request, and no way to know it. */
  readonly unknownRequest: UnknownRequest | undefined;
  /** The server made the value, so it may be the record of a file on disk. */
  readonly isUpload: boolean;
  readonly coerce: boolean | 'locale';
  readonly unknownKeys: UnknownKeys;
}

/** A validator and what the options of one pipe mean for it. */
export interface Fitted {
  readonly validator: AnyValidator;
  readonly ruleSets: readonly string[];
  readonly partial: boolean;
}

export const unknownKeysOf = ({ whitelist, forbidNonWhitelisted }: ValidationPipeOptions): UnknownKeys =>
  whitelist ? (forbidNonWhitelisted ? 'reject' : 'strip') : 'keep';

/** Where the options say nothing, the validator's `withOptions` holds. */
export function fit(validator: AnyValidator, options: ValidationPipeOptions): Fitted {
  const { groups, skipMissingProperties, skipNullProperties, skipUndefinedProperties } = options;
  const { ruleSets = [], partial } = runDefaultsOf(validator);
  // One pipe serves many DTOs, and not every one has every group.
  const isKnown = (group: string): boolean => group === '*' || ruleSetsOf(validator).includes(group);
  return {
    validator: skipMissingProperties || skipNullProperties ? skippingNull(validator) : validator,
    ruleSets: groups ? [groups].flat().filter(isKnown) : [ruleSets].flat(),
    partial: Boolean(skipMissingProperties || (skipUndefinedProperties ?? skipMissingProperties ?? partial)),
  };
}

const silent: Locale = {
  code: 'en',
  messages: Object.fromEntries(['type', ...Object.keys(en.messages)].map((key) => [key, ''])),
};

/** The same keys are known, and no check runs. */
const switchedOff = perValidator((validator): AnyValidator => {
  const tree = validator.describe();
  const condition = { test: () => false, negated: false, async: false };
  return fromTree({
    ...tree,
    before: [],
    after: [],
    rules: [{ kind: 'when', condition, rules: tree.rules, otherwise: [] }],
  });
});

/** Runs Val's rules as the options of one pipe ask. */
export class RuleRunner {
  readonly #options: ValidationPipeOptions;
  readonly #fit: (validator: AnyValidator) => Fitted;

  constructor(options: ValidationPipeOptions) {
    this.#options = options;
    this.#fit = perValidator((validator) => fit(validator, options));
  }

  async run(rules: AnyValidator, value: unknown, occasion: Occasion): Promise<ValidationResult<unknown>> {
    const { call, unknownRequest, isUpload } = occasion;
    try {
      const context: unknown = await this.#context(rules, occasion);
      const fitted = this.#fit(rules);
      const validator = isUpload ? fitted.validator : refusingStoredFiles(fitted.validator);
      const result = await validator.validateAsync(value, this.#settings(rules, occasion, context));
      if (result.isValid && unknownRequest?.refusal) throw unknownRequest.refusal;
      return result;
    } catch (error) {
      throw unknownRequest ? concealed(unknownRequest.refusal ?? error, call, true) : concealed(error, call);
    }
  }

  /** The keys that no rule names, for a caller that knows of more keys than Val does. */
  async unknownKeys(rules: AnyValidator, value: unknown, occasion: Occasion): Promise<Failure[]> {
    const settings = { ...this.#settings(rules, occasion), unknownKeys: 'reject', maxErrors: Infinity } as const;
    const { errors } = await switchedOff(rules).validateAsync(value, settings);
    return errors.filter(({ code }) => code === 'unknownKey');
  }

  /** Whether a running check is at or below a path. */
  checks(rules: AnyValidator, path: readonly (string | number)[]): boolean {
    const { ruleSets } = this.#fit(rules);
    return placedSteps(rules, { near: path, ruleSets }).some((placed) => placed.path.length >= path.length);
  }

  /** Clients may match on Nest's wording for an unknown key, so it is kept wherever the message would be Val's English. */
  inNestWording(failure: Failure, call: Call | undefined, rules?: AnyValidator): Failure {
    if (failure.code !== 'unknownKey') return failure;
    const { unknownKey = en.messages.unknownKey } = this.localeFor(call, rules).messages;
    if (unknownKey !== '' && unknownKey !== en.messages.unknownKey) return failure;
    return { ...failure, message: `property ${failure.segments.at(-1)} should not exist` };
  }

  localeFor(call: Call | undefined, rules?: AnyValidator): Locale {
    const { locales = call?.application.options.locales, dismissDefaultMessages } = this.#options;
    if (dismissDefaultMessages) return silent;
    if (!locales) return runDefaultsOf(rules).locale ?? en;
    return call ? call.locale(locales) : requestLocale(undefined, locales);
  }

  #settings(rules: AnyValidator, occasion: Occasion, context?: unknown): ValidateOptions {
    const { ruleSets, partial } = this.#fit(rules);
    const { call, coerce, unknownKeys } = occasion;
    const { maxDepth = call?.application.options.maxDepth, maxErrors = call?.application.options.maxErrors } =
      this.#options;
    const locale = this.localeFor(call, rules);
    return { ruleSets, partial, coerce, unknownKeys, maxDepth, maxErrors, locale, context, signal: call?.signal };
  }

  #context(rules: AnyValidator, { call, unknownRequest }: Occasion): unknown {
    const { context: factory = call?.application.options.context } = this.#options;
    const { context: preset } = runDefaultsOf(rules);
    if (!factory && preset !== undefined) return preset;
    if (call) return call.context(factory);
    if (unknownRequest || !factory) return unknownRequest?.standIn;
    throw new ValSetupError('VAL_NEEDS_MODULE', 'The option context needs the request. Import ValModule.forRoot().');
  }
}
