import type { Failure } from '@val/core';

type Entry = (...args: never[]) => unknown;
type Tracing = { captureStackTrace?: (error: Error, above: Entry) => void };

/** An error whose stack starts at the line that called `entry`, which is the test's. */
export function errorAt(entry: Entry, message: string): Error {
  const error = new Error(message);
  (Error as Tracing).captureStackTrace?.(error, entry);
  return error;
}

/**
 * Notes where `entry` was called from, and gives a function that makes errors for that place. After an `await` the
 * test's line is no longer on the stack.
 */
export function placeOf(entry: Entry): (message: string) => Error {
  const { stack = '' } = errorAt(entry, '');
  return (message) => Object.assign(new Error(message), { stack: `Error: ${message}${stack.replace(/^.*/, '')}` });
}

export const showPath = (path: string): string => (path === '' ? 'the model itself' : `"${path}"`);

const LISTED = 20;

export function listFailures(failures: readonly Failure[], noun = 'errors'): string {
  if (failures.length === 0) return `There were no ${noun}.`;
  const lines = failures
    .slice(0, LISTED)
    .map(({ path, code, message }) => `  ${path || '(model)'} [${code}]: ${message}`);
  if (failures.length > LISTED) lines.push(`  and ${failures.length - LISTED} more`);
  return `The ${noun} were:\n${lines.join('\n')}`;
}
