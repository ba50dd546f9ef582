import { Ajv } from 'ajv';
import formats from 'ajv-formats';
import { countMessages, type Check, type Library } from '../harness/workload.js';
import { inTurn } from '../workloads/workloads.js';
import * as schemas from './json-schemas.js';

const ajv = formats.default(new Ajv({ allErrors: true, $data: true }));

function check(schema: object): Check {
  const validate = ajv.compile(schema);
  // Ajv would otherwise keep each schema that the workload `build` makes.
  ajv.removeSchema(schema);
  return (input) => (validate(input) ? 0 : countMessages(validate.errors!));
}

// Ajv strips and coerces by changing its input, which would spoil the pool, so it sits those workloads out.
export const library: Library = {
  signup: () => check(schemas.signup()),
  order: () => check(schemas.order),
  webhook: () => check(schemas.webhook),
  booking: () => check(schemas.booking),
  many: () => inTurn((n) => check(schemas.numbered(n))),
  build: () => (input) => check(schemas.signup())(input),
};
