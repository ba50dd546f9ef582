import type { Locale, Validator } from '@val/core';
import { oncePerPost, renderForm, validateForm, type FormOptions, type FormResult } from '@val/forms';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { lastRunPanel } from '../panels/last-run.js';
import { rulesPanel } from '../panels/source.js';
import { card, Html, markup } from './html.js';
import { localeOf, say } from './languages.js';
import { hasFlag, sendPage } from './layout.js';
import { SECTIONS, type Section } from './sections.js';

/** A validator, and the locale that has the labels of its fields. */
export interface Rules<T> {
  readonly validator: Validator<T>;
  readonly locale: Locale;
}

/** What a form shows: a stored model, or what was typed and what is wrong with it. */
export type FormState = Pick<FormOptions, 'values' | 'errors' | 'warnings'> & { readonly isValid?: boolean };

export const formHtml = <T>({ validator, locale }: Rules<T>, options: FormOptions<T>): Html =>
  new Html(renderForm(validator, { ...options, locale }));

export const readForm = <T>({ validator, locale }: Rules<T>, body: unknown): Promise<FormResult<T>> =>
  validateForm(validator, body, { locale, unknownKeys: 'strip' });

/** A form that comes back for another row or from a dry run, and not for an error, is no bad request. */
export const withStatus = (reply: FastifyReply, { errors }: FormResult<unknown>): FastifyReply =>
  reply.code(errors.length > 0 ? 400 : 200);

export const saved = (reply: FastifyReply, path: string): FastifyReply => reply.redirect(`${path}?saved`, 303);

export const passed = (text: string): Html => markup`<p class="passed" role="status">${text}</p>`;

export const cancelLink = (request: FastifyRequest, path: string): Html =>
  markup` <a class="button quiet" href="${path}">${say(request, 'cancel')}</a>`;

/** A post that is checked and not saved. */
export const isDryRun = (request: FastifyRequest): boolean => hasFlag(request, 'dry');

/** A form, and under it the events of its last run, with a button that posts it past the browser's own check. */
export function formCards<T>(
  request: FastifyRequest,
  section: Section,
  rules: Rules<T>,
  options: FormOptions<T> & FormState & { readonly action: string },
  cancel?: Html,
): Html[] {
  const dryRun = markup`<button class="button quiet" form="val" formaction="${options.action}?dry" formnovalidate>${say(request, 'dryRun')}</button>`;
  return [
    card(options.isValid === true && passed(say(request, 'dryRunPassed')), formHtml(rules, options), cancel),
    lastRunPanel(request, section, dryRun),
  ];
}

export interface FormPage<T> {
  readonly rules: (locale: Locale) => Rules<T> | Promise<Rules<T>>;
  /** The rules as they are written. */
  readonly listings: (request: FastifyRequest) => readonly Html[] | Promise<readonly Html[]>;
  readonly options?: (request: FastifyRequest) => FormOptions<T>;
  /** What the page shows above the form. */
  readonly above?: (request: FastifyRequest) => Promise<Html>;
  /** Gives false if another request got in first with a value that must be unique. */
  readonly save: (value: T) => Promise<boolean>;
}

/** A section that is one form: it is shown, and when posted it is saved or shown again with its errors. */
export function formPage<T>(site: FastifyInstance, section: Section, page: FormPage<T>): void {
  const path = SECTIONS[section];
  const once = oncePerPost();

  async function show(reply: FastifyReply, rules: Rules<T>, state?: FormState): Promise<FastifyReply> {
    const { request } = reply;
    const options = { ...page.options?.(request), ...state, action: path, once: true };
    return sendPage(reply, {
      section,
      content: [await page.above?.(request), formCards(request, section, rules, options)],
      beside: rulesPanel(request, await page.listings(request)),
    });
  }

  /** Gives the form if it is to be shown again. */
  async function submit(rules: Rules<T>, body: unknown): Promise<FormResult<T> | undefined> {
    const form = await readForm(rules, body);
    if (!form.isValid) return form;
    // If another request got in first, the rules now see its value, and say so in the user's language.
    return (await page.save(form.value)) ? undefined : readForm(rules, body);
  }

  site.get(path, async (request, reply) => show(reply, await page.rules(localeOf(request))));
  site.post(path, async (request, reply) => {
    const { body } = request;
    const rules = await page.rules(localeOf(request));
    const form = await (isDryRun(request) ? readForm(rules, body) : once(body, () => submit(rules, body)));
    return form ? show(withStatus(reply, form), rules, form) : saved(reply, path);
  });
}
