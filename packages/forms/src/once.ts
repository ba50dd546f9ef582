import { ONCE } from './names.js';
import { demand, optionsOf } from './options.js';
import { entriesOf, type ParseOptions } from './parse-form.js';
import type { Entry } from './posted.js';

export interface OnceOptions extends ParseOptions {
  /** For how many milliseconds a post that has been handled is remembered. Default 10,000. */
  readonly keepFor?: number;
}

/** Calls `handle`, unless the same post has just come in: then it gives what that call gave. */
export type Once = <Outcome>(body: unknown, handle: () => Outcome | PromiseLike<Outcome>) => Promise<Outcome>;

interface Handling {
  readonly outcome: Promise<unknown>;
  until: number;
}

const MOST_REMEMBERED = 1000;

/**
 * Makes a double click count once where no script can stop the second post. It knows a post by all that is in it,
 * with the id that `renderForm` adds under `once: true`. Make one for each route; its memory is that of this process.
 *
 * @example
 * const once = oncePerPost();
 * const form = await once(request.body, async () => {
 *   const result = await validateForm(validator, request.body);
 *   if (result.isValid) await save(result.value);
 *   return result;
 * });
 */
export function oncePerPost(options?: OnceOptions): Once {
  const settings = optionsOf(options, 'oncePerPost');
  const { keepFor = 10_000 } = settings;
  const posts = new Map<string, Handling>();

  function remember(key: string, outcome: Promise<unknown>): void {
    const handling = { outcome, until: Infinity };
    posts.set(key, handling);
    if (posts.size > MOST_REMEMBERED) posts.delete(posts.keys().next().value!);
    outcome.then(
      () => (handling.until = Date.now() + keepFor),
      // A post that failed may be tried again at once.
      () => (handling.until = 0),
    );
  }

  return async <Outcome>(body: unknown, handle: () => Outcome | PromiseLike<Outcome>) => {
    demand(typeof handle === 'function', 'once', 'a function that handles the post');
    const entries = entriesOf(body, settings);
    // Without an id, two people who give the same answers could not be told apart.
    if (postIdOf(entries) === undefined) return handle();
    const key = await digestOf(entries);
    const now = Date.now();
    for (const [earlier, { until }] of posts) if (until <= now) posts.delete(earlier);
    if (!posts.has(key)) remember(key, Promise.resolve().then(handle));
    return posts.get(key)!.outcome as Promise<Outcome>;
  };
}

export function postIdOf(entries: readonly Entry[]): string | undefined {
  const id = entries.find(([name]) => name === ONCE)?.[1];
  return typeof id === 'string' && /^[\da-f-]{36}$/.test(id) ? id : undefined;
}

async function digestOf(entries: readonly Entry[]): Promise<string> {
  const parts = entries.flatMap(([name, value]) => [JSON.stringify(name), contentOf(value)]);
  const digest = await crypto.subtle.digest('SHA-256', await new Blob(parts).arrayBuffer());
  return new Uint8Array(digest).join();
}

function contentOf(value: unknown): BlobPart {
  if (value instanceof Blob || ArrayBuffer.isView(value)) return value as BlobPart;
  // An upload that is known by a record of its parser, or a body that a parser has nested.
  const { filename, originalname = filename, size } = Object(value) as Record<string, unknown>;
  try {
    return JSON.stringify(originalname === undefined ? value : [originalname, size]);
  } catch {
    // What cannot be compared is taken for another post, so that nothing is lost.
    return crypto.randomUUID();
  }
}
