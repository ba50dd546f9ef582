import type { FastifyTypeProvider } from 'fastify';

type ModelOf<Schema> = Schema extends { readonly '~standard': { readonly types?: { readonly output: infer Model } } }
  ? Model
  : Schema extends { readonly content: Readonly<Record<string, { readonly schema: infer Inner }>> }
    ? ModelOf<Inner>
    : unknown;

/**
 * Types `request.body`, `query`, `params` and `headers` by the route's validators. Apply it again inside each plugin.
 *
 * @example
 * const app = Fastify().withTypeProvider<ValTypeProvider>();
 */
export interface ValTypeProvider extends FastifyTypeProvider {
  readonly validator: ModelOf<this['schema']>;
  readonly serializer: unknown;
}
