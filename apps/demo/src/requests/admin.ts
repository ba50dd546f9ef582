import type { RuleDocument } from '@val/rules';
import { oncePerPost, type FormResult } from '@val/forms';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { lastRunPanel } from '../panels/last-run.js';
import { rulesPanel, sourceOf } from '../panels/source.js';
import { cancelLink, formHtml, passed, readForm, saved, withStatus, type FormState } from '../site/forms.js';
import { card, markup, type Html } from '../site/html.js';
import { localeOf, say } from '../site/languages.js';
import { hasFlag, sendPage } from '../site/layout.js';
import { SECTIONS } from '../site/sections.js';
import { localeFor, validatorOf } from './document.js';
import { documentEditor, ruleEditor, type Editor } from './editors.js';
import type { StoredRules } from './stored-rules.js';

const PATH = SECTIONS.admin;

/** The trial form carries the editor's values in this hidden input, so the server keeps no draft. */
const CHANGE = 'trial:change';

const addressOf = (flags: readonly string[]): string => (flags.length > 0 ? `${PATH}?${flags.join('&')}` : PATH);
const trialAddress = <T>({ flags }: Editor<T>): string => `${addressOf([...flags, 'try'])}#trial-card`;

function editorCard<T>(request: FastifyRequest, editor: Editor<T>, current: string, state?: FormState): Html {
  const locale = localeOf(request);
  const form = formHtml(editor.rules(JSON.parse(current), locale), {
    ...(state ?? editor.blank(current, locale)),
    id: editor.id,
    action: addressOf(editor.flags),
    once: true,
    texts: { submit: say(request, 'save') },
  });
  const tryButton = markup`<button class="button quiet" form="${editor.id}" formaction="${trialAddress(editor)}">${say(request, 'tryFirst')}</button>`;
  return card(markup`<h2>${say(request, editor.title)}</h2>`, form, tryButton, state && cancelLink(request, PATH));
}

/** The editor's values, if the post is from the trial form. */
function carriedChange({ body }: FastifyRequest): string | undefined {
  const change = (body as Record<string, unknown> | null | undefined)?.[CHANGE];
  return typeof change === 'string' ? change : undefined;
}

/** The travel request under rules that are not saved. A post from it is checked, and nothing is kept. */
async function trialCard(reply: FastifyReply, draft: string, action: string, change: object): Promise<Html> {
  const { request } = reply;
  const rules = { validator: validatorOf(draft), locale: localeFor(JSON.parse(draft), localeOf(request)) };
  const result = carriedChange(request) === undefined ? undefined : await readForm(rules, request.body);
  if (result) withStatus(reply, result);
  const form = formHtml(rules, {
    ...result,
    id: 'trial',
    action,
    hiddenInputs: {
      [CHANGE]: new URLSearchParams(Object.entries(change).filter(([, text]) => text != null)).toString(),
    },
    texts: { submit: say(request, 'trialSubmit') },
  });
  return markup`<section class="card trial" id="trial-card"><h2>${say(request, 'trial')}</h2>
    <p class="lead">${say(request, 'trialLead')}</p>${result?.isValid && passed(say(request, 'trialPassed'))}${form}</section>`;
}

export function adminRoutes(site: FastifyInstance, stored: StoredRules): void {
  const listings = [sourceOf('requests/editors.ts', 'NewRuleValidator', 'documentValidator')];
  const once = oncePerPost();

  function show(reply: FastifyReply, editors: readonly Html[], beside?: Html): FastifyReply {
    const { request } = reply;
    const content = [editors, lastRunPanel(request, 'admin')];
    return sendPage(reply, { section: 'admin', content, beside: beside ?? rulesPanel(request, listings) });
  }

  async function edit<T extends object>(reply: FastifyReply, editor: Editor<T>): Promise<FastifyReply> {
    const { request } = reply;
    const locale = localeOf(request);
    const current = await stored.text();
    const document: RuleDocument = JSON.parse(current);
    const rules = editor.rules(document, locale);

    async function submit(): Promise<FormResult<T>> {
      const form = await readForm(rules, request.body);
      if (form.isValid) await stored.save(editor.apply(form.value, document, locale));
      return form;
    }

    const isTrial = hasFlag(request, 'try');
    const form = await (isTrial ? readForm(rules, carriedChange(request) ?? request.body) : once(request.body, submit));
    if (!form.isValid) return show(reply.code(400), [editorCard(request, editor, current, form)]);
    if (!isTrial) return saved(reply, PATH);
    const trial = await trialCard(reply, editor.apply(form.value, document, locale), trialAddress(editor), form.value);
    return show(reply, [editorCard(request, editor, current, form)], trial);
  }

  site.get(PATH, async (request, reply) => {
    const current = await stored.text();
    return show(reply, [editorCard(request, ruleEditor, current), editorCard(request, documentEditor, current)]);
  });
  site.post(PATH, (request, reply) =>
    hasFlag(request, 'add') ? edit(reply, ruleEditor) : edit(reply, documentEditor),
  );
}
