import 'reflect-metadata';
import { Logger, type Type as Class, type ValidationError } from '@nestjs/common';
import { createValidator, extendLocale, type Validator } from '@val/core';
import { en } from '@val/core/locales';
import { ParseArrayPipe, ValidationPipe, type ValidationPipeOptions } from '@val/nestjs';
import { Expose, Transform, Type } from 'class-transformer';
import { IsString } from 'class-validator';
import { describe, expect, it, vi } from 'vitest';
import { messagesOf, outcome } from './support/app.js';
import { ada, Line, Person, Signup } from './support/models.js';

const run = (options: ValidationPipeOptions, model: Class | undefined, value: unknown) =>
  outcome(new ValidationPipe(options), model, value);
const messages = (options: ValidationPipeOptions, model: Class | undefined, value: unknown) =>
  messagesOf(new ValidationPipe(options), model, value);
const treeOf = (options: ValidationPipeOptions, model: Class, value: unknown): Promise<ValidationError[]> =>
  new ValidationPipe({ ...options, exceptionFactory: (errors) => errors })
    .transform(value, { type: 'body', metatype: model })
    .catch((errors) => errors);

describe("Nest's options, with Val's rules", () => {
  class Post {
    static rules(v: Validator<{ id: number; title: string }>) {
      v.ruleFor((p) => p.title).required();
      v.ruleSet('update', () => v.ruleFor((p) => p.id).required());
    }
  }

  it('runs the rule sets that groups names, and ignores the groups of other DTOs', async () => {
    expect(await messages({}, Post, {})).toEqual(['Title is required']);
    expect(await messages({ groups: ['other', 'update'] }, Post, {})).toEqual(['Title is required', 'Id is required']);
    expect(await run({ groups: ['other'], whitelist: true }, Post, { id: 1, title: 'a' })).toEqual({
      value: { title: 'a' },
    });
  });

  it('gives the handler, and the other rules, what convert and convertAsync make', async () => {
    class Stay {
      static rules(v: Validator<any>) {
        v.ruleFor('why')
          .required()
          .when((m) => m.nights === 0 || m.guest?.isLate);
        v.ruleFor('nights').matches(/^\d+$/).convert(Number);
        v.ruleFor('guest')
          .string()
          .convertAsync(async (name) => ({ name, isLate: name === 'bob' }));
      }
    }
    const { value } = await run({ transform: true, whitelist: true }, Stay, { nights: '2', guest: 'ada', x: 1 });
    expect([value instanceof Stay, { ...value }]).toEqual([true, { nights: 2, guest: { name: 'ada', isLate: false } }]);
    for (const body of [{ nights: '0' }, { guest: 'bob' }])
      expect(await messages({}, Stay, body)).toEqual(['Why is required']);
  });

  it('skips what the skip options name, at any depth', async () => {
    const body = { name: null, address: { city: null } };
    expect(await messages({ skipUndefinedProperties: true }, Person, body)).toEqual([
      'Name is required',
      'address.City is required',
    ]);
    expect(await messages({ skipNullProperties: true }, Person, body)).toEqual(['Age is required']);
    expect(await messages({ skipMissingProperties: true }, Person, { ...body, nickname: null })).toEqual([
      'Nickname must have a value or be left out',
    ]);
    expect(await messages({ skipMissingProperties: true }, Person, { name: ' ' })).toEqual(['Name is required']);
  });

  it('keeps both messages of a check that a chain has twice, or the first under stopAtFirstError', async () => {
    const validator = createValidator<{ code: string }>((v) => {
      v.ruleFor((m) => m.code)
        .matches(/a/)
        .withMessage('no a')
        .matches(/b/)
        .withMessage('no b');
    });
    expect(await messages({ validator }, Object, { code: 'x' })).toEqual(['no a', 'no b']);
    expect(await messages({ validator, stopAtFirstError: true }, Object, { code: 'x' })).toEqual(['no a']);
  });

  it('gives the factory a tree with codes, values and states', async () => {
    class Basket {
      static rules(v: Validator<{ lines: { sku: string }[] }>) {
        v.ruleForEach((b) => b.lines).childRules((line) =>
          line
            .ruleFor((l) => l.sku)
            .maxLength(1)
            .withMessage('long')
            .withState({ id: 7 }),
        );
      }
    }
    const leaf = {
      property: 'sku',
      value: 'ab',
      constraints: { maxLength: 'long' },
      contexts: { maxLength: { id: 7 } },
      children: [],
    };
    const body = { lines: [{ sku: 'a' }, { sku: 'ab' }] };
    expect(await treeOf({}, Basket, body)).toStrictEqual([
      { property: 'lines', children: [{ property: '1', children: [leaf] }] },
    ]);
    expect(await treeOf({ validationError: { target: true, value: true } }, Basket, body)).toMatchObject([
      { target: body, value: body.lines },
    ]);
  });

  it('blanks default messages', async () => {
    expect(await messages({ dismissDefaultMessages: true }, Line, { quantity: 'x' })).toEqual(['', '']);
  });

  it('words an unknown key as Nest does, unless the locale has its own words', async () => {
    const strict = { whitelist: true, forbidNonWhitelisted: true };
    const locales = [extendLocale(en, { messages: { unknownKey: 'No {label}' } })];
    expect(await messages(strict, Person, { ...ada, x: 1 })).toEqual(['property x should not exist']);
    expect(await messages({ ...strict, locales }, Person, { ...ada, x: 1 })).toEqual(['No x']);
  });

  it('says so when it leaves errors out', async () => {
    const found = await messages({ maxErrors: 2 }, Person, {});
    expect(found).toEqual(['Name is required', 'Age is required', 'Further validation errors were omitted']);
  });

  it('checks against expectedType, and leaves a missing body missing', async () => {
    class Optional {
      static rules(v: Validator<{ a?: string }>) {
        v.ruleFor((m) => m.a).string();
      }
    }
    expect(await messages({ expectedType: Post }, Object, {})).toEqual(['Title is required']);
    expect(await run({}, Optional, undefined)).toStrictEqual({ value: undefined });
    expect(await run({ transform: true }, Optional, undefined)).toStrictEqual({ value: new Optional() });
  });
});

