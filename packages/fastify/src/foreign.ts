import type { FastifyRequest } from 'fastify';
import { schemaError, type RequestError } from './failure.js';
import { PARTS, type Part } from './parts.js';

// On a route that also has JSON Schema parts, Fastify checks those after Val's hook. These two keep the error that the
// client gets the one of the first part in Fastify's order.

/** The error of a JSON Schema part that comes before one which has failed. The request goes no further either way. */
export function earlierError(
  request: FastifyRequest,
  foreign: readonly Part[],
  failed: Part,
): RequestError | undefined {
  for (const part of foreign.filter((one) => PARTS.indexOf(one) < PARTS.indexOf(failed))) {
    const validate: unknown = request.getValidationFunction(part);
    // `schemaEnv` marks Ajv's functions. Other compilers answer in other ways.
    if (typeof validate !== 'function' || !('schemaEnv' in validate) || '$async' in validate) continue;
    if (validate(request[part === 'querystring' ? 'query' : part] ?? null) === false) {
      return schemaError(request, part, Reflect.get(validate, 'errors'));
    }
  }
  return undefined;
}

/** Whether a failure goes to the handler. Fastify would take the setting from a polluted `Object.prototype` too. */
export const attaches = (request: FastifyRequest): boolean =>
  request.routeOptions.attachValidation && !('attachValidation' in Object.prototype);

/** Under `attachValidation` Fastify goes on to its own parts, and would replace the error with that of a later one. */
export function attach(request: FastifyRequest, error: RequestError): void {
  let first: RequestError | undefined = error;
  const isLater = (other: RequestError | undefined): boolean =>
    other !== undefined && PARTS.indexOf(other.validationContext) > PARTS.indexOf(error.validationContext);
  Object.defineProperty(request, 'validationError', {
    configurable: true,
    get: () => first,
    set(other: RequestError | undefined) {
      if (!isLater(other)) first = other;
    },
  });
}
