import { Scope, type Type } from '@nestjs/common';
import { ContextIdFactory, ModulesContainer, type ContextId, type ModuleRef } from '@nestjs/core';
import { isValidator, type ValidatorOf } from '@val/core';
import { declarationCount, declaredValidator } from '@val/core/adapter';
import { ValSetupError } from '../errors.js';
import { lineageOf } from '../peers/class-transformer.js';
import { combine, type AnyValidator } from './combine.js';
import { inheritedRecipe, recipes, type Recipe } from './recipes.js';

/** A validator, a validator class, or a DTO class that has Val's rules. */
export type ValidatorSource = ValidatorOf<never, never> | (abstract new (...args: never[]) => unknown);

/** The request for which scoped providers are made. */
export interface RequestScope {
  contextIdIn(container: ModuleRef, isDurable: boolean): ContextId;
}

/** For reading the rules of a request-scoped validator outside any request: it gets one that says nothing. */
export const blankRequest: RequestScope = {
  contextIdIn(container: ModuleRef): ContextId {
    const id = ContextIdFactory.create();
    container.registerRequestByContextId({ headers: {}, query: {}, params: {} }, id);
    return id;
  },
};

/** A validator that serves every request, or the way to get one for a request. */
export type Supply = AnyValidator | ((scope: RequestScope | undefined) => Promise<AnyValidator>);

export const supplied = (supply: Supply, scope: RequestScope | undefined): AnyValidator | Promise<AnyValidator> =>
  typeof supply === 'function' ? supply(scope) : supply;

export function combineSupplies(parts: readonly Supply[], derive = (rules: AnyValidator) => rules): Supply {
  if (parts.every((part) => typeof part !== 'function')) return derive(combine(parts));
  return async (scope) => derive(combine(await Promise.all(parts.map(async (part) => supplied(part, scope)))));
}

export const isValidatorClass = (source: unknown): source is Type<AnyValidator> =>
  typeof source === 'function' && isValidator(source.prototype);

/** Whether a DTO has Val's rules. It constructs no validator class. */
export function hasRules(model: unknown): boolean {
  return declaredValidator(model) !== undefined || inheritedRecipe(model)?.sources.some(isRules) === true;
}

/** Whether it is a validator, a validator class or a DTO with Val's rules. */
export const isRules = (source: unknown): boolean =>
  isValidator(source) || isValidatorClass(source) || hasRules(source);

/** What the subclasses of a `createDto` class declare, parents first. Of `static rules` only the last, which calls the others. */
function declaredAlong(model: object): unknown[] {
  const subclasses = lineageOf(model).filter((type) => !recipes.has(type) && inheritedRecipe(type));
  const last = subclasses.find((type) => Object.hasOwn(type, 'rules'));
  const counts = (type: object): boolean =>
    Object.hasOwn(type, 'rules')
      ? type === last
      : declaredValidator(type) !== declaredValidator(Object.getPrototypeOf(type));
  return subclasses.filter(counts).map(declaredValidator).toReversed();
}

/** Finds the validators of one application. Without a container it constructs those that need no services. */
export class Resolver {
  readonly #container: ModuleRef | undefined;
  /** For a class without rules, the count of declarations at which it had none. */
  readonly #found = new WeakMap<object, Supply | number>();
  readonly #construct: (type: Type<AnyValidator>) => AnyValidator;

  /** `make` constructs the validator classes that are no providers. */
  constructor(container?: ModuleRef, make = (type: Type<AnyValidator>) => construct(type, container !== undefined)) {
    this.#container = container;
    this.#construct = make;
  }

  find(source: unknown): Supply | undefined {
    if (typeof source !== 'function') return isValidator(source) ? (source as AnyValidator) : undefined;
    const known = this.#found.get(source);
    if (known === declarationCount()) return undefined;
    if (known && typeof known !== 'number') return known;
    const supply = isValidatorClass(source) ? this.#ofClass(source) : this.#ofModel(source);
    this.#found.set(source, supply ?? declarationCount());
    return supply;
  }

  /** For a source that was named outright, where to find no rules is a mistake. */
  demand(source: unknown): Supply {
    const supply = this.find(source);
    if (supply) return supply;
    const name = typeof source === 'function' ? source.name : `A value of type ${typeof source}`;
    throw new ValSetupError('VAL_NO_VALIDATOR', `${name} is no validator, validator class or DTO with Val's rules.`);
  }

  #ofModel(model: object): Supply | undefined {
    const declared = declaredValidator(model);
    const recipe = inheritedRecipe(model);
    // The class that a mapped type gives has no name, so a subclass with rules of its own could not include it.
    const inherited =
      recipe && (recipe.addsUp || !(declared && recipes.get(declared) === recipe)) ? this.#ofRecipe(recipe) : undefined;
    const own = recipe?.addsUp ? declaredAlong(model) : [declared];
    const parts = [inherited, ...own.map((source) => this.find(source))].filter((part) => part !== undefined);
    return parts.length > 0 ? combineSupplies(parts) : undefined;
  }

  #ofRecipe({ sources, derive }: Recipe): Supply | undefined {
    const parts = sources.map((source) => this.find(source)).filter((part) => part !== undefined);
    return parts.length > 0 ? combineSupplies(parts, derive) : undefined;
  }

  #ofClass(type: Type<AnyValidator>): Supply | undefined {
    const recipe = recipes.get(type);
    if (recipe) return this.#ofRecipe(recipe);
    const container = this.#container;
    const scope = container && scopeOf(type, container);
    if (!container || scope === undefined) return this.#construct(type);
    if (scope === Scope.DEFAULT) return container.get<AnyValidator>(type, { strict: false });
    const durable = isDurable(type, container);
    return (request) =>
      container.resolve(type, request?.contextIdIn(container, durable) ?? ContextIdFactory.create(), { strict: false });
  }
}

/** The scope of a provider, or undefined if the class is none. Nest has no way to ask that but to fail. */
function scopeOf(type: Type, container: ModuleRef): Scope | undefined {
  try {
    return container.introspect(type).scope;
  } catch {
    return undefined;
  }
}

function isDurable(type: Type, container: ModuleRef): boolean {
  const modules = [...container.get(ModulesContainer, { strict: false }).values()];
  return modules.some(({ providers }) => providers.get(type)?.isDependencyTreeDurable());
}

function construct(type: Type<AnyValidator>, hasContainer: boolean): AnyValidator {
  const injects = (key: string): boolean =>
    (Reflect.getMetadata(key, type) as unknown[] | undefined)?.[0] !== undefined;
  if (type.length === 0 && !injects('design:paramtypes') && !injects('self:properties_metadata')) return new type();
  const remedy = hasContainer ? '' : ', and import ValModule.forRoot() in the root module';
  throw new ValSetupError(
    'VAL_NOT_PROVIDED',
    `${type.name} takes services, so it must come from Nest's container. List it in a module's providers${remedy}.`,
  );
}

export const withoutContainer = new Resolver();
