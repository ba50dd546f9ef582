// One Fastify route, under Val or under Fastify's own Ajv. Each message is answered with the CPU time used so far.
import val from '@val/fastify';
import Fastify from 'fastify';
import * as schemas from './libraries/json-schemas.js';
import { signup } from './libraries/val.js';

const app = Fastify();
const withVal = process.argv[2] === 'Val';
if (withVal) await app.register(val);
app.post('/', { schema: { body: withVal ? signup() : schemas.signup() } }, () => ({ ok: true }));

process.on('message', () => process.send!(process.cpuUsage().user + process.cpuUsage().system));
process.send!(await app.listen({ host: '127.0.0.1', port: 0 }));
