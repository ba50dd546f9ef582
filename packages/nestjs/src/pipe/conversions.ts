import type { ArgumentMetadata } from '@nestjs/common';
import { isPrimitiveType } from '../validators/primitives.js';

// Without `ValModule` a global pipe cannot know that a route's validator follows, and its `transform` reads `banana` as
// false. Nest passes nothing but the value from pipe to pipe, so what was sent waits here until the pending promise
// callbacks have run. Requests that come to an argument of the same name together take turns, and so each finds its own.

/** What Nest's `transform` has made of one value of a query or path. */
export interface Conversion {
  readonly pipe: object;
  readonly sent: unknown;
  readonly result: unknown;
}

// Taken now, since a test's fake timers may replace it with one that never calls back.
const nextTick = process.nextTick.bind(process);
const current = new Map<string, Conversion>();
const lastTurns = new Map<string, Promise<void>>();
let isWanted = false;

/** Until some pipe names a validator, nothing needs to be remembered. */
export function wantConversions(): void {
  isWanted = true;
}

function keyOf({ type, data, metatype }: ArgumentMetadata): string | undefined {
  const isConverted = (type === 'query' || type === 'param') && typeof data === 'string' && isPrimitiveType(metatype);
  return isWanted && isConverted ? `${type} ${metatype!.name} ${data}` : undefined;
}

/** The conversion of which a value is the result, if it is one. */
export function conversionBehind(value: unknown, metadata: ArgumentMetadata): Conversion | undefined {
  const key = keyOf(metadata);
  const conversion = key === undefined ? undefined : current.get(key);
  return conversion && Object.is(conversion.result, value) ? conversion : undefined;
}

/** Runs a pipe's conversion so that the pipes behind it can ask what was sent. */
export function remembering(
  pipe: object,
  sent: unknown,
  metadata: ArgumentMetadata,
  convert: () => Promise<unknown>,
): Promise<unknown> {
  const key = keyOf(metadata);
  // A controller's pipe may follow the global one, which has seen the original.
  const earlier = conversionBehind(sent, metadata);
  if (key === undefined || (earlier && earlier.pipe !== pipe)) return convert();

  const converted = lastTurns.get(key)?.then(convert) ?? convert();
  const hold = (result: unknown): Promise<void> => {
    current.set(key, { pipe, sent, result });
    return new Promise((resolve) => nextTick(resolve));
  };
  const release = (): void => {
    current.delete(key);
    if (lastTurns.get(key) === turn) lastTurns.delete(key);
  };
  const turn = converted.then(hold).then(release, release);
  lastTurns.set(key, turn);
  return converted;
}
