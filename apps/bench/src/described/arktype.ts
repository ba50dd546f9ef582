import { type } from 'arktype';
import { check } from '../libraries/arktype.js';
import {
  CannotSay,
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

const FORMATS: Record<Format, string> = {
  email: 'string.email',
  uuid: 'string.uuid',
  url: 'string.url',
  date: 'string.date.iso',
  dateTime: 'string.date.iso',
  ipv4: 'string.ip.v4',
};

const between = (name: string, min?: number, max?: number): string =>
  min === undefined
    ? max === undefined
      ? name
      : `${name} <= ${max}`
    : max === undefined
      ? `${name} >= ${min}`
      : `${min} <= ${name} <= ${max}`;

function typeFor({ root, unknownKeys, coerce }: Description): type.Any {
  function object({ fields, hasRange }: Model, more = {}): type.Any {
    const entries = fields.map(({ key, of, isOptional, default: filler }) => [
      isOptional ? `${key}?` : key,
      filler === undefined ? typeOf(of) : [typeOf(of), '=', filler],
    ]);
    const undeclared = unknownKeys && { '+': unknownKeys === 'strip' ? 'delete' : 'reject' };
    const plain: type.Any = type.raw({ ...Object.fromEntries(entries), ...more, ...undeclared });
    return hasRange ? plain.narrow((m: Range) => isInOrder(m) && hasReason(m)) : plain;
  }

  function typeOf(kind: Kind): type.Any {
    switch (kind.is) {
      case 'text': {
        const text: type.Any = type.raw(
          kind.format ? FORMATS[kind.format] : (kind.pattern ?? between('string', kind.min, kind.max)),
        );
        return kind.isTrimmed ? type('string.trim').to(text as type<string>) : text;
      }
      case 'number': {
        const plain: type.Any = type.raw(between(kind.isWhole ? 'number.integer' : 'number', kind.min, kind.max));
        const number = kind.isTested ? plain.narrow(isAllowed) : plain;
        return coerce ? type('string.numeric.parse').to(number as type<number>) : number;
      }
      case 'boolean':
        return coerce ? type("'true' | 'false'").pipe((text) => text === 'true') : type('boolean');
      case 'choice':
        return type.enumerated(...kind.values);
      case 'digits':
        return type(DIGITS).pipe(toNumber);
      case 'model':
        return object(kind);
      case 'list': {
        const list = typeOf(kind.of).array();
        return kind.isUnique ? list.narrow((items) => new Set(items).size === items.length) : list;
      }
      case 'record':
        return type.raw({ '[string]': typeOf(kind.of) });
      case 'tuple':
        return type.raw(kind.slots.map(typeOf));
      case 'anyOf':
        return union(kind.alternatives.map(typeOf));
      case 'variants':
        return union(kind.cases.map((one) => object(one)));
      case 'tree':
        return object(kind.node, { children: 'this[]' });
    }
  }

  return typeOf(root);
}

/** ArkType refuses a union whose members change their value, unless it can tell them apart. */
function union(members: readonly type.Any[]): type.Any {
  try {
    return members.reduce((all, member) => all.or(member));
  } catch (error) {
    throw new CannotSay(String(error));
  }
}

export const library = describedLibrary((description) =>
  (description.isStandard ? standardCheck : check)(typeFor(description)),
);
