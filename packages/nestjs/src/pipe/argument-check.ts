import type { ArgumentMetadata, Type, ValidationError } from '@nestjs/common';
import type { Failure } from '@val/core';
import type { NestedRules } from '../decorated/index.js';
import { ValSetupError } from '../errors.js';
import type { ValidationPipeOptions } from '../options.js';
import { installedTransformer, type TransformerPackage } from '../peers/class-transformer.js';
import { noteWarnings } from '../request/decorators.js';
import { UnknownRequest } from '../request/unknown-request.js';
import { runDefaultsOf, type AnyValidator } from '../validators/combine.js';
import { rulesOfPrimitive, typedAs } from '../validators/primitives.js';
import { supplied, type Supply } from '../validators/resolver.js';
import type { DtoBinder } from './dto-binder.js';
import { forTransport } from './exceptions.js';
import { isDeeperThan, isRecord } from './instances.js';
import { MixedRun } from './mixed-run.js';
import { asSent, received, siblingsOf, warnIfConverted, withoutSiblingKeys, type Received } from './received.js';
import { DEEPEST, fieldNameOf, nameOf, tooDeep, type Refusals } from './refusals.js';
import { isStrict, type Arrival } from './routes.js';
import { unknownKeysOf, type Occasion, type RuleRunner } from './rule-runner.js';
import { trippedTransforms } from './tripped-transforms.js';
import { calledBy, readsFormField } from './wire-names.js';

/** What one pipe lends to the checks of its arguments. */
export interface Parts {
  readonly name: string;
  readonly options: ValidationPipeOptions;
  readonly runner: RuleRunner;
  readonly binder: DtoBinder;
  readonly refusals: Refusals;
  closeArrayGaps(value: unknown): void;
  /** Nest's `transform`, with the run in class-validator's place. */
  transformWith(run: MixedRun, value: unknown, metadata: ArgumentMetadata): Promise<unknown>;
  /** The pipe's `validate`, likewise. */
  validateWith(
    run: MixedRun,
    ...args: Parameters<NestedRules['validate']>
  ): Promise<ValidationError[]> | ValidationError[];
}

/** A value that is ready for the rules. */
interface Prepared {
  readonly validator: AnyValidator;
  readonly value: unknown;
  readonly occasion: Occasion;
}

/** Takes one argument along the routes on which Val's rules run. */
export class ArgumentCheck {
  readonly #pipe: Parts;
  readonly #arrival: Arrival;
  readonly #unknownRequest: UnknownRequest | undefined;
  /** Set if errors call the value as a whole by the argument's name. */
  #name: string | undefined;

  constructor(pipe: Parts, arrival: Arrival) {
    this.#pipe = pipe;
    this.#arrival = arrival;
    this.#unknownRequest = arrival.application && !arrival.call ? new UnknownRequest() : undefined;
  }

