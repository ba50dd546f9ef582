import type { ValidateOptions } from '@val/core';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { mixes, validatorOf, type Mix } from './support/mixes.js';
import { rules } from './support/rules.js';

// The two engines can share a fault, so these hold each to something outside Val.

const isObject = (value: any) => value?.constructor === Object;
const UNKNOWN_KEYS = ['keep', 'strip', 'reject'] as const;

/** Whether a result is what the rules promise. `sent` is what it was made from, and no key that they name may be lost. */
function holds(mix: Mix, value: any, sent: any, options: ValidateOptions): boolean {
  const inner = (part: Mix, key: string | number) => holds(part, value[key], partOf(sent, key), options);
  if (value === undefined) return options.partial === true;
  switch (mix.kind) {
    case 'integer':
      return Number.isInteger(value);
    case 'boolean':
      return typeof value === 'boolean';
    case 'text':
      return typeof value === 'string';
    case 'trimmed':
      return typeof value === 'string' && value === value.trim() && value.length <= 1;
    case 'literal':
      return value === mix.value;
    case 'digits':
      return Number.isInteger(value) && value < 100;
    case 'list':
      if (!Array.isArray(value) || (mix.isUnique && new Set(value).size < value.length)) return false;
      return value.every((_, index) => inner(mix.of, index));
    case 'record':
      return isObject(value) && Object.keys({ ...sent, ...value }).every((key) => inner(mix.of, key));
    case 'tuple':
      return Array.isArray(value) && value.length <= mix.parts.length && mix.parts.every(inner);
    case 'union':
      return mix.parts.some((part) => holds(part, value, sent, options));
    case 'object': {
      if (!isObject(value)) return false;
      const named = mix.fields.map(({ key }) => key);
      const others = Object.keys(sent).filter((key) => !named.includes(key));
      const kept = Object.keys(value).filter((key) => !named.includes(key));
      if (kept.length !== (options.unknownKeys === 'strip' ? 0 : others.length)) return false;
      if (options.unknownKeys === 'reject' && others.length > 0) return false;
      return mix.fields.every(({ key, mix: part, isOptional }) =>
        key in sent ? value[key] !== undefined && inner(part, key) : isOptional || options.partial,
      );
    }
  }
}

/** Under `coerce` a lone value is read as a list of one. */
const partOf = (sent: any, key: string | number) =>
  typeof key === 'number' && !Array.isArray(sent) ? sent : sent[key];

describe.each(UNKNOWN_KEYS)('under %s', (unknownKeys) => {
  const others: ValidateOptions[] = [
    {},
    { coerce: true },
    { coerce: 'locale', stopOnFirstError: true },
    { partial: true, maxErrors: 1 },
    { partial: true, coerce: true, concurrency: 2, ruleSets: '*' },
  ];

  it('a valid value satisfies its checks, has the keys that are named, and has others only if they are kept', async () => {
    let valid = 0;
    for (const { mix, inputs } of mixes(1, 40)) {
      const validator = validatorOf(mix);
      for (const options of others.map((other) => ({ ...other, unknownKeys }))) {
        for (const input of inputs) {
          const sent = structuredClone(input);
          const { isValid, value } = await validator.validateAsync(input, options);
          expect(input).toEqual(sent);
          if (!isValid) continue;
          valid++;
          if (!holds(mix, value, input, options)) throw new Error(JSON.stringify({ mix, options, input, value }));
        }
      }
    }
    expect(valid).toBeGreaterThan(500);
  });

  // Left out, since the two differ by design: null, which to Val is missing; blank text, which `required` refuses;
  // coercion; and which errors a refused value gets.
  function inZod(mix: Mix): z.ZodType {
    switch (mix.kind) {
      case 'integer':
        return z.int();
      case 'boolean':
        return z.boolean();
      case 'text':
        return z.string();
      case 'trimmed':
        return z.string().trim().max(1);
      case 'literal':
        return z.literal(mix.value);
      case 'digits':
        return z.string().regex(/^\d+$/).transform(Number).pipe(z.number().lt(100));
      case 'list':
        return z.array(inZod(mix.of)).refine((list) => !mix.isUnique || new Set(list).size === list.length);
      case 'record':
        return z.record(z.string(), inZod(mix.of));
      case 'tuple':
        return z.tuple(mix.parts.map(inZod) as [z.ZodType]);
      case 'union':
        return z.union(mix.parts.map(inZod));
      case 'object': {
        const object = { keep: z.looseObject, strip: z.object, reject: z.strictObject }[unknownKeys];
        const fields = mix.fields.map(({ key, mix: part, isOptional }) => [
          key,
          isOptional ? inZod(part).optional() : inZod(part),
        ]);
        return object(Object.fromEntries(fields));
      }
    }
  }

  it("the verdict and the value are Zod's", async () => {
    const verdicts = { true: 0, false: 0 };
    for (const { mix, inputs } of mixes(2, 120)) {
      const [validator, schema] = [validatorOf(mix), inZod(mix)];
      for (const input of inputs) {
        const { isValid, value } = await validator.validateAsync(input, { unknownKeys });
        verdicts[`${isValid}`]++;
        expect({ mix, input, data: isValid ? value : undefined }).toEqual({
          mix,
          input,
          data: schema.safeParse(input).data,
        });
      }
    }
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(150);
  });
});

