import type { ValidationError } from '@nestjs/common';
import type { ValidationPipeOptions } from '../options.js';
import type { Bag } from './metadata.js';

/** How the pipe checks a decorated DTO in which `@ValidateNested()` leads to a class with Val's rules. */
export interface NestedRules {
  /** Runs in the place of class-validator. */
  validate(entity: object, options: ValidationPipeOptions): Promise<ValidationError[]> | ValidationError[];
  /** What to throw in the place of an exception. */
  refuse(exception: unknown): Promise<unknown>;
  /** Is given what the handler will get. */
  finish(output: unknown): void;
}

export type FindRules = (nestedClass: unknown) => NestedRules | undefined;

/** Knows the properties of a class that are under `@ValidateNested()`. */
export interface Nesting {
  nestedKeysOf(model: unknown): readonly string[];
}

// Most values are shallow, and spare the set that stops a cycle.
const UNGUARDED_DEPTH = 8;

/** Looks at what `@ValidateNested()` leads to, for the two things that class-validator would miss. It tests no condition. */
export class NestedValues {
  hasBinary = false;
  rules: NestedRules | undefined;
  #seen: Set<object> | undefined;
  #lastClass: unknown;
  #lastKeys: readonly string[] | undefined;

  constructor(
    entity: object,
    keys: readonly string[],
    private readonly nesting: Nesting,
    private readonly findRules: FindRules | undefined,
  ) {
    for (const key of keys) this.#visit((entity as Bag)[key], 0);
  }

  #visit(value: unknown, depth: number): void {
    if (typeof value !== 'object' || value === null) return;
    if (depth > UNGUARDED_DEPTH) {
      if ((this.#seen ??= new Set()).has(value)) return;
      this.#seen.add(value);
    }
    if (Array.isArray(value)) {
      value.forEach((element) => this.#visit(element, depth + 1));
      return;
    }
    // The elements of a list are mostly of one class, which is then looked at once.
    const isKnown = this.#lastKeys !== undefined && value.constructor === this.#lastClass;
    if (!isKnown && !this.#meet(value, depth)) return;
    for (const key of this.#lastKeys!) this.#visit((value as Bag)[key], depth + 1);
  }

  /** Whether the value is an instance, whose class is from now on the last one. */
  #meet(value: object, depth: number): boolean {
    if (value instanceof Set || value instanceof Map) {
      value.forEach((element) => this.#visit(element, depth + 1));
      return false;
    }
    if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) {
      this.hasBinary = true;
      return false;
    }
    const model: unknown = value.constructor;
    if (typeof model !== 'function') return false;
    this.rules ??= this.findRules?.(model);
    this.#lastClass = model;
    this.#lastKeys = this.nesting.nestedKeysOf(model);
    return true;
  }
}
