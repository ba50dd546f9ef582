import type { FastifyReply, FastifyRequest } from 'fastify';
import { markup, type Html, type Part } from './html.js';
import { LANGUAGES, localeOf, say, textsOf } from './languages.js';
import { SECTIONS, sections, type Section } from './sections.js';

export interface Page {
  readonly section?: Section;
  /** The default is the section's name, with its line of explanation. */
  readonly title?: string;
  readonly content: Part;
  /** What stands beside the content on a wide screen, and under it on a narrow one. */
  readonly beside?: Part;
}

/** Whether the address has a key such as `?saved`. */
export const hasFlag = (request: FastifyRequest, flag: string): boolean => flag in (request.query as object);

/** This page in another language, without the flags of the post that led to it. */
function inLanguage(request: FastifyRequest, code: string): string {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  const query = new URLSearchParams([...searchParams].filter(([, value]) => value !== ''));
  query.set('lang', code);
  return `${pathname}?${query.toString()}`;
}

function header(request: FastifyRequest, current: Section | undefined): Html {
  const link = (href: string, text: string, isCurrent: boolean, lang?: string): Html =>
    markup`<a href="${href}"${isCurrent && markup` aria-current="true"`}${lang && markup` lang="${lang}"`}>${text}</a>`;
  const menu = sections.map((section) => link(SECTIONS[section], say(request, section), section === current));
  const languages = Object.entries(LANGUAGES).map(([code, { name }]) =>
    link(inLanguage(request, code), name, code === localeOf(request).code, code),
  );
  return markup`<header>
    <a class="brand" href="/">Val</a>
    <nav class="sections" aria-label="${say(request, 'menu')}">${menu}</nav>
    <nav class="languages" aria-label="${say(request, 'language')}">${languages}</nav>
  </header>`;
}

export function sendPage(reply: FastifyReply, { section, title, content, beside }: Page): FastifyReply {
  const { request } = reply;
  const locale = localeOf(request);
  const heading = title ?? say(request, section ?? 'home');
  const lead = title === undefined && say(request, `${section ?? 'home'}Lead`);
  const isSaved = request.method === 'GET' && hasFlag(request, 'saved');
  const page = markup`<!doctype html>
<html lang="${locale.code}" dir="${textsOf(locale).direction}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${heading} · Val</title>
  <link rel="icon" href="/assets/icon.svg">
  <link rel="stylesheet" href="/assets/val-forms.css">
  <link rel="stylesheet" href="/assets/site.css">
  <link rel="stylesheet" href="/assets/content.css">
  <script type="module" src="/assets/checks.js"></script>
  <script type="module" src="/assets/last-run.js"></script>
  <script defer src="/assets/val-forms.js"></script>
</head>
<body>
  ${header(request, section)}
  <main>
    <div class="intro">
      <h1><bdi>${heading}</bdi></h1>
      ${lead && markup`<p class="lead">${lead}</p>`}
      ${isSaved && markup`<p class="notice" role="status">${say(request, 'saved')}</p>`}
    </div>
    ${content}
    ${beside && markup`<div class="beside">${beside}</div>`}
  </main>
</body>
</html>`;
  return reply.type('text/html; charset=utf-8').header('cache-control', 'no-store').send(page.text);
}

export const notFound = (reply: FastifyReply): FastifyReply =>
  sendPage(reply.code(404), {
    title: say(reply.request, 'notFound'),
    content: markup`<p><a href="/">${say(reply.request, 'toHome')}</a></p>`,
  });
