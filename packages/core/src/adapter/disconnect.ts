/** The part of a Node response, HTTP/1 or HTTP/2, that tells whether the client is still there. */
export interface Closable {
  readonly writableEnded: boolean;
  readonly destroyed?: boolean;
  once(event: 'close', listener: () => void): unknown;
}

/**
 * A signal that aborts if the connection closes before the response has ended. It watches the response, since a
 * request closes as soon as its body is read.
 *
 * @example
 * await validator.validateAsync(body, { signal: disconnectSignal(response) });
 */
export function disconnectSignal(response: Closable): AbortSignal {
  const controller = new AbortController();
  const abortIfUnanswered = (): void => {
    if (!response.writableEnded) controller.abort();
  };
  if (response.destroyed) abortIfUnanswered();
  else response.once('close', abortIfUnanswered);
  return controller.signal;
}
