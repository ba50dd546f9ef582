import type { HttpException, ValidationError } from '@nestjs/common';
import type { Failure, Path } from '@val/core';
import { formatPath } from '@val/core/tree';
import { uploadFieldOf } from '../module/upload-field.js';
import type { ValidationPipeOptions } from '../options.js';
import type { Call } from '../request/call.js';
import type { AnyValidator } from '../validators/combine.js';
import { ErrorTree, failuresOf, type Located } from './error-tree.js';
import { forTransport, problemException } from './exceptions.js';
import { inNestOrder } from './failure-order.js';
import type { Arrival } from './routes.js';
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
  readonly value: unknown;
  readonly truncated: boolean;
  /** Gives a path as the client knows it, if class-transformer has renamed its keys. */
  readonly wirePath: ((path: Path) => Path) | undefined;
  /** The path to show for an error about the value as a whole. */
  readonly name?: string | undefined;
}

/** What the client calls an argument: the name in `@Query('name')`, or the field of an upload. */
export function nameOf({ value, metadata: { type, data } }: Arrival): string | undefined {
  const name: unknown = type === 'custom' ? (Object([value].flat()[0]).fieldname ?? data) : data;
  return typeof name === 'string' ? name : undefined;
}

/** The name of a form's field. An upload that is missing has no name of its own, so its interceptor is asked. */
export async function fieldNameOf(arrival: Arrival): Promise<string | undefined> {
  const handler = arrival.metadata.type === 'custom' ? arrival.call?.handler : undefined;
  return nameOf(arrival) ?? (handler && uploadFieldOf(handler));
}

/** The parts of a pipe that make exceptions. A subclass may have replaced them. */
interface Factories {
  /** The pipe's `exceptionFactory`. */
  readonly current: (errors: ValidationError[]) => unknown;
  /** Whether a subclass has put its own there. */
  readonly isOwn: () => boolean;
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

  async of(findings: Findings, arrival: Arrival, rules?: AnyValidator): Promise<unknown> {
    const { errors, value, truncated, wirePath, name } = findings;
    const { metadata, call } = arrival;
    const shown = ({ segments }: Failure): Path =>
      segments.length === 0 && name ? [name] : (wirePath?.(segments) ?? segments);
    if (this.#wantsProblem(call)) {
      const located = errors.map((failure) => ({
        ...failure,
        segments: shown(failure),
        path: formatPath(shown(failure)),
      }));
      return forTransport(this.#problem(located, call), call);
    }
    const tree = new ErrorTree(value, metadata.data || metadata.type, this.options);
    for (const failure of rules ? inNestOrder(errors, rules) : errors) {
      tree.add(this.runner.inNestWording(failure, call, rules), shown(failure));
    }
    return forTransport(await this.factories.current(tree.finish(truncated)), call);
  }

  /** Problem details for class-validator's errors, if they are wanted. */
  problemFor(errors: ValidationError[], call: Call | undefined): HttpException | undefined {
    return this.#wantsProblem(call) ? this.#problem(failuresOf(errors), call) : undefined;
  }

  #wantsProblem(call: Call | undefined): boolean {
    const { exceptionFactory, problemDetails } = this.options;
    if (exceptionFactory) return false;
    return Boolean(problemDetails ?? (call?.application.options.problemDetails && !this.factories.isOwn()));
  }

  #problem(failures: readonly Located[], call: Call | undefined): HttpException {
    return problemException(failures, this.factories.plain(), !this.options.disableErrorMessages, call);
  }
}
