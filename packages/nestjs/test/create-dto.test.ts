import 'reflect-metadata';
import { Body, Controller, Get, Injectable, Patch, Post, Query } from '@nestjs/common';
import * as graphql from '@nestjs/graphql';
import { DocumentBuilder } from '@nestjs/swagger';
import { createValidator, inferValidator, ValError, ValidateWith, Validator, validatorFor } from '@val/core';
import { createDto, ParseArrayPipe, PartialType, PickType, ValidationPipe } from '@val/nestjs';
import { createDocument } from '@val/nestjs/swagger';
import { IsString } from 'class-validator';
import { describe, expect, expectTypeOf, it } from 'vitest';
import { messagesOf, platforms, serve } from './support/app.js';
import { graphqlModule } from './support/transports.js';

const strict = { strict: true, whitelist: true, transform: true };
const paths = (validator: Validator<any>, input: unknown) => validator.validate(input).errors.map(({ path }) => path);

class Address extends createDto(inferValidator({ city: (c) => c.required().maxLength(20) })) {}

const newUser = inferValidator({
  email: (c) => c.trim().required().email(),
  addresses: (c) => c.array().each((address) => address.required().setValidator(Address)),
});
class CreateUser extends createDto(newUser) {}

class CreateStaff extends CreateUser {
  desk!: number;

  static override rules(v: Validator<CreateStaff>) {
    v.ruleFor((m) => m.desk)
      .required()
      .integer();
  }
}

class CreateAdmin extends CreateStaff {
  scope!: string;

  static override rules(v: Validator<CreateAdmin>) {
    super.rules(v);
    v.ruleFor((m) => m.scope)
      .required()
      .oneOf(['all', 'own']);
  }
}

class UpdateAdmin extends PartialType(CreateAdmin) {
  reason!: string;

  static rules(v: Validator<UpdateAdmin>) {
    v.ruleFor((m) => m.reason)
      .required()
      .string();
  }
}

@Injectable()
class Emails {
  isFree = async (email: string) => email !== 'taken@example.com';
}

@Injectable()
class FreeEmail extends Validator<CreateUser> {
  constructor(emails: Emails) {
    super();
    this.ruleFor((m) => m.email)
      .mustAsync(emails.isFree)
      .withMessage('Email is taken');
  }
}

@ValidateWith(FreeEmail)
class Register extends CreateUser {}

class Paging extends createDto(inferValidator({ page: (c) => c.default(1).integer() })) {}

@Controller()
class Routes {
  @Post('users') user(@Body() user: CreateUser) {
    return { isInstance: user instanceof CreateUser, email: user.email, addresses: user.addresses };
  }
  @Post('admins') admin(@Body() admin: CreateAdmin) {
    return admin;
  }
  @Patch('admins') update(@Body() changes: UpdateAdmin) {
    return changes;
  }
  @Post('register') register(@Body() user: Register) {
    return user;
  }
  @Get('users') list(@Query() paging: Paging) {
    return paging;
  }
}
const start = (platform?: (typeof platforms)[number]) =>
  serve({ platform, val: strict, controllers: [Routes], providers: [Emails, FreeEmail] });

describe('createDto', () => {
  it("gives instances the validator's type", () => {
    expectTypeOf<CreateUser['email']>().toEqualTypeOf<string>();
    expectTypeOf<CreateUser['addresses']>().toEqualTypeOf<{ city: string }[] | null | undefined>();
    expectTypeOf(validatorFor(UpdateAdmin)).toEqualTypeOf<Validator<UpdateAdmin>>();
    expectTypeOf(validatorFor(PickType(CreateUser, ['email']))).not.toBeNullable();
  });

  it.each(platforms)('guards the routes of a strict application on %s', async (platform) => {
    const { post, send, logs } = await start(platform);
    expect((await post('/users', { email: ' ada@example.com', addresses: [{ city: 'Oslo', x: 1 }] })).body).toEqual({
      isInstance: true,
      email: 'ada@example.com',
      addresses: [{ city: 'Oslo' }],
    });
    expect((await post('/admins', { addresses: [{}] })).body.message).toEqual([
      'Email is required',
      'addresses.0.City is required',
      'Desk is required',
      'Scope is required',
    ]);
    expect((await post('/register', { email: 'taken@example.com' })).body.message).toEqual(['Email is taken']);
    expect((await post('/register', {})).body.message).toEqual(['Email is required']);
    expect([(await send('/users?page=2')).body, (await send('/users')).body]).toEqual([{ page: 2 }, { page: 1 }]);
    expect(logs.warnings).toEqual([]);
  });

  it('names the components of OpenAPI after the subclasses', async () => {
    const { app } = await start();
    const { components, paths: routes }: any = await createDocument(app, new DocumentBuilder().build());
    const { CreateUser: user, CreateAdmin: admin, UpdateAdmin: update, Address: address } = components.schemas;
    expect(Object.keys(components.schemas).toSorted()).toEqual([
      'Address',
      'CreateAdmin',
      'CreateUser',
      'Register',
      'UpdateAdmin',
    ]);
    expect([user.required, admin.required, update.required]).toEqual([
      ['email'],
      ['email', 'desk', 'scope'],
      ['reason'],
    ]);
    expect([user.properties.addresses.items.$ref, address.required]).toEqual([
      '#/components/schemas/Address',
      ['city'],
    ]);
    expect(routes['/users'].get.parameters).toMatchObject([{ name: 'page', in: 'query' }]);
  });

  it('keeps the defaults of withOptions, and takes a validator class', async () => {
    class Strict extends createDto(newUser.withOptions({ unknownKeys: 'reject' })) {}
    expect(await messagesOf(new ValidationPipe(), Strict, { email: 'a@example.com', x: 1 })).toEqual([
      'property x should not exist',
    ]);
    class Free extends createDto(FreeEmail) {}
    const validator = validatorFor(Free, () => new FreeEmail(new Emails()));
    expect((await validator.validateAsync({ email: 'taken@example.com' })).isValid).toBe(false);
    expect(() => createDto(undefined as never)).toThrow(ValError);
  });
});

