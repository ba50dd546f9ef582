import { demand } from '../errors/val-error.js';

/** The part of a Node response, HTTP/1 or HTTP/2, that tells whether the client is still there. */
export interface Closable {
  readonly writableEnded: boolean;
  readonly destroyed?: boolean;
  /** Under HTTP/2 it is the stream that is destroyed. */
  readonly stream?: { readonly destroyed?: boolean };
  once(event: 'close', listener: () => void): unknown;
}

const signals = new WeakMap<Closable, AbortSignal>();

/**
 * A signal that aborts if the connection closes before the response has ended. It watches the response, since a
 * request closes as soon as its body is read. A response has one signal, however often it is asked for.
 *
 * @example
 * await validator.validateAsync(body, { signal: disconnectSignal(response) });
 */
export function disconnectSignal(response: Closable): AbortSignal {
  const known = signals.get(response);
  if (known) return known;
  demand(typeof response?.once === 'function', 'disconnectSignal', "Node's response, such as reply.raw");
  const controller = new AbortController();
  const abortIfUnanswered = (): void => {
    if (!response.writableEnded) controller.abort();
  };
  if (response.destroyed || response.stream?.destroyed) abortIfUnanswered();
  else response.once('close', abortIfUnanswered);
  signals.set(response, controller.signal);
  return controller.signal;
}
