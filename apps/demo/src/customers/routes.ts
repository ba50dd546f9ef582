import { createValidator } from '@val/core';
import { remoteCheck, type ValTypeProvider } from '@val/fastify';
import { renderDetails, type EditorField } from '@val/forms';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { lastRunPanel } from '../panels/last-run.js';
import { rulesPanel, sourceOf } from '../panels/source.js';
import { cancelLink, formCards, isDryRun, readForm, saved, withStatus, type FormState } from '../site/forms.js';
import { card, Html, markup, table } from '../site/html.js';
import { labelOf, localeOf, say } from '../site/languages.js';
import { notFound, sendPage } from '../site/layout.js';
import type { Customer, CustomerValidator } from './customer.js';
import type { Customers } from './customers.js';

const CHECK = '/customers/check';

export const pagingValidator = createValidator<{ page: number }>((v) => {
  v.ruleFor((q) => q.page)
    .default(1)
    .integer()
    .greaterThan(0);
});

export const idValidator = createValidator<{ id: number }>((v) => {
  v.ruleFor((p) => p.id)
    .required()
    .integer();
});

function pager(request: FastifyRequest, page: number, pages: number): Html {
  const link = (to: number, text: 'previous' | 'next'): Html =>
    to >= 1 && to <= pages ? markup`<a href="/customers?page=${to}">${say(request, text)}</a>` : markup`<span></span>`;
  return markup`<nav class="pager" aria-label="${say(request, 'pages')}">${link(page - 1, 'previous')}<span dir="ltr">${page} / ${pages}</span>${link(page + 1, 'next')}</nav>`;
}

/** The editor of a price: the usual control, with its currency beside it. */
function currency({ control, meta }: EditorField): string {
  const parts = new Intl.NumberFormat('en', { style: 'currency', currency: meta.currency as string }).formatToParts(0);
  const symbol = parts.find(({ type }) => type === 'currency')!.value;
  return markup`<div class="val-affixed">${new Html(control)}<span class="val-affix">${symbol}</span></div>`.text;
}

export function customerRoutes(site: FastifyInstance, validator: CustomerValidator, customers: Customers): void {
  const typed = site.withTypeProvider<ValTypeProvider>();
  const pagingListings = [
    sourceOf('customers/routes.ts', 'pagingValidator'),
    sourceOf('customers/controller.ts', 'CustomerQuery'),
  ];
  const listings = [sourceOf('customers/customer.ts', 'CustomerValidator', 'orderValidator')];

  site.post(CHECK, remoteCheck(validator));

  typed.get(
    '/customers',
    { schema: { querystring: pagingValidator }, attachValidation: true },
    async (request, reply) => {
      const { page } = request.query;
      const pages = await customers.pageCount();
      if (request.validationError || page > pages) return notFound(reply);
      const headings = (['name', 'email', 'orders'] as const).map((path) => labelOf(request, path));
      const rows = (await customers.page(page)).map(({ id, name, email, orders }) => [
        markup`<a href="/customers/${id}"><bdi>${name}</bdi></a>`,
        markup`<span dir="ltr">${email}</span>`,
        orders,
      ]);
      return sendPage(reply, {
        section: 'customers',
        content: card(table('customers', headings, rows), pager(request, page, pages)),
        beside: rulesPanel(request, pagingListings),
      });
    },
  );

  /** A route about one customer. The id is that of the URL: the form's hidden one is the client's to change. */
  function customerRoute(
    method: 'GET' | 'POST',
    suffix: string,
    handle: (reply: FastifyReply, customer: Customer, id: number) => unknown,
  ): void {
    typed.route({
      method,
      url: `/customers/:id${suffix}`,
      schema: { params: idValidator },
      attachValidation: true,
      async handler({ validationError, params: { id } }, reply) {
        const customer = validationError ? undefined : await customers.find(id);
        return customer ? handle(reply, customer, id) : notFound(reply);
      },
    });
  }

  function showForm(reply: FastifyReply, { id, name }: Customer, state: FormState): FastifyReply {
    const { request } = reply;
    const rules = { validator, locale: localeOf(request) };
    const options = {
      ...state,
      action: `/customers/${id}/edit`,
      remote: CHECK,
      editors: { currency },
      texts: { submit: say(request, 'save') },
    };
    return sendPage(reply, {
      section: 'customers',
      title: `${say(request, 'edit')}: ${name}`,
      content: formCards(request, 'customers', rules, options, cancelLink(request, `/customers/${id}`)),
      beside: rulesPanel(request, listings),
    });
  }

  customerRoute('GET', '', (reply, customer, id) => {
    const { request } = reply;
    const details = new Html(renderDetails(validator, customer, { locale: localeOf(request) }));
    const links = markup`<p><a class="button" href="/customers/${id}/edit">${say(request, 'edit')}</a> <a class="button quiet" href="/customers">${say(request, 'back')}</a></p>`;
    return sendPage(reply, {
      section: 'customers',
      title: customer.name,
      content: [card(details, links), lastRunPanel(request, 'customers')],
      beside: rulesPanel(request, listings),
    });
  });

  customerRoute('GET', '/edit', (reply, customer) => showForm(reply, customer, { values: customer }));

  // A second post of a double click writes the same again, so this form needs no guard against one.
  customerRoute('POST', '/edit', async (reply, customer, id) => {
    const { request } = reply;
    const form = await readForm({ validator, locale: localeOf(request) }, request.body);
    if (!form.isValid || isDryRun(request))
      return showForm(withStatus(reply, form), customer, { ...form, values: { ...form.values, id } });
    await customers.save(id, form.value);
    return saved(reply, `/customers/${id}`);
  });
}
