import type { FastifyReply, FastifyRequest } from 'fastify';
import { markup, type Html } from './html.js';
import { localeOf, say } from './languages.js';
import { LANGUAGES } from './texts.js';

export const SECTIONS = {
  signup: '/signup',
  itinerary: '/itinerary',
  questionnaire: '/questionnaire',
  customers: '/customers',
  request: '/request',
  admin: '/admin/rules',
  api: '/docs',
} as const;
export type Section = keyof typeof SECTIONS;

export interface Page {
  readonly section?: Section;
  /** The default is the section's name, with its line of explanation. */
  readonly title?: string;
  readonly content: Html;
}

function header(request: FastifyRequest, section: Section | undefined): Html {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  searchParams.delete('saved');
  const link = (href: string, text: string, isCurrent: boolean, lang?: string): Html =>
    markup`<a href="${href}"${isCurrent && markup` aria-current="true"`}${lang && markup` lang="${lang}"`}>${text}</a>`;
  const inLanguage = (code: string): string => {
    searchParams.set('lang', code);
    return `${pathname}?${searchParams.toString()}`;
  };
  return markup`<header>
    <a class="brand" href="/">Val</a>
    <nav class="sections" aria-label="${say(request, 'menu')}">${Object.entries(SECTIONS).map(([name, href]) => link(href, say(request, name as Section), name === section))}</nav>
    <nav class="languages" aria-label="${say(request, 'language')}">${Object.entries(LANGUAGES).map(([code, name]) => link(inLanguage(code), name, code === localeOf(request).code, code))}</nav>
  </header>`;
}

export function sendPage(reply: FastifyReply, { section, title, content }: Page): FastifyReply {
  const { request } = reply;
  const heading = title ?? say(request, section ?? 'home');
  const lead = title === undefined && say(request, `${section ?? 'home'}Lead`);
  const isSaved = request.method === 'GET' && 'saved' in (request.query as object);
  const page = markup`<!doctype html>
<html lang="${localeOf(request).code}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${heading} · Val</title>
  <link rel="icon" href="/assets/icon.svg">
  <link rel="stylesheet" href="/assets/val-forms.css">
  <link rel="stylesheet" href="/assets/site.css">
  <script type="module" src="/assets/checks.js"></script>
  <script defer src="/assets/val-forms.js"></script>
</head>
<body>
  ${header(request, section)}
  <main>
    <h1>${heading}</h1>
    ${lead && markup`<p class="lead">${lead}</p>`}
    ${isSaved && markup`<p class="notice" role="status">${say(request, 'saved')}</p>`}
    ${content}
  </main>
</body>
</html>`;
  return reply.type('text/html; charset=utf-8').header('cache-control', 'no-store').send(page.text);
}

export const notFound = (reply: FastifyReply): FastifyReply =>
  sendPage(reply.code(404), { title: say(reply.request, 'notFound'), content: markup`` });

export const card = (...parts: (Html | false)[]): Html => markup`<section class="card">${parts}</section>`;
