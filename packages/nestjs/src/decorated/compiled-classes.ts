import type { ValidationError } from '@nestjs/common';
import type { ValidationPipeOptions } from '../options.js';
import { installedTransformer, type TransformerPackage } from '../peers/class-transformer.js';
import { Instantiator } from './instantiate/instantiator.js';
import type { Libraries } from './libraries.js';
import type { Bag, Model } from './metadata.js';
import { isPlainObject } from './plain-data.js';
import { Checker } from './validate/checker.js';
import { OptionsWatch } from './watch.js';

type TransformOptions = ValidationPipeOptions['transformOptions'];

/** The compiled instantiation and checks of one pipe. They are made again when its options change. */
export class CompiledClasses {
  #instantiator: { readonly watch: OptionsWatch; readonly current: Instantiator } | undefined;
  #checker: { readonly watch: OptionsWatch; readonly current: Checker } | undefined;

  constructor(readonly libraries: Libraries) {}

  instantiator(options: TransformOptions): Instantiator {
    if (!this.#instantiator?.watch.matches(options)) {
      this.#instantiator = { watch: new OptionsWatch(options), current: new Instantiator(this.libraries, options) };
    }
    return this.#instantiator.current;
  }

  /** `complete` gives the options as class-validator would get them. */
  checker(options: ValidationPipeOptions, complete = (own: ValidationPipeOptions) => own): Checker {
    if (!this.#checker?.watch.matches(options)) {
      this.#checker = { watch: new OptionsWatch(options), current: new Checker(this.libraries, complete(options)) };
    }
    return this.#checker.current;
  }

  /** class-validator's `validate`. Its promise settles after as many ticks. */
  validate(entity: object, options: ValidationPipeOptions): Promise<ValidationError[]> {
    const checker = this.checker(options);
    const found = checker.validate(entity, checker.planOf(entity.constructor));
    return found instanceof Promise ? found : Promise.resolve().then(() => found ?? []);
  }

  /** Has `compilingTransformer` make the instance of this value with compiled code. */
  expect(value: object): void {
    expected.set(value, this);
  }
}

/** An ES module's view of a package is another object with the same functions. */
export const isSameTransformer = (given: object, installed: object): boolean =>
  ['plainToInstance', 'classToPlain'].every((name) => Reflect.get(given, name) === Reflect.get(installed, name));

const expected = new WeakMap<object, CompiledClasses>();
let compiling: TransformerPackage | undefined;

/**
 * class-transformer, for Nest's own `transform` to call. Nest shares one package among all its pipes, so this one differs
 * from the original only for the values that one of Val's pipes has announced.
 */
export function compilingTransformer(given: TransformerPackage | undefined): TransformerPackage | undefined {
  const original = installedTransformer();
  if (given && !(original && isSameTransformer(given, original))) return given;
  const plainToInstance = (model: Model, value: Bag, options: TransformOptions): unknown => {
    const classes = expected.get(value);
    if (classes) expected.delete(value);
    return classes && typeof model === 'function' && isPlainObject(value)
      ? classes.instantiator(options).instantiate(model, value)
      : original!.plainToInstance(model, value, options);
  };
  return original && (compiling ??= Object.create(original, { plainToInstance: { value: plainToInstance } }));
}
