import * as ct from 'class-transformer';
import * as cv from 'class-validator';
import { CHECKS, COMMON_CHECKS, STRUCTURAL, VALUES } from './catalogue.js';
import type { Random } from './random.js';
import { note } from './trace.js';

export interface Dto {
  readonly model: any;
  /** By key, how to make a value that is likely to pass. */
  readonly fields: Map<string, () => unknown>;
}

const KEYS = ['name', 'email', 'age', 'tags', 'child', 'items', 'kind', '7', '2', 'a"b\n', '$value', 'length'];
const ODD_KEYS = [
  'extra',
  'toString',
  'hasOwnProperty',
  'describe',
  'total',
  'note',
  '0',
  'constructor',
  '__proto__',
  'prototype',
  'then',
];

const noted =
  (name: string, act: (...args: any[]) => unknown) =>
  (...args: any[]): any => {
    note(name, ...args);
    return act(...args);
  };

async function after(ticks: number, verdict: unknown) {
  for (let count = 0; count < ticks; count++) await Promise.resolve();
  return verdict;
}

const VERDICTS: ((value: any) => unknown)[] = [
  (value) => value !== 'abc',
  (value) => value,
  (value) => value.length !== 1,
  (value) => after(0, value !== 5),
  (value) => after(3, typeof value === 'string'),
  (value) => (typeof value === 'string' ? after(1, value !== '') : value !== null),
  (value) => (value === false ? Promise.reject(new Error('The lookup failed')) : Promise.resolve(true)),
];

const TRANSFORMS: ((params: any) => unknown)[] = [
  ({ value }) => (typeof value === 'string' ? value.trim() : value),
  ({ value }) => value.toLowerCase(),
  ({ value }) => (typeof value === 'string' ? value.split(',') : value),
  ({ value }) => (typeof value === 'string' && value.startsWith('{"') ? JSON.parse(value) : value),
  ({ value }) => value ?? undefined,
  ({ obj, key }) => obj[key],
  ({ obj, value }) => (delete obj.age, (obj.tags = new Map([['a', { name: 1 }]])), value),
  ({ value }) => (Array.isArray(value) ? new Set(value) : value),
  ({ value }) => (Array.isArray(value) ? new Map(value.map((element, at) => [`k${at}`, element])) : value),
  ({ value }) => Object.assign([], { 1: value }),
  ({ value }) => (typeof value === 'object' ? value : [Buffer.from('a')]),
];

const MESSAGES = [
  '$property of $target is $value, not $constraint1 or $constraint2',
  noted('message', ({ value }) => `${typeof value} for $property`),
  '',
];

/** Makes DTO classes, and notes every call of their functions. */
export class DtoGenerator {
  readonly classes: any[] = [];
  /** The classes that the container gives. */
  readonly injected = new Map<unknown, unknown>();

  constructor(
    private readonly random: Random,
    private readonly used: Set<string>,
  ) {}

  dto(depth = 0): Dto {
    const { random } = this;
    const parent = depth < 2 && random.chance(0.3) ? this.dto(depth + 1) : undefined;
    const dto = { model: this.#newClass(parent?.model), fields: new Map(parent?.fields) };
    for (let count = 1 + random.below(4); count > 0; count--) {
      const key = random.pick(KEYS);
      dto.fields.set(key, depth < 2 && random.chance(0.25) ? this.#nested(dto, key, depth) : this.#leaf(dto, key));
      this.#modify(dto, key);
    }
    if (random.chance(0.02)) this.#decorator(random.pick(['Expose', 'Exclude']))(dto.model);
    return dto;
  }

  body({ fields }: Dto): Record<string, unknown> {
    const entries = [...fields].map(([key, make]) => [key, make()] as const);
    return Object.fromEntries(this.random.chance(0.5) ? entries : entries.toReversed());
  }

  /** A body as JSON text, with up to `most` changes at any depth. */
  mutated(dto: Dto, most: number): string {
    const { random } = this;
    const root = JSON.parse(JSON.stringify(this.body(dto)));
    random.some(most, () => {
      let holder = root;
      let key = random.pick(Object.keys(holder));
      while (typeof holder[key] === 'object' && holder[key] && Object.hasOwn(holder, key) && random.chance(0.7)) {
        holder = holder[key];
        key = random.pick(Object.keys(holder));
      }
      if (random.chance(0.3) && !Array.isArray(holder)) key = random.pick(random.chance(0.8) ? ODD_KEYS : KEYS);
      if (key === undefined || (key === 'length' && Array.isArray(holder))) return;
      const value = structuredClone(random.pick(VALUES));
      if (random.chance(0.25)) delete holder[key];
      else Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true });
    });
    return JSON.stringify(root);
  }

