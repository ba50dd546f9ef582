import { readFileSync } from 'node:fs';
import type { FastifyRequest } from 'fastify';
import hljs from 'highlight.js/lib/core';
import json from 'highlight.js/lib/languages/json';
import typescript from 'highlight.js/lib/languages/typescript';
import { Html, markup } from '../site/html.js';
import { say } from '../site/languages.js';

const highlighter = hljs.newInstance();
highlighter.registerLanguage('json', json);
highlighter.registerLanguage('typescript', typescript);

/** Code, with a caption that says where it is from. A keyboard can scroll it. */
export function listing(caption: string, code: string, language: 'json' | 'typescript'): Html {
  const coloured = new Html(highlighter.highlight(code, { language }).value);
  return markup`<figure><figcaption><bdi>${caption}</bdi></figcaption><pre dir="ltr" lang="en" tabindex="0"><code>${coloured}</code></pre></figure>`;
}

/** The classes and constants of these names, as a file under `src` has them. It throws if one is not there. */
export function sourceOf(file: string, ...names: string[]): Html {
  const source = readFileSync(new URL(`../../src/${file}`, import.meta.url), 'utf8').replaceAll('\r\n', '\n');
  // The source is formatted, so a declaration ends at a blank line that nothing indented follows.
  const declarations = source.trim().split(/\n\n(?=\S)/);
  const shown = names.map((name) => {
    const declaration = declarations.find((text) =>
      new RegExp(`^(?:export )?(?:class|const) ${name} `, 'm').test(text),
    );
    if (declaration === undefined) throw new Error(`src/${file} does not declare ${name}.`);
    return declaration;
  });
  return listing(`src/${file}`, shown.join('\n\n'), 'typescript');
}

export const rulesPanel = (request: FastifyRequest, listings: readonly Html[]): Html =>
  markup`<section class="card rules"><h2>${say(request, 'rules')}</h2>${listings}</section>`;
