import 'reflect-metadata';
import * as nest from '@nestjs/common';
import { ValidateWith, Validator } from '@val/core';
import * as val from '@val/nestjs';
import { Expose, Transform, Type } from 'class-transformer';
import {
  IsArray,
  IsDefined,
  IsEmail,
  IsInt,
  IsOptional,
  IsString,
  MaxLength,
  Min,
  ValidateIf,
  ValidateNested,
} from 'class-validator';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { major } from './support/app.js';

nest.Logger.overrideLogger(false);

/** Everything that can be seen of an outcome, classes included. */
async function observe(pipe: nest.PipeTransform, input: unknown, metadata: nest.ArgumentMetadata) {
  try {
    return { value: await pipe.transform(structuredClone(input), metadata) };
  } catch (error: any) {
    return error.getResponse ? { kind: error.constructor, body: error.getResponse() } : { thrown: error };
  }
}

const maybe = <T>(...values: T[]) => fc.constantFrom(...values);
const flag = fc.boolean();
const some = (model: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(model, { requiredKeys: [], noNullPrototype: true });
const formats: Record<string, fc.Arbitrary<unknown>> = major >= 12 ? { errorFormat: maybe('list', 'grouped') } : {};

it(`runs, like the package under test, on Nest ${major}`, () => {
  expect('StandardSchemaValidationPipe' in nest).toBe(major >= 12);
  expect(Object.getPrototypeOf(val.ValidationPipe)).toBe(nest.ValidationPipe);
});

describe('for decorated DTOs', () => {
  class Item {
    @IsString() @MaxLength(3) sku!: string;
    @IsInt({ groups: ['a'] }) @Min(1, { context: { hint: 'more' } }) @Type(() => Number) count!: number;
  }
  class Order {
    @IsEmail() @IsDefined() email!: string;
    @IsOptional() @IsString({ each: true }) tags?: string[];
    @IsInt({ always: true }) page: number = 1;
    @Expose({ name: 'note_text' })
    @Transform(({ value }) => (typeof value === 'string' ? value.trim() : value))
    note?: string;
    @ValidateNested() @Type(() => Item) first!: Item;
    @IsArray() @ValidateNested({ each: true }) @Type(() => Item) items!: Item[];
  }
  class Ruleless {
    name?: string;
  }

  const options = some({
    transform: flag,
    transformOptions: some({ enableImplicitConversion: flag, excludeExtraneousValues: flag }),
    whitelist: flag,
    forbidNonWhitelisted: flag,
    forbidUnknownValues: flag,
    skipUndefinedProperties: flag,
    skipNullProperties: flag,
    skipMissingProperties: flag,
    groups: maybe<string[]>([], ['a'], ['b']),
    always: flag,
    strictGroups: flag,
    stopAtFirstError: flag,
    dismissDefaultMessages: flag,
    validationError: some({ target: flag, value: flag }),
    disableErrorMessages: flag,
    errorHttpStatusCode: maybe(400, 422),
    exceptionFactory: maybe<unknown>(
      undefined,
      (errors: unknown) => ({ errors }),
      async (errors: unknown) => new nest.ConflictException(errors),
    ),
    validateCustomDecorators: flag,
    expectedType: maybe(undefined, undefined, Item),
    maxErrorMessagesLength: maybe(40, Infinity),
    ...formats,
  });
  const junk = maybe<unknown>(null, '', 'abc', '7', 'true', 0, true, [], {}, [1], ['a', 'b']);
  const item = fc.oneof(junk, some({ sku: fc.oneof(maybe('A'), junk), count: fc.oneof(maybe(2), junk), extra: junk }));
  const good = {
    email: 'a@example.com',
    note_text: ' hi ',
    first: { sku: 'A', count: 1 },
    items: [{ sku: 'B', count: 2 }],
  };
  const changes = some({
    email: junk,
    tags: junk,
    page: junk,
    first: item,
    items: fc.array(item, { maxLength: 2 }),
    extra: junk,
  });
  const body = fc.oneof(
    junk,
    maybe<unknown>(undefined, good, { ...good, extra: 1, constructor: 'x' }),
    changes,
    changes.map((change) => ({ ...good, ...change })),
  );
  const metadata = fc.record({
    type: maybe<nest.Paramtype>('body', 'body', 'query', 'param', 'custom'),
    metatype: maybe<nest.Type | undefined>(
      Order,
      Order,
      Order,
      Order,
      Item,
      Ruleless,
      Number,
      Boolean,
      String,
      Array,
      Object,
      undefined,
    ),
    data: maybe(undefined, 'name'),
  });

  it("every outcome is that of Nest's pipe", async () => {
    const kinds = new Set<string>();
    const property = fc.asyncProperty(options, body, metadata, async (given, input, about) => {
      const expected = await observe(new nest.ValidationPipe(given), input, about);
      expect(await observe(new val.ValidationPipe(given), input, about)).toStrictEqual(expected);
      if (about.metatype === Order) kinds.add(Object.keys(expected)[0]!);
    });
    await fc.assert(property, { seed: 4, numRuns: 2000 });
    expect([...kinds].sort()).toEqual(['kind', 'thrown', 'value']);
  });

  it("every outcome is that of Nest's ParseArrayPipe", async () => {
    const arrayOptions = some({
      items: maybe<nest.Type>(Item, Item, Number, String, Boolean),
      optional: flag,
      separator: maybe(',', ';'),
      whitelist: flag,
      stopAtFirstError: flag,
      errorHttpStatusCode: maybe(400, 422),
      exceptionFactory: maybe<unknown>(undefined, (errors: unknown) => ({ errors })),
    });
    const list = fc.oneof(junk, maybe<unknown>(undefined, '1,2', 'a;b', good.items), fc.array(item, { maxLength: 3 }));
    const property = fc.asyncProperty(arrayOptions, list, async (given, input) => {
      const expected = await observe(new nest.ParseArrayPipe(given), input, { type: 'body' });
      expect(await observe(new val.ParseArrayPipe(given), input, { type: 'body' })).toStrictEqual(expected);
    });
    await fc.assert(property, { seed: 4, numRuns: 500 });
  });

  it("a subclass overrides what it would in Nest's pipe", async () => {
    class Shouting extends val.ValidationPipe {
      protected override flattenValidationErrors(errors: nest.ValidationError[]) {
        return super.flattenValidationErrors(errors).map((message) => message.toUpperCase());
      }
    }
    const pipe = new Shouting();
    expect(pipe).toBeInstanceOf(nest.ValidationPipe);
    expect((await observe(pipe, { sku: 'long', count: 1 }, { type: 'body', metatype: Item })).body.message).toEqual([
      'SKU MUST BE SHORTER THAN OR EQUAL TO 3 CHARACTERS',
    ]);
  });
});

describe('for the same rules and messages written with Val', () => {
  // A check of Val's skips a missing value.
  const present = ValidateIf((_, value) => value != null);
  class DecoratedItem {
    @present @MaxLength(3, { message: 'long' }) sku?: string;
    @present @Min(1, { message: 'few' }) @IsInt({ message: 'whole' }) count?: number;
  }
  class DecoratedOrder {
    @IsDefined({ message: 'needed' }) id!: number;
    @present @IsEmail({}, { message: 'email' }) email?: string;
    @present @Min(1, { message: 'page' }) page = 1;
    @present @ValidateNested() @Type(() => DecoratedItem) first?: DecoratedItem;
    @present @ValidateNested({ each: true }) @Type(() => DecoratedItem) items?: DecoratedItem[];
  }
  class ItemValidator extends Validator<DecoratedItem> {
    constructor() {
      super();
      this.ruleFor((i) => i.sku)
        .maxLength(3)
        .withMessage('long');
      this.ruleFor((i) => i.count)
        .integer()
        .withMessage('whole')
        .greaterThanOrEqualTo(1)
        .withMessage('few');
    }
  }
  class OrderValidator extends Validator<DecoratedOrder> {
    constructor() {
      super();
      this.ruleFor((o) => o.id)
        .notNull()
        .withMessage('needed');
      this.ruleFor((o) => o.email)
        .email()
        .withMessage('email');
      this.ruleFor((o) => o.page)
        .greaterThanOrEqualTo(1)
        .withMessage('page');
      this.ruleFor((o) => o.first).setValidator(new ItemValidator());
      this.ruleForEach((o) => o.items).setValidator(new ItemValidator());
    }
  }
  @ValidateWith(OrderValidator)
  class Order {
    id!: number;
    page = 1;
  }

  /** The tree without the constraint names, and without the values of parents, which are instances for Nest. */
  const unnamed = (errors: nest.ValidationError[]): unknown[] =>
    errors.map(({ property, value, constraints, children }) => ({
      property,
      value,
      messages: constraints && Object.values(constraints),
      children: children && unnamed(children),
    }));
  const options = some({
    transform: flag,
    whitelist: flag,
    forbidNonWhitelisted: flag,
    forbidUnknownValues: flag,
    skipNullProperties: flag,
    always: flag,
    strictGroups: flag,
    stopAtFirstError: flag,
    dismissDefaultMessages: flag,
    validationError: some({ value: maybe(false) }),
    disableErrorMessages: flag,
    errorHttpStatusCode: maybe(400, 422),
    exceptionFactory: maybe(undefined, (errors: nest.ValidationError[]) => ({ tree: unnamed(errors) })),
    maxErrorMessagesLength: maybe(20, Infinity),
    ...formats,
  });
  const item = some({ sku: maybe('A', 'long', null), count: maybe(2, 0, 1.5, null), extra: maybe(1) });
  const body = fc.oneof(
    { weight: 1, arbitrary: maybe(undefined, null) },
    {
      weight: 20,
      arbitrary: some({
        id: maybe(1, 2, 3, null),
        email: maybe('a@example.com', 'a@example.com', 'nope', null),
        page: maybe(2, 3, 0),
        first: item,
        items: fc.array(item, { maxLength: 3 }),
        extra: maybe(1),
      }),
    },
  );

  it('every outcome is the same, but for the constraint names', async () => {
    const kinds = new Set<string>();
    const asJson = ({ value, ...rest }: { value?: unknown }) => ({
      ...rest,
      value: value && JSON.parse(JSON.stringify(value)),
    });
    const property = fc.asyncProperty(options, body, async (given, input) => {
      const expected = await observe(new nest.ValidationPipe(given), input, { type: 'body', metatype: DecoratedOrder });
      const actual = await observe(new val.ValidationPipe(given), input, { type: 'body', metatype: Order });
      expect(asJson(actual)).toEqual(asJson(expected));
      expect(actual.value instanceof Order).toBe(expected.value instanceof DecoratedOrder);
      kinds.add(Object.keys(expected)[0]!);
    });
    await fc.assert(property, { seed: 4, numRuns: 2000 });
    expect([...kinds].sort()).toEqual(['kind', 'thrown', 'value']);
  });
});
