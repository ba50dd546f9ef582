import { createValidator } from '@val/core';
import type { RuleDocument, RulesProblem } from '@val/rules';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { formHtml, readForm, saved, type FormState } from '../site/forms.js';
import { markup } from '../site/html.js';
import { say } from '../site/languages.js';
import { card, SECTIONS, sendPage } from '../site/layout.js';
import { newRuleValidator, withRule } from './new-rule.js';
import type { StoredRules } from './stored-rules.js';

const PATH = SECTIONS.admin;

export const documentValidator = createValidator<{ document: string }>((v) => {
  // `trim` also drops the byte-order mark of pasted text.
  v.ruleFor((d) => d.document)
    .trim()
    .required()
    .string();
  v.templateFor((d) => d.document).dataType('multiline');
});

const errorsAt = (field: string, problems: readonly RulesProblem[]): FormState['errors'] =>
  problems.map(({ path, message }) => ({ path: field, message: path ? `${path}: ${message}` : message }));

export function adminRoutes(site: FastifyInstance, rules: StoredRules): void {
  async function show(
    reply: FastifyReply,
    states: { rule?: FormState; document?: FormState } = {},
  ): Promise<FastifyReply> {
    const { request } = reply;
    const text = await rules.text();
    const rule = formHtml(request, newRuleValidator(JSON.parse(text)), {
      ...states.rule,
      id: 'rule',
      action: `${PATH}?add`,
    });
    const document = formHtml(request, documentValidator, {
      values: { document: text },
      ...states.document,
      id: 'document',
      action: PATH,
    });
    const content = markup`${card(markup`<h2>${say(request, 'addRule')}</h2>`, rule)}${card(markup`<h2>${say(request, 'editDocument')}</h2>`, document)}`;
    return sendPage(reply, { section: 'admin', content });
  }

  async function addRule(reply: FastifyReply): Promise<FastifyReply> {
    const document: RuleDocument = JSON.parse(await rules.text());
    const form = await readForm(reply.request, newRuleValidator(document));
    if (!form.isValid) return show(reply.code(400), { rule: form });
    const problems = await rules.save(JSON.stringify(withRule(document, form.value), null, 2));
    return problems.length === 0
      ? saved(reply, PATH)
      : show(reply.code(400), { rule: { values: form.values, errors: errorsAt('', problems) } });
  }

  async function replaceDocument(reply: FastifyReply): Promise<FastifyReply> {
    const form = await readForm(reply.request, documentValidator);
    if (!form.isValid) return show(reply.code(400), { document: form });
    const problems = await rules.save(form.value.document);
    return problems.length === 0
      ? saved(reply, PATH)
      : show(reply.code(400), { document: { values: form.values, errors: errorsAt('document', problems) } });
  }

  site.get(PATH, (_, reply) => show(reply));
  site.post(PATH, (request, reply) => ('add' in (request.query as object) ? addRule(reply) : replaceDocument(reply)));
}
