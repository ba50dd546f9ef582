import 'reflect-metadata';
import { setImmediate } from 'node:timers/promises';
import { inspect } from 'node:util';
import { ValidationPipe as NestPipe, type PipeTransform } from '@nestjs/common';
import { ValidationPipe } from '@val/nestjs';
import * as transformerPackage from 'class-transformer';
import * as validatorPackage from 'class-validator';
import { expect, onTestFinished, vi } from 'vitest';

/** A value with its classes and the order of its keys, and without the ids that async hooks give a promise. */
export const show = (value: unknown) =>
  inspect(value, { depth: 12, breakLength: Infinity, maxArrayLength: null }).replace(/async_id_symbol\)]?: \d+/g, '');

let calls: string[] = [];
let tick = 0;

/** Notes a call of an application's function, with the microtask in which it came. */
export const note = (name: string, ...args: unknown[]) => void calls.push(`${tick} ${name} ${show(args)}`);

/** All that can be observed of one argument's way through a pipe. */
export async function traceOf(pipe: PipeTransform, metatype: any, input: unknown) {
  calls = [];
  tick = 0;
  let outcome: object | undefined;
  Promise.resolve(pipe.transform(input, { type: 'body', metatype })).then(
    (output) => (outcome = { output: show(output), isInput: output === input }),
    (error) => (outcome = { thrown: error?.stack ? [error.name, error.message, show(error.response)] : show(error) }),
  );
  // oxlint-disable-next-line no-unmodified-loop-condition -- the handlers above set it
  for (; !outcome && tick < 1000; tick++) await Promise.resolve();
  // Checks that are still under way must not write into the next trace.
  const ticks = tick;
  for (; tick < ticks + 12; tick++) await Promise.resolve();
  await setImmediate();
  return { ...outcome, ticks, calls, input: show(input) };
}

/** Nest's pipe is told its packages, so that it has them at once and in the version under test. */
export const pipesFor = (options: object = {}, [Theirs, Ours]: any[] = [NestPipe, ValidationPipe]) => ({
  nest: new Theirs({ validatorPackage, transformerPackage, ...options }) as PipeTransform,
  val: new Ours(options) as PipeTransform,
});

/** class-validator leaves a rejection unhandled if a later check throws. For one test, that is part of the trace. */
export function traceUnhandledRejections() {
  const listeners = process.listeners('unhandledRejection');
  process
    .removeAllListeners('unhandledRejection')
    .on('unhandledRejection', (error) => note('unhandled', String(error)));
  onTestFinished(() => {
    process.removeAllListeners('unhandledRejection');
    for (const listener of listeners) process.on('unhandledRejection', listener);
  });
}

/** Counts the calls of the originals, for the length of one test. */
export function watchOriginals() {
  const validate = vi.spyOn(validatorPackage.Validator.prototype, 'validate');
  const instantiate = vi.spyOn(transformerPackage.ClassTransformer.prototype, 'plainToInstance');
  onTestFinished(() => [validate, instantiate].forEach((spy) => spy.mockRestore()));

  /** Holds Val's trace equal to Nest's, and says which of the originals Val's pipe called. */
  async function expectSame(pipes: ReturnType<typeof pipesFor>, model: unknown, body: () => unknown, label?: string) {
    const expected = await traceOf(pipes.nest, model, body());
    validate.mockClear();
    instantiate.mockClear();
    const trace = await traceOf(pipes.val, model, body());
    expect(trace, `${label ?? ''}`).toEqual(expected);
    const used = { validator: validate.mock.calls.length > 0, transformer: instantiate.mock.calls.length > 0 };
    return { ...used, isValid: 'output' in trace };
  }
  return Object.assign(expectSame, { validate });
}

const overridingAStep = (Base: any) =>
  class extends Base {
    toValidate(metadata: unknown) {
      return super.toValidate(metadata);
    }
  };

/** For each route, Nest's pipe and one of Val's that takes it. */
export const pipesOn = {
  direct: (options: object) => pipesFor(options),
  nest: (options: object) => pipesFor(options, [NestPipe, ValidationPipe].map(overridingAStep)),
  originals: (options: object) => ({
    nest: pipesFor(options).nest,
    val: new ValidationPipe({ ...options, compileDecorators: false }),
  }),
};
