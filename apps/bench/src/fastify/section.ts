import { measureServers, RATE } from '../harness/http.js';
import { isQuick } from '../harness/measure.js';
import { printTable, printTarget } from '../harness/report.js';
import { signup } from '../workloads/inputs.js';

export async function fastify(): Promise<void> {
  const bodies = { valid: signup(1), invalid: { ...signup(1), age: 17 } };
  const figures = await measureServers(new URL('server.js', import.meta.url), ['Val', 'Ajv'], bodies, isQuick ? 1 : 3);
  printTable('The sign-up as a Fastify route', figures);
  printTarget("Share of Ajv's requests a second", figures.Val![RATE]! / figures.Ajv![RATE]!, 'at least', 0.95);
}
