import { createValidator, type Chain, type Validator } from '@val/core';
import { check } from '../libraries/val.js';
import { DIGITS, isAllowed, kindOf, toNumber, type Format, type Kind, type Model } from './description.js';
import { describedLibrary, standardCheck } from './library.js';

// oxlint-disable-next-line typescript/no-explicit-any -- the models are known only at run time
type Any = any;
type AnyChain = Chain<Any, Any>;

const FORMATS: Record<Format, (chain: AnyChain) => unknown> = {
  email: (c) => c.email(),
  uuid: (c) => c.uuid(),
  url: (c) => c.url(),
  date: (c) => c.isoDate(),
  dateTime: (c) => c.isoDateTime(),
  ipv4: (c) => c.ipAddress(4),
};

function addFields(v: Validator<Any>, { fields, hasRange }: Model): void {
  for (const field of fields) {
    const chain = v.ruleFor(field.key);
    if (hasRange && field.key === 'reason') chain.required().when((m) => m.low === 0);
    if (field.default !== undefined) chain.default(field.default);
    add(field.isOptional ? chain : chain.required(), field.of);
    if (hasRange && field.key === 'high') chain.greaterThanOrEqualTo((m) => m.low);
  }
}

const validatorOf = (model: Model): Validator<Any> => createValidator<Any>((v) => addFields(v, model));

function add(c: AnyChain, kind: Kind): unknown {
  switch (kind.is) {
    case 'text':
      if (kind.isTrimmed) c.trim();
      if (kind.format) return FORMATS[kind.format](c);
      if (kind.pattern) return c.matches(kind.pattern);
      return kind.min ? c.length(kind.min, kind.max) : kind.max ? c.maxLength(kind.max) : c.string();
    case 'number':
      if (kind.isWhole) c.integer();
      else c.number();
      if (kind.min !== undefined) c.range(kind.min, kind.max ?? Infinity);
      return kind.isTested && c.must(isAllowed);
    case 'boolean':
      return c.boolean();
    case 'choice':
      return c.oneOf(kind.values);
    case 'digits':
      return c.matches(DIGITS)[kind.by](toNumber);
    case 'model':
      return c.setValidator(validatorOf(kind));
    case 'list':
      c.array().each((item) => add(item.required(), kind.of));
      return kind.isUnique && c.unique();
    case 'record':
      return c.setValidator(
        createValidator<Record<string, unknown>>((v) => add(v.ruleForValues('').required(), kind.of)),
      );
    case 'tuple':
      return c.tuple(...kind.slots.map((slot) => (one: AnyChain) => add(one.required(), slot)));
    case 'anyOf':
      return c.anyOf(...kind.alternatives.map((alternative) => (one: AnyChain) => add(one, alternative)));
    case 'variants':
      return c.variants('kind', Object.fromEntries(kind.cases.map((one) => [kindOf(one), validatorOf(one)])));
    case 'tree':
      return c.setValidator(
        createValidator<Any>((v) => {
          addFields(v, kind.node);
          v.ruleFor('children')
            .required()
            .each((child) => child.required().setValidator(() => v));
        }),
      );
  }
}

export const library = describedLibrary(({ root, unknownKeys, coerce, isStandard }) => {
  const validator =
    root.is === 'model' ? validatorOf(root) : createValidator<Any>((v) => add(v.ruleFor('').required(), root));
  const options =
    unknownKeys || coerce ? { ...(unknownKeys && { unknownKeys }), ...(coerce && { coerce }) } : undefined;
  return isStandard ? standardCheck(validator.withOptions(options ?? {})) : check(validator, options);
});
