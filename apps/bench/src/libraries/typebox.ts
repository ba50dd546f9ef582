import Schema from 'typebox/schema';
import { Settings } from 'typebox/system';
import { countMessages, type Check, type Library } from '../harness/workload.js';
import { inTurn } from '../workloads/workloads.js';
import * as schemas from './json-schemas.js';

// It stops at eight errors by default.
Settings.Set({ maxErrors: 1000 });

function check(schema: object): Check {
  const validator = Schema.Compile(schema);
  return (input) => (validator.Check(input) ? 0 : countMessages(validator.Errors(input)[1]));
}

export const library: Library = {
  signup: () => check(schemas.signup()),
  order: () => check(schemas.order),
  webhook: () => check(schemas.webhook),
  many: () => inTurn((n) => check(schemas.numbered(n))),
  build: () => (input) => check(schemas.signup())(input),
};