describe('a subclass', () => {
  it('of a mapped type has in validatorFor the rules that the pipe runs', async () => {
    const body = { email: 'nope', desk: 'x' };
    expect(paths(validatorFor(UpdateAdmin), body)).toEqual(['email', 'desk', 'reason']);
    expect(await messagesOf(new ValidationPipe(), UpdateAdmin, body)).toHaveLength(3);
  });

  it('may add a required property, with rules that are typed for itself', () => {
    class Base {
      id!: number;
      parent?: Base;
      static rules(v: Validator<Base>) {
        v.ruleFor((m) => m.id).required();
        v.ruleFor((m) => m.parent).setValidator(Base);
      }
    }
    class Child extends Base {
      name!: string;
      static override rules(v: Validator<Child>) {
        v.include(Base);
        v.ruleFor((m) => m.name).required();
      }
    }
    expect(paths(validatorFor(Child), { parent: {} })).toEqual(['id', 'parent.id', 'name']);
  });

  it("keeps its parent's @ValidateWith beside rules of its own", async () => {
    class Invite extends Register {
      static override rules(v: Validator<Invite>) {
        v.ruleFor((m) => m.addresses).required();
      }
    }
    const { errors } = await validatorFor(Invite, () => new FreeEmail(new Emails())).validateAsync({
      email: 'taken@example.com',
    });
    expect(errors.map(({ path }) => path)).toEqual(['email', 'addresses']);
  });

  it('of a mapped type may be named in the rules of its source', () => {
    class Draft {
      static rules(v: Validator<any>) {
        v.ruleFor('title').required();
        v.ruleFor('edit').setValidator(validatorFor(Edit));
      }
    }
    class Edit extends PartialType(Draft) {}
    expect(paths(validatorFor(Draft), { edit: { title: '' } })).toEqual(['title', 'edit.title']);
  });

  it('that has decorators or needs services stops the start if it is given to setValidator', async () => {
    class Noted extends Address {
      @IsString() note!: string;
    }
    for (const [model, message] of [
      [Noted, /not its decorators/],
      [Register, /cannot give services/],
    ] as const) {
      class Outer extends createDto(createValidator<any>((v) => v.ruleFor('inner').setValidator(model))) {}
      @Controller()
      class Outers {
        @Post() create(@Body() _outer: Outer) {}
      }
      await expect(serve({ val: strict, controllers: [Outers], providers: [Emails, FreeEmail] })).rejects.toThrow(
        message,
      );
    }
  });

  it('without rules is refused by setValidator and include', () => {
    class Bare {}
    expect(() => createValidator<any>((v) => v.include(Bare))).toThrow(/Bare is neither/);
    expect(() => createValidator<any>((v) => v.ruleFor('a').setValidator(Bare)).validate({})).toThrow(
      /Bare is neither/,
    );
  });
});

describe('under strict, a list that is one part of a body', () => {
  it('stops the start, unless a pipe checks it', async () => {
    @Controller()
    class Lists {
      @Post('bare') bare(@Body('lines') _lines: Address[]) {}
      @Post('piped') piped(@Body('lines', new ParseArrayPipe({ items: Address })) _lines: Address[]) {}
    }
    await expect(serve({ val: strict, controllers: [Lists] })).rejects.toThrow(
      /unchecked:\n- Lists.bare: "lines" is an array[^\n]*$/,
    );
    expect((await serve({ controllers: [Lists] })).logs.warnings).toEqual([]);
  });

  it("stops the start in GraphQL, unless the schema's scalars are all that it holds", async () => {
    @graphql.InputType()
    class Stop extends Address {
      @graphql.Field(() => String) declare city: string;
    }
    @graphql.Resolver()
    class Trips {
      @graphql.Query(() => Boolean) plan(@graphql.Args('stops', { type: () => [Stop] }) _stops: Stop[]) {}
      @graphql.Query(() => Boolean, { name: 'byIds' }) find(
        @graphql.Args('ids', { type: () => [String] }) _ids: string[],
      ) {}
    }
    await expect(serve({ val: strict, imports: [graphqlModule()], providers: [Trips] })).rejects.toThrow(
      /unchecked:\n- Trips.plan: "stops" is an array[^\n]*$/,
    );
  });
});

it('constructs no DTO at the start of an application without rules', async () => {
  const { PartialType: NestPartialType } = await import('@nestjs/mapped-types');
  let made = 0;
  class Note {
    @IsString() text = `${made++}`;
  }
  class Update extends NestPartialType(Note) {}
  @Controller()
  class Notes {
    @Patch() update(@Body() _note: Update) {}
  }
  await serve({ val: strict, controllers: [Notes] });
  expect(made).toBe(0);
});
