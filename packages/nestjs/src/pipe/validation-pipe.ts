import { AsyncLocalStorage } from 'node:async_hooks';
import {
  Inject,
  Injectable,
  Optional,
  ValidationPipe as NestValidationPipe,
  type ArgumentMetadata,
  type HttpException,
  type Type,
  type ValidationError,
} from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { createValidator, isValidator } from '@val/core';
import { compilingTransformer, DecoratedRoute } from '../decorated/index.js';
import { demandMetadata } from '../errors.js';
import { schemaOf } from '../module/arguments.js';
import { merged, nestOptionsOf, noteOptions, type ValidationPipeOptions } from '../options.js';
import { installedTransformer, NO_TRANSFORMER, type TransformerPackage } from '../peers/class-transformer.js';
import { decoratorStorage, installedValidator, NO_VALIDATOR, type ValidatorPackage } from '../peers/class-validator.js';
import { demandKnownStatus, isClass, readOptions } from '../read-options.js';
import { Call, currentCall, surroundings, type Application } from '../request/call.js';
import { asHeaders } from '../request/decorators.js';
import { watchForms } from '../request/form-bodies.js';
import { combineSupplies, Resolver, withoutContainer, type Supply } from '../validators/resolver.js';
import { ArgumentCheck, asChecked, type Parts } from './argument-check.js';
import { conversionBehind, remembering, wantConversions } from './conversions.js';
import { DtoBinder } from './dto-binder.js';
import { reportRuleless } from './dto-facts.js';
import { withIndicesShown } from './error-tree.js';
import { isRecord } from './instances.js';
import type { MixedRun } from './mixed-run.js';
import { Refusals, unknownValue } from './refusals.js';
import { isStrict, routeOf, type Arrival } from './routes.js';
import { RuleRunner } from './rule-runner.js';
import { Variants } from './variants.js';

// Nest's `transform` calls `validate`, and leaves no room to pass it anything.
const mixedRuns = new AsyncLocalStorage<{ readonly pipe: object; readonly run: MixedRun } | undefined>();
const NO_RULES = createValidator(() => undefined);

/** Names the application that a pipe serves even where no interceptor says so, as in a GraphQL field resolver. */
export let settleIn: (application: Application, pipe: ValidationPipe) => void;

/** Where a pipe stands: it is a user's, that of `ValModule`, or a variant that has the options of both. */
type Role = 'own' | 'module' | 'variant';
const roles = new WeakMap<object, Role>();

function pipeAs(role: Role, options: ValidationPipeOptions): ValidationPipe {
  const own = merged(options);
  roles.set(own, role);
  return new ValidationPipe(own);
}

export function pipeFor(application: Application): ValidationPipe {
  const pipe = pipeAs('module', application.options);
  settleIn(application, pipe);
  return pipe;
}

/**
 * Takes the place of Nest's pipe: the same options and error bodies, for Val's rules and class-validator's decorators.
 *
 * @example
 * app.useGlobalPipes(new ValidationPipe({ whitelist: true, transform: true }));
 */
export class ValidationPipe extends NestValidationPipe {
  readonly #options: ValidationPipeOptions;
  readonly #role: Role;
  readonly #parts: Parts;
  readonly #decorated: DecoratedRoute;
  readonly #variants: Variants;
  #resolver: Resolver | undefined;
  #home: Application | undefined;
  /** Set if Nest's container made this pipe. */
  declare private readonly container?: ModuleRef;

  static {
    settleIn = (application, pipe) => {
      pipe.#home = application;
    };
    Injectable()(this);
    Optional()(this, undefined, 0);
    Inject(ModuleRef)(this.prototype, 'container');
  }

