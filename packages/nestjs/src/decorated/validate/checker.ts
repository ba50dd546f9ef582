import type { ValidationPipeOptions } from '../../options.js';
import type { Libraries } from '../libraries.js';
import type { Model } from '../metadata.js';
import type { Nesting } from '../nested-values.js';
import { PlanCache } from '../watch.js';
import { emitValidate } from './emit.js';
import { planClass, type Selection } from './plan.js';
import { wrapperNameIn } from './reused-constraint.js';
import { Validation, type CompiledClass, type Found, type Engine, type Settings } from './validation.js';

/** What all pipes share: the plans of each selection of decorators. */
interface Shared {
  readonly wrapperName: string;
  readonly caches: Map<string, PlanCache<CompiledClass>>;
}

// A subclass of the pipe may take its groups from the request.
const MOST_SELECTIONS = 200;

const sharedBy = new WeakMap<Libraries, Shared>();

function compile(model: Model, libraries: Libraries, wrapperName: string, selection: Selection): CompiledClass {
  const plan = planClass(model, libraries, wrapperName, selection);
  return { ...plan, model, validate: emitValidate(plan) };
}

function settingsOf(options: ValidationPipeOptions): Settings {
  const { target, value } = Object.assign(Object.create(null), options.validationError);
  const skipsMissing = options.skipMissingProperties === true;
  return {
    whitelist: Boolean(options.whitelist),
    forbidsNonWhitelisted: Boolean(options.forbidNonWhitelisted),
    forbidsUnknownValues: options.forbidUnknownValues !== false,
    skipsUndefined: skipsMissing || options.skipUndefinedProperties === true,
    skipsNull: skipsMissing || options.skipNullProperties === true,
    stopsAtFirstError: Boolean(options.stopAtFirstError),
    hasDefaultMessages: !options.dismissDefaultMessages,
    showsTarget: target === undefined || target === true,
    showsValue: value === undefined || value === true,
  };
}

/** class-validator's `validate` under one set of options. */
export class Checker implements Nesting, Engine {
  readonly settings: Settings;
  readonly #options: ValidationPipeOptions;
  readonly #classes: PlanCache<CompiledClass>;

  constructor(
    readonly libraries: Libraries,
    given: ValidationPipeOptions,
  ) {
    // Own keys only: something on `Object.prototype` must not switch checks off.
    const options: ValidationPipeOptions = Object.assign(Object.create(null), given);
    this.#options = options;
    this.settings = settingsOf(options);

    const shared = sharedBy.get(libraries) ?? { wrapperName: wrapperNameIn(libraries), caches: new Map() };
    sharedBy.set(libraries, shared);
    const { wrapperName, caches } = shared;
    const groups = options.groups?.slice();
    const selection = { always: Boolean(options.always), strictGroups: Boolean(options.strictGroups), groups };
    const key = JSON.stringify(selection);
    if (caches.size > MOST_SELECTIONS) caches.clear();
    if (!caches.has(key))
      caches.set(key, new PlanCache((model: Model) => compile(model, libraries, wrapperName, selection)));
    this.#classes = caches.get(key);
  }

  planOf(model: unknown): CompiledClass {
    if (typeof model === 'function') return this.#classes.planOf(model);
    // What a `@Transform` parsed may have any `constructor`. Such an object has no decorators, or makes the lookup throw.
    this.libraries.validations.getTargetValidationMetadatas(model, undefined, false, false, undefined);
    return this.#classes.planOf(Object);
  }

  nestedKeysOf(model: unknown): readonly string[] {
    return this.planOf(model).nestedKeys;
  }

  validate(entity: object, plan: CompiledClass): Found {
    const { getFromContainer, Validator } = this.libraries.runtime;
    // An application's container may give a validator of its own, or throw.
    const given = getFromContainer(Validator);
    if (given?.constructor !== Validator) return Promise.resolve(given.validate(entity, this.#options));
    return new Validation(this).run(entity, plan);
  }
}
