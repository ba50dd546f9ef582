import val from '@val/fastify';
import { iban } from '@val/formats';
import { renderForm } from '@val/forms';
import { script } from '@val/forms/assets';
import { fromRules } from '@val/rules';
import Fastify from 'fastify';

const body = fromRules(
  {
    version: 1,
    fields: [
      { name: 'email', type: 'text', rules: ['required', { check: 'matches', pattern: '@' }] },
      { name: 'account', type: 'text', rules: ['iban'] },
    ],
  },
  { checks: [iban] },
);
const app = Fastify();
await app.register(val);
app.post('/', { schema: { body } }, () => `${renderForm(body)}<script>${script}</script>`);

const refused = await app.inject({ method: 'POST', url: '/', payload: { account: 'DE00' } });
console.log(refused.statusCode, ...refused.json().errors.map(({ path, code }) => `${path}:${code}`));
const accepted = await app.inject({ method: 'POST', url: '/', payload: { email: 'a@example.com' } });
console.log(accepted.statusCode, accepted.body.slice(1, 5));