  async byRules(rules: Supply): Promise<unknown> {
    const { binder, refusals } = this.#pipe;
    const { model } = this.#arrival;
    const { validator, value, occasion } = await this.#prepare(rules);
    if (binder.usesTransformer(model) && isDeeperThan(DEEPEST, value)) return this.#refuse([tooDeep()]);

    const bound = await this.#excusingTransforms(binder.bind(validator, value, model, occasion), value);
    if (!bound.isValid) throw await refusals.of({ ...bound, name: this.#name }, this.#arrival, validator);
    if (bound.warnings.length > 0) noteWarnings(bound.value, bound.warnings);
    return bound.value;
  }

  async byBoth(rules: Supply): Promise<unknown> {
    const { metadata, call } = this.#arrival;
    if (isDeeperThan(DEEPEST, this.#arrival.value)) return this.#refuse([tooDeep()]);
    const { validator, value, occasion } = await this.#prepare(rules);
    const run = this.#mixedRun(value, occasion, validator);
    const transformed = this.#pipe.transformWith(run, value, asChecked(metadata)).catch(async (error: unknown) => {
      throw run.entity ? await forTransport(error, call) : error;
    });
    let output = await this.#excusingTransforms(transformed, value);
    if (!run.entity) {
      const message = `${this.#pipe.name}.validate() must call super.validate(), which runs Val's rules.`;
      throw new ValSetupError('VAL_RULES_SKIPPED', message);
    }
    // Without options Nest hands over the input, and Val's rules promise the bound value.
    if (output === value && value != null)
      output = this.#transformer.classToPlain(run.entity, this.#pipe.options.transformOptions);
    return run.finish(output);
  }

  /** For the classes with Val's rules that a decorated DTO nests. */
  nestedRules(): NestedRules {
    const sent = asSent(this.#arrival);
    const run = this.#mixedRun(sent.value, this.#occasion(sent), undefined);
    return {
      validate: (entity, options) => this.#pipe.validateWith(run, entity, options),
      refuse: (exception) => forTransport(exception, this.#arrival.call),
      finish: (output) => void run.finish(output),
    };
  }

  async byType(type: unknown): Promise<unknown> {
    const { metadata, call } = this.#arrival;
    const rules = rulesOfPrimitive(type, metadata.type === 'param' && this.#arrival.value !== undefined);
    this.#name = nameOf(this.#arrival);
    const { validator, value, occasion } = await this.#prepare(rules);
    // Coercion would take empty text for a missing value.
    const coerce = type !== String && occasion.coerce;
    const result = validator.validate(value, { coerce, locale: this.#pipe.runner.localeFor(call) });
    return result.isValid ? result.value : this.#refuse(result.errors);
  }

  /** Runs class-transformer and class-validator so that input which would crash them gets a 400. */
  strictly(transform: () => Promise<unknown>): Promise<unknown> {
    const { value } = this.#arrival;
    return isDeeperThan(DEEPEST, value) ? this.#refuse([tooDeep()]) : this.#excusingTransforms(transform(), value);
  }

  async #prepare(rules: Supply): Promise<Prepared> {
    const { options, runner } = this.#pipe;
    const { metadata, call, conversion } = this.#arrival;
    const supply = await supplied(rules, call ?? this.#unknownRequest);
    const isConverted = conversion ?? (options.transform && (metadata.type === 'query' || metadata.type === 'param'));
    const typed = isConverted ? typedAs(metadata.metatype, supply) : supply;
    if (readsFormField(supply)) this.#name = await fieldNameOf(this.#arrival);

    if (!call) warnIfConverted(this.#arrival, options);
    const sent = received(this.#arrival, typed, () => runner.localeFor(call, typed));
    if (sent.errors.length > 0) return this.#refuse(sent.errors);
    const occasion = this.#occasion(sent, typed);
    let { value } = sent;
    if (occasion.unknownKeys === 'reject' && isRecord(value) && siblingsOf(this.#arrival).length > 0) {
      value = await withoutSiblingKeys(value, typed, this.#arrival);
    }
    return { validator: calledBy(this.#name, typed), value, occasion };
  }

  /** What the pipe's options leave open is taken from the validator's `withOptions`. */
  #occasion({ value, writing }: Received, validator?: AnyValidator): Occasion {
    const { options } = this.#pipe;
    const { metadata, call } = this.#arrival;
    const defaults = runDefaultsOf(validator);
    // A multipart field named `tags[900]` makes an array with gaps, which Nest's pipe closes.
    if (metadata.type === 'body' && writing !== 'typed') this.#pipe.closeArrayGaps(value);
    const coerce = options.coerce ?? (defaults.coerce || writing !== 'typed');
    return {
      call,
      unknownRequest: this.#unknownRequest,
      isUpload: metadata.type === 'custom',
      coerce: coerce === 'locale' && writing !== 'plainText' ? coerce : Boolean(coerce),
      unknownKeys: (options.whitelist === undefined && defaults.unknownKeys) || unknownKeysOf(options),
    };
  }

  #mixedRun(sent: unknown, occasion: Occasion, rootRules: AnyValidator | undefined): MixedRun {
    const { runner, options } = this.#pipe;
    const { resolver, metadata } = this.#arrival;
    const unconverted = options.transformOptions?.enableImplicitConversion ? sent : undefined;
    return new MixedRun(runner, resolver, occasion, {
      name: metadata.data || metadata.type,
      rules: rootRules,
      unconverted,
    });
  }

  #excusingTransforms<Outcome>(pending: Promise<Outcome>, value: unknown): Promise<Outcome> {
    const { options, runner } = this.#pipe;
    const { model, call } = this.#arrival;
    if (!isStrict(options, this.#arrival) || !model || !this.#transformer) return pending;
    return pending.catch((error: unknown) => {
      if (Object(error).name !== 'TypeError') throw error;
      const transform = (part: unknown): unknown =>
        this.#transformer.plainToInstance(model as Type, part, options.transformOptions);
      const errors = trippedTransforms(transform, value, runner.localeFor(call));
      if (errors.length === 0) throw error;
      return this.#refuse(errors, value);
    });
  }

  get #transformer(): TransformerPackage {
    return this.#pipe.options.transformerPackage ?? installedTransformer()!;
  }

  async #refuse(errors: readonly Failure[], value?: unknown): Promise<never> {
    const findings = { errors, value, truncated: false, wirePath: undefined, name: this.#name };
    throw await this.#pipe.refusals.of(findings, this.#arrival);
  }
}

/** Nest's pipe skips a custom argument unless told, where Val's may have decided to check it. */
export const asChecked = (metadata: ArgumentMetadata): ArgumentMetadata =>
  metadata.type === 'custom' ? { ...metadata, type: 'body' } : metadata;
