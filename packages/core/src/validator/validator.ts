import { demandNoRules } from '../builder/arguments.js';
import { described, withOneMoreExample } from '../builder/annotations.js';
import { ChainBuilder, type Host } from '../builder/chain.js';
import {
  buildNow,
  conditionOf,
  demandCascade,
  Draft,
  emptyPipeline,
  type Cascade,
  type Open,
} from '../builder/draft.js';
import { validatorIn } from '../builder/nested.js';
import { templateBuilder, type TemplateBuilder } from '../builder/template.js';
import { allOrNone, atLeastOneOf, exactlyOneOf } from '../checks/presence.js';
import { compiler } from '../compile/index.js';
import { callWith, Engine, type Call } from '../engine/engine.js';
import { demand, demandFunction } from '../errors/val-error.js';
import type { Dotted, ValueAt } from '../paths/dotted.js';
import { isObject } from '../paths/read.js';
import { pathOf, type Fields, type Ref, type Referred, type Selector } from '../paths/selector.js';
import { resultOf } from '../run/conclude.js';
import { globalState } from '../run/global-state.js';
import { DEFAULTS, entriesToKeep, hasEntries, mergeOptions, settingsOf, type ValidateOptions } from '../run/options.js';
import { valueOrThrow, type ValidationResult } from '../run/result.js';
import { standardProps, type StandardProps } from '../standards/standard-schema.js';
import { VALIDATOR } from '../tree/brand.js';
import type {
  AfterListener,
  Annotations,
  BeforeListener,
  ChainNode,
  Describable,
  ModelCallback,
  RuleNode,
  RuleTree,
} from '../tree/nodes.js';
import type { Rule } from '../tree/rule.js';
import type {
  Chain,
  ClassOf,
  ElementChain,
  ElementOf,
  EntryOf,
  KeyOf,
  Modifiers,
  Predicate,
  ValidatorOf,
} from './chain-types.js';
import { findValidator } from './declared.js';
import type { DeepPartial, InputOf, Partly } from './input-types.js';
import { isValidator } from './is-validator.js';

type Name = Selector<unknown> | string;
type List = readonly unknown[] | ReadonlySet<unknown> | null | undefined;
type Dictionary = object | null | undefined;
/** A selector whose property has one of the types in `Type`. */
type Selects<T, R extends Ref, Type> = (model: Fields<T>) => R & (unknown extends Referred<R> ? unknown : Ref<Type>);

const MOST_KNOWN_CALLS = 4;

/** Notes that `createValidator` has built it. It may be shared from then on, so a description goes on a copy. */
let markBuilt: <T, Context>(validator: Validator<T, Context>) => void;

const validatorOfClass = (model: unknown): Describable | undefined => findValidator(model, Validator);

/** Follows a block under `when` or `unless`. */
export interface Otherwise {
  /** Rules that run where the block before does not. */
  otherwise(build: () => unknown): void;
}

/**
 * The rules of a model `T`. One instance serves any number of runs at once. `Context` types the `context` option.
 *
 * @example
 * class SignupValidator extends Validator<Signup> {
 *   constructor() {
 *     super();
 *     this.ruleFor((s) => s.email).required().email();
 *   }
 * }
 */
export class Validator<
  // A valid `Child` is a valid `Parent`, so a subclass's `static rules` may take a `Validator<Child>`. The directive is a
  // doc comment so that it reaches the declaration file.
  /** @ts-ignore The checker cannot work this out through the types of selectors. */
  out T,
  Context = unknown,
