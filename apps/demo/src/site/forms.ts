import type { Validator } from '@val/core';
import { renderForm, validateForm, type FormOptions, type FormResult } from '@val/forms';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Html, markup } from './html.js';
import { localeOf } from './languages.js';
import { card, SECTIONS, sendPage, type Section } from './layout.js';

/** What a form shows: a stored model, or what was typed and what is wrong with it. */
export type FormState = Pick<FormOptions, 'values' | 'errors' | 'warnings'>;

export const formHtml = <T>(request: FastifyRequest, validator: Validator<T>, options: FormOptions<T>): Html =>
  new Html(renderForm(validator, { ...options, locale: localeOf(request) }));

export const readForm = <T>(request: FastifyRequest, validator: Validator<T>): Promise<FormResult<T>> =>
  validateForm(validator, request.body, { locale: localeOf(request), unknownKeys: 'strip' });

/** A form that comes back for another row, and not for an error, is no bad request. */
export const refused = (reply: FastifyReply, { errors }: FormResult<unknown>): FastifyReply =>
  reply.code(errors.length > 0 ? 400 : 200);

export const saved = (reply: FastifyReply, path: string): FastifyReply => reply.redirect(`${path}?saved`, 303);

export interface FormPage<T> {
  readonly validator: () => Validator<T> | Promise<Validator<T>>;
  readonly options?: (request: FastifyRequest) => FormOptions<T>;
  /** What the page shows above the form. */
  readonly above?: (request: FastifyRequest) => Promise<Html>;
  /** Gives false if another request got in first with a value that must be unique. */
  readonly save: (value: T) => Promise<boolean>;
}

/** A section that is one form: it is shown, and when posted it is saved or shown again with its errors. */
export function formPage<T>(site: FastifyInstance, section: Section, page: FormPage<T>): void {
  const path = SECTIONS[section];
  async function show(reply: FastifyReply, validator: Validator<T>, state?: FormState): Promise<FastifyReply> {
    const form = card(formHtml(reply.request, validator, { ...page.options?.(reply.request), ...state, action: path }));
    return sendPage(reply, { section, content: markup`${await page.above?.(reply.request)}${form}` });
  }

  site.get(path, async (_, reply) => show(reply, await page.validator()));
  site.post(path, async (request, reply) => {
    const validator = await page.validator();
    let form = await readForm(request, validator);
    if (form.isValid) {
      if (await page.save(form.value)) return saved(reply, path);
      // The rules now see the other request's value, and say so in the user's language.
      form = await readForm(request, validator);
    }
    return show(refused(reply, form), validator, form);
  });
}
