import { ValError } from './val-error.js';

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === 'object' && value !== null && typeof (value as PromiseLike<unknown>).then === 'function';

/** Passes on what a sync callback returned. A promise is truthy, so taking it for a verdict would pass anything. */
export function refusePromise<V>(result: V, method: string, instead?: string): V {
  if (!isThenable(result)) return result;
  // Nobody will await it, and its rejection must not end the process.
  result.then(undefined, () => {});
  throw new ValError(
    'VAL_UNEXPECTED_PROMISE',
    `A callback of ${method}() returned a promise. Use ${instead ?? `${method}Async`}().`,
  );
}

export const needsAsync = (subject: string): ValError =>
  new ValError('VAL_ASYNC_RULES', `${subject} has async rules. Use validateAsync() or validateOrThrowAsync().`);
