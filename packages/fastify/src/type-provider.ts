import type { FastifyTypeProvider } from 'fastify';

type ModelOf<Schema> = Schema extends { readonly '~standard': { readonly types?: { readonly output: infer Model } } }
  ? Model
  : Schema extends { readonly content: Readonly<Record<string, { readonly schema: infer Inner }>> }
    ? ModelOf<Inner>
    : unknown;

// Other libraries' schemas under `response` are their own compiler's business.
type ReplyOf<Schema> = Schema extends { readonly '~standard': { readonly vendor: 'val' } }
  ? ModelOf<Schema>
  : Schema extends { readonly content: Readonly<Record<string, { readonly schema: infer Inner }>> }
    ? ReplyOf<Inner>
    : unknown;

/**
 * Types the request's parts and the reply by the route's validators. Apply it again inside each plugin.
 *
 * @example
 * const app = Fastify().withTypeProvider<ValTypeProvider>();
 */
export interface ValTypeProvider extends FastifyTypeProvider {
  readonly validator: ModelOf<this['schema']>;
  readonly serializer: ReplyOf<this['schema']>;
}