> {
  // A server that takes a validator for a JSON Schema would let everything through an object without keys. These
  // make it refuse to start: the first with a message, and the others where the validator is inside a schema.
  protected readonly $schema =
    'a Val validator is no JSON Schema; register its adapter first, as in await app.register(val)';
  protected readonly $ref = 'a Val validator cannot stand inside a JSON Schema';
  /** Carries the types. */
  readonly '~val': { readonly accepts?: (model: T, context: Context) => void } = {};

  readonly #host: Host = { draft: new Draft(this), createChild: createValidator, findValidator: validatorOfClass };
  #engine: Engine | undefined;
  #standard: StandardProps<T> | undefined;
  /** Set by `withOptions`: the validator that has the rules, and the options that its runs start from. */
  #base: Validator<T, Context> | undefined;
  #defaults: ValidateOptions<Context> | undefined;
  /** Set by `withDescription` and `withExample`: the tree of the base, with what they say. */
  #annotated: RuleTree | undefined;
  #isBuilt = false;
  #call = callWith(DEFAULTS);
  /** The first few sets of options that calls have had. Checking them takes as long as a small model does. */
  readonly #knownCalls: { readonly entries: unknown[]; readonly call: Call }[] = [];

  static {
    Reflect.set(this.prototype, VALIDATOR, true);
    markBuilt = (validator) => (validator.#isBuilt = true);
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    return this === Validator ? isValidator(value) : Function.prototype[Symbol.hasInstance].call(this, value);
  }

  /**
   * Starts a chain of checks for a property at any depth, for the model itself (`(m) => m`), or for a named value that
   * is computed from the model.
   *
   * @example
   * this.ruleFor((m) => m.address.zip).required();
   * this.ruleFor('fullName', (m) => `${m.first} ${m.last}`).maxLength(80);
   */
  ruleFor<R extends Ref>(selector: (model: Fields<T>) => R): Chain<T, Referred<R>, Context>;
  ruleFor<V>(name: string, compute: Predicate<T, Context, V>): Chain<T, V, Context>;
  ruleFor<V>(selector: (model: T) => V): Chain<T, V, Context>;
  // The type checker explains a mistake by the last overload, and this one's error names the path.
  ruleFor<const P extends string>(path: Dotted<T, P>): Chain<T, ValueAt<T, P>, Context>;
  ruleFor(name: unknown, compute?: unknown): unknown {
    return this.#chain(name, compute && demandFunction(compute, 'ruleFor'));
  }

  /**
   * Starts a chain for each element of an array or Set.
   *
   * @example
   * this.ruleForEach((m) => m.tags).required().maxLength(50);
   */
  ruleForEach<R extends Ref>(selector: Selects<T, R, List>): ElementChain<T, ElementOf<Referred<R>>, Context>;
  ruleForEach<V extends List>(selector: (model: T) => V): ElementChain<T, ElementOf<V>, Context>;
  ruleForEach<const P extends string>(path: Dotted<T, P>): ElementChain<T, ElementOf<ValueAt<T, P>>, Context>;
  ruleForEach(name: unknown, surplus?: unknown): unknown {
    demandNoRules(surplus, 'ruleForEach');
    return ChainBuilder.elements(this.#chain(name), 'items');
  }

  /**
   * Starts a chain for each value of a record or Map.
   *
   * @example
   * this.ruleForValues((m) => m.prices).greaterThan(0);
   */
  ruleForValues<R extends Ref>(selector: Selects<T, R, Dictionary>): ElementChain<T, EntryOf<Referred<R>>, Context>;
  ruleForValues<V extends Dictionary>(selector: (model: T) => V): ElementChain<T, EntryOf<V>, Context>;
  ruleForValues<const P extends string>(path: Dotted<T, P>): ElementChain<T, EntryOf<ValueAt<T, P>>, Context>;
  ruleForValues(name: unknown, surplus?: unknown): unknown {
    demandNoRules(surplus, 'ruleForValues');
    return ChainBuilder.elements(this.#chain(name), 'values');
  }

  /**
   * Starts a chain for each key of a record or Map.
   *
   * @example
   * this.ruleForKeys((m) => m.prices).matches(/^[A-Z]{3}$/);
   */
  ruleForKeys<R extends Ref>(selector: Selects<T, R, Dictionary>): ElementChain<T, KeyOf<Referred<R>>, Context>;
  ruleForKeys<V extends Dictionary>(selector: (model: T) => V): ElementChain<T, KeyOf<V>, Context>;
  ruleForKeys<const P extends string>(path: Dotted<T, P>): ElementChain<T, KeyOf<ValueAt<T, P>>, Context>;
  ruleForKeys(name: unknown, surplus?: unknown): unknown {
    demandNoRules(surplus, 'ruleForKeys');
    return ChainBuilder.elements(this.#chain(name), 'keys');
  }

  /**
   * Fails if every one of the properties is missing, empty or false. The error is the model's, unless `withPath` follows.
   *
   * @example
   * this.atLeastOneOf((m) => m.email, (m) => m.phone);
   */
  atLeastOneOf(...selectors: (Selector<T> | string)[]): Modifiers<T, T, Context> {
    return this.#across(atLeastOneOf, selectors);
  }

  /** Like `atLeastOneOf`, and fails too if more than one of the properties is given. */
  exactlyOneOf(...selectors: (Selector<T> | string)[]): Modifiers<T, T, Context> {
    return this.#across(exactlyOneOf, selectors);
  }

  /** Fails if some of the properties are given, and others are missing, empty or false. */
  allOrNone(...selectors: (Selector<T> | string)[]): Modifiers<T, T, Context> {
    return this.#across(allOrNone, selectors);
  }

  /** Sets the default for this validator's chains: `'stop'` ends each at its first error. Others keep their own. */
  cascade(mode: Cascade): this {
    const { draft } = this.#host;
    draft.edit();
    draft.cascade = demandCascade(mode);
    return this;
  }

  /** Runs another validator of the same model, or the rules of a class, at this place. */
  include(other: ValidatorOf<T, Context> | ClassOf<T>): void;
  include(source: unknown, surplus?: unknown): void {
    const other = validatorIn(source, validatorOfClass, 'include');
    demand(isValidator(other), 'include', 'a validator instance or a class with rules');
    demandNoRules(surplus, 'include');
    this.#host.draft.add({ kind: 'include', tree: other.describe() });
  }

  /**
   * Rules that run only when the `ruleSets` option names the set.
   *
   * @example
   * this.ruleSet('update', () => { this.ruleFor((m) => m.id).required(); });
   */
  ruleSet(name: string | readonly string[], build: () => unknown): void {
    const names = [name].flat();
    demand(names.length > 0 && names.every((one) => typeof one === 'string' && one !== '*'), 'ruleSet', 'a name');
    const { draft } = this.#host;
    draft.collect(draft.add({ kind: 'set', names, rules: [] }).rules, build, 'ruleSet');
  }

  /**
   * Rules that run only if the predicate is truthy.
   *
   * @example
   * this.when((m) => m.plan === 'team', () => { this.ruleFor((m) => m.company).required(); });
   */
  when(predicate: Predicate<T, Context>, build: () => unknown): Otherwise {
    return this.#block('when', predicate, build);
  }

  /** Rules that run only if the predicate is falsy. */
  unless(predicate: Predicate<T, Context>, build: () => unknown): Otherwise {
    return this.#block('unless', predicate, build);
  }

  /** `when` for a predicate that is awaited. */
  whenAsync(predicate: Predicate<T, Context>, build: () => unknown): Otherwise {
    return this.#block('whenAsync', predicate, build);
  }

  /** `unless` for a predicate that is awaited. */
  unlessAsync(predicate: Predicate<T, Context>, build: () => unknown): Otherwise {
    return this.#block('unlessAsync', predicate, build);
  }

  /** Fires once for each model, before its rules. */
  beforeValidate(listener: BeforeListener<T>): this {
    this.#host.draft.edit().before.push(demandFunction(listener as BeforeListener, 'beforeValidate'));
    return this;
  }

  /** Fires once for each model, after its rules. */
  afterValidate(listener: AfterListener<T>): this {
    this.#host.draft.edit().after.push(demandFunction(listener as AfterListener, 'afterValidate'));
    return this;
  }

  /**
   * Sets how a property is shown.
   *
   * @example
   * this.templateFor((m) => m.birthDate).label('Date of birth').dataType('date');
   */
  templateFor(selector: Selector<T> | string): TemplateBuilder {
    return templateBuilder(this.#host.draft, pathOf(selector));
  }

  /**
   * Describes the model in JSON Schema, OpenAPI and stored rules. Among the rules it changes the validator itself. On one
   * that is finished it gives another, with the same rules.
   *
   * @example
   * const weather = inferValidator({ city: (c) => c.required().string() }).withDescription('Looks up the weather');
   */
  withDescription(text: string): this {
    return this.#annotate(() => described(text));
  }

  /** Adds an example of the model, as `withDescription` adds a text. */
  withExample(value: InputOf<this, T>): this {
    return this.#annotate((earlier) => withOneMoreExample(earlier, value));
  }

  /** The rules and templates as a read-only tree. From here on no rule can be added. */
  describe(): RuleTree {
    return this.#annotated ?? this.#base?.describe() ?? this.#host.draft.finish();
  }

  /**
   * A validator with the same rules and compiled code, whose runs start from these options. Those of a call win, and
   * where it is nested in another validator, the outer run's apply.
   *
   * @example
   * useForm({ resolver: standardSchemaResolver(signup.withOptions({ coerce: true, locale: de })) });
   */
  withOptions(defaults: Partly<Context>): Validator<DeepPartial<T>, Context>;
  withOptions(defaults: ValidateOptions<Context>): Validator<T, Context>;
  withOptions(defaults: ValidateOptions<Context>): unknown {
    demand(isObject(defaults), 'withOptions', 'an object of options');
    const derived = new Validator<T, Context>();
    derived.#call = callWith(settingsOf(defaults, this.#call.settings));
    derived.#host.draft.close();
    derived.#base = this.#base ?? this;
    derived.#annotated = this.#annotated;
    derived.#defaults = Object.freeze(mergeOptions(this['~options'], defaults));
    return derived;
  }

  /** The options from `withOptions`, for adapters. */
  get '~options'(): ValidateOptions<never> {
    return (this.#defaults ?? {}) as ValidateOptions<never>;
  }

  /**
   * Checks any input. It throws if the validator has async rules.
   *
   * @example
   * const result = validator.validate(body);
   * if (result.isValid) save(result.value);
   */
  validate(input: unknown, options?: ValidateOptions<Context>): ValidationResult<T> {
    // A subclass may override the method, and `withOptions` must not get round that.
    if (this.#base && this.#base.validate !== validate)
      return this.#base.validate(input, mergeOptions(this.#defaults!, options));
    return resultOf(this.#run(input, options, false)) as ValidationResult<T>;
  }

  /** `validate`, awaiting async rules and listeners. */
  validateAsync(input: unknown, options?: ValidateOptions<Context>): Promise<ValidationResult<T>> {
    // An async function would take two more turns of the queue to pass a promise on.
    try {
      const result =
        this.#base && this.#base.validateAsync !== validateAsync
          ? this.#base.validateAsync(input, mergeOptions(this.#defaults!, options))
          : resultOf(this.#run(input, options, true));
      return Promise.resolve(result) as Promise<ValidationResult<T>>;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** Returns the bound value, or throws a `ValidationError`. */
  validateOrThrow(input: unknown, options?: ValidateOptions<Context>): T {
    return valueOrThrow(this.validate(input, options));
  }

  /** `validateOrThrow`, awaiting async rules and listeners. */
  async validateOrThrowAsync(input: unknown, options?: ValidateOptions<Context>): Promise<T> {
    return valueOrThrow(await this.validateAsync(input, options));
  }

  /** Standard Schema and Standard JSON Schema. `libraryOptions` are the options of `validate` and `toJsonSchema`. */
  get '~standard'(): StandardProps<T, InputOf<this, T>> {
    return (this.#standard ??= standardProps(this, (input, options) => this.#run(input, options, true))) as never;
  }

  #run(input: unknown, options: ValidateOptions | undefined, canWait: boolean): unknown {
    const call = options ? this.#callFor(options) : this.#call;
    const { direct } = call;
    if (direct !== undefined && !globalState.watched && globalState.compile !== false)
      return direct(input, call.settings);
    return (canWait ? this.#start() : this.#start().demandSync()).run(input, call, canWait);
  }

  #annotate(make: (earlier: Annotations) => Annotations): this {
    const { draft } = this.#host;
    if (draft.isOpen && !this.#isBuilt && this.describe === Validator.prototype.describe) {
      Object.assign(draft.edit(), make(draft.edit()));
      return this;
    }
    const derived = this.withOptions(this['~options'] as ValidateOptions<Context>);
    derived.#annotated = Object.freeze({ ...this.describe(), ...make(this.describe()) });
    return derived as this;
  }

  #callFor(options: ValidateOptions): Call {
    const known = this.#knownCalls;
    for (let index = 0; index < known.length; index++)
      if (hasEntries(options, known[index]!.entries)) return known[index]!.call;
    const call = callWith(settingsOf(options, this.#call.settings));
    const entries = known.length < MOST_KNOWN_CALLS && entriesToKeep(options);
    // The copy has only what the entries list, so a hidden property of these options cannot reach a later call.
    if (entries) known.push({ entries, call: callWith(settingsOf({ ...options }, this.#call.settings)) });
    return call;
  }

  #start(): Engine {
    return (this.#engine ??= this.#base ? this.#base.#start() : new Engine(this.#treeToRun(), compiler));
  }

  /** A run needs no frozen tree, but a subclass that overrides `describe` runs what that gives. */
  #treeToRun(): RuleTree {
    return this.describe === Validator.prototype.describe ? this.#host.draft.close() : this.describe();
  }

  #chain(name: unknown, compute?: unknown): ChainBuilder {
    const path = pathOf(name as Name) as never;
    const { cleaners, steps, cascade } = emptyPipeline();
    const chain: Open<ChainNode> = {
      kind: 'chain',
      path,
      cleaners,
      steps,
      cascade,
      dependents: [],
      before: [],
      after: [],
    };
    if (compute) chain.compute = compute as ModelCallback;
    return new ChainBuilder(this.#host, this.#host.draft.add(chain));
  }

  #across(rule: Rule, selectors: (Selector<T> | string)[]): Modifiers<T, T, Context> {
    demand(selectors.length > 0, rule.code, 'a selector');
    const fields = { kind: 'properties', paths: selectors.map((selector) => pathOf(selector)) } as const;
    return ChainBuilder.add(this.#chain(''), { kind: 'check', rule, args: { fields } }) as never;
  }

  #block(call: string, predicate: unknown, build: () => unknown): Otherwise {
    const { draft } = this.#host;
    const [rules, otherwise]: [RuleNode[], RuleNode[]] = [[], []];
    draft.add({ kind: 'when', condition: conditionOf(predicate, call), rules, otherwise });
    draft.collect(rules, build, call);
    return { otherwise: (buildOther) => draft.collect(otherwise, buildOther, 'otherwise') };
  }
}

// oxlint-disable-next-line typescript/unbound-method -- they are only compared
const { validate, validateAsync } = Validator.prototype;

/**
 * A validator without a class.
 *
 * @example
 * const validator = createValidator<Signup>((v) => {
 *   v.ruleFor((s) => s.email).required().email();
 * });
 */
export function createValidator<T, Context = unknown>(
  build: (validator: Validator<T, Context>) => unknown,
): Validator<T, Context> {
  const validator = new Validator<T, Context>();
  buildNow(build, 'createValidator', validator);
  markBuilt(validator);
  return validator;
}
