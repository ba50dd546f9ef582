import * as nest from '@nestjs/common';
import type { ArgumentMetadata } from '@nestjs/common';
import { isPrimitiveType } from '../validators/primitives.js';

// Without `ValModule` a global pipe cannot know that a route's validator follows, and its `transform` reads `banana` as
// false. Nest passes nothing but the value from pipe to pipe, so what was sent waits here for the very next pipe.
//
// That pipe must be of the same request. Promise callbacks run in the order in which they were queued, so one that
// shows the text is queued just before Nest's call of the next pipe, and one that hides it just after. Nothing else can
// run between the two. A pipe that comes a few ticks later, as behind `DefaultValuePipe`, gets the text only if no other
// value of that argument is unaccounted for. Any other gets the converted value.

/** What Nest's `transform` has made of one value of a query or path. */
export interface Conversion {
  readonly sent: unknown;
  readonly result: unknown;
}

/** Nest 12 awaits a pipe's result itself, and Nest 11 through one more promise. */
const TICKS_TO_NEXT_PIPE = Object.keys(nest).includes('StandardSchemaValidationPipe') ? 1 : 2;
const TICKS_TO_KEEP = 8;
let current: Conversion | undefined;

/** The values of one argument that have left a converting pipe and have not come to another of Val's. */
interface UnderWay {
  count: number;
  last?: Conversion | undefined;
}
const underWay = new Map<string, UnderWay>();
let isWanted = false;

/** Until some pipe names a validator, nothing needs to be remembered. */
export function wantConversions(): void {
  isWanted = true;
}

function underWayFor({ type, data, metatype }: ArgumentMetadata): UnderWay | undefined {
  if (!isWanted || (type !== 'query' && type !== 'param') || typeof data !== 'string' || !isPrimitiveType(metatype))
    return undefined;
  const key = `${type} ${metatype!.name} ${data}`;
  return underWay.get(key) ?? underWay.set(key, { count: 0 }).get(key);
}

/** The conversion of which a value is the result, if that is certain. A pipe asks once for each value. */
export function conversionBehind(value: unknown, metadata: ArgumentMetadata): Conversion | undefined {
  const values = underWayFor(metadata);
  if (!values || values.count === 0) return undefined;
  const conversion = current ?? (values.count === 1 ? values.last : undefined);
  values.count--;
  values.last = undefined;
  return conversion && Object.is(conversion.result, value) ? conversion : undefined;
}

/** Runs a pipe's conversion so that the pipes behind it can ask what was sent. */
export function remembering(
  value: unknown,
  metadata: ArgumentMetadata,
  convert: () => Promise<unknown>,
): Promise<unknown> {
  const values = underWayFor(metadata);
  if (!values) return convert();
  // A controller's pipe may follow the global one, which has seen the original.
  const { sent } = (current && conversionBehind(value, metadata)) ?? { sent: value };
  values.count++;
  if (sent === undefined || (typeof sent === 'string' && metadata.metatype === String)) return convert();
  return new Promise((resolve, reject) => {
    const handOn = (result: unknown): void => {
      const conversion = (values.last = { sent, result });
      afterTicks(TICKS_TO_NEXT_PIPE, () => (current = conversion));
      resolve(result);
      afterTicks(TICKS_TO_NEXT_PIPE, () => (current = undefined));
      afterTicks(TICKS_TO_KEEP, () => values.last === conversion && (values.last = undefined));
    };
    // By then Nest is waiting for this promise.
    convert().then((result) => afterTicks(TICKS_TO_NEXT_PIPE - 1, () => handOn(result)), reject);
  });
}

function afterTicks(ticks: number, action: () => unknown): void {
  if (ticks === 0) action();
  else void Promise.resolve().then(() => afterTicks(ticks - 1, action));
}
