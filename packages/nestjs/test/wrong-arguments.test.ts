import { Body, Controller, Post } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { ValError } from '@val/core';
import * as val from '@val/nestjs';
import * as swagger from '@val/nestjs/swagger';
import { IsString } from 'class-validator';
import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { outcome, serve } from './support/app.js';
import { Line } from './support/models.js';

const WRONG = [
  undefined,
  null,
  true,
  0,
  -1.5,
  499,
  '',
  'text',
  Symbol('wrong'),
  1n,
  [],
  [1],
  [null],
  {},
  () => 1,
  new Date(0),
];
const PIPE_OPTIONS = `whitelist forbidNonWhitelisted transform transformOptions groups always strictGroups
  forbidUnknownValues skipMissingProperties skipNullProperties skipUndefinedProperties stopAtFirstError
  dismissDefaultMessages validationError enableDebugMessages disableErrorMessages errorHttpStatusCode errorFormat
  maxErrorMessagesLength expectedType validateCustomDecorators validatorPackage transformerPackage exceptionFactory locales
  context problemDetails requireValidator strict compileDecorators maxDepth maxErrors validator coerce optional`.split(
  /\s+/,
);

const good = { sku: 'A', quantity: 1 };
const bad = { sku: 5, quantity: 'x' };

/** What went wrong for each wrong value, other than by a ValError. */
async function crashesOf(attempt: (wrong: any) => unknown) {
  const crashes: string[] = [];
  for (const wrong of WRONG) {
    try {
      await attempt(wrong);
    } catch (error) {
      if (!(error instanceof ValError)) crashes.push(`${inspect(wrong)}: ${String(error)}`);
    }
  }
  return crashes;
}

/** A pipe works if it passes a good value and refuses a bad one. */
async function use(pipe: any, type: any = Line, wrap = (value: object): unknown => value) {
  expect((await outcome(pipe, type, wrap({ ...good }))).status).toBeUndefined();
  const refusal = await pipe.transform(wrap({ ...bad }), { type: 'body', metatype: type }).then(
    () => 'passed',
    (error: unknown) => error,
  );
  if (refusal === 'passed' || refusal instanceof TypeError) throw new Error(`The bad value: ${refusal}`);
}

async function boot(metadata: object) {
  const module = await Test.createTestingModule(metadata).compile();
  await (await module.createNestApplication({ logger: false }).init()).close();
}

