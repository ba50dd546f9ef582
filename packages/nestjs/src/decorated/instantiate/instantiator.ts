import type { ValidationPipeOptions } from '../../options.js';
import type { Libraries, Obstacle } from '../libraries.js';
import { isPromise, PLAIN_TO_CLASS, type Bag, type Model } from '../metadata.js';
import { hasNoClass } from '../plain-data.js';
import { PlanCache } from '../watch.js';
import { emitBuild, isSettable, SKIP, type Build, type FieldWork } from './emit.js';
import { declaredType, isAssignable, planClass, type ClassPlan, type Field } from './plan.js';

type TransformOptions = NonNullable<ValidationPipeOptions['transformOptions']>;
type CompiledClass = ClassPlan & { readonly build: Build | undefined };

/** class-transformer's, in its order. A `@Transform` function is given them. */
const DEFAULT_OPTIONS = {
  enableCircularCheck: false,
  enableImplicitConversion: false,
  excludeExtraneousValues: false,
  excludePrefixes: undefined,
  exposeDefaultValues: false,
  exposeUnsetFields: true,
  groups: undefined,
  ignoreDecorators: false,
  strategy: undefined,
  targetMaps: undefined,
  version: undefined,
};

/** Plain data has no cycle, so `enableCircularCheck` finds nothing in it. */
function obstacleOf(options: TransformOptions): Obstacle | undefined {
  const inUse = {
    excludeExtraneousValues: options.excludeExtraneousValues,
    excludePrefixes: options.excludePrefixes?.length,
    groups: options.groups?.length,
    ignoreDecorators: options.ignoreDecorators,
    strategy: options.strategy && options.strategy !== 'exposeAll',
    targetMaps: options.targetMaps,
    version: options.version !== undefined,
  };
  const name = Object.entries(inUse).find(([, isUsed]) => isUsed)?.[0];
  return name && `The option transformOptions.${name} is set.`;
}

const caches = new WeakMap<Libraries, Map<boolean, PlanCache<CompiledClass>>>();

function cacheFor(libraries: Libraries, isImplicit: boolean): PlanCache<CompiledClass> {
  const byOption = caches.get(libraries) ?? new Map<boolean, PlanCache<CompiledClass>>();
  const cache =
    byOption.get(isImplicit) ??
    new PlanCache((model: Model) => {
      const plan = planClass(model, libraries, isImplicit);
      return { ...plan, build: plan.obstacle ? undefined : emitBuild(plan) };
    });
  caches.set(libraries, byOption.set(isImplicit, cache));
  return cache;
}

/** class-transformer's `plainToInstance` under one set of options. */
export class Instantiator {
  readonly options: TransformOptions;
  /** Set if the options leave every class to class-transformer. */
  readonly obstacle: Obstacle | undefined;
  readonly classes: PlanCache<CompiledClass>;

  constructor(
    private readonly libraries: Libraries,
    given: TransformOptions | undefined,
  ) {
    this.options = { ...DEFAULT_OPTIONS, ...given };
    this.obstacle = obstacleOf(this.options);
    this.classes = cacheFor(libraries, Boolean(this.options.enableImplicitConversion));
  }

  instantiate(model: Model, value: Bag): Bag {
    const build = this.obstacle ? undefined : this.classes.planOf(model).build;
    return (build ? build(value, new Instantiation(this)) : this.byOriginal(model, value)) as Bag;
  }

  /** As the element of a list, any value is treated as it is in a property; at the top, a Map would not be. */
  byOriginal(type: unknown, value: unknown): unknown {
    return (this.libraries.transformer.plainToInstance(type, [value], this.options) as unknown[])[0];
  }
}

/** One call of `plainToInstance`. It follows class-transformer's executor step by step. */
class Instantiation implements FieldWork {
  /** The copy that `@Transform` functions share within a call. */
  #sharedOptions: object | undefined;
  #last: CompiledClass | undefined;

  constructor(private readonly instantiator: Instantiator) {}

  assign({ model, fields }: ClassPlan, key: string, source: Bag, instance: Bag): void {
    if (!isAssignable(key)) return;
    const field = fields.find((known) => known.key === key) ?? {
      key,
      type: undefined,
      fixedType: this.instantiator.options.enableImplicitConversion ? declaredType(model, key) : undefined,
      transforms: [],
    };
    const given = source[key];
    const hints = { newObject: instance, object: source, property: key };
    const type = field.type?.typeFunction ? field.type.typeFunction(hints) : field.fixedType;
    if (!isSettable(instance.constructor.prototype, key) || instance[key] instanceof Function) return;
    const value = this.valueFor(field, given, source, instance, type);
    if (value !== SKIP) instance[key] = value;
  }

  valueFor(field: Field, given: unknown, source: Bag, instance: Bag, type: unknown): unknown {
    const { options } = this.instantiator;
    const { key, type: declared } = field;
    let value: unknown;
    if (given === undefined && options.exposeDefaultValues) value = instance[key];
    else {
      value = this.#convert(given, type, declared?.reflectedType);
      for (const transform of field.transforms) {
        this.#sharedOptions ??= { ...options };
        value = transform.transformFn({ value, key, obj: source, type: PLAIN_TO_CLASS, options: this.#sharedOptions });
      }
    }
    return value !== undefined || options.exposeUnsetFields ? value : SKIP;
  }

  #convert(value: unknown, type: unknown, listType?: unknown): unknown {
    if (typeof value !== 'object' || value === null) return convertPrimitive(value, type);
    if (Array.isArray(value)) return this.#convertList(value, type, listType);
    if (!type && value instanceof Date) return new Date(value.valueOf());

    // The input was plain data, but a function of the user's may have put anything into it since.
    const isPlain = hasNoClass(value) && !isPromise(value);
    const build = isPlain ? this.#buildOf(type || Object) : undefined;
    return build ? build(value as Bag, this) : this.instantiator.byOriginal(type, value);
  }

  #convertList(elements: readonly unknown[], type: unknown, listType: unknown): unknown {
    const list = listType && listType !== Array ? emptyList(listType as Model) : [];
    elements.forEach((element) => {
      const converted = this.#convert(element, type);
      if (list instanceof Set) list.add(converted);
      else list.push(converted);
    });
    return list;
  }

  #buildOf(type: unknown): Build | undefined {
    if (this.#last?.model !== type) {
      if (typeof type !== 'function' || !type.prototype) return undefined;
      this.#last = this.instantiator.classes.planOf(type);
    }
    return this.#last!.build;
  }
}

function convertPrimitive(value: unknown, type: unknown): unknown {
  if (!type || value === undefined || value === null) return value;
  if (type === Number) return Number(value);
  if (type === String) return String(value as string);
  if (type === Boolean) return Boolean(value);
  if (type === Date) return new Date(value as string);
  return type === Buffer ? Buffer.from(value as string) : value;
}

/** An array becomes what its property is declared as, if that can hold elements. */
function emptyList(arrayType: Model): unknown[] | Set<unknown> {
  const list: object = new arrayType();
  return list instanceof Set || 'push' in list ? (list as unknown[] | Set<unknown>) : [];
}