  constructor(options?: ValidationPipeOptions) {
    const own = readOptions(options, 'ValidationPipe');
    super(nestOptionsOf(own));
    // An import cycle leaves a class undefined, and the argument would go unchecked.
    if ('validator' in own && typeof own.validator !== 'function') withoutContainer.demand(own.validator);
    this.#options = own;
    noteOptions(this, own);
    this.#role = roles.get(options!) ?? 'own';
    if (this.#role === 'own') watchForms();
    if (own.validator) wantConversions();
    if (new.target === ValidationPipe) demandKnownStatus(own, () => this.exceptionFactory([]));
    this.#parts = this.#assembleParts();
    this.#decorated = new DecoratedRoute(this, ValidationPipe.prototype, own);
    const listErrors = this.exceptionFactory;
    this.exceptionFactory = (errors) => this.#exceptionInPlaceOfList(errors) ?? listErrors(errors);
    this.#variants = new Variants({
      pipe: this,
      options: own,
      base: ValidationPipe.prototype,
      stockFactory: this.exceptionFactory,
      makeVariant(combined, resolver) {
        const variant = pipeAs('variant', combined);
        variant.#resolver = resolver;
        return variant;
      },
    });
  }

  // Not async: of two bad arguments, the one whose promise rejects first is reported, and that must be Nest's choice.
  // oxlint-disable-next-line typescript/no-explicit-any -- as in Nest's pipe, so that callers still compile
  override transform(value: unknown, metadata: ArgumentMetadata): Promise<any> {
    try {
      const arrival = this.#arrivalOf(value, metadata);
      switch (routeOf(arrival, this, this.#options)) {
        case 'untouched':
          return Promise.resolve(value);
        case 'leftOut':
          return Promise.resolve(value === null ? null : undefined);
        case 'headers':
          return this.#transformHeaders(arrival);
        case 'nest':
          return this.#transformAsNest(arrival);
        case 'primitive':
          return this.#check(arrival).byType(this.expectedType ?? metadata.metatype);
        case 'ruleless':
          return this.#transformRuleless(arrival);
        case 'decorated':
          return this.#transformDecorated(arrival);
        case 'mixed':
          return (this.#options.validator && this.#handOver(arrival)) || this.#check(arrival).byBoth(arrival.rules!);
        case 'rules':
          return this.#handOver(arrival) ?? this.#check(arrival).byRules(arrival.rules!);
      }
    } catch (error) {
      return Promise.reject(error);
    }
  }

  protected override loadValidator(given?: ValidatorPackage): ValidatorPackage {
    return (
      given ?? installedValidator() ?? (decoratorStorage() ? (super.loadValidator() as ValidatorPackage) : NO_VALIDATOR)
    );
  }

  protected override loadTransformer(given?: TransformerPackage): TransformerPackage {
    return compilingTransformer(given) ?? NO_TRANSFORMER;
  }

  protected override validate(
    entity: object,
    options?: ValidationPipeOptions,
  ): Promise<ValidationError[]> | ValidationError[] {
    const validate = (object: object, given = {}): Promise<ValidationError[]> | ValidationError[] =>
      this.#decorated.validate(object, given) ?? super.validate(object, merged(given));
    const mixed = mixedRuns.getStore();
    if (mixed?.pipe !== this) return validate(entity, options);
    return mixedRuns.run(undefined, () => mixed.run.validate(entity, merged(options ?? {}), validate));
  }

  protected override flattenValidationErrors(errors: ValidationError[]): string[] {
    return super.flattenValidationErrors(withIndicesShown(errors));
  }

  #arrivalOf(value: unknown, metadata: ArgumentMetadata): Arrival {
    demandMetadata(metadata);
    const { validator, validateCustomDecorators } = this.#options;
    const schema = schemaOf(metadata);
    const store = surroundings.getStore();
    const call = store instanceof Call ? store : undefined;
    const application = call?.application ?? this.#home ?? store?.application;
    if (this.container) this.#resolver ??= new Resolver(this.container);
    const resolver = this.#resolver ?? application?.resolver ?? withoutContainer;

    const isNamed = validator !== undefined || isValidator(schema);
    if (metadata.type === 'custom' && !(validateCustomDecorators ?? isNamed))
      return { value, metadata, call, application, resolver, model: undefined, rules: undefined };
    const model = this.#modelOf(metadata);
    let rules: Supply | undefined = validator ? resolver.demand(validator) : resolver.find(model);
    if (isNamed && !validator) rules = combineSupplies([resolver.demand(schema), ...(rules ? [rules] : [])]);
    const conversion = validator && !call ? conversionBehind(value, metadata) : undefined;
    if (conversion) return { value: conversion.sent, metadata, call, application, resolver, model, rules, conversion };
    return { value, metadata, call, application, resolver, model, rules };
  }

  #modelOf(metadata: ArgumentMetadata): Type | undefined {
    const about = asChecked(this.expectedType ? { ...metadata, metatype: this.expectedType } : metadata);
    return about.metatype && this.toValidate(about) ? about.metatype : undefined;
  }

  #check(arrival: Arrival): ArgumentCheck {
    return new ArgumentCheck(this.#parts, arrival);
  }

  #transformAsNest({ value, metadata, call }: Arrival): Promise<unknown> {
    if (call || !this.isTransformEnabled) return super.transform(value, metadata);
    return remembering(value, metadata, () => super.transform(value, metadata));
  }

  #transformDecorated(arrival: Arrival): Promise<unknown> {
    const { value, metadata, resolver } = arrival;
    const transform = (): Promise<unknown> =>
      this.#decorated.transform(
        value,
        metadata,
        (nested) => resolver.find(nested) && this.#check(arrival).nestedRules(),
      );
    return isStrict(this.#options, arrival) ? this.#check(arrival).strictly(transform) : transform();
  }

  #transformRuleless(arrival: Arrival): Promise<unknown> {
    const { value, metadata, model } = arrival;
    const { validatorPackage, transformerPackage, requireValidator, strict, forbidUnknownValues } = this.#options;
    // The class of a path parameter is what a later pipe turns it into, and no DTO.
    const isDto = !schemaOf(metadata) && !(metadata.type === 'param' && metadata.data) && (model as unknown) !== BigInt;
    if (isDto && !validatorPackage) reportRuleless(model!, requireValidator || strict);

    // Under SWC the type of an enum argument is the enum itself, of which class-transformer can make no instance.
    if (!isClass(model) && Object(value) === value) return this.#refuseUnknownValue();
    if ((validatorPackage ?? installedValidator()) && (transformerPackage ?? installedTransformer())) {
      const transform = (): Promise<unknown> => super.transform(value, metadata);
      return isStrict(this.#options, arrival) ? this.#check(arrival).strictly(transform) : transform();
    }
    if (forbidUnknownValues) return this.#refuseUnknownValue();
    return isRecord(value) ? this.#check(arrival).byRules(NO_RULES) : Promise.resolve(value);
  }

  async #refuseUnknownValue(): Promise<never> {
    throw await this.exceptionFactory([unknownValue()]);
  }

  async #transformHeaders({ value, metadata, call, resolver }: Arrival): Promise<unknown> {
    const variant = this.#variants.forHeaders(resolver, this.#role === 'own' ? call?.application : undefined);
    return asHeaders(await variant.transform({ ...(value as object) }, metadata));
  }

  /** Under `ValModule`, Val's rules run in a variant that has the options of the module and of the route's pipe. */
  #handOver({ value, metadata, call }: Arrival): Promise<unknown> | undefined {
    if (!call || this.#role === 'variant') return undefined;
    if (this.#role === 'own') return this.#variants.within(call.application).transform(value, metadata);
    return Variants.inChargeOf(metadata, call)?.transformEarly(value, metadata, call);
  }

  #exceptionInPlaceOfList(errors: ValidationError[]): unknown {
    const call = currentCall();
    const factory = this.#role === 'module' ? Variants.factoryBehind(call) : undefined;
    return factory ? factory(errors) : this.#parts.refusals.problemFor(errors, call);
  }

  #assembleParts(): Parts {
    const options = this.#options;
    const runner = new RuleRunner(options);
    const handsOverDefaults = this.isTransformEnabled || Object.keys(this.validatorOptions).length > 1;
    return {
      name: this.constructor.name,
      options,
      runner,
      binder: new DtoBinder(options, runner, handsOverDefaults, (value) => this.stripProtoKeys(value)),
      refusals: new Refusals(options, runner, {
        current: (errors) => this.exceptionFactory(errors),
        isOwn: () => this.#variants.ownFactory !== undefined,
        plain: () => super.createExceptionFactory()([]) as HttpException,
      }),
      closeArrayGaps: (value) => this.closeArrayGaps?.(value),
      transformWith: (run, ...args) => mixedRuns.run({ pipe: this, run }, () => super.transform(...args)),
      validateWith: (run, entity, given) => mixedRuns.run({ pipe: this, run }, () => this.validate(entity, given)),
    };
  }
}
