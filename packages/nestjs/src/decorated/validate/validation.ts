import type { ValidationError } from '@nestjs/common';
import type { Libraries } from '../libraries.js';
import {
  isPromise,
  type Bag,
  type ConstraintMetadata,
  type ErrorNode,
  type ValidationArguments,
  type ValidationMetadata,
} from '../metadata.js';
import type { Errors, Node, PropertyWork, Validate } from './emit.js';
import { fillMessage } from './message.js';
import type { Check, ClassPlan } from './plan.js';

export interface Settings {
  readonly whitelist: boolean;
  readonly forbidsNonWhitelisted: boolean;
  readonly forbidsUnknownValues: boolean;
  readonly skipsUndefined: boolean;
  readonly skipsNull: boolean;
  readonly stopsAtFirstError: boolean;
  readonly hasDefaultMessages: boolean;
  readonly showsTarget: boolean;
  readonly showsValue: boolean;
}

export type CompiledClass = ClassPlan & { readonly model: unknown; readonly validate: Validate };

/** What stays the same from one validation to the next. */
export interface Engine {
  readonly settings: Settings;
  readonly libraries: Libraries;
  planOf(model: unknown): CompiledClass;
}

/** The errors: a promise only where there is something to wait for, and undefined for an entity that is valid. */
export type Found = ValidationError[] | Promise<ValidationError[]> | undefined;

type Collection = unknown[] | Set<unknown> | Map<unknown, unknown>;

const isCollection = (value: unknown): value is Collection =>
  Array.isArray(value) || value instanceof Set || value instanceof Map;

const hasFailed = (node: ErrorNode): boolean => Object.keys(node.constraints).length > 0;

function argumentsFor(metadata: ValidationMetadata, object: object, value: unknown): ValidationArguments {
  const targetName = object.constructor ? object.constructor.name : undefined;
  return { targetName, property: metadata.propertyName, object, value, constraints: metadata.constraints };
}

function addContext(node: ErrorNode, name: string, context: object | undefined): void {
  if (!context) return;
  node.contexts ??= {};
  node.contexts[name] = Object.assign(node.contexts[name] || {}, context);
}

/** Leaves out the errors that were made to wait for a check which then passed. */
function withoutEmpty(errors: ErrorNode[]): ErrorNode[] {
  return errors.filter((node) => {
    if (node.children?.length > 0) node.children = withoutEmpty(node.children);
    if (hasFailed(node)) return true;
    return node.children.length > 0 && Reflect.deleteProperty(node, 'constraints');
  });
}

/** One call of `validate`. It follows class-validator's executor step by step, but makes an error only where one may stay. */
export class Validation implements PropertyWork {
  readonly settings: Settings;
  readonly #engine: Engine;
  #pending: Promise<unknown>[] | undefined;
  #last: CompiledClass | undefined;

  constructor(engine: Engine) {
    this.settings = engine.settings;
    this.#engine = engine;
  }

