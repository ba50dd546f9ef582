import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { Failure } from '@val/core';
import { ValSetupError } from '../errors.js';
import { currentCall } from './call.js';

// A pipe is told only that an argument is `custom`, so these are known by their values.
const headerSets = new WeakSet<object>();
const warned = new WeakMap<object, Failure[]>();

export const isHeaders = (value: unknown): boolean => headerSets.has(value as object);

/** Marks a value as the request's headers, for the next pipe. */
export function asHeaders(value: object): object {
  headerSets.add(value);
  return value;
}

export function noteWarnings(value: unknown, warnings: readonly Failure[]): void {
  if (typeof value === 'object' && value !== null) warned.set(value, [...warnings]);
  const all = currentCall()?.warnings;
  // A global and a local pipe may both run the same rules.
  const keyOf = ({ path, code, message }: Failure): string => JSON.stringify([path, code, message]);
  const known = new Set(all?.map(keyOf));
  for (const warning of warnings) if (!known.has(keyOf(warning))) all?.push(warning);
}

/**
 * The warnings about an object that the pipe gave the handler. It needs no `ValModule`.
 *
 * @example
 * create(\@Body() user: CreateUser) { return { warnings: warningsOf(user).map((warning) => warning.message) }; }
 */
export const warningsOf = (value: object): Failure[] => warned.get(value) ?? [];

/**
 * Gives the handler the warnings about all of its arguments. It needs `ValModule`.
 *
 * @example
 * create(\@Body() user: CreateUser, \@Warnings() warnings: Failure[]) {}
 */
export const Warnings: () => ParameterDecorator = createParamDecorator((): Failure[] => {
  // The other arguments' pipes are still running. They fill this list before the handler is called.
  const warnings = currentCall()?.warnings;
  if (warnings) return warnings;
  throw new ValSetupError(
    'VAL_NEEDS_MODULE',
    '@Warnings() needs ValModule.forRoot(). Without it, use warningsOf(dto).',
  );
});

export const copyHeaders = (_: unknown, host: ExecutionContext): unknown =>
  asHeaders({ ...host.switchToHttp().getRequest<{ headers: object }>().headers });

/**
 * The request's headers, validated and coerced. Nest's `@Headers()` goes through no pipe. Names are in lower case, and
 * a header that no rule names is never refused.
 *
 * @example
 * list(\@ValidatedHeaders() headers: TenantHeaders) {}
 */
export const ValidatedHeaders = createParamDecorator(copyHeaders);
