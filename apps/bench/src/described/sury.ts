import * as S from 'sury';
import {
  DIGITS,
  hasReason,
  isAllowed,
  isInOrder,
  toNumber,
  type Description,
  type Format,
  type Kind,
  type Model,
} from './description.js';
import { describedLibrary, standardCheck } from './library.js';

// oxlint-disable-next-line typescript/no-explicit-any -- the models are known only at run time
type Schema = S.Schema<any, any>;

const FORMATS: Record<Format, Schema> = {
  email: S.email,
  uuid: S.uuid,
  url: S.httpUrl,
  date: S.isoDate,
  dateTime: S.isoDateTime,
  ipv4: S.ipv4,
};

/** Its objects always strip, unless they are to reject. It stops at the first error. */
function schemaFor({ root, unknownKeys, coerce }: Description): Schema {
  function object({ fields, hasRange }: Model, more = {}): Schema {
    const entries = fields.map(({ key, of, isOptional, default: filler }) => [
      key,
      isOptional || filler ? S.optional(schema(of), filler) : schema(of),
    ]);
    const shape: Schema = S.schema({ ...Object.fromEntries(entries), ...more });
    const plain: Schema = unknownKeys === 'reject' ? S.strict(shape) : shape;
    return hasRange ? S.refine(plain, (m) => isInOrder(m) && hasReason(m)) : plain;
  }

  const sent = (plain: Schema): Schema => (coerce ? S.to(S.string, plain) : plain);

  function schema(kind: Kind): Schema {
    switch (kind.is) {
      case 'text': {
        if (kind.format) return FORMATS[kind.format];
        let text: Schema = kind.isTrimmed ? S.trim(S.string) : S.string;
        if (kind.min) text = S.minLength(text, kind.min);
        if (kind.max) text = S.maxLength(text, kind.max);
        return kind.pattern ? S.pattern(text, kind.pattern) : text;
      }
      case 'number': {
        let number: Schema = kind.isWhole ? S.integer : S.number;
        if (kind.min !== undefined) number = S.gte(number, kind.min);
        if (kind.max !== undefined) number = S.lte(number, kind.max);
        return sent(kind.isTested ? S.refine(number, isAllowed) : number);
      }
      case 'boolean':
        return sent(S.boolean);
      case 'choice':
        return S.union([...kind.values]);
      case 'digits':
        return S.to(S.pattern(S.string, DIGITS), S.number, { decode: toNumber, encode: 'never' });
      case 'model':
        return object(kind);
      case 'list': {
        const list = S.array(schema(kind.of));
        return kind.isUnique ? S.refine(list, (items) => new Set(items).size === items.length) : list;
      }
      case 'record':
        return S.record(schema(kind.of));
      case 'tuple':
        return S.schema(kind.slots.map(schema));
      case 'anyOf':
        return S.union(kind.alternatives.map(schema));
      case 'variants':
        return S.union(kind.cases.map((one) => object(one)));
      case 'tree':
        return S.recursive('Node', (node) => object(kind.node, { children: S.array(node) }));
    }
  }

  return schema(root);
}

export const library = describedLibrary((description) => {
  const schema = schemaFor(description);
  if (description.isStandard) return standardCheck(schema);
  const parse = S.parseAsResult(schema);
  return (input) => Number((parse(input).error?.message.length ?? 0) > 0);
});