  run(entity: object, plan: CompiledClass): Found {
    const errors = this.#validate(entity, plan, undefined);
    if (this.#pending) return Promise.all(this.#pending).then(() => withoutEmpty(errors!));
    return errors && withoutEmpty(errors);
  }

  waitFor(promise: Promise<unknown>): void {
    (this.#pending ??= []).push(promise);
  }

  isStopped(node: Node): boolean {
    return node !== undefined && this.settings.stopsAtFirstError && hasFailed(node);
  }

  whitelist({ byKey }: ClassPlan, object: object, errors: Errors): Errors {
    const unknown = Object.keys(object).filter((key) => !byKey[key] || byKey[key].length === 0);
    for (const key of unknown) {
      if (this.settings.forbidsNonWhitelisted) {
        const node = this.#newNode(object, key, (object as Bag)[key]);
        node.constraints = { whitelistValidation: `property ${key} should not exist` };
        (node as ValidationError).children = undefined;
        (errors ??= []).push(node);
      } else delete (object as Bag)[key];
    }
    return errors;
  }

  check(check: Check, object: object, value: unknown, node: Node): Node {
    const { metadata, reused } = check;
    if (check.hasCondition && !metadata.validateIf!(object, value)) return node;
    for (const constraint of reused ? [reused] : this.#constraintsOf(metadata)) {
      if (this.isStopped(node)) break;
      const args = argumentsFor(metadata, object, value);
      const verdict =
        metadata.each && isCollection(value)
          ? this.#callForEach(constraint, value, args)
          : constraint.instance.validate(value, args);
      node = this.judge(verdict, check, object, value, node, constraint);
    }
    return node;
  }

  judge(
    verdict: unknown,
    check: Check,
    object: object,
    value: unknown,
    known: Node,
    constraint: ConstraintMetadata = check.reused!,
  ): Node {
    const isPending = isPromise(verdict);
    if (verdict && !isPending) return known;
    const { metadata } = check;
    const node = known ?? this.#newNode(object, String(metadata.propertyName), value);
    const fail = (): string => this.#fail(node, metadata, object, value, constraint);
    if (!isPending) fail();
    else {
      this.waitFor(
        verdict.then((isValid) => {
          if (!isValid) addContext(node, fail(), metadata.context);
        }),
      );
    }
    return node;
  }

  nest(nested: readonly ValidationMetadata[], object: object, key: string | number, value: unknown, node: Node): Node {
    if (value === undefined) return node;
    for (const metadata of nested) {
      if (this.isStopped(node)) break;
      let children = node?.children;
      if (isCollection(value)) children = this.#nestEach(nested, value, children);
      else if (value instanceof Object) children = this.#validate(value, this.#planOf(value), children);
      else {
        node ??= this.#newNode(object, String(key), value);
        this.#fail(node, metadata, metadata.target, value, undefined);
      }
      if (children) (node ??= this.#newNode(object, String(key), value)).children = children;
    }
    return node;
  }

  addContexts(metadatas: readonly ValidationMetadata[], node: ErrorNode): void {
    for (const metadata of metadatas) {
      if (!metadata.context) continue;
      const constraint = metadata.type === 'customValidation' ? this.#constraintsOf(metadata)[0] : undefined;
      const name = constraint?.name || metadata.type;
      if (node.constraints[name]) addContext(node, name, metadata.context);
    }
  }

  #validate(object: object, plan: CompiledClass, errors: Errors): Errors {
    if (!plan.isUnknown || !this.settings.forbidsUnknownValues) return plan.validate(object, this, errors);
    const node = new this.#engine.libraries.runtime.ValidationError();
    if (this.settings.showsTarget) node.target = object;
    const constraints = { unknownValue: 'an unknown value was passed to the validate function' };
    (errors ??= []).push(Object.assign(node, { value: undefined, property: undefined, children: [], constraints }));
    return errors;
  }

  #nestEach(nested: readonly ValidationMetadata[], collection: Collection, errors: Errors): Errors {
    const elements = collection instanceof Set ? [...collection] : collection;
    elements.forEach((element, index) => {
      const key = typeof index === 'number' ? index : (index as string).toString();
      if (element === null && this.settings.skipsNull) return;
      const node = this.nest(nested, collection, key, element, undefined);
      if (!node) return;
      this.addContexts(nested, node);
      (errors ??= []).push(node);
    });
    return errors;
  }

  /** The elements of a list are mostly of one class. */
  #planOf({ constructor: model }: object): CompiledClass {
    if (this.#last === undefined || this.#last.model !== model) this.#last = this.#engine.planOf(model);
    return this.#last;
  }

  #constraintsOf({ constraintCls }: ValidationMetadata): readonly ConstraintMetadata[] {
    return this.#engine.libraries.validations.getTargetValidatorConstraints(constraintCls);
  }

  #callForEach(constraint: ConstraintMetadata, collection: Collection, args: ValidationArguments): unknown {
    const elements = Array.isArray(collection) ? collection : [...collection.values()];
    const verdicts = elements.map((element) => constraint.instance.validate(element, args));
    return verdicts.some(isPromise) ? allOf(verdicts) : verdicts.every(Boolean);
  }

  /** Adds a message to the error, and gives the name under which it stands. */
  #fail(
    node: ErrorNode,
    metadata: ValidationMetadata,
    object: object,
    value: unknown,
    constraint: ConstraintMetadata | undefined,
  ): string {
    const args = argumentsFor(metadata, object, value);
    let message = metadata.message || '';
    if (!message && this.settings.hasDefaultMessages && constraint?.instance.defaultMessage instanceof Function) {
      message = constraint.instance.defaultMessage!(args) as string;
    }
    const name = constraint?.name || metadata.type;
    node.constraints[name] = fillMessage(message, args);
    return name;
  }

  #newNode(object: object, key: string, value: unknown): ErrorNode {
    const node = new this.#engine.libraries.runtime.ValidationError();
    if (this.settings.showsTarget) node.target = object;
    if (this.settings.showsValue) node.value = value;
    node.property = key;
    node.children = [];
    node.constraints = {};
    return node;
  }
}

/** The verdicts of a list's elements as one. It is no promise of its own, which would take a tick more. */
function allOf(verdicts: readonly unknown[]): unknown {
  const all = Promise.all(verdicts);
  // oxlint-disable-next-line unicorn/no-thenable -- see above
  return { then: (settle: (isValid: boolean) => void) => all.then((settled) => settle(settled.every(Boolean))) };
}
