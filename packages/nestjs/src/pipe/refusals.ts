import type { ArgumentMetadata, HttpException, ValidationError } from '@nestjs/common';
import type { Failure } from '@val/core';
import type { ValidationPipeOptions } from '../options.js';
import type { Call } from '../request/call.js';
import type { AnyValidator } from '../validators/combine.js';
import { ErrorTree, failuresOf, type Located } from './error-tree.js';
import { forTransport, problemException } from './exceptions.js';
import { inNestOrder } from './failure-order.js';
import type { RuleRunner } from './rule-runner.js';

/** class-transformer and class-validator recurse, so a value that they are to go through may nest no deeper. */
export const DEEPEST = 256;

export const tooDeep = (): Failure => ({
  path: '',
  segments: [],
  code: 'maxDepth',
  message: 'Value is nested too deeply',
  params: { max: DEEPEST },
});

/** What class-validator says of a class without rules under `forbidUnknownValues`. */
export const unknownValue = (): ValidationError => ({
  property: undefined as never,
  constraints: { unknownValue: 'an unknown value was passed to the validate function' },
  children: [],
});

/** What a run found wrong. */
export interface Findings {
  readonly errors: readonly Failure[];
  readonly value?: unknown;
  readonly truncated?: boolean;
}

/** The parts of a pipe that make exceptions. A subclass may have replaced them. */
interface Factories {
  /** The pipe's `exceptionFactory`. */
  readonly current: (errors: ValidationError[]) => unknown;
  /** An exception of the class that `errorHttpStatusCode` picks. */
  readonly plain: () => HttpException;
}

/** Turns what is wrong with an argument into the exception that the options of one pipe ask for. */
export class Refusals {
  constructor(
    private readonly options: ValidationPipeOptions,
    private readonly runner: RuleRunner,
    private readonly factories: Factories,
  ) {}

  async of(
    { errors, value, truncated }: Findings,
    metadata: ArgumentMetadata,
    call: Call | undefined,
    rules?: AnyValidator,
  ): Promise<unknown> {
    if (this.#wantsProblem(call)) return forTransport(this.#problem(errors, call), call);
    const tree = new ErrorTree(value, metadata.data || metadata.type, this.options);
    for (const failure of rules ? inNestOrder(errors, rules) : errors)
      tree.add(this.runner.inNestWording(failure, call));
    return forTransport(await this.factories.current(tree.finish(truncated)), call);
  }

  /** Problem details for class-validator's errors, if they are wanted. */
  problemFor(errors: ValidationError[], call: Call | undefined): HttpException | undefined {
    return this.#wantsProblem(call) ? this.#problem(failuresOf(errors), call) : undefined;
  }

  #wantsProblem(call: Call | undefined): boolean {
    const { exceptionFactory, problemDetails = call?.application.options.problemDetails } = this.options;
    return problemDetails === true && !exceptionFactory;
  }

  #problem(failures: readonly Located[], call: Call | undefined): HttpException {
    return problemException(failures, this.factories.plain(), !this.options.disableErrorMessages, call);
  }
}
