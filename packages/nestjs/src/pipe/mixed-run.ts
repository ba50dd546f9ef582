import type { ValidationError, ValidationPipeOptions } from '@nestjs/common';
import type { Failure, Path } from '@val/core';
import { formatPath, readPath } from '@val/core/tree';
import { isConverted } from '../peers/class-transformer.js';
import { decorationsOf, nestedKeysIn, type Decoration } from '../peers/class-validator.js';
import { noteWarnings } from '../request/decorators.js';
import type { AnyValidator } from '../validators/combine.js';
import { declaresTypeAt, namedKeysOf } from '../validators/named-paths.js';
import { supplied, type Resolver } from '../validators/resolver.js';
import { ErrorTree, UNKNOWN_KEY } from './error-tree.js';
import { dropUnsentFields, isRecord, type Bag } from './instances.js';
import type { Occasion, RuleRunner } from './rule-runner.js';

type Validate = (entity: object, options: ValidationPipeOptions) => Promise<ValidationError[]> | ValidationError[];

/** An instance with Val's rules, within a DTO that class-validator checks. */
interface Island {
  readonly validator: AnyValidator;
  /** The paths, from the root, of the keys that its rules do not name. */
  readonly unknown: Set<string>;
}

/** The argument as a whole. */
interface Root {
  /** The property under which its own failures are reported. */
  readonly name: string;
  readonly rules: AnyValidator | undefined;
  /** What the client sent, if class-transformer converts implicitly. */
  readonly unconverted: unknown;
}

const keyOf = (path: Path): string => JSON.stringify(path.map(String));
const rebased = (failure: Failure, base: Path): Failure => {
  const segments = [...base, ...failure.segments];
  return { ...failure, segments, path: formatPath(segments) };
};

/**
 * Checks one DTO that is halfway through a migration: it has rules of both kinds, or `@ValidateNested()` leads to a
 * class with Val's. It works on the copy that class-transformer made, so it may change it. A key is known if either
 * library knows it.
 */
export class MixedRun {
  /** The bound instance, once Val has had a part in it. */
  entity: Bag | undefined;
  /** By the key of their path. */
  readonly #islands = new Map<string, Island>();
  readonly #errors: Failure[] = [];
  readonly #warnings: Failure[] = [];
  readonly #unknown = new Map<string, Failure>();
  readonly #decorations = new Map<unknown, Decoration[]>();
  #truncated = false;

  constructor(
    private readonly runner: RuleRunner,
    private readonly resolver: Resolver,
    private readonly occasion: Occasion,
    private readonly root: Root,
  ) {}

