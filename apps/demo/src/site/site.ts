import { readFileSync } from 'node:fs';
import formbody from '@fastify/formbody';
import { script, stylesheet } from '@val/forms/assets';
import type { FastifyInstance } from 'fastify';
import { markup, type Html } from './html.js';
import { LANGUAGES, say } from './languages.js';
import { sendPage } from './layout.js';
import { SECTIONS, sections, type Section } from './sections.js';

const POLICY = "default-src 'self'; script-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
const TYPES: Record<string, string> = { js: 'text/javascript', css: 'text/css', svg: 'image/svg+xml' };

const file = (path: string): string => readFileSync(new URL(path, import.meta.url), 'utf8');

/** What all pages share: form bodies, the language switch, security headers, assets, and the home page. */
export async function setUpSite(site: FastifyInstance): Promise<void> {
  await site.register(formbody);

  site.addHook('onRequest', async (request, reply) => {
    reply.header('content-security-policy', POLICY).header('x-content-type-options', 'nosniff');
    // The demo has no sign-in, so this is all that keeps another site's page from posting its forms.
    const from = request.headers['sec-fetch-site'];
    if (request.method === 'POST' && from !== undefined && from !== 'same-origin')
      return reply.code(403).send('Forms are taken from this site only.');

    const { lang } = request.query as { lang?: unknown };
    if (typeof lang === 'string' && Object.hasOwn(LANGUAGES, lang)) {
      request.cookies.lang = lang;
      reply.setCookie('lang', lang, { path: '/', httpOnly: true, sameSite: 'lax' });
    }
    return undefined;
  });

  const assets = {
    'val-forms.js': script,
    'val-forms.css': stylesheet,
    'site.css': file('../../public/site.css'),
    'content.css': file('../../public/content.css'),
    'last-run.js': file('../../public/last-run.js'),
    'icon.svg': file('../../public/icon.svg'),
    'checks.js': file('../../public/checks.js'),
    // The very module that the server runs.
    'required-email.js': file('../customers/required-email.js'),
  };
  for (const [name, content] of Object.entries(assets)) {
    site.get(`/assets/${name}`, (_, reply) => reply.type(`${TYPES[name.split('.')[1]!]}; charset=utf-8`).send(content));
  }

  site.get('/', (request, reply) => {
    const tile = (section: Section): Html =>
      markup`<li class="card"><h2><a href="${SECTIONS[section]}">${say(request, section)}</a></h2><p>${say(request, `${section}Lead`)}</p></li>`;
    return sendPage(reply, { content: markup`<ul class="tiles">${sections.map(tile)}</ul>` });
  });
}