describe('transform', () => {
  class Range {
    min = 0;
    max!: number;
    source = 'web';

    get width() {
      return this.max - this.min;
    }
    describe() {
      return `${this.min} to ${this.max}`;
    }
    static rules(v: Validator<Range>) {
      v.ruleFor((r) => r.min)
        .required()
        .number();
      v.ruleFor((r) => r.max)
        .required()
        .greaterThan((r) => r.min);
    }
  }

  it('gives an instance whose methods and getters input cannot replace', async () => {
    const { value } = await run({ transform: true }, Range, { max: 5, width: 1, describe: 'x', toString: 1 });
    expect(value).toBeInstanceOf(Range);
    expect([value.width, value.describe(), String(value)]).toEqual([5, '0 to 5', '[object Object]']);
  });

  it("lets the rules see the class's defaults, which are no unknown keys", async () => {
    const strict = { transform: true, whitelist: true, forbidNonWhitelisted: true };
    expect(await messages(strict, Range, { max: -1 })).toEqual(['Max must be greater than Min']);
    expect((await run(strict, Range, { max: 1 })).value).toEqual({ min: 0, max: 1, source: 'web' });
  });

  class Stop {
    city!: string;
    declaredOnly?: string;
  }
  class Trip {
    @Expose({ name: 'trip_name' }) name!: string;
    @Transform(({ value }) => (typeof value === 'string' ? value.split(',') : value)) tags?: string[];
    @Type(() => Stop) stop!: Stop;

    static rules(v: Validator<Trip>) {
      v.ruleFor((t) => t.name)
        .required()
        .trim();
      v.ruleForEach((t) => t.tags).maxLength(2);
      v.ruleFor((t) => t.stop.city)
        .required()
        .trim();
    }
  }
  const trip = { trip_name: ' Tour ', tags: 'a,b', stop: { city: ' Oslo ' } };

  it.each([{}, { whitelist: true }, { whitelist: true, forbidNonWhitelisted: true }])(
    'checks what class-transformer made, under %o',
    async (options) => {
      const { value } = await run({ transform: true, ...options }, Trip, trip);
      expect(value).toEqual({ name: 'Tour', tags: ['a', 'b'], stop: { city: 'Oslo' } });
      expect([value.constructor, value.stop.constructor]).toEqual([Trip, Stop]);
      expect((await run({ transform: true, ...options }, Trip, { ...trip, tags: 'a,long' })).status).toBe(400);
    },
  );

  it('still refuses an unknown key', async () => {
    const strict = { transform: true, whitelist: true, forbidNonWhitelisted: true };
    expect(await messages(strict, Trip, { ...trip, stop: { city: 'Oslo', declaredOnly: 'x' } })).toEqual([
      'stop.property declaredOnly should not exist',
    ]);
  });

  describe('on hostile input', () => {
    class Both extends Trip {
      @IsString() trip_name!: string;
    }
    const settings = [
      {},
      { transform: true },
      { whitelist: true },
      { transform: true, whitelist: true, forbidNonWhitelisted: true },
    ];
    const cases = settings
      .flatMap((options) => [
        [Person, options, ada] as const,
        [Trip, options, { ...trip, name: 'a', tags: [] }] as const,
        [Both, options, { ...trip, name: 'a', tags: [] }] as const,
      ])
      .map(([model, options, body]) => ({ name: model.name, model, options, body }));

    it.each(cases)('keeps __proto__ from every prototype: $name, $options', async ({ model, options, body }) => {
      const poison = '"__proto__":{"admin":true},"constructor":{"prototype":{"admin":true}}';
      const text = JSON.stringify(body).replaceAll('{', `{${poison},`);
      const { value, status } = await run(options, model, JSON.parse(text));
      expect(status ?? 400).toBe(400);
      const reached = [{}, model.prototype, value, Object.assign({}, value), value?.address, value?.stop];
      expect(reached.map((object) => object?.admin)).toEqual(Array(6).fill(undefined));
    });

    it.each(cases)(
      'passes or refuses a body nested 100,000 deep: $name, $options',
      async ({ model, options, body }) => {
        const extra = JSON.parse(`${'{"a":['.repeat(50_000)}${']}'.repeat(50_000)}`);
        const { status = 200 } = await run(options, model, { ...body, extra });
        expect([200, 400]).toContain(status);
      },
    );

    it('refuses a recursive model that goes too deep', async () => {
      const validator: Validator<{ next?: object }> = createValidator((v) =>
        v.ruleFor((m) => m.next).setValidator(() => validator),
      );
      const body = JSON.parse(`${'{"next":'.repeat(100_000)}{}${'}'.repeat(100_000)}`);
      expect(await messages({ validator, whitelist: true }, Object, body)).toEqual([
        expect.stringContaining('nested too deeply'),
      ]);
    });
  });
});