  async validate(
    entity: object,
    options: ValidationPipeOptions,
    validateDecorated: Validate,
  ): Promise<ValidationError[]> {
    if (isRecord(entity)) await this.#visit(entity, [], options, new Set());
    if (this.#islands.size === 0) return validateDecorated(entity, options);
    const root = (this.entity = entity as Bag);

    // class-validator would delete the keys that only Val knows, so it is asked to name them.
    const nodes = await validateDecorated(root, { ...options, forbidNonWhitelisted: true });
    const tree = new ErrorTree(root, this.root.name, options, this.#settle(nodes, [], options));
    for (const failure of this.#unknown.values()) {
      if (this.#isRefused(failure.segments, options)) tree.add(this.runner.inNestWording(failure, this.occasion.call));
    }
    for (const failure of this.#errors) tree.add(failure);
    return tree.finish(this.#truncated);
  }

  /** Readies what Nest's pipe made of the instance for the handler. */
  finish(output: unknown): unknown {
    if (this.#warnings.length > 0) noteWarnings(output, this.#warnings);
    return output;
  }

  /** Goes where class-validator will go, and runs Val's rules on the way. */
  async #visit(value: unknown, path: Path, options: ValidationPipeOptions, open: Set<unknown>): Promise<void> {
    if (open.has(value)) return;
    open.add(value);
    if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
      for (const [key, item] of (value instanceof Set ? [...value] : value).entries()) {
        await this.#visit(item, [...path, typeof key === 'number' ? key : String(key)], options, open);
      }
    } else if (isRecord(value)) {
      const rules = path.length === 0 ? this.root.rules : this.resolver.find(value.constructor);
      if (rules)
        await this.#runRules(await supplied(rules, this.occasion.call ?? this.occasion.unknownRequest), value, path);
      for (const key of nestedKeys(value, this.#decorationsOf(value, options))) {
        await this.#visit(value[key], [...path, key], options, open);
      }
    }
    open.delete(value);
  }

  async #runRules(validator: AnyValidator, instance: Bag, path: Path): Promise<void> {
    const { runner, occasion } = this;
    dropUnsentFields(instance);
    this.#undoImplicitConversion(validator, instance, path);
    const island = { validator, unknown: new Set<string>() };
    this.#islands.set(keyOf(path), island);
    for (const found of occasion.unknownKeys === 'keep'
      ? []
      : await runner.unknownKeys(validator, instance, occasion)) {
      const failure = rebased(found, path);
      island.unknown.add(keyOf(failure.segments));
      this.#unknown.set(keyOf(failure.segments), failure);
    }
    const result = await runner.run(validator, instance, { ...occasion, unknownKeys: 'keep' });
    for (const error of result.errors) this.#errors.push(rebased(error, path));
    for (const warning of result.warnings) this.#warnings.push(rebased(warning, path));
    this.#truncated ||= result.truncated && !result.isValid;
    if (result.value === instance || !isRecord(result.value)) return;
    for (const key of Object.keys(instance)) if (!Object.hasOwn(result.value, key)) delete instance[key];
    Object.assign(instance, result.value);
  }

  /** Implicit conversion reads "false" and "banana" as true. Where Val's rules give a type, they read the text. */
  #undoImplicitConversion(validator: AnyValidator, instance: Bag, path: Path): void {
    const sent = readPath(this.root.unconverted, path);
    if (!isRecord(sent)) return;
    for (const key of namedKeysOf(validator)) {
      const isPrimitive = (value: unknown): boolean => Object(value) !== value || value instanceof Date;
      const isChanged = Object.hasOwn(sent, key) && Object.hasOwn(instance, key) && sent[key] !== instance[key];
      if (!isChanged || ![instance[key]].flat().every(isPrimitive) || isConverted(instance.constructor, key)) continue;
      if (declaresTypeAt(validator, [key])) instance[key] = sent[key];
    }
  }

  /** class-validator's errors, without those that come of its not knowing Val's rules. */
  #settle(nodes: ValidationError[], base: Path, options: ValidationPipeOptions): ValidationError[] {
    return nodes.filter((node) => {
      if (node.constraints?.unknownValue) return !this.#islands.has(keyOf(base));
      const path = [...base, Array.isArray(this.#at(base)) ? Number(node.property) : node.property];
      if (node.constraints?.[UNKNOWN_KEY]) {
        this.#unknown.delete(keyOf(path));
        return this.#isRefused(path, options);
      }
      node.children &&= this.#settle(node.children, path, options);
      return node.constraints !== undefined || Boolean(node.children?.length);
    });
  }

  /** Judges a key that one of the libraries does not know, and strips it if that is what the options ask. */
  #isRefused(path: Path, options: ValidationPipeOptions): boolean {
    const holder = this.#at(path.slice(0, -1));
    const key = `${path.at(-1)}`;
    if (!isRecord(holder)) return this.occasion.unknownKeys === 'reject';
    const isKnown =
      this.#decorationsOf(holder, options).some(({ propertyName }) => propertyName === key) ||
      path.some((_, depth) => this.#isKnownAt(depth, path));
    if (isKnown) return false;
    // A field that the class declares and the client did not send is undefined.
    if (this.occasion.unknownKeys === 'reject' && holder[key] !== undefined) return true;
    delete holder[key];
    return false;
  }

  /** Whether the instance at a depth along the path has Val's rules, and they name the path. */
  #isKnownAt(depth: number, path: Path): boolean {
    const island = this.#islands.get(keyOf(path.slice(0, depth)));
    if (!island) return false;
    if (depth === path.length - 1) return !island.unknown.has(keyOf(path));
    return this.runner.checks(island.validator, path.slice(depth));
  }

  #at(path: Path): unknown {
    return path.reduce((holder: unknown, key) => {
      if (holder instanceof Map) return holder.get(key);
      return holder instanceof Set ? [...holder][Number(key)] : readPath(holder, [key]);
    }, this.entity);
  }

  #decorationsOf({ constructor: model }: Bag, options: ValidationPipeOptions): Decoration[] {
    return this.#decorations.get(model) ?? this.#decorations.set(model, decorationsOf(model, options)).get(model)!;
  }
}

/** The properties under `@ValidateNested()` that no `@ValidateIf()` or `@IsOptional()` rules out. */
function nestedKeys(instance: Bag, decorations: readonly Decoration[]): string[] {
  const holds = ({ constraints, propertyName }: Decoration): unknown =>
    (constraints![0] as (model: Bag, value: unknown) => unknown)(instance, instance[propertyName]);
  const isChecked = (key: string): boolean =>
    decorations.every((one) => one.type !== 'conditionalValidation' || one.propertyName !== key || holds(one));
  return nestedKeysIn(decorations).filter((key) => typeof instance[key] === 'object' && isChecked(key));
}
