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
import { createValidator, isValidator, type Failure } from '@val/core';
import { nestOptionsOf, type ValidationPipeOptions } from '../options.js';
import { installedTransformer, NO_TRANSFORMER, type TransformerPackage } from '../peers/class-transformer.js';
import { decoratorStorage, installedValidator, NO_VALIDATOR, type ValidatorPackage } from '../peers/class-validator.js';
import { calls, type Application, type Call } from '../request/call.js';
import { isHeaders, noteWarnings } from '../request/decorators.js';
import { isFormBody, watchForms } from '../request/form-bodies.js';
import { combineSupplies, Resolver, withoutContainer, type Supply } from '../validators/resolver.js';
import { DtoBinder } from './dto-binder.js';
import { factsOf, reportRuleless } from './dto-facts.js';
import { ErrorTree, failuresOf, omitted, withIndicesShown, type Located } from './error-tree.js';
import { forTransport, problemException } from './exceptions.js';
import { inNestOrder } from './failure-order.js';
import { isDeeperThan, isRecord } from './instances.js';
import { MixedRun } from './mixed-run.js';
import { RuleRunner, unknownKeysOf, type Occasion } from './rule-runner.js';

// Nest's `transform` calls `validate`, and leaves no room to pass it anything.
const mixedRuns = new AsyncLocalStorage<{ readonly pipe: object; readonly run: MixedRun }>();
// class-transformer and class-validator recurse, and get through about twice this many levels.
const DEEPEST = 512;
const NO_RULES = createValidator(() => undefined);

const optionsByPipe = new WeakMap<object, ValidationPipeOptions>();
/** The options of one of Val's pipes; undefined for any other pipe. */
export const optionsOf = (pipe: unknown): ValidationPipeOptions | undefined => optionsByPipe.get(pipe as object);

