import { AsyncLocalStorage } from 'node:async_hooks';
import {
  Inject,
  Injectable,
  Optional,
  ValidationPipe as NestValidationPipe,
  type ArgumentMetadata,
  type HttpException,
  type ValidationError,
} from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { createValidator, isValidator } from '@val/core';
import { ValSetupError } from '../errors.js';
import { effectiveOptions, nestOptionsOf, type ValidationPipeOptions } from '../options.js';
import { installedTransformer, NO_TRANSFORMER, type TransformerPackage } from '../peers/class-transformer.js';
import { decoratorStorage, installedValidator, NO_VALIDATOR, type ValidatorPackage } from '../peers/class-validator.js';
import { calls, type Application, type Call } from '../request/call.js';
import { asHeaders, isHeaders, noteWarnings } from '../request/decorators.js';
import { isFormBody, watchForms } from '../request/form-bodies.js';
import { combineSupplies, Resolver, withoutContainer, type Supply } from '../validators/resolver.js';
import { DtoBinder } from './dto-binder.js';
import { factsOf, reportRuleless } from './dto-facts.js';
import { withIndicesShown } from './error-tree.js';
import { forTransport } from './exceptions.js';
import { isDeeperThan, isRecord } from './instances.js';
import { MixedRun } from './mixed-run.js';
import { DEEPEST, Refusals, tooDeep, unknownValue } from './refusals.js';
import { RuleRunner, unknownKeysOf, type Occasion } from './rule-runner.js';

// Nest's `transform` calls `validate`, and leaves no room to pass it anything.
const mixedRuns = new AsyncLocalStorage<{ readonly pipe: object; readonly run: MixedRun }>();
const NO_RULES = createValidator(() => undefined);

const optionsByPipe = new WeakMap<object, ValidationPipeOptions>();
/** The options of one of Val's pipes; undefined for any other pipe. */
export const optionsOf = (pipe: unknown): ValidationPipeOptions | undefined => optionsByPipe.get(pipe as object);

const applications = new WeakMap<ValidationPipeOptions, Application>();

/** The pipe of `ValModule`. It finds its validators even where no interceptor runs, as in a GraphQL field resolver. */
export function pipeFor(application: Application): ValidationPipe {
  const options = { ...application.options };
  applications.set(options, application);
  return new ValidationPipe(options);
}

/**
 * Takes the place of Nest's pipe: the same options and error bodies, for Val's rules and class-validator's decorators.
 *
 * @example
 * app.useGlobalPipes(new ValidationPipe({ whitelist: true, transform: true }));
 */
export class ValidationPipe extends NestValidationPipe {
  readonly #options: ValidationPipeOptions;
  readonly #runner: RuleRunner;
  readonly #binder: DtoBinder;
  readonly #refusals: Refusals;
  /** Set if the options are those of `ValModule`, or include them. */
  readonly #application: Application | undefined;
  readonly #inModules = new WeakMap<Application, ValidationPipe>();
  readonly #headerPipes = new WeakMap<Resolver, ValidationPipe>();
  #resolver: Resolver | undefined;
  /** Set if Nest's container made this pipe. */
  declare private readonly container?: ModuleRef;

  static {
    Injectable()(this);
    Optional()(this, undefined, 0);
    Inject(ModuleRef)(this.prototype, 'container');
  }

