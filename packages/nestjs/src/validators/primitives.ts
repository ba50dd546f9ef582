import { createValidator, type Chain } from '@val/core';
import { combine, perValidator, type AnyValidator } from './combine.js';
import { declaresTypeAt } from './named-paths.js';

const ofValue = (build: (value: Chain<unknown, unknown>) => unknown): AnyValidator =>
  createValidator<unknown>((v) => build(v.ruleFor((value: unknown) => value)));

const BY_TYPE = new Map<unknown, AnyValidator>([
  [Number, ofValue((value) => value.number())],
  [Boolean, ofValue((value) => value.boolean())],
  [String, ofValue((value) => value.string())],
]);
const REQUIRED = ofValue((value) => value.notNull());

export const isPrimitiveType = (type: unknown): boolean => BY_TYPE.has(type);

/** The rules that a `number`, `boolean` or `string` argument has by its type alone. */
export const rulesOfPrimitive = (type: unknown, isRequired: boolean): AnyValidator =>
  isRequired ? combine([REQUIRED, BY_TYPE.get(type)!]) : BY_TYPE.get(type)!;

const isTyped = perValidator((validator) => declaresTypeAt(validator, []));

/** Rules that give the value no type take that of their argument, as Nest's `transform` would have converted it. */
export const typedAs = (type: unknown, validator: AnyValidator): AnyValidator =>
  isPrimitiveType(type) && !isTyped(validator) ? combine([BY_TYPE.get(type)!, validator]) : validator;
