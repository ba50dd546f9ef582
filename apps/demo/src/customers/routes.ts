import { createValidator } from '@val/core';
import type { ValTypeProvider } from '@val/fastify';
import { renderDetails } from '@val/forms';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { formHtml, readForm, refused, saved, type FormState } from '../site/forms.js';
import { Html, markup, table } from '../site/html.js';
import { localeOf, say } from '../site/languages.js';
import { card, notFound, sendPage } from '../site/layout.js';
import { customerValidator, type Customer } from './customer.js';
import type { Customers } from './customers.js';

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
  return markup`<nav class="pager" aria-label="${say(request, 'pages')}">${link(page - 1, 'previous')}<span>${page} / ${pages}</span>${link(page + 1, 'next')}</nav>`;
}

export function customerRoutes(site: FastifyInstance, customers: Customers): void {
  const typed = site.withTypeProvider<ValTypeProvider>();

  typed.get(
    '/customers',
    { schema: { querystring: pagingValidator }, attachValidation: true },
    async (request, reply) => {
      const { page } = request.query;
      const pages = await customers.pageCount();
      if (request.validationError || page > pages) return notFound(reply);
      const headings = ['name', 'email', 'orders'].map((path) => localeOf(request).labels![path]!);
      const rows = (await customers.page(page)).map(({ id, name, email, orders }) => [
        markup`<a href="/customers/${id}">${name}</a>`,
        email,
        orders,
      ]);
      return sendPage(reply, {
        section: 'customers',
        content: card(table(headings, rows), pager(request, page, pages)),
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
    const form = formHtml(reply.request, customerValidator, { ...state, action: `/customers/${id}/edit` });
    return sendPage(reply, {
      section: 'customers',
      title: `${say(reply.request, 'edit')}: ${name}`,
      content: card(form),
    });
  }

  customerRoute('GET', '', (reply, customer, id) => {
    const details = new Html(renderDetails(customerValidator, customer, { locale: localeOf(reply.request) }));
    const edit = markup`<p><a class="button" href="/customers/${id}/edit">${say(reply.request, 'edit')}</a></p>`;
    return sendPage(reply, { section: 'customers', title: customer.name, content: card(details, edit) });
  });

  customerRoute('GET', '/edit', (reply, customer) => showForm(reply, customer, { values: customer }));

  customerRoute('POST', '/edit', async (reply, customer, id) => {
    const form = await readForm(reply.request, customerValidator);
    if (!form.isValid) return showForm(refused(reply, form), customer, { ...form, values: { ...form.values, id } });
    await customers.save(id, form.value);
    return saved(reply, `/customers/${id}`);
  });
}
