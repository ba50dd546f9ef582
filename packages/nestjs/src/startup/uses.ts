import type { Type } from '@nestjs/common';
import { sourcesOf } from '../module/arguments.js';
import { arrayOptionsOf, type Argument, type Handler } from '../module/handlers.js';
import { optionsOf } from '../options.js';
import { nestedModelsOf } from '../peers/class-transformer.js';
import { decorationsOf, nestedKeysIn } from '../peers/class-validator.js';
import type { Application } from '../request/call.js';
import type { AnyValidator } from '../validators/combine.js';
import { blankRequest, hasRules, supplied } from '../validators/resolver.js';
import { isPiped } from './unchecked-arguments.js';

/** An argument, and all that checks it. */
export interface Use {
  /** Such as `UsersController.create`. */
  readonly where: string;
  readonly argument: Argument;
  /** In the order in which they run, the global ones too. */
  readonly pipes: readonly unknown[];
  /** Its classes, and those that `@ValidateNested()` leads to. */
  readonly models: readonly Type[];
  /** The validators, validator classes and DTOs whose rules run. */
  readonly sources: readonly object[];
}

/** The arguments of an application that go through pipes. */
export class Uses {
  readonly all: readonly Use[];
  readonly #application: Application;
  readonly #validators = new Map<object, Promise<AnyValidator | undefined>>();

  constructor(handlers: readonly Handler[], application: Application) {
    this.#application = application;
    this.all = handlers.flatMap(({ name, args }) => args.map((argument) => this.#useOf(name, argument)));
  }

  /** A source's validator, unless it cannot be made without a request or its services. */
  validatorOf(source: object): Promise<AnyValidator | undefined> {
    const make = async (): Promise<AnyValidator> => supplied(this.#application.resolver.demand(source), blankRequest);
    if (!this.#validators.has(source))
      this.#validators.set(
        source,
        make().catch(() => undefined),
      );
    return this.#validators.get(source)!;
  }

  #useOf(where: string, argument: Argument): Use {
    const { pipes } = argument;
    const type = isPiped(argument, this.#application) ? argument.type : undefined;
    const named = pipes.flatMap((pipe): unknown[] => [
      arrayOptionsOf(pipe).items,
      optionsOf(pipe)?.expectedType,
      optionsOf(pipe)?.validator,
    ]);
    const models = withNested([type, ...named].filter((one): one is Type => typeof one === 'function'));
    const sources = new Set([...sourcesOf({ ...argument, type }), ...models.filter(hasRules)]);
    return {
      where,
      argument,
      pipes: [...(this.#application.globalPipes?.() ?? []), ...pipes],
      models,
      sources: [...sources],
    };
  }
}

function withNested(roots: readonly Type[]): Type[] {
  const models = new Set(roots);
  for (const model of models) {
    const nests = new Set(nestedKeysIn(decorationsOf(model)));
    for (const [key, nested] of nests.size > 0 ? nestedModelsOf(model) : []) if (nests.has(key)) models.add(nested);
  }
  return [...models];
}
