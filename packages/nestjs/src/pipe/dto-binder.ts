import type { Type } from '@nestjs/common';
import type { ValidationResult } from '@val/core';
import { readPath } from '@val/core/tree';
import type { ValidationPipeOptions } from '../options.js';
import { installedTransformer } from '../peers/class-transformer.js';
import { perValidator, type AnyValidator } from '../validators/combine.js';
import { supplied, type Supply } from '../validators/resolver.js';
import { factsOf } from './dto-facts.js';
import { instantiate, isRecord, withDefaults, withoutProtoKeys, type Bag } from './instances.js';
import type { Occasion, RuleRunner } from './rule-runner.js';

export interface Bound {
  readonly validator: AnyValidator;
  readonly result: ValidationResult<unknown>;
  /** What the handler gets, if the result is valid. */
  readonly value: unknown;
}

/** Takes an argument that has only Val's rules from the request to the handler. */
export class DtoBinder {
  readonly #checked = perValidator(() => new Map<string, boolean>());

  constructor(
    private readonly options: ValidationPipeOptions,
    private readonly runner: RuleRunner,
    /** Nest's pipe would give the handler the values of the class's initialisers. */
    private readonly handsOverDefaults: boolean,
    private readonly stripProtoKeys: (value: unknown) => void,
  ) {}

  /** class-transformer copies the whole value, so it runs only where it would make a difference. */
  usesTransformer(model: Type | undefined): boolean {
    const { transform, transformerPackage, transformOptions } = this.options;
    if (!transform || typeof model !== 'function') return false;
    if (transformerPackage || factsOf(model).mayBeTransformed()) return true;
    if (!transformOptions || !installedTransformer()) return false;
    return Object.keys(transformOptions).some((name) => name !== 'enableImplicitConversion');
  }

  async bind(rules: Supply, raw: unknown, type: Type | undefined, occasion: Occasion): Promise<Bound> {
    const validator = typeof rules === 'function' ? await supplied(rules, occasion.call) : rules;
    const model = typeof type === 'function' ? type : undefined;
    let input = withoutProtoKeys(model ? (raw ?? {}) : raw);
    if (model && isRecord(input) && this.usesTransformer(model))
      return this.#bindInstance(validator, input, model, occasion);

    const fills = model && this.handsOverDefaults && factsOf(model).hasDefaults();
    // The rules see the defaults that they are about. Any other would count as an unknown key.
    if (fills && isRecord(input)) input = withDefaults(input, model, (key) => this.#isChecked(validator, key));
    const result = await this.runner.run(validator, input, occasion);
    let { value } = result;
    if (result.isValid && model && isRecord(value)) {
      if (this.options.transform) value = instantiate(model, value);
      else if (fills) value = withDefaults(value, model);
      if (!this.options.transform && raw == null && Object.keys(value as Bag).length === 0) value = raw;
    }
    return { validator, result, value };
  }

  /** As in Nest's pipe the rules see what class-transformer made, so that the handler gets nothing unchecked. */
  async #bindInstance(validator: AnyValidator, input: Bag, model: Type, occasion: Occasion): Promise<Bound> {
    const { transformerPackage = installedTransformer()!, transformOptions } = this.options;
    this.stripProtoKeys(input);
    // Implicit conversion reads "false" as true and "" as 0. Val's binding does that job.
    const instance = transformerPackage.plainToInstance(model, input, {
      ...transformOptions,
      enableImplicitConversion: false,
    });
    const rejects = occasion.unknownKeys === 'reject';
    const unknown = rejects ? await this.runner.unknownKeys(validator, instance, occasion) : [];
    // A field that a class declares is a key of its instances, whether or not the client sent it.
    const sent = unknown.filter(({ segments }) => readPath(input, segments) !== undefined);
    const own = await this.runner.run(validator, instance, rejects ? { ...occasion, unknownKeys: 'strip' } : occasion);
    const result =
      sent.length > 0 ? { ...own, isValid: false as const, errors: [...sent, ...own.errors], value: instance } : own;
    const isCopy = result.isValid && result.value !== instance && isRecord(result.value);
    return { validator, result, value: isCopy ? instantiate(model, result.value as Bag) : result.value };
  }

  #isChecked(validator: AnyValidator, key: string): boolean {
    const checked = this.#checked(validator);
    return checked.get(key) ?? checked.set(key, this.runner.checks(validator, [key])).get(key)!;
  }
}