describe('an argument of the wrong kind works or throws a ValError', () => {
  const mappedTypes = (from: Pick<typeof val, 'PartialType' | 'PickType' | 'OmitType' | 'IntersectionType'>) => ({
    PartialType: [
      (x: any) => from.PartialType(x),
      (x: any) => from.PartialType(Line, x),
      (x: any) => from.PartialType(Line, { skipNullProperties: x }),
    ],
    PickType: [(x: any) => from.PickType(x, [] as never[]), (x: any) => from.PickType(Line, x)],
    OmitType: [(x: any) => from.OmitType(x, [] as never[]), (x: any) => from.OmitType(Line, x)],
    IntersectionType: [(x: any) => from.IntersectionType(Line, x)],
  });
  const remote = (options: object) =>
    boot({ controllers: [val.remoteCheckController({ path: 'check', validator: Line, ...options })] });
  const decorate = (decorator: ParameterDecorator) => decorator(class {}.prototype, 'handle', 0);
  const attempts: Record<keyof typeof val, ((wrong: any) => unknown)[]> = {
    ...mappedTypes(val),
    createDto: [(x) => outcome(new val.ValidationPipe(), val.createDto(x), good)],
    ValidationPipe: [
      (x) => use(new val.ValidationPipe(x)),
      (x) => new val.ValidationPipe().transform(good, x),
      (x) => new val.ValidationPipe().transform(good, { type: x, metatype: Line }),
      (x) => new val.ValidationPipe().transform(good, { type: 'query', metatype: Line, data: x }),
      (x) => outcome(new val.ValidationPipe(), x, good),
      (x) => outcome(new val.ValidationPipe({ whitelist: true, transform: true }), Line, x),
    ],
    ParseArrayPipe: [
      (x) => outcome(new val.ParseArrayPipe(x), Array, [good]),
      (x) => outcome(new val.ParseArrayPipe({ items: x }), Array, [good]),
      (x) => outcome(new val.ParseArrayPipe({ items: Line, separator: x }), Array, 'a,b'),
      (x) => outcome(new val.ParseArrayPipe({ items: Line, errorHttpStatusCode: x }), Array, 5),
      (x) => outcome(new val.ParseArrayPipe({ items: Line, optional: x }), Array, undefined),
      (x) => outcome(new val.ParseArrayPipe({ items: Line }), Array, x),
      (x) => new val.ParseArrayPipe({ items: Line }).transform([good], x),
    ],
    ValModule: [
      (x) => boot({ imports: [val.ValModule.forRoot(x)] }),
      (x) => val.ValModule.forRootAsync(x),
      (x) => boot({ imports: [val.ValModule.forRootAsync({ useFactory: () => x })] }),
      ...['useFactory', 'useClass', 'useExisting', 'inject', 'imports'].map(
        (name) => (x: any) => val.ValModule.forRootAsync({ useFactory: () => ({}), [name]: x }),
      ),
    ],
    remoteCheckController: [
      (x) => val.remoteCheckController(x),
      ...['path', 'validator', 'guards', 'ruleSets', 'locales', 'context'].map(
        (name) => (x: any) => remote({ [name]: x }),
      ),
    ],
    explainDecorated: [(x) => val.explainDecorated(x), (x) => val.explainDecorated(Line, x)],
    warningsOf: [(x) => expect(val.warningsOf(x)).toEqual([])],
    Warnings: [(x) => decorate((val.Warnings as any)(x))],
    ValidatedHeaders: [(x) => decorate(val.ValidatedHeaders(x))],
    ValSetupError: [(x) => new val.ValSetupError('VAL_STRICT', 'text', x)],
  };

  it('is tried for every export', () => {
    expect(Object.keys(attempts).toSorted()).toEqual(Object.keys(val).toSorted());
  });

  it.each([...Object.entries(attempts), ...Object.entries(mappedTypes(swagger))])('%s', async (_, list) => {
    for (const attempt of list) expect([String(attempt), await crashesOf(attempt)]).toEqual([String(attempt), []]);
  });

  // A class is a function, so any function is of the right kind for `expectedType`.
  it.each(PIPE_OPTIONS)('the option %s', async (name) => {
    const isClass = (x: unknown) => name === 'expectedType' && typeof x === 'function';
    expect(await crashesOf((x) => isClass(x) || use(new val.ValidationPipe({ [name]: x })))).toEqual([]);
    expect(
      await crashesOf(
        (x) => isClass(x) || use(new val.ParseArrayPipe({ items: Line, [name]: x }), Array, (item) => [item]),
      ),
    ).toEqual([]);
  });
});

it('takes one group by its name, and options from the getters of a class', async () => {
  class Article {
    static rules(v: any) {
      v.ruleSet('update', () => v.ruleFor('id').required());
    }
  }
  class Settings {
    get groups() {
      return 'update' as never;
    }
  }
  expect((await outcome(new val.ValidationPipe(new Settings()), Article, {})).body.message).toEqual(['Id is required']);
});

describe('a key on Object.prototype switches nothing off', () => {
  class Decorated {
    @IsString() sku!: string;
  }
  const pollution = {
    skipMissingProperties: true,
    skipUndefinedProperties: true,
    skipNullProperties: true,
    partial: true,
    optional: true,
    only: 'nothing',
    groups: ['other'],
    expectedType: Object,
    validateCustomDecorators: false,
    validatorPackage: Object.assign(() => undefined, { validate: () => [] }),
    coerce: true,
    schema: 'text',
  };

  it.each(Object.entries(pollution))('%s', async (key, value) => {
    @Controller()
    class Routes {
      @Post('line') line(@Body(new val.ValidationPipe()) _line: Line) {}
    }
    const { post } = await serve({ controllers: [Routes] });
    Reflect.set(Object.prototype, key, value);
    try {
      const pipe = new val.ValidationPipe({ whitelist: true });
      const outcomes = [
        ...[undefined, {}, { sku: null, quantity: null }, { sku: 'A', quantity: '1' }].map((body) =>
          outcome(pipe, Line, body),
        ),
        outcome(pipe, Decorated, {}),
        new val.ValidationPipe({ strict: true })
          .transform('abc', { type: 'query', data: 'page', metatype: Number })
          .catch((error) => error),
        outcome(new val.ValidationPipe({ compileDecorators: false }), Decorated, {}),
        outcome(pipe, val.PartialType(Line), { sku: null }),
        outcome(new val.ParseArrayPipe({ items: Line }), Array, undefined),
        outcome(new val.ParseArrayPipe({ items: Line }), Array, [{}]),
        post('/line', {}),
      ];
      expect((await Promise.all(outcomes)).map(({ status }) => status)).toEqual(outcomes.map(() => 400));
    } finally {
      Reflect.deleteProperty(Object.prototype, key);
    }
  });
});
