import * as nest from '@nestjs/common';
import { Body, Controller, Get, Injectable, Param, ParseBoolPipe, Post, Query, Scope } from '@nestjs/common';
import { APP_PIPE } from '@nestjs/core';
import * as graphql from '@nestjs/graphql';
import * as mapped from '@nestjs/mapped-types';
import { MessagePattern, Payload } from '@nestjs/microservices';
import * as swagger from '@nestjs/swagger';
import { MessageBody, SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { createValidator, ValError, ValidateWith, Validator } from '@val/core';
import { ParseArrayPipe, PartialType, remoteCheckController, ValidationPipe, ValSetupError } from '@val/nestjs';
import { Transform, Type } from 'class-transformer';
import { IsNotEmpty, IsOptional, IsString, ValidateNested } from 'class-validator';
import { describe, expect, it } from 'vitest';
import { platforms, serve, type Setup } from './support/app.js';
import { Line } from './support/models.js';
import { controllerWith } from './support/route.js';
import { graphqlModule, serveMessages, socketTo } from './support/transports.js';

const val = { whitelist: true, transform: true };
const strict = { ...val, strict: true };
const route = (type: unknown, decorate = Body()): Setup => ({ controllers: [controllerWith(decorate, type)] });

class Account {
  email!: string;
  name!: string;

  static rules(v: Validator<any>) {
    v.ruleFor('email').required().email();
    v.ruleFor('name').string();
  }
}
class Decorated {
  @IsString() name!: string;
}
class Both extends Account {
  @IsString() note!: string;
}
class Admin extends Account {
  static override rules(v: Validator<any>) {
    v.ruleFor('name').string();
  }
}
/** A subclass with one decorator of its own. */
function decorating(base: any) {
  class Update extends base {
    @IsOptional() note?: string;
  }
  return Update;
}

describe('rules that are switched off are logged, also under requireValidator, and stop a strict start', () => {
  class Grandchild extends Admin {}
  @ValidateWith(createValidator<any>((v) => v.ruleFor('email').email()))
  class Named extends Account {}
  class Nesting {
    @ValidateNested() @Type(() => Admin) admin!: Admin;
  }
  class HalfRuled extends mapped.PartialType(Account) {
    static rules(v: Validator<any>) {
      v.ruleFor('name').string();
    }
  }
  class Allowing extends Admin {
    @IsOptional() @IsNotEmpty() override email = '';
  }
  const nestPipe = (options: object) => ({
    prepare: (app: nest.INestApplication) => app.useGlobalPipes(new nest.ValidationPipe(options)),
  });
  const paid = new ValidationPipe({ validator: createValidator<boolean>((v) => v.ruleFor((m) => m).boolean()) });
  const lostByMapping = /Update extends one of Nest's own mapped types, which loses the rules of Account/;

  it.each<[string, () => Setup, RegExp]>([
    ["a subclass's own rules", () => route(Admin), /^Admin .* Account, so nothing checks email\./],
    ['a subclass of that', () => route(Grandchild), /^Grandchild .*checks email\./],
    ["a subclass's @ValidateWith", () => route(Named), /^Named .*checks name\./],
    ['such a subclass in a mapped type', () => route(PartialType(Admin)), /^Admin .*checks email\./],
    ['such a subclass in a list', () => route(Array, Body(new ParseArrayPipe({ items: Admin }))), /^Admin /],
    ['such a subclass in a decorated DTO', () => route(Nesting), /^Admin /],
    ["Nest's PartialType", () => route(decorating(mapped.PartialType(Account))), lostByMapping],
    ["Nest's PartialType with some rules written anew", () => route(HalfRuled), /rules of Account for email\./],
    ['a subclass whose decorators give no type', () => route(Allowing), /^Allowing .*checks email\./],
    ["Nest's PickType", () => route(decorating(mapped.PickType(Account, ['email']))), lostByMapping],
    ["Nest's IntersectionType", () => route(mapped.IntersectionType(Decorated, Account)), /loses the rules of Account/],
    [
      "Nest's mapped types, one in another",
      () => route(decorating(mapped.PartialType(mapped.OmitType(Account, ['name'])))),
      lostByMapping,
    ],
    ["Nest's PartialType over rules of both kinds", () => route(mapped.PartialType(Both)), /loses the rules of Both/],
    ["Swagger's OmitType", () => route(decorating(swagger.OmitType(Account, ['name']))), lostByMapping],
    [
      "Nest's global pipe",
      () => ({ ...route(Line), ...nestPipe({ whitelist: true }) }),
      /Nest's own ValidationPipe.*whitelist.*Line/,
    ],
    [
      "Nest's pipe as APP_PIPE",
      () => ({ ...route(Line), providers: [{ provide: APP_PIPE, useValue: new nest.ValidationPipe(val) }] }),
      /Nest's own ValidationPipe/,
    ],
    [
      "Nest's pipe on an argument",
      () => route(Line, Body(new nest.ValidationPipe({ forbidUnknownValues: true }))),
      /forbidUnknownValues refuses every Line/,
    ],
    [
      "Nest's conversion before a validator",
      () => ({ ...route(Boolean, Query('paid', paid)), ...nestPipe({ transform: true }) }),
      /converts the value before/,
    ],
    ['a mistyped group', () => route(Line, Body(new ValidationPipe({ groups: ['udpate'] }))), /group "udpate"/],
  ])('%s', async (_, setup, message) => {
    expect((await serve({ ...setup(), val: { ...val, requireValidator: true } })).logs.warnings).toEqual([
      expect.stringMatching(message),
    ]);
    const error = await serve({ ...setup(), val: strict }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ValSetupError);
    expect(error.code).toBe('VAL_STRICT');
    expect(error.message.split('\n- ').slice(1)).toEqual([expect.stringMatching(message)]);
  });

  class Extending extends Account {
    static override rules(v: Validator<any>) {
      super.rules(v);
      v.ruleFor('level').integer();
    }
  }
  class Redecorated extends Admin {
    @IsString() override email = '';
  }
  class Rewritten extends mapped.PartialType(Account) {
    static rules(v: Validator<any>) {
      v.ruleFor('name').string();
      v.ruleFor('email').email();
    }
  }
  class HalfMoved extends Decorated {
    static rules(v: Validator<any>) {
      v.ruleFor('name').required();
    }
  }

  it.each<[string, () => Setup]>([
    ["a subclass that calls its parent's rules", () => route(Extending)],
    ['a subclass that decorates the property', () => route(Redecorated)],
    ["Val's mapped type with a decorator", () => route(decorating(PartialType(Account)))],
    ["Nest's mapped type over decorators", () => route(decorating(mapped.PartialType(Decorated)))],
    ["Nest's mapped type with the rules written anew", () => route(Rewritten)],
    ["Nest's pipe beside decorated DTOs", () => ({ ...route(Decorated), ...nestPipe(val) })],
    ["Nest's pipe without whitelist", () => ({ ...route(Line), ...nestPipe({}) })],
    ['a property whose type a decorator checks', () => route(HalfMoved)],
  ])('but not %s', async (_, setup) => {
    expect((await serve({ ...setup(), val: strict })).logs.warnings).toEqual([]);
  });
});

describe('a strict start', () => {
  const gappy = (v: Validator<any>) => v.ruleFor('password').required();
  @graphql.InputType()
  class Login {
    @graphql.Field(() => String) password!: string;

    static rules = gappy;
  }
  @Injectable({ scope: Scope.REQUEST })
  class Scoped extends Validator<any> {
    constructor() {
      super();
      gappy(this);
    }
  }
  @WebSocketGateway()
  class Gateway {
    @SubscribeMessage('login') login(@MessageBody() _login: Login) {}
  }
  @Controller()
  class Messages {
    @MessagePattern('login') login(@Payload() _login: Login) {}
  }
  @graphql.Resolver()
  class Logins {
    @graphql.Query(() => Boolean) login(@graphql.Args('login') _login: Login) {}
  }
  class InSet {
    static rules(v: Validator<any>) {
      v.ruleSet('login', () => gappy(v));
    }
  }

  it.each<[string, () => Setup]>([
    ['a DTO', () => route(Login)],
    ['a mapped type', () => route(PartialType(Login))],
    ['a named validator', () => route(Object, Body(new ValidationPipe({ validator: createValidator(gappy) })))],
    [
      'a request-scoped validator',
      () => ({ ...route(Object, Body(new ValidationPipe({ validator: Scoped }))), providers: [Scoped] }),
    ],
    ['the items of a list', () => route(Array, Body(new ParseArrayPipe({ items: Login })))],
    ["a route's group", () => route(InSet, Body(new ValidationPipe({ groups: ['login'] })))],
    ['a gateway', () => ({ providers: [Gateway] })],
    ['a message handler', () => ({ controllers: [Messages] })],
    ['a GraphQL resolver', () => ({ imports: [graphqlModule()], providers: [Logins] })],
  ])('stops at a gap in %s, which any other start passes in silence', async (_, setup) => {
    expect((await serve({ ...setup(), val: { ...val, requireValidator: true } })).logs.warnings).toEqual([]);
    await expect(serve({ ...setup(), val: strict })).rejects.toThrow(/\w+\.\w+.*"password" takes a value of any type/);
  });

  it('lists all that it finds', async () => {
    const controllers = [Array, class Bare {}, Login].map((type) => controllerWith(Body(), type));
    await expect(serve({ controllers, val: strict })).rejects.toThrow(/an array[^]*Bare has no[^]*password/);
  });

  it('sees the rules that a validator adds in onModuleInit', async () => {
    @Injectable()
    class Late extends Validator<any> {
      onModuleInit() {
        this.ruleFor('code').required().string();
      }
    }
    const { post } = await serve({
      ...route(Object, Body(new ValidationPipe({ validator: Late }))),
      providers: [Late],
      val: strict,
    });
    expect((await post('/', {})).body.message).toEqual(['Code is required']);
  });
});

it('does not start with a mistyped rule set for a remote check', async () => {
  const controllers = [remoteCheckController({ path: 'check', validator: Line, ruleSets: 'udpate' })];
  await expect(serve({ controllers })).rejects.toThrow(ValError);
});

describe.each(platforms)('under strict, on %s', (platform) => {
  const trimmed = () => Transform(({ value }) => value.trim());
  class Tag {
    @trimmed() @IsString() text!: string;
  }
  class Note {
    @trimmed() @IsString() title!: string;
    @IsOptional() @ValidateNested() @Type(() => Tag) tags?: Tag[];
  }
  class ValNote {
    @trimmed() title!: string;

    static rules(v: Validator<ValNote>) {
      v.ruleFor((m) => m.title)
        .string()
        .must((title) => title !== 'crash' || (undefined as any).x);
    }
  }
  class MixedNote extends ValNote {
    @IsOptional() note?: string;
  }
  const kilobytes = { transform: (text: string) => Number.parseInt(text) * 1000 };
  @Controller()
  class Routes {
    @Get('items/:id') item(@Param('id') id: number) {
      return { id };
    }
    @Get('search') search(@Query('paid') paid?: boolean, @Query('page') page?: number, @Query('q') q?: string) {
      return { paid, page, q };
    }
    @Get('parsed') parsed(@Query('paid', ParseBoolPipe) paid: boolean) {
      return { paid };
    }
    @Get('size') size(@Query('size', kilobytes) size: number) {
      return { size };
    }
    @Post('login') login(@Body('password') password: string) {
      return { password };
    }
    @Post('decorated') decorated(@Body() _note: Note) {}
    @Post('val') val(@Body() _note: ValNote) {}
    @Post('mixed') mixed(@Body() _note: MixedNote) {}
  }
  const start = (options: object = strict) => serve({ platform, val: options, controllers: [Routes] });

  it.each([strict, { strict: true }])('a bare argument has its type, with %o', async (options) => {
    const { send, post } = await start(options);
    expect((await send('/items/12')).body).toEqual({ id: 12 });
    expect((await send('/search?paid=1&page=&q=')).body).toEqual({ paid: true, q: '' });
    expect((await send('/items/abc')).body.message).toEqual(['Id must be a number']);
    const bad = [
      '/items/0x10',
      '/items/%20',
      '/items/Infinity',
      '/search?paid=banana',
      '/search?q=a&q=b',
      '/parsed?paid=banana',
    ];
    for (const path of bad) expect([path, (await send(path)).status]).toEqual([path, 400]);
    expect((await post('/login', { password: { $ne: null } })).body.message).toEqual(['Password must be text']);
  });

  it('a pipe of its own may read an argument, and without strict Nest reads it', async () => {
    expect((await (await start({ strict: true })).send('/size?size=10kb')).body).toEqual({ size: 10_000 });
    expect((await (await start(val)).send('/items/abc')).body).toEqual({ id: null });
  });

  it.each(['/decorated', '/val', '/mixed'])(
    'a value that trips @Transform at %s is a 400 that names it',
    async (path) => {
      const { post } = await start();
      for (const title of [5, null, ['a']])
        expect((await post(path, { title })).body.message).toEqual(['Title is not valid']);
      expect((await post(path, { title: ' a ' })).status).toBe(201);
      expect((await (await start(val)).post(path, { title: 5 })).status).toBe(500);
    },
  );

  it("finds that value in a list, and leaves a rule's own TypeError a 500", async () => {
    const { post } = await start();
    expect((await post('/decorated', { title: 'a', tags: [{ text: 'a' }, { text: 1 }] })).body.message).toEqual([
      'tags.1.Text is not valid',
    ]);
    expect((await post('/val', { title: 'crash' })).status).toBe(500);
  });

  it('a body too deep for class-transformer is a 400', async () => {
    const { postText } = await start();
    const deep = `{"title":"a","extra":${'['.repeat(20_000)}${']'.repeat(20_000)}}`;
    expect((await postText('/decorated', deep)).body.message).toEqual(['Value is nested too deeply']);
  });
});

it("a strict start takes one of Nest's mapped types that keeps no property with Val's rules", async () => {
  const { post } = await serve({ val: strict, ...route(mapped.PickType(Both, ['note'])) });
  expect((await post('/', { note: 1 })).status).toBe(400);
});

it('a strict start finds a gap in a property whose decorators give it no type', async () => {
  class Login {
    @IsNotEmpty() password!: string;

    static rules(v: Validator<any>) {
      v.ruleFor('password').required();
    }
  }
  await expect(serve({ val: strict, ...route(Login) })).rejects.toThrow(/"password" takes a value of any type/);
});

it("the module's strict holds for the decorated items of a list", async () => {
  class Tag {
    @Transform(({ value }) => value.trim()) @IsString() name!: string;
  }
  const { post, postText } = await serve({ val: strict, ...route(Array, Body(new ParseArrayPipe({ items: Tag }))) });
  expect((await post('/', [{ name: ' a' }])).body).toEqual([{ name: 'a' }]);
  expect((await post('/', [{ name: 1 }])).body.message).toEqual(['Name is not valid']);
  expect((await postText('/', `[${'{"x":'.repeat(9000)}1${'}'.repeat(9000)}]`)).status).toBe(400);
});

describe('under strict, a bare argument has its type', () => {
  it('behind a default, without transform', async () => {
    const paged = route(Number, Query('page', new nest.DefaultValuePipe(1)));
    const { post } = await serve({ val: { strict: true }, ...paged });
    expect((await post('/', {})).body).toBe('1');
    expect((await post('/?page=abc', {})).body.message).toEqual(['Page must be a number']);
  });

  it('in a gateway', async () => {
    @WebSocketGateway()
    class Gateway {
      @SubscribeMessage('double') double(@MessageBody('n') n: number) {
        return n * 2;
      }
    }
    const send = socketTo((await serve({ val: strict, providers: [Gateway] })).url);
    expect([await send('double', { n: 2 }), (await send('double', { n: 'abc' })).message]).toEqual([
      4,
      ['N must be a number'],
    ]);
  });

  it.each([true, false])('in a microservice with inheritAppConfig: %s', async (inheritAppConfig) => {
    @Controller()
    class Messages {
      @MessagePattern('double') double(@Payload() n: number) {
        return n * 2;
      }
    }
    const send = await serveMessages({ val: strict, controllers: [Messages] }, inheritAppConfig);
    expect([await send('double', 2), (await send('double', 'abc')).statusCode]).toEqual([4, 400]);
  });

  it("but GraphQL's ID is left to its schema", async () => {
    @graphql.Resolver()
    class Things {
      @graphql.Query(() => String) thing(@graphql.Args('id', { type: () => graphql.ID }) id: number) {
        return id;
      }
    }
    const { post } = await serve({ val: strict, imports: [graphqlModule()], providers: [Things] });
    expect((await post('/graphql', { query: '{ thing(id: 7) }' })).body).toEqual({ data: { thing: '7' } });
  });
});
