import { toJsonSchema } from '@val/core';
import { Ajv } from 'ajv';
import formats from 'ajv-formats';
import { countMessages } from '../harness/workload.js';
import { randomLibrary } from './workloads.js';

const ajv = formats.default(new Ajv({ allErrors: true, strict: false }));

export const library = randomLibrary((validator) => {
  const validate = ajv.compile(toJsonSchema(validator, { target: 'draft-07' }));
  return (input) => (validate(input) ? 0 : countMessages(validate.errors!));
});
