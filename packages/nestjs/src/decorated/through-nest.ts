import { ValidationPipe as NestValidationPipe, type ArgumentMetadata } from '@nestjs/common';
import { decorationsOf, decoratorStorage, nestedKeysIn } from '../peers/class-validator.js';
import type { NestPipe } from './nest-steps.js';
import { NestedValues, type FindRules, type NestedRules, type Nesting } from './nested-values.js';
import { ancestry, MetadataWatch } from './watch.js';

const nestTransform = (pipe: NestPipe, value: unknown, metadata: ArgumentMetadata): Promise<unknown> =>
  NestValidationPipe.prototype.transform.call(pipe, value, metadata);

/** Runs Nest's own `transform`, and gives its very promise: one tick more would change which argument's error wins. */
export class ThroughNest implements Nesting {
  readonly #pipe: NestPipe;
  #standIn: NestPipe | undefined;
  readonly #nestedKeys = new WeakMap<object, { readonly watch: MetadataWatch; readonly keys: readonly string[] }>();

  constructor(pipe: NestPipe) {
    this.#pipe = pipe;
  }

  transform(value: unknown, metadata: ArgumentMetadata, findRules: FindRules | undefined): Promise<unknown> {
    const pipe = this.#pipe;
    const keys = findRules ? this.nestedKeysOf(pipe.expectedType || metadata.metatype) : [];
    if (keys.length === 0) return nestTransform(pipe, value, metadata);

    // Only the instance tells whether Val's rules are needed, so this call gets steps of its own.
    let rules: NestedRules | undefined;
    const steps: NestPipe = Object.create((this.#standIn ??= standInFor(pipe)));
    steps.validate = (entity, options) => {
      rules ??= new NestedValues(entity, keys, this, findRules).rules;
      if (!rules) return pipe.validate(entity, options);
      // Nest hands over the input unless it counts two options, and Val's rules promise the bound value.
      steps.validatorOptions = { whitelist: undefined, ...pipe.validatorOptions };
      return refusing(rules, () => rules!.validate(entity, options));
    };
    steps.exceptionFactory = (errors) => {
      const exception = pipe.exceptionFactory(errors);
      return rules ? Promise.resolve(exception).then((made) => rules!.refuse(made)) : exception;
    };
    const outcome = nestTransform(steps, value, metadata);
    outcome.then(
      (output) => rules?.finish(output),
      () => undefined,
    );
    return outcome;
  }

  nestedKeysOf(model: unknown): readonly string[] {
    if (typeof model !== 'function') return [];
    const known = this.#nestedKeys.get(model);
    if (known?.watch.isCurrent()) return known.keys;
    const keys = nestedKeysIn(decorationsOf(model));
    const watch = watchOver(model);
    if (watch) this.#nestedKeys.set(model, { keys, watch });
    return keys;
  }
}

/** class-validator keeps its decorators by class, and up to 0.13 in one list. */
function watchOver(model: object): MetadataWatch | undefined {
  const kept: unknown = Reflect.get(decoratorStorage() ?? {}, 'validationMetadatas');
  if (kept instanceof Map) return new MetadataWatch([kept], ancestry(model));
  return Array.isArray(kept) ? new MetadataWatch([new Map([[model, kept]])], [model]) : undefined;
}

/** Does the work, and lets the rules choose what is thrown. */
export async function refusing<T>(rules: NestedRules, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw await rules.refuse(error);
  }
}

/** Has the pipe's fields, and calls its methods on the pipe itself, since they may use private members. */
function standInFor(pipe: NestPipe): NestPipe {
  const standIn = Object.create(pipe);
  for (const name of Object.getOwnPropertyNames(NestValidationPipe.prototype)) {
    standIn[name] = (...args: unknown[]) => Reflect.apply(Reflect.get(pipe, name), pipe, args);
  }
  return standIn;
}
