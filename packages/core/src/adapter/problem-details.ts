import { demand } from '../errors/val-error.js';
import type { Failure } from '../tree/failure.js';

/** A failure as a client gets it. Its parameters and state stay on the server. */
export interface FieldError {
  readonly path: string;
  readonly code: string;
  readonly message: string;
}

function demandFailures(failures: readonly FieldError[], call: string): void {
  demand(Array.isArray(failures) && failures.every((one) => typeof one?.code === 'string'), call, "a result's errors");
}

/**
 * What a client may see of a result's errors.
 *
 * @example
 * reply.code(400).send({ errors: fieldErrors(result.errors) });
 */
export function fieldErrors(failures: readonly FieldError[]): FieldError[] {
  demandFailures(failures, 'fieldErrors');
  return failures.map(({ path, code, message }) => ({ path, code, message }));
}

export const PROBLEM_JSON = 'application/problem+json';

/** An RFC 9457 body. */
export interface ProblemDetails {
  readonly type: string;
  readonly title: string;
  readonly status: number;
  readonly detail: string;
  /** `detail` repeats `message`, and `pointer` is the path as a JSON Pointer, as in the RFC's own example. */
  readonly errors: (FieldError & { readonly detail: string; readonly pointer: string })[];
}

type Located = FieldError & Pick<Failure, 'segments'>;

// A key comes from the client and can be any length; a pointer that is cut short points at the nearest parent.
const LONGEST_KEY = 256;

/**
 * A path as an RFC 6901 JSON Pointer.
 *
 * @example
 * jsonPointer(['lines', 2, 'sku']); // '/lines/2/sku'
 */
export function jsonPointer(segments: Failure['segments']): string {
  demand(Array.isArray(segments), 'jsonPointer', "an error's segments");
  let pointer = '';
  for (const segment of segments) {
    const key = `${segment}`;
    if (key.length > LONGEST_KEY) break;
    pointer += `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
  }
  return pointer;
}

// `encodeURI` throws on half a surrogate pair, which JSON can hold.
const pointerTo = (segments: Failure['segments']): string =>
  `#${encodeURI(jsonPointer(segments).replace(/\p{Cs}/gu, '\uFFFD')).replaceAll('#', '%23')}`;

/**
 * The body to send, as `application/problem+json`, for a request that failed validation.
 *
 * @example
 * reply.code(400).type(PROBLEM_JSON).send(problemDetails(result.errors));
 */
export function problemDetails(failures: readonly Located[], status = 400, title = 'Bad Request'): ProblemDetails {
  demandFailures(failures, 'problemDetails');
  return {
    type: 'about:blank',
    title,
    status,
    detail: `The request has ${failures.length} validation error${failures.length === 1 ? '' : 's'}.`,
    errors: failures.map(({ path, code, message, segments }) => ({
      path,
      code,
      message,
      detail: message,
      pointer: pointerTo(segments),
    })),
  };
}
