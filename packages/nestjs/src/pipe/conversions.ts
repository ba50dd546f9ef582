import * as nest from '@nestjs/common';
import type { ArgumentMetadata } from '@nestjs/common';
import { isPrimitiveType } from '../validators/primitives.js';

// Without `ValModule` a global pipe cannot know that a route's validator follows, and its `transform` reads `banana` as
// false. Nest passes nothing but the value from pipe to pipe, so what was sent waits here for the very next pipe.
//
// That pipe must be of the same request. Promise callbacks run in the order in which they were queued, so one that
// shows the text is queued just before Nest's call of the next pipe, and one that hides it just after. Nothing else can
// run between the two. A pipe that comes any later gets the converted value.

/** What Nest's `transform` has made of one value of a query or path. */
export interface Conversion {
  readonly sent: unknown;
  readonly result: unknown;
}

/** Nest 12 awaits a pipe's result itself, and Nest 11 through one more promise. */
const TICKS_TO_NEXT_PIPE = Object.keys(nest).includes('StandardSchemaValidationPipe') ? 1 : 2;
let current: Conversion | undefined;
let isWanted = false;

/** Until some pipe names a validator, nothing needs to be remembered. */
export function wantConversions(): void {
  isWanted = true;
}

const isConverted = ({ type, data, metatype }: ArgumentMetadata): boolean =>
  isWanted && (type === 'query' || type === 'param') && typeof data === 'string' && isPrimitiveType(metatype);

/** The conversion of which a value is the result, if it is one. */
export const conversionBehind = (value: unknown, metadata: ArgumentMetadata): Conversion | undefined =>
  current && isConverted(metadata) && Object.is(current.result, value) ? current : undefined;

/** Runs a pipe's conversion so that the next pipe can ask what was sent. */
export function remembering(
  value: unknown,
  metadata: ArgumentMetadata,
  convert: () => Promise<unknown>,
): Promise<unknown> {
  if (!isConverted(metadata) || value === undefined) return convert();
  // A controller's pipe may follow the global one, which has seen the original.
  const { sent } = conversionBehind(value, metadata) ?? { sent: value };
  if (typeof sent === 'string' && metadata.metatype === String) return convert();
  return new Promise((resolve, reject) => {
    const handOn = (result: unknown): void => {
      afterTicks(TICKS_TO_NEXT_PIPE, () => (current = { sent, result }));
      resolve(result);
      afterTicks(TICKS_TO_NEXT_PIPE, () => (current = undefined));
    };
    // By then Nest is waiting for this promise.
    convert().then((result) => afterTicks(TICKS_TO_NEXT_PIPE - 1, () => handOn(result)), reject);
  });
}

function afterTicks(ticks: number, action: () => unknown): void {
  if (ticks === 0) action();
  else void Promise.resolve().then(() => afterTicks(ticks - 1, action));
}