describe('ParseArrayPipe', () => {
  const line = { sku: 'A', quantity: 1 };
  const parse = (options: object, value: unknown, type?: string) =>
    outcome(new ParseArrayPipe({ items: Line, ...options }), Array, value, type);

  it('gives instances, stripped under whitelist', async () => {
    const { value } = await parse({ whitelist: true }, [{ ...line, x: 1 }]);
    expect(value).toStrictEqual([Object.assign(new Line(), line)]);
  });

  it('stops at the first bad item, unless told not to', async () => {
    const list = [line, { sku: 'A' }, null, JSON.stringify(line)];
    expect((await parse({}, list)).body.message).toEqual(['[1] Quantity is required']);
    expect((await parse({ stopAtFirstError: false }, list)).body.message).toEqual([
      '[1] Quantity is required',
      '[2] Value must be a group of fields',
      '[3] Value must be a group of fields',
    ]);
  });

  it('reads and coerces the items of a query', async () => {
    expect(
      (await parse({ separator: ';' }, '{"sku":"A","quantity":"1"};{"sku":"A","quantity":1}', 'query')).value,
    ).toEqual([line, line]);
  });

  it('refuses what is no list, and lets an optional one be missing', async () => {
    expect((await parse({}, line)).status).toBe(400);
    expect((await parse({}, undefined)).status).toBe(400);
    expect(await parse({ optional: true }, undefined)).toEqual({ value: undefined });
  });

  it("gives a custom factory what Nest's does", async () => {
    const exceptionFactory = (errors: unknown) => errors;
    await expect(parse({ exceptionFactory }, [{ sku: 'A' }])).rejects.toMatchObject([{ property: 'quantity' }]);
    await expect(parse({ exceptionFactory, stopAtFirstError: false }, [{ sku: 'A' }])).rejects.toEqual([
      '[0] Quantity is required',
    ]);
  });
});

describe('a mistake in the set-up', () => {
  it('is logged once for a DTO without rules, or refused under requireValidator', async () => {
    class Forgotten {}
    const warn = vi.fn();
    Logger.overrideLogger({ log: vi.fn(), error: vi.fn(), warn });
    await run({}, Forgotten, {});
    await run({}, Forgotten, {});
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/^Forgotten has no validation rules/), 'Val']]);
    await expect(run({ requireValidator: true }, Forgotten, {})).rejects.toMatchObject({ code: 'VAL_NO_VALIDATOR' });
  });

  it('is named where a validator is undefined, or needs the container or the request', async () => {
    expect(() => new ValidationPipe({ validator: undefined })).toThrow(/is no validator/);
    await expect(run({}, Signup, {})).rejects.toThrow(/SignupValidator takes services.*ValModule/);
    await expect(run({ context: () => 1 }, Line, {})).rejects.toMatchObject({ code: 'VAL_NEEDS_MODULE' });
  });
});