/** The options under which a pipe runs: one with a `validator` adds its own to those of the module. */
export const effectiveOptions = (own: ValidationPipeOptions, application?: Application): ValidationPipeOptions =>
  own.validator && application ? { ...application.options, expectedType: undefined, ...own } : own;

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
  readonly #listErrors: (errors: ValidationError[]) => unknown;
  readonly #inModules = new WeakMap<Application, ValidationPipe>();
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
    this.#resolver = applications.get(own)?.resolver;
    if (!this.#resolver) watchForms();
    this.#runner = new RuleRunner(own, this.#resolver !== undefined);
    const handsOverDefaults = this.isTransformEnabled || Object.keys(this.validatorOptions).length > 1;
    this.#binder = new DtoBinder(own, this.#runner, handsOverDefaults, (value) => this.stripProtoKeys(value));
    this.#listErrors = this.exceptionFactory;
    this.exceptionFactory = (errors) => this.#exceptionFor(errors);
  }

  // oxlint-disable-next-line typescript/no-explicit-any -- as in Nest's pipe, so that callers still compile
  override async transform(value: unknown, metadata: ArgumentMetadata): Promise<any> {
    const call = calls.getStore();
    const { validator, validateCustomDecorators } = this.#options;
    if (validator && call && !this.#resolver) return this.#within(call.application).transform(value, metadata);
    if (call && value === call.warnings) return value;

    const metatype = this.expectedType ?? metadata.metatype;
    const { schema } = metadata as { schema?: unknown };
    const isNamed = validator !== undefined || isValidator(schema);
    const isWanted = metadata.type !== 'custom' || isHeaders(value) || (validateCustomDecorators ?? isNamed);
    const model = isWanted && metatype && this.toValidate({ type: 'body', metatype }) ? metatype : undefined;
    if (!isWanted || (!model && !isNamed)) return super.transform(value, metadata);

    const resolver = this.#resolverFor(call);
    let rules = validator ? resolver.demand(validator) : resolver.find(model);
    if (!validator && isValidator(schema))
      rules = combineSupplies([resolver.demand(schema), ...(rules ? [rules] : [])]);
    const facts = model && factsOf(model);

    if (!rules && !facts?.isDecorated) {
      if (!schema && !this.#options.validatorPackage) reportRuleless(model!, this.#options.requireValidator);
      if (this.#hasEngines() || !isRecord(value)) return this.#hasEngines() ? super.transform(value, metadata) : value;
      rules = NO_RULES;
    }
    if (!rules && !facts?.nests) return super.transform(value, metadata);

    const occasion = this.#occasion(value, metadata, call);
    const isMixed = !rules || (facts?.isDecorated && (value == null || isRecord(value)) && !isHeaders(value));
    if (rules && (isMixed || this.#binder.usesTransformer(model)) && isDeeperThan(DEEPEST, value)) {
      throw await this.#refusal([tooDeep()], undefined, metadata, call);
    }
    if (isMixed) return this.#transformMixed(value, metadata, rules, occasion);

    const bound = await this.#binder.bind(rules!, value, model, occasion);
    const { result } = bound;
    if (result.isValid) {
      if (result.warnings.length > 0) noteWarnings(bound.value, result.warnings);
      return bound.value;
    }
    const failures = this.#wantsProblem(call) ? result.errors : inNestOrder(result.errors, bound.validator);
    throw await this.#refusal(failures, result.value, metadata, call, result.truncated);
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
    const checked = rules && metadata.type === 'custom' ? { ...metadata, type: 'body' as const } : metadata;
    try {
      let output: unknown = await mixedRuns.run({ pipe: this, run }, () => super.transform(value, checked));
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
    if (isHeaders(value)) return { call, coerce: true, unknownKeys: unknownKeys === 'keep' ? 'keep' : 'strip' };
    const isForm = type === 'body' && isFormBody(value, call);
    // A multipart field named `tags[900]` makes an array with gaps, which Nest's pipe closes.
    if (isForm) this.closeArrayGaps?.(value);
    return { call, coerce: this.#options.coerce ?? (isForm || type === 'query' || type === 'param'), unknownKeys };
  }

  async #refusal(
    failures: readonly Failure[],
    root: unknown,
    metadata: ArgumentMetadata,
    call: Call | undefined,
    truncated = false,
  ): Promise<unknown> {
    if (this.#wantsProblem(call)) return forTransport(this.#problem(failures, call), call);
    const tree = new ErrorTree(root, metadata.data || metadata.type, this.#options);
    for (const failure of failures) tree.add(this.#runner.inNestWording(failure, call));
    return forTransport(await this.exceptionFactory(truncated ? [...tree.finish(), omitted()] : tree.finish()), call);
  }

  #exceptionFor(errors: ValidationError[]): unknown {
    const call = calls.getStore();
    return this.#wantsProblem(call) ? this.#problem(failuresOf(errors), call) : this.#listErrors(errors);
  }

  #wantsProblem(call: Call | undefined): boolean {
    const { exceptionFactory, problemDetails = call?.application.options.problemDetails } = this.#options;
    return problemDetails === true && !exceptionFactory;
  }

  #problem(failures: readonly Located[], call: Call | undefined): HttpException {
    const plain = super.createExceptionFactory()([]) as HttpException;
    return problemException(failures, plain, !this.isDetailedOutputDisabled, call);
  }

  #hasEngines(): boolean {
    const { validatorPackage = installedValidator(), transformerPackage = installedTransformer() } = this.#options;
    return validatorPackage !== undefined && transformerPackage !== undefined;
  }

  #resolverFor(call: Call | undefined): Resolver {
    if (this.container) this.#resolver ??= new Resolver(this.container);
    return this.#resolver ?? call?.application.resolver ?? withoutContainer;
  }

  #within(application: Application): ValidationPipe {
    if (!this.#inModules.has(application)) {
      this.#inModules.set(
        application,
        pipeFor({ ...application, options: effectiveOptions(this.#options, application) }),
      );
    }
    return this.#inModules.get(application)!;
  }
}

function tooDeep(): Failure {
  return { path: '', segments: [], code: 'maxDepth', message: 'Value is nested too deeply', params: { max: DEEPEST } };
}
