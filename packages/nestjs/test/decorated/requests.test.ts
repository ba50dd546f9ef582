import {
  Body,
  Controller,
  Injectable,
  Param,
  ParseIntPipe,
  Post,
  Query,
  ValidationPipe as NestPipe,
} from '@nestjs/common';
import { PartialType, PickType } from '@nestjs/mapped-types';
import { createValidator, registerValidator } from '@val/core';
import { ValidationPipe } from '@val/nestjs';
import * as ct from 'class-transformer';
import * as cv from 'class-validator';
import { describe, expect, it, onTestFinished } from 'vitest';
import { outcome, platforms, serve } from '../support/app.js';
import { pipesFor, watchOriginals } from './support/trace.js';

const OPTIONS = { whitelist: true, transform: true };

@Injectable()
class Names {
  isFree = async (name: string) => name !== 'taken';
}

@Injectable()
@cv.ValidatorConstraint({ name: 'free', async: true })
class IsFree {
  constructor(private readonly names: Names) {}
  validate(name: string) {
    return this.names.isFree(name);
  }
}

class Paging {
  @cv.IsOptional() @ct.Type(() => Number) @cv.IsInt() page = 1;
}

class Flat {
  @cv.IsString() name!: string;
}

class Nested {
  @cv.ValidateNested() @ct.Type(() => Flat) owner!: Flat;
}

class NotCompiled extends Nested {
  @ct.Exclude() secret?: string;
}

class Waiting {
  @cv.Validate(IsFree) name!: string;
}

/** Routes for each kind of DTO, with the arguments in both orders. */
const controllers = [Flat, Nested, NotCompiled, Waiting].map((model) => {
  @Controller(model.name)
  class Routes {
    @Post('body-first') bodyFirst(@Body() body: unknown, @Query() query: unknown) {
      return { body, query };
    }
    @Post('query-first') queryFirst(@Query() query: unknown, @Body() body: unknown) {
      return { body, query };
    }
    @Post('by-id/:id') byId(@Body() body: unknown, @Param('id', ParseIntPipe) id: number) {
      return { body, id };
    }
  }
  const types = { bodyFirst: [model, Paging], queryFirst: [Paging, model], byId: [model, Number] };
  for (const [name, list] of Object.entries(types))
    Reflect.defineMetadata('design:paramtypes', list, Routes.prototype, name);
  return Routes;
});

describe.each(platforms)('on %s', (platform) => {
  async function repliesUnder(pipe: () => NestPipe | undefined) {
    const made = pipe();
    const { app, post } = await serve({
      platform,
      val: made ? false : OPTIONS,
      controllers,
      providers: [Names, IsFree],
      prepare: (started) => made && started.useGlobalPipes(made),
    });
    cv.useContainer(app, { fallbackOnErrors: true });
    onTestFinished(() => cv.useContainer(undefined as never));
    const replies: Record<string, unknown> = {};
    for (const model of ['Flat', 'Nested', 'NotCompiled', 'Waiting']) {
      const bad = { name: model === 'Waiting' ? 'taken' : 5, owner: { name: 5 } };
      for (const path of ['body-first?page=x', 'query-first?page=x', 'by-id/x', 'body-first?page=2', 'by-id/1']) {
        replies[`${model}/${path} bad`] = await post(`/${model}/${path}`, bad);
        replies[`${model}/${path} good`] = await post(`/${model}/${path}`, { name: 'Kim', owner: { name: 'Ada' } });
      }
    }
    return replies;
  }

  it("with two bad arguments, the error that wins is Nest's", async () => {
    const expected = await repliesUnder(() => pipesFor(OPTIONS).nest as NestPipe);
    expect(expected['Waiting/by-id/1 bad']).toMatchObject({ status: 400 });
    expect(expected['Nested/body-first?page=2 good']).toMatchObject({ body: { query: { page: 2 } } });
    expect(await repliesUnder(() => new ValidationPipe({ ...OPTIONS, compileDecorators: false }))).toEqual(expected);

    const calls = { count: 0 };
    const { validate } = cv.Validator.prototype as any;
    onTestFinished(() => void Object.assign(cv.Validator.prototype, { validate }));
    Object.assign(cv.Validator.prototype, { validate: () => calls.count++ });
    expect(await repliesUnder(() => new ValidationPipe(OPTIONS))).toEqual(expected);
    expect(await repliesUnder(() => undefined)).toEqual(expected);
    expect(calls.count).toBe(0);
  });
});

it("compiles the classes that Nest's mapped types make", async () => {
  class Account extends Nested {
    @cv.IsEmail() @ct.Transform(({ value }) => value.trim()) email!: string;
    @cv.IsInt() age = 18;
  }
  class Update extends PartialType(PickType(Account, ['email', 'owner', 'age'])) {}
  const expectSame = watchOriginals();
  for (const body of [{}, { email: ' kim@example.com ', age: null }, { email: 'kim', owner: { name: 5 } }]) {
    const used = await expectSame(pipesFor(OPTIONS), Update, () => structuredClone(body));
    expect(used).toMatchObject({ validator: false, transformer: false });
  }
});

describe.each([true, false])("a nested class with Val's rules, where compileDecorators is %s", (compileDecorators) => {
  class Coupon {
    code!: string;
  }
  registerValidator(
    Coupon,
    createValidator<Coupon>(
      (v) =>
        void v
          .ruleFor((m) => m.code)
          .trim()
          .required()
          .maxLength(3),
    ),
  );
  class Line {
    // Only the instance shows the class.
    @cv.ValidateNested() @ct.Transform(({ value }) => ct.plainToInstance(Coupon, value)) coupon!: Coupon;
  }
  class Cart {
    @cv.ValidateNested({ each: true }) @ct.Type(() => Line) lines!: Line[];
  }

  it('is checked by them, and the handler gets the cleaned value', async () => {
    const pipe = new ValidationPipe({ compileDecorators });
    const cartWith = (code: string) => ({ lines: [{}, { coupon: { code } }] });
    expect((await outcome(pipe, Cart, cartWith('long'))).body.message).toEqual([
      expect.stringMatching(/^lines\.1\.coupon\./),
    ]);
    expect(await outcome(pipe, Cart, cartWith(' ok '))).toEqual({ value: cartWith('ok') });
  });
});
