import type { Type } from '@nestjs/common';
import type { Failure, ValidationResult } from '@val/core';
import { readPath } from '@val/core/tree';
import type { ValidationPipeOptions } from '../options.js';
import { installedTransformer, isConverted, wireNamesOf } from '../peers/class-transformer.js';
import { perValidator, type AnyValidator } from '../validators/combine.js';
import { factsOf } from './dto-facts.js';
import {
  dropUnsentFields,
  instantiate,
  isFile,
  isRecord,
  withDefaults,
  withoutProtoKeys,
  type Bag,
} from './instances.js';
import type { Findings } from './refusals.js';
import type { Occasion, RuleRunner } from './rule-runner.js';
import { wirePathsIn, withWireLabels } from './wire-names.js';

/** Holds the place of a file while class-transformer runs. */
const FILE = Symbol('file');

/** If it is valid, its value is what the handler gets. */
export interface Bound extends Findings {
  readonly isValid: boolean;
  readonly warnings: readonly Failure[];
}

function bound(result: ValidationResult<unknown>, value: unknown, wirePath?: Findings['wirePath']): Bound {
  const { isValid, errors, warnings, truncated } = result;
  return { isValid, errors, warnings, truncated, value, wirePath };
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

  async bind(validator: AnyValidator, raw: unknown, type: Type | undefined, occasion: Occasion): Promise<Bound> {
    const model = typeof type === 'function' ? type : undefined;
    let input = withoutProtoKeys(model ? (raw ?? {}) : raw);
    if (model && isRecord(input) && this.usesTransformer(model))
      return this.#bindInstance(withWireLabels(model, validator), input, model, occasion);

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
    return bound(result, value);
  }

  /** As in Nest's pipe the rules see what class-transformer made, so that the handler gets nothing unchecked. */
  async #bindInstance(validator: AnyValidator, input: Bag, model: Type, occasion: Occasion): Promise<Bound> {
    const instance = this.#transformed(input, model);
    const wirePath = wirePathsIn(instance);
    const rejects = occasion.unknownKeys === 'reject';
    const unknown = rejects ? await this.runner.unknownKeys(validator, instance, occasion) : [];
    // An initialiser is a key of the instance too, and the client did not send it.
    const sent = unknown.filter(
      ({ segments }) => (readPath(input, wirePath(segments)) ?? readPath(input, segments)) !== undefined,
    );
    const result = await this.runner.run(
      validator,
      instance,
      rejects ? { ...occasion, unknownKeys: 'strip' } : occasion,
    );
    if (sent.length > 0)
      return { ...bound(result, instance, wirePath), isValid: false, errors: [...sent, ...result.errors] };
    const isCopy = result.isValid && result.value !== instance && isRecord(result.value);
    return bound(result, isCopy ? instantiate(model, result.value as Bag) : result.value, wirePath);
  }

  #transformed(input: Bag, model: Type): Bag {
    const { transformerPackage = installedTransformer()!, transformOptions } = this.options;
    // class-transformer would copy a file without its name, or follow a multipart part round in circles.
    const files = Object.entries(input).filter(
      ([key, value]) => [value].flat().some(isFile) && !isConverted(model, key),
    );
    const plain = files.length > 0 ? { ...input, ...Object.fromEntries(files.map(([key]) => [key, FILE])) } : input;
    this.stripProtoKeys(plain);
    // Implicit conversion reads "false" as true and "" as 0. Val's binding does that job.
    const instance = transformerPackage.plainToInstance(model, plain, {
      ...transformOptions,
      enableImplicitConversion: false,
    }) as Bag;
    for (const [key, file] of files) {
      const property = [...wireNamesOf(model)].find(([, name]) => name === key)?.[0] ?? key;
      if (instance[property] === FILE) instance[property] = file;
    }
    dropUnsentFields(instance);
    return instance;
  }

  #isChecked(validator: AnyValidator, key: string): boolean {
    const checked = this.#checked(validator);
    return checked.get(key) ?? checked.set(key, this.runner.checks(validator, [key])).get(key)!;
  }
}
