// One Fastify route, under Val or under Fastify's own Ajv. Each message is answered with the CPU time used so far.
import { executionAsyncResource } from 'node:async_hooks';
import val from '@val/fastify';
import Fastify from 'fastify';
import { cpuTime } from '../harness/clock.js';
import * as schemas from '../libraries/json-schemas.js';
import { signup } from '../libraries/val.js';

// If a full garbage collection during start-up finds none of Node's tick objects, V8 forgets their layout, and
// `process.nextTick` stays five times slower: an eighth of this route's rate on Node 20. That turns on the size of the
// heap, not on the validator, so both servers keep one alive.
process.nextTick(() => Reflect.set(globalThis, 'keptTick', executionAsyncResource()));

const app = Fastify();
const withVal = process.argv[2] === 'Val';
if (withVal) await app.register(val);
app.post('/', { schema: { body: withVal ? signup() : schemas.signup() } }, () => ({ ok: true }));

process.on('message', () => process.send!(cpuTime()));
process.send!(await app.listen({ host: '127.0.0.1', port: 0 }));
