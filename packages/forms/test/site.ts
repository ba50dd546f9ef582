import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import type { Validator } from '@val/core';
import { answerRemoteCheck, requestLocale } from '@val/core/adapter';
import { oncePerPost, renderForm, validateForm, type FormOptions } from '@val/forms';
import { script, stylesheet } from '@val/forms/assets';

export interface SiteOptions extends FormOptions<any> {
  /** A script of the page's own, served at /page.js. */
  readonly pageScript?: string;
  /** HTML in place of the rendered form. */
  readonly html?: string;
  /** Called before a remote check is answered. It can hold the answer back, or throw. */
  readonly beforeAnswer?: (request: any) => unknown;
  /** Called before a valid post is saved. It can hold the reply back. */
  readonly beforeSave?: () => unknown;
}

/** A loopback server with one form, under a strict Content Security Policy. */
export async function serveForm(validator: Validator<any>, options: SiteOptions = {}) {
  const [saved, posts, asked]: [unknown[], string[], unknown[]] = [[], [], []];
  const page = (body: string) => `<!doctype html><html lang="${options.locale?.code ?? 'en'}"><meta charset="utf-8">
    <meta name="viewport" content="width=device-width"><title>Form</title><link rel="stylesheet" href="/val-forms.css">
    <main><h1>Form</h1>${body}</main><script src="/page.js" defer></script></html>`;
  const form = (state: object = {}) =>
    page(
      options.html ??
        renderForm(validator, {
          action: '/',
          remote: '/check',
          debounce: 50,
          script: '/val-forms.js',
          ...options,
          ...state,
        }),
    );
  const files: Record<string, [string, string]> = {
    '/val-forms.js': ['text/javascript', script],
    '/val-forms.css': ['text/css', stylesheet],
    '/page.js': ['text/javascript', options.pageScript ?? ''],
  };

  const once = oncePerPost();

  async function answer(request: IncomingMessage): Promise<[type: string, body: string, status?: number]> {
    if (request.method === 'GET') return files[request.url!] ?? ['text/html', form()];
    const bytes = await buffer(request);
    const body = bytes.toString();
    if (request.url === '/check') {
      asked.push(JSON.parse(body));
      await options.beforeAnswer?.(JSON.parse(body));
      const locale = requestLocale(
        request.headers['accept-language'],
        options.locale && [{ code: 'en', messages: {} }, options.locale],
      );
      const verdict = await answerRemoteCheck(validator, JSON.parse(body), { locale });
      return ['application/json', JSON.stringify(verdict.body), verdict.status];
    }
    posts.push(body);
    const type = request.headers['content-type']!;
    const fields = type.startsWith('multipart/')
      ? await new Response(bytes, { headers: { 'content-type': type } }).formData()
      : body;
    return once(fields, async () => {
      const result = await validateForm(validator, fields, { locale: options.locale, coerce: options.coerce });
      if (!result.isValid) return ['text/html', form(result), 400];
      await options.beforeSave?.();
      saved.push(result.value);
      return ['text/html', page('<p id="saved">Saved</p>')];
    });
  }

  const server = createServer((request, response) => {
    const send = ([type, body, status = 200]: Awaited<ReturnType<typeof answer>>) =>
      response.writeHead(status, { 'content-type': type, 'content-security-policy': "script-src 'self'" }).end(body);
    answer(request).then(send, (error) => send(['text/plain', String(error), 500]));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, saved, posts, asked, close };
}
