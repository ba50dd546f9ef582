import type { FastifySchema } from 'fastify';

// A transform cannot give one parameter a style or make a body optional, and runs before the operation exists. But
// @fastify/swagger copies a schema's `x-` keys to its operation. So the change travels there as a function, and is
// made when the document's paths are next read.

const AMENDMENT = 'x-val-amendment';

export interface Operation {
  parameters?: { readonly name: string; readonly in: string }[];
  requestBody?: { required?: boolean };
  [AMENDMENT]?: (operation: Operation) => void;
}

type Paths = Record<string, Record<string, unknown>>;

function applyAmendments(paths: Paths): void {
  for (const item of Object.values(paths)) {
    for (const operation of [
      ...Object.values(item),
      ...Object.values(item.additionalOperations ?? {}),
    ] as Operation[]) {
      const amend = operation?.[AMENDMENT];
      if (!amend) continue;
      delete operation[AMENDMENT];
      amend(operation);
    }
  }
}

/** A schema whose operation `amend` will change once @fastify/swagger has written it into the document. */
export function withAmendment(
  schema: FastifySchema,
  document: { paths?: object },
  amend: (operation: Operation) => void,
): FastifySchema {
  if (!Object.getOwnPropertyDescriptor(document, 'paths')?.set) {
    let paths = document.paths as Paths;
    const get = (): Paths => {
      applyAmendments(paths);
      return paths;
    };
    const set = (other: Paths): void => {
      paths = other;
    };
    Object.defineProperty(document, 'paths', { get, set });
  }
  return Object.assign({ [AMENDMENT]: amend }, schema);
}
