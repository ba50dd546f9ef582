import type { Failure, Locale, UnknownKeys, ValidateOptions, ValidationResult } from '@val/core';
import { requestLocale } from '@val/core/adapter';
import { en } from '@val/core/locales';
import { fromTree, placedSteps, ruleSetsOf } from '@val/core/tree';
import { ValSetupError } from '../errors.js';
import type { ValidationPipeOptions } from '../options.js';
import type { Call } from '../request/call.js';
import { perValidator, type AnyValidator } from '../validators/combine.js';
import { skippingNull } from '../validators/lenient.js';
import { concealed } from './exceptions.js';

/** One argument of one call. */
export interface Occasion {
  readonly call: Call | undefined;
  readonly coerce: boolean;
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

export function fit(validator: AnyValidator, options: ValidationPipeOptions): Fitted {
  const { groups = [], skipMissingProperties, skipNullProperties, skipUndefinedProperties } = options;
  // One pipe serves many DTOs, and not every one has every group.
  const sets = groups.length > 0 ? ['*', ...ruleSetsOf(validator)] : [];
  return {
    validator: skipMissingProperties || skipNullProperties ? skippingNull(validator) : validator,
    ruleSets: groups.filter((group) => sets.includes(group)),
    partial: Boolean(skipMissingProperties || skipUndefinedProperties),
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
  readonly #isGlobal: boolean;
  readonly #fit: (validator: AnyValidator) => Fitted;

  /** `isGlobal` says that the options are those of `ValModule`. */
  constructor(options: ValidationPipeOptions, isGlobal: boolean) {
    this.#options = options;
    this.#isGlobal = isGlobal;
    this.#fit = perValidator((validator) => fit(validator, options));
  }

  async run(rules: AnyValidator, value: unknown, occasion: Occasion): Promise<ValidationResult<unknown>> {
    const { call } = occasion;
    try {
      const context: unknown = await this.#context(call);
      const fitted = this.#fit(rules);
      return await fitted.validator.validateAsync(value, this.#settings(fitted, occasion, context));
    } catch (error) {
      throw concealed(error, call);
    }
  }

  /** The keys that no rule names, for a caller that knows of more keys than Val does. */
  async unknownKeys(rules: AnyValidator, value: unknown, occasion: Occasion): Promise<Failure[]> {
    const fitted = this.#fit(rules);
    const settings = { ...this.#settings(fitted, occasion), unknownKeys: 'reject', maxErrors: Infinity } as const;
    const { errors } = await switchedOff(rules).validateAsync(value, settings);
    return errors.filter(({ code }) => code === 'unknownKey');
  }

  /** Whether a running check is at or below a path. */
  checks(rules: AnyValidator, path: readonly (string | number)[]): boolean {
    const { ruleSets } = this.#fit(rules);
    return placedSteps(rules, { near: path, ruleSets }).some((placed) => placed.path.length >= path.length);
  }

  /** Clients may match on Nest's wording for an unknown key, so it is kept wherever the message would be Val's English. */
  inNestWording(failure: Failure, call: Call | undefined): Failure {
    if (failure.code !== 'unknownKey') return failure;
    const { unknownKey = en.messages.unknownKey } = this.#locale(call).messages;
    if (unknownKey !== '' && unknownKey !== en.messages.unknownKey) return failure;
    return { ...failure, message: `property ${failure.segments.at(-1)} should not exist` };
  }

  #settings({ ruleSets, partial }: Fitted, occasion: Occasion, context?: unknown): ValidateOptions {
    const { call, coerce, unknownKeys } = occasion;
    const { maxDepth = call?.application.options.maxDepth, maxErrors = call?.application.options.maxErrors } =
      this.#options;
    const locale = this.#locale(call);
    return { ruleSets, partial, coerce, unknownKeys, maxDepth, maxErrors, locale, context, signal: call?.signal };
  }

  #locale(call: Call | undefined): Locale {
    const { locales = call?.application.options.locales, dismissDefaultMessages } = this.#options;
    if (dismissDefaultMessages) return silent;
    return call && locales ? call.locale(locales) : requestLocale(undefined, locales);
  }

  #context(call: Call | undefined): unknown {
    const { context = call?.application.options.context } = this.#options;
    if (call || !context || this.#isGlobal) return call?.context(context);
    throw new ValSetupError('VAL_NEEDS_MODULE', 'The option context needs the request. Import ValModule.forRoot().');
  }
}
