import { executionAsyncResource } from 'node:async_hooks';

let kept: object | undefined;

/**
 * Keeps one of Node's tick objects alive. If a full garbage collection finds none during start-up, V8 forgets their
 * layout, and `process.nextTick` takes five times as long for the rest of the process: an eighth of a small route's rate.
 * Whether that happens turns on the size of the heap, and a small app that stops loading Ajv is of that size.
 */
export function steadyTicks(): void {
  process.nextTick(() => void (kept ??= executionAsyncResource()));
}