  constructor(options?: ValidationPipeOptions) {
    const own = options ?? {};
    super(nestOptionsOf(own));
    // An import cycle leaves a class undefined, and the argument would go unchecked.
    if ('validator' in own && typeof own.validator !== 'function') withoutContainer.demand(own.validator);
    optionsByPipe.set(this, (this.#options = own));
    this.#application = applications.get(own);
    if (!this.#application) watchForms();
    this.#runner = new RuleRunner(own, this.#application !== undefined);
    const handsOverDefaults = this.isTransformEnabled || Object.keys(this.validatorOptions).length > 1;
    this.#binder = new DtoBinder(own, this.#runner, handsOverDefaults, (value) => this.stripProtoKeys(value));
    this.#refusals = new Refusals(own, this.#runner, {
      current: (errors) => this.exceptionFactory(errors),
      plain: () => super.createExceptionFactory()([]) as HttpException,
    });
    const listErrors = this.exceptionFactory;
    this.exceptionFactory = (errors) => this.#refusals.problemFor(errors, calls.getStore()) ?? listErrors(errors);
  }

  // oxlint-disable-next-line typescript/no-explicit-any -- as in Nest's pipe, so that callers still compile
  override async transform(value: unknown, metadata: ArgumentMetadata): Promise<any> {
    const call = calls.getStore();
    const { validator, validateCustomDecorators } = this.#options;
    if (call && value === call.warnings) return value;
    if (isHeaders(value)) return asHeaders(await this.#forHeaders(call).transform({ ...(value as object) }, metadata));

    const metatype = this.expectedType ?? metadata.metatype;
    const { schema } = metadata as { schema?: unknown };
    const isNamed = validator !== undefined || isValidator(schema);
    const isWanted = metadata.type !== 'custom' || (validateCustomDecorators ?? isNamed);
    const model = isWanted && metatype && this.toValidate({ ...asChecked(metadata), metatype }) ? metatype : undefined;
    if (!isWanted || (!model && !isNamed)) return super.transform(value, metadata);

    const resolver = this.#resolverFor(call);
    let rules = validator ? resolver.demand(validator) : resolver.find(model);
    if (!validator && isValidator(schema))
      rules = combineSupplies([resolver.demand(schema), ...(rules ? [rules] : [])]);
    const facts = model && factsOf(model);
    if (call && rules && (validator || !facts?.isDecorated)) {
      const handedOver = this.#handOver(value, metadata, call);
      if (handedOver) return handedOver;
    }

    if (!rules && !facts?.isDecorated) {
      // The class of a path parameter is what a later pipe turns it into, and no DTO.
      const isDto = !schema && !(metadata.type === 'param' && metadata.data);
      if (isDto && !this.#options.validatorPackage) reportRuleless(model!, this.#options.requireValidator);
      if (this.#hasEngines()) return super.transform(value, metadata);
      if (this.#options.forbidUnknownValues) throw await this.exceptionFactory([unknownValue()]);
      if (!isRecord(value)) return value;
      rules = NO_RULES;
    }
    if (!rules && !facts?.nests) return super.transform(value, metadata);

    const occasion = this.#occasion(value, metadata, call);
    const isMixed = !rules || (facts?.isDecorated && (value == null || isRecord(value)));
    if (rules && (isMixed || this.#binder.usesTransformer(model)) && isDeeperThan(DEEPEST, value)) {
      throw await this.#refusals.of({ errors: [tooDeep()] }, metadata, call);
    }
    if (isMixed) return this.#transformMixed(value, metadata, rules, occasion);

    const bound = await this.#binder.bind(rules!, value, model, occasion);
    const { result } = bound;
    if (!result.isValid) throw await this.#refusals.of(result, metadata, call, bound.validator);
    if (result.warnings.length > 0) noteWarnings(bound.value, result.warnings);
    return bound.value;
  }

  protected override loadValidator(given?: ValidatorPackage): ValidatorPackage {
    return (
      given ?? installedValidator() ?? (decoratorStorage() ? (super.loadValidator() as ValidatorPackage) : NO_VALIDATOR)
    );
  }

  protected override loadTransformer(given?: TransformerPackage): TransformerPackage {
    return given ?? installedTransformer() ?? NO_TRANSFORMER;
  }

  protected override validate(
    entity: object,
    options?: ValidationPipeOptions,
  ): Promise<ValidationError[]> | ValidationError[] {
    const mixed = mixedRuns.getStore();
    if (mixed?.pipe !== this) return super.validate(entity, options);
    return mixedRuns.run(undefined as never, () =>
      mixed.run.validate(entity, options ?? {}, (...args) => super.validate(...args)),
    );
  }

  protected override flattenValidationErrors(errors: ValidationError[]): string[] {
    return super.flattenValidationErrors(withIndicesShown(errors));
  }

  async #transformMixed(
    value: unknown,
    metadata: ArgumentMetadata,
    rules: Supply | undefined,
    occasion: Occasion,
  ): Promise<unknown> {
    const { call } = occasion;
    const run = new MixedRun(this.#runner, this.#resolverFor(call), occasion, metadata.data || metadata.type, rules);
    const checked = rules ? asChecked(metadata) : metadata;
    try {
      let output: unknown = await mixedRuns.run({ pipe: this, run }, () => super.transform(value, checked));
      if (rules && !run.entity)
        throw new ValSetupError(
          'VAL_RULES_SKIPPED',
          `${this.constructor.name}.validate() must call super.validate(), which runs Val's rules.`,
        );
      // Without options Nest hands over the input, and Val's rules promise the bound value.
      if (run.entity && output === value && value != null)
        output = this.loadTransformer(this.#options.transformerPackage).classToPlain(run.entity, this.transformOptions);
      if (run.warnings.length > 0) noteWarnings(output, run.warnings);
      return output;
    } catch (error) {
      throw run.entity ? await forTransport(error, call) : error;
    }
  }

  #occasion(value: unknown, { type }: ArgumentMetadata, call: Call | undefined): Occasion {
    const unknownKeys = unknownKeysOf(this.#options);
    const isForm = type === 'body' && isFormBody(value, call);
    // A multipart field named `tags[900]` makes an array with gaps, which Nest's pipe closes.
    if (isForm) this.closeArrayGaps?.(value);
    return { call, coerce: this.#options.coerce ?? (isForm || type === 'query' || type === 'param'), unknownKeys };
  }

  #hasEngines(): boolean {
    const { validatorPackage = installedValidator(), transformerPackage = installedTransformer() } = this.#options;
    return validatorPackage !== undefined && transformerPackage !== undefined;
  }

  #resolverFor(call: Call | undefined): Resolver {
    if (this.container) this.#resolver ??= new Resolver(this.container);
    return this.#application?.resolver ?? this.#resolver ?? call?.application.resolver ?? withoutContainer;
  }

  /**
   * Where the module and a route both have a pipe, Val's rules run once, under the options of both. Run alone, the
   * global pipe would strip the keys of the route's groups, and each lookup would be made twice.
   */
  #handOver(value: unknown, metadata: ArgumentMetadata, call: Call): Promise<unknown> | undefined {
    if (!this.#application) {
      if (call.settled?.get(value as object) === this) return Promise.resolve(value);
      return this.#within(call.application).transform(value, metadata);
    }
    const local = this.#application.localPipeOf?.(call.host, metadata) as ValidationPipe | undefined;
    if (!local) return undefined;
    return local
      .#within(this.#application)
      .transform(value, metadata)
      .then((bound: unknown) => {
        if (isRecord(bound)) (call.settled ??= new Map()).set(bound, local);
        return bound;
      });
  }

  /** Every request has headers that no rule names, and all of them are text. */
  #forHeaders(call: Call | undefined): ValidationPipe {
    const resolver = this.#resolverFor(call);
    if (!this.#headerPipes.has(resolver)) {
      const own =
        call && !this.#application ? effectiveOptions(this.#options, call.application.options) : this.#options;
      const options = { ...own, forbidNonWhitelisted: false, coerce: true, validateCustomDecorators: true };
      this.#headerPipes.set(resolver, pipeFor({ resolver, options }));
    }
    return this.#headerPipes.get(resolver)!;
  }

  #within(application: Application): ValidationPipe {
    const known = this.#inModules.get(application);
    if (known) return known;
    const pipe = pipeFor({
      resolver: application.resolver,
      options: effectiveOptions(this.#options, application.options),
    });
    this.#inModules.set(application, pipe);
    return pipe;
  }
}

/** Nest's pipe skips a custom argument unless told, where Val's may have decided to check it. */
const asChecked = (metadata: ArgumentMetadata): ArgumentMetadata =>
  metadata.type === 'custom' ? { ...metadata, type: 'body' } : metadata;
