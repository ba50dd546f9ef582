import { Ajv } from 'ajv';
import type { Check, Library } from '../harness/workload.js';
import { integer, list, number, object, string, text, type Schema } from '../libraries/json-schemas.js';
import { awaited, withListener, withLookup } from './by-hand.js';
import { CODE, isPackable, KINDS } from './models.js';

const ajv = new Ajv({ allErrors: true, $data: true, removeAdditional: true, strict: false });
ajv.addKeyword({ keyword: 'packable', type: 'number', schema: false, errors: false, validate: isPackable });

const quantity = { ...integer, minimum: 1, maximum: 99 };
const discount = { ...number, minimum: 0 };

const item = (changes?: Schema): Schema =>
  object(
    {
      code: { ...string, pattern: CODE.source },
      kind: { enum: KINDS },
      quantity,
      price: { ...number, exclusiveMinimum: 0 },
      discount,
      ...changes,
    },
    { note: { ...string, maxLength: 100 } },
  );

const conditional = {
  ...item({ discount: { ...discount, maximum: { $data: '1/price' } } }),
  if: { properties: { kind: { const: 'gift' } } },
  // oxlint-disable-next-line unicorn/no-thenable -- a keyword of JSON Schema
  then: { required: ['note'] },
};

const cart = (items: Schema): Schema => object({ id: string, voucher: text(4, 20), items: list(items) });
const stripping = (schema: Schema): Schema => ({ ...schema, additionalProperties: false });

function check(schema: Schema): Check {
  const validate = ajv.compile(schema);
  return (input) => {
    if (validate(input)) return 0;
    let count = 0;
    // A `then` that fails is reported twice: for itself, and for its `if`.
    for (const { keyword, message } of validate.errors!) if (keyword !== 'if' && message!.length > 0) count++;
    return count;
  };
}

export const library: Library = {
  cart: () => check(cart(item())),
  when: () => check(cart(conditional)),
  must: () => check(cart(item({ quantity: { ...quantity, packable: true } }))),
  mustAsync: () => withLookup(check(cart(item()))),
  afterValidate: () => withListener(check(cart(item()))),
  adapter: () => awaited(check(stripping(cart(stripping(conditional))))),
  tree: () => check(object({ name: text(1, 50), size: { ...integer, minimum: 0 }, children: list({ $ref: '#' }) })),
  record: () =>
    check(object({ counts: { type: 'object', additionalProperties: { ...integer, minimum: 0, maximum: 1000 } } })),
};
