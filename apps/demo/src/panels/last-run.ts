import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import { events } from '@val/core';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { markup, type Html } from '../site/html.js';
import { say } from '../site/languages.js';
import { SECTIONS, sections, type Section } from '../site/sections.js';

/** Whether each path was valid, in the order of the events. Never a value, which may be a password. */
type Verdicts = Map<string, boolean>;

declare module 'fastify' {
  interface FastifyInstance {
    /** By visitor and section, the oldest first. */
    lastRuns: Map<string, Verdicts>;
  }
}

const MOST_RUNS = 1000;
const MOST_PATHS = 200;
const LONGEST_PATH = 100;

const keyOf = (request: FastifyRequest, section: Section): string => `${request.cookies.visitor} ${section}`;

const sectionOf = ({ routeOptions }: FastifyRequest): Section | undefined =>
  sections.find((section) => routeOptions.url?.startsWith(SECTIONS[section]));

/** Keeps the events of each visitor's last post to each section, from Nest's routes and Fastify's alike. */
export function recordLastRuns(server: FastifyInstance): void {
  const runs = new Map<string, Verdicts>();
  server.decorate('lastRuns', runs);

  function keep(key: string, verdicts: Verdicts): void {
    runs.delete(key);
    runs.set(key, verdicts);
    if (runs.size > MOST_RUNS) runs.delete(runs.keys().next().value!);
  }

  // A global listener hears the runs of all requests. The async context says whose an event is.
  const posts = new AsyncLocalStorage<{ key: string; verdicts: Verdicts }>();
  const stop = events.afterValidate(({ path, isValid }) => {
    const post = posts.getStore();
    if (!post || path === '' || post.verdicts.size >= MOST_PATHS) return;
    if (post.verdicts.size === 0) keep(post.key, post.verdicts);
    post.verdicts.set(path.slice(0, LONGEST_PATH), isValid);
  });

  server.addHook('preHandler', (request, reply, done) => {
    const section = sectionOf(request);
    if (!section) return posts.exit(done);
    if (!/^[\da-f-]{36}$/.test(request.cookies.visitor ?? '')) {
      request.cookies.visitor = randomUUID();
      reply.setCookie('visitor', request.cookies.visitor, { path: '/', httpOnly: true, sameSite: 'lax' });
    }
    if (request.method !== 'POST') return posts.exit(done);
    return posts.run({ key: keyOf(request, section), verdicts: new Map() }, done);
  });
  server.addHook('onClose', async () => stop());
}

function lastRun(request: FastifyRequest, section: Section): Html {
  const verdicts = request.server.lastRuns.get(keyOf(request, section));
  if (!verdicts) return markup`<p>${say(request, 'noRun')}</p>`;
  const items = [...verdicts].map(([path, isValid]) => {
    const verdict = isValid ? 'valid' : 'invalid';
    return markup`<li class="${verdict}"><code dir="ltr">${path}</code> ${say(request, verdict)}</li>`;
  });
  return markup`<ol>${items}</ol>`;
}

export const lastRunPanel = (request: FastifyRequest, section: Section, button?: Html): Html =>
  markup`<section class="card last-run"><h2>${say(request, 'lastRun')}</h2>
    <div data-last-run="/last-run/${section}.html">${lastRun(request, section)}</div>${button}</section>`;

/** What a page's script fetches after a live check. */
export function lastRunRoutes(site: FastifyInstance): void {
  for (const section of sections) {
    site.get(`/last-run/${section}.html`, (request, reply) =>
      reply.type('text/html; charset=utf-8').header('cache-control', 'no-store').send(lastRun(request, section).text),
    );
  }
}