  #decorator(name: string, ...args: unknown[]) {
    this.used.add(name);
    return Reflect.get(STRUCTURAL.includes(name) ? cv : ct, name)(...args);
  }

  #newClass(Parent: any = class {}) {
    const { random } = this;
    const name = `Dto${this.classes.length}`;
    const defaults = random.options(0.06, { name: ['abc', undefined], tags: [['x']], extra: [1], kind: [() => 1] });
    class Model extends Parent {
      constructor() {
        super();
        note('new', name);
        for (const [key, value] of Object.entries(defaults)) this[key] = Array.isArray(value) ? [...value] : value;
      }
      describe() {}
      get total() {
        return 5;
      }
      set note(value: unknown) {
        note('set', value);
      }
    }
    this.classes.push(Object.defineProperty(Model, 'name', { value: name }));
    return Model;
  }

  #options(more?: object) {
    const options = this.random.options(0.07, {
      message: MESSAGES,
      groups: [['a'], ['b'], ['a', 'b'], []],
      always: [true, false],
      context: [{ code: 1 }, { hint: 'h' }],
      validateIf: [noted('validateIf', (_, value) => value !== 5)],
    });
    return Object.keys(options).length > 0 || more ? { ...options, ...more } : undefined;
  }

  #leaf({ model }: Dto, key: string) {
    const { random } = this;
    const each = random.chance(0.15) ? { each: true } : undefined;
    const first = random.chance(0.5)
      ? random.pick(COMMON_CHECKS)
      : (CHECKS.find(({ name }) => !this.used.has(name)) ?? random.pick(CHECKS));
    const sample = random.pick(first.passes.length > 0 ? first.passes : VALUES);
    const fitting = COMMON_CHECKS.filter(({ passes }) => passes.includes(sample));
    for (const entry of [first, ...random.some(2, () => random.pick(fitting) ?? first)]) {
      this.used.add(entry.name);
      entry.decorator(this.#options(each))(model.prototype, key);
    }
    if (random.chance(0.25)) this.#ownCheck(this.#options(each))(model.prototype, key);

    const type = random.chance(0.8)
      ? sample?.constructor
      : random.pick([String, Number, Boolean, Date, Object, Array, Buffer]);
    Reflect.defineMetadata('design:type', each ? Array : type, model.prototype, key);
    if (random.chance(0.15))
      this.#decorator('Type', random.chance(0.8) ? noted('type', () => type) : undefined)(model.prototype, key);
    return () => (each ? random.some(3, () => sample) : sample);
  }

  #ownCheck(options: object | undefined): PropertyDecorator {
    const { random } = this;
    const validate = noted('validate', random.pick(VERDICTS));
    const defaultMessage = random.pick([undefined, noted('defaultMessage', () => '$property is odd: $constraint1')]);
    // Some take the name of a built-in check, and one that of a stage.
    const name = random.pick(['odd', 'odd', 'isEmail', 'minLength', 'isEnum', 'isString', 'isDefined', undefined]);
    if (random.chance(0.5)) {
      const reading = (value: unknown, args: any) => args.constraints.length > 0 && validate(value, { ...args });
      return this.#decorator(
        'ValidateBy',
        { name, constraints: [name === 'minLength' ? 0 : undefined], validator: { validate: reading, defaultMessage } },
        options,
      );
    }
    class Constraint {
      constructor(private readonly service = 'none') {}
      defaultMessage = defaultMessage;
      validate(value: unknown, args: object) {
        return validate(value, args, this.service);
      }
    }
    if (random.chance(0.9)) this.#decorator('ValidatorConstraint', { name, async: random.chance(0.5) })(Constraint);
    this.injected.set(Constraint, new Constraint('service'));
    return this.#decorator('Validate', Constraint, [1], options);
  }

  #nested(dto: Dto, key: string, depth: number) {
    const { random } = this;
    const { prototype } = dto.model;
    const isRecursive = random.chance(0.1);
    const child = isRecursive ? dto : this.dto(depth + 1);
    const isList = isRecursive || random.chance(0.5);
    Reflect.defineMetadata(
      'design:type',
      random.chance(0.9) ? (isList ? Array : child.model) : random.pick([Set, Map, Object]),
      prototype,
      key,
    );

    const discriminator = random.chance(0.06) && {
      property: 'kind',
      subTypes: [{ name: 'abc', value: this.dto(2).model }],
    };
    if (random.chance(0.9))
      this.#decorator(
        'Type',
        noted('type', () => child.model),
        discriminator ? { discriminator } : undefined,
      )(prototype, key);
    for (let count = random.pick([0, 1, 1, 1, 1, 1, 1, 2]); count > 0; count--) {
      this.#decorator('ValidateNested', this.#options(isList ? { each: true } : undefined))(prototype, key);
    }
    if (random.chance(0.4)) (isList ? cv.ArrayMaxSize(2) : cv.IsObject())(prototype, key);
    if (random.chance(0.1)) this.#ownCheck(this.#options())(prototype, key);
    if (isRecursive) return () => (random.chance(0.3) ? [this.body(child)] : []);
    return () => (isList ? random.some(3, () => this.body(child)) : this.body(child));
  }

  #modify({ model }: Dto, key: string) {
    const { random } = this;
    const add = (share: number, name: string, ...args: unknown[]) => {
      const isAdded = random.chance(share);
      if (isAdded) this.#decorator(name, ...args)(model.prototype, key);
      return isAdded;
    };
    add(0.3, 'IsOptional', this.#options());
    add(0.05, 'Allow', this.#options());
    add(
      0.1,
      'ValidateIf',
      noted('if', random.pick([(object) => object.name, (_, value) => value !== null])),
      this.#options(),
    );
    for (const share of [0.15, 0.03]) {
      const options = random.options(0.1, { toClassOnly: [true], toPlainOnly: [true], groups: [['a']], since: [2] });
      add(share, 'Transform', noted('transform', random.pick(TRANSFORMS)), options);
    }
    if (add(0.04, 'ValidatePromise', this.#options()))
      add(0.8, 'Transform', ({ value }: any) => Promise.resolve(value));
    add(0.01, 'Expose', random.options(0.5, { name: ['extra'] }));
    add(0.01, 'Exclude', random.options(0.5, { toPlainOnly: [true] }));
    const onMethod = random.pick([
      'TransformInstanceToInstance',
      'TransformInstanceToPlain',
      'TransformPlainToInstance',
    ]);
    if (random.chance(0.02)) this.#decorator(onMethod)(model.prototype, 'describe', { value: () => ({}) });
  }
}

export function generatedOptions(random: Random): any {
  const transformOptions = {
    ...random.options(0.4, {
      enableImplicitConversion: [true],
      exposeDefaultValues: [true],
      exposeUnsetFields: [false],
      enableCircularCheck: [true],
    }),
    ...random.options(0.03, {
      groups: [['a']],
      version: [1],
      excludePrefixes: [['a']],
      strategy: ['excludeAll', 'exposeAll'],
      excludeExtraneousValues: [true],
      ignoreDecorators: [true],
    }),
  };
  return {
    ...random.options(0.65, {
      transform: [true],
      whitelist: [true],
      exceptionFactory: [(errors: unknown) => errors, (errors: unknown) => after(1, errors)],
    }),
    ...random.options(0.3, {
      forbidNonWhitelisted: [true],
      transformOptions: [transformOptions],
      stopAtFirstError: [true],
    }),
    ...random.options(0.1, {
      forbidUnknownValues: [true, undefined],
      skipMissingProperties: [true, 1],
      skipNullProperties: [true],
      skipUndefinedProperties: [true],
      groups: [['a'], ['a', 'b'], []],
      always: [true],
      strictGroups: [true],
      dismissDefaultMessages: [true],
      validationError: [{ target: true }, { value: false }, { value: true, target: undefined }],
      disableErrorMessages: [true],
      errorHttpStatusCode: [422],
      errorFormat: ['grouped'],
      maxErrorMessagesLength: [60],
    }),
  };
}