describe('callbacks are called a number of times that is linear in the input', () => {
  type Recur = (chain: any, node: () => any) => unknown;
  const ways: Record<string, [Recur, (kid: unknown) => unknown]> = {
    property: [(c, node) => c.setValidator(node), (kid) => kid],
    list: [(c, node) => c.each((e: any) => e.setValidator(node)), (kid) => [kid]],
    tuple: [(c, node) => c.tuple((slot: any) => slot.setValidator(node)), (kid) => [kid]],
    union: [
      (c, node) =>
        c.anyOf(
          (a: any) => a.setValidator(node).must(() => false),
          (a: any) => a.setValidator(node),
        ),
      (kid) => kid,
    ],
    conversion: [(c, node) => c.convert((box: any) => box.kid).setValidator(node), (kid) => ({ kid })],
    copy: [(c, node) => c.convert((kid: any) => ({ ...kid })).setValidator(node), (kid) => kid],
  };
  const options: ValidateOptions[] = [
    {},
    { coerce: true },
    { unknownKeys: 'strip' },
    { unknownKeys: 'reject' },
    { partial: true },
  ];

  it.each(Object.keys(ways))('through a %s', (way) => {
    const [recur, wrap] = ways[way];
    let calls = 0;
    const counted = <T>(value: T) => {
      if (++calls > 20_000) throw new Error('Too many calls');
      return value;
    };
    // The kind is told last, so the first alternative does all its work before it fails.
    const kindOf = (kind: string) =>
      rules((v) => {
        recur(v.ruleFor('kids'), () => node);
        v.ruleFor('size').transform(counted).convert(counted);
        v.ruleFor('kind').must((given) => counted(given) === kind);
      });
    const node: any = rules((v) => {
      v.ruleFor('name')
        .trim()
        .must((name) => counted(name) === 'x');
      v.ruleFor('').anyOf(...(['a', 'b'].map((kind) => (a: any) => a.setValidator(kindOf(kind))) as [any, any]));
    });
    const nested = (depth: number, last: string): unknown => ({
      name: ' x ',
      size: 1,
      kind: depth > 1 ? 'b' : last,
      ...(depth > 1 && { kids: wrap(nested(depth - 1, last)) }),
    });

    for (const option of options) {
      for (const last of ['b', 'neither']) {
        const [half, whole] = [50, 100].map((depth) => {
          calls = 0;
          expect(node.validate(nested(depth, last), { ...option, maxDepth: 300 }).isValid).toBe(last === 'b');
          return calls;
        });
        expect(whole, `${JSON.stringify(option)}, ending in ${last}`).toBeLessThanOrEqual(half * 2.1);
      }
    }
  });
});
