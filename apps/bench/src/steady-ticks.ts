// Preloaded into both servers. If a full garbage collection comes early, while no `process.nextTick` is queued, V8 forgets
// the layout of Node's tick objects and makes them on a slow path for the rest of the process. That costs a server about
// a tenth of its rate, by the luck of its start-up. To keep one tick object alive prevents it.
import { executionAsyncResource } from 'node:async_hooks';

export const kept: object[] = [];
process.nextTick(() => kept.push(executionAsyncResource()));
