import { z } from 'zod';
import { count } from '../libraries/zod-schemas.js';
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
  type Range,
} from './description.js';
import { describedLibrary, standardCheck } from './library.js';

const FORMATS: Record<Format, () => z.ZodType> = {
  email: z.email,
  uuid: z.uuid,
  url: z.url,
  date: z.iso.date,
  dateTime: z.iso.datetime,
  ipv4: z.ipv4,
};

/** Its objects always strip, which is its quickest way, unless they are to reject. */
function schemaFor({ root, unknownKeys, coerce }: Description): z.ZodType {
  function object({ fields, hasRange }: Model, more = {}): z.ZodObject {
    const entries = fields.map(({ key, of, isOptional, default: filler }) => [
      key,
      filler === undefined ? (isOptional ? schema(of).optional() : schema(of)) : schema(of).default(filler),
    ]);
    const shape = Object.defineProperties(Object.fromEntries(entries), Object.getOwnPropertyDescriptors(more));
    const plain = unknownKeys === 'reject' ? z.strictObject(shape) : z.object(shape);
    return hasRange ? plain.refine((m) => isInOrder(m as unknown as Range) && hasReason(m as unknown as Range)) : plain;
  }

  function schema(kind: Kind): z.ZodType {
    switch (kind.is) {
      case 'text': {
        if (kind.format) return FORMATS[kind.format]();
        let text = kind.isTrimmed ? z.string().trim() : z.string();
        if (kind.min) text = text.min(kind.min);
        if (kind.max) text = text.max(kind.max);
        return kind.pattern ? text.regex(kind.pattern) : text;
      }
      case 'number': {
        let number = coerce ? z.coerce.number() : z.number();
        if (kind.isWhole) number = number.int();
        if (kind.min !== undefined) number = number.min(kind.min);
        if (kind.max !== undefined) number = number.max(kind.max);
        return kind.isTested ? number.refine(isAllowed) : number;
      }
      case 'boolean':
        return coerce ? z.stringbool() : z.boolean();
      case 'choice':
        return z.enum(kind.values);
      case 'digits':
        return z.string().regex(DIGITS).transform(toNumber);
      case 'model':
        return object(kind);
      case 'list': {
        const list = z.array(schema(kind.of));
        return kind.isUnique ? list.refine((items) => new Set(items).size === items.length) : list;
      }
      case 'record':
        return z.record(z.string(), schema(kind.of));
      case 'tuple':
        return z.tuple(kind.slots.map(schema) as [z.ZodType]);
      case 'anyOf':
        return z.union(kind.alternatives.map(schema));
      case 'variants':
        return z.discriminatedUnion('kind', kind.cases.map((one) => object(one)) as [z.ZodObject]);
      case 'tree': {
        const node: z.ZodType = object(kind.node, {
          get children() {
            return z.array(node);
          },
        });
        return node;
      }
    }
  }

  return schema(root);
}

export const library = describedLibrary((description) => {
  const compiled = z.compile(schemaFor(description));
  return description.isStandard ? standardCheck(compiled) : (input) => count(compiled.safeParse(input));
});
