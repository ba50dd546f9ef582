import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { serve, type ServerType } from '@hono/node-server';
import { sValidator } from '@hono/standard-validator';
import { hasBrowser, launchBrowser, type Browser } from '@val/test-browser';
import { Hono } from 'hono';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { application, namesIn } from './support/application.js';
import { bundle } from './support/bundle.js';

const pdf = { name: 'a.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF') };
const png = { name: 'b.png', mimeType: 'image/png', buffer: Buffer.from('png') };

describe.runIf(hasBrowser())('a form with a required and an optional file, in Chromium', () => {
  let browser: Browser;
  let server: ServerType;

  beforeAll(async () => {
    const { script } = await bundle('file-form.tsx');
    const middleware = sValidator('form', application, (result, c) =>
      result.success ? undefined : c.json({ refused: result.error.map(({ path }: any) => path[0]) }),
    );
    const app = new Hono()
      .get('/', (c) => c.html('<!doctype html><main></main><script src="/form.js"></script>'))
      .get('/form.js', (c) => c.body(script, 200, { 'content-type': 'text/javascript; charset=utf-8' }))
      .post('/middleware', middleware, (c) => c.json({ saved: namesIn(c.req.valid('form')) }))
      .post('/whole', async (c) => {
        const result = application.validate(await c.req.formData());
        return c.json(
          result.isValid ? { saved: namesIn(result.value) } : { refused: result.errors.map(({ path }) => path) },
        );
      });
    server = serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' });
    [browser] = await Promise.all([launchBrowser(), once(server, 'listening')]);
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  describe.each(['resolver', 'middleware', 'whole'])('through the %s', (button) => {
    it.each([
      ['no file', {}, { refused: ['letter'] }],
      ['the required file', { letter: pdf }, { saved: ['a.pdf', null] }],
      ['both files', { letter: pdf, photo: png }, { saved: ['a.pdf', 'b.png'] }],
      ['wrong files', { letter: png, photo: pdf }, { refused: ['letter', 'photo'] }],
    ])('judges %s', async (_, files, outcome) => {
      const page = await browser.newPage();
      onTestFinished(() => page.close());
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
      for (const [name, file] of Object.entries(files)) await page.setInputFiles(`[name=${name}]`, file);
      await page.click(`#${button}`);
      expect(JSON.parse((await page.textContent('output'))!)).toEqual(outcome);
    });
  });
});
