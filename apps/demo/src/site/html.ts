import { escapeHtml } from '@val/forms';

/** Markup that is safe to send. Its text comes from `markup`, or from a renderer that escapes. */
export class Html {
  constructor(readonly text: string) {}
}

export type Part = Html | string | number | false | undefined | readonly Part[];

function write(part: Part): string {
  if (part instanceof Html) return part.text;
  if (Array.isArray(part)) return part.map(write).join('');
  return part === false || part === undefined ? '' : escapeHtml(`${part as string | number}`);
}

/** A template in which whatever is put in is escaped, unless it is `Html`. */
export const markup = (strings: TemplateStringsArray, ...parts: Part[]): Html =>
  new Html(strings.reduce((text, string, at) => text + write(parts[at - 1]) + string));

export const card = (...parts: Part[]): Html => markup`<section class="card">${parts}</section>`;

export const table = (kind: string, headings: readonly string[], rows: readonly (readonly Part[])[]): Html =>
  markup`<table class="${kind}"><thead><tr>${headings.map((heading) => markup`<th scope="col">${heading}</th>`)}</tr></thead>
    <tbody>${rows.map((cells) => markup`<tr>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>`)}</tbody></table>`;
