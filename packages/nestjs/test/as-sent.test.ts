import {
  Body,
  Controller,
  DefaultValuePipe,
  Get,
  HttpException,
  Param,
  Post,
  Query,
  UsePipes,
  ValidationPipe as NestValidationPipe,
  type ArgumentMetadata,
  type INestApplication,
  type ValidationError,
} from '@nestjs/common';
import { createValidator, registerValidator, type Validator } from '@val/core';
import { de, fr } from '@val/core/locales';
import { PartialType, ValidatedHeaders, ValidationPipe } from '@val/nestjs';
import { Expose, Type } from 'class-transformer';
import { IsOptional, IsString, ValidateNested } from 'class-validator';
import { describe, expect, it } from 'vitest';
import { outcome, platforms, serve } from './support/app.js';
import { Line } from './support/models.js';

const val = { whitelist: true, transform: true };
const forbidding = { ...val, forbidNonWhitelisted: true };
const checking = (build: (value: any) => unknown) =>
  new ValidationPipe({ validator: createValidator<any>((v) => build(v.ruleFor((value: any) => value))) });

describe.each(platforms)('on %s', (platform) => {
  describe('a validator on one argument', () => {
    class Ruleless {}
    @Controller()
    class Routes {
      @Get('paid') paid(@Query('paid', checking((c) => c.boolean())) paid: boolean) {
        return { paid };
      }
      @Get('items/:id') item(@Param('id', checking((c) => c.integer())) id: number) {
        return { id };
      }
      @Get('page') page(@Query('page', new DefaultValuePipe(1), checking((c) => c.integer())) page: number) {
        return { page };
      }
      @Get('open') open(@Query('open', new DefaultValuePipe(false), checking((c) => c.boolean())) open: boolean) {
        return { open };
      }
      @Get('name') name(@Query('name', checking((c) => c.maxLength(9))) name: string) {
        return { name };
      }
      @Get('even') even(@Query('n', checking((c) => c.must((n: number) => n % 2 === 0))) n: number) {
        return { n };
      }
      @Get('bare') bare(@Query('paid') paid: boolean) {
        return { paid };
      }
      @Post('line') line(@Body(new ValidationPipe({ validator: Line })) line: Ruleless) {
        return line;
      }
    }
    const start = (prepare?: (app: INestApplication) => unknown) =>
      serve({ platform, val, controllers: [Routes], prepare });
    const withoutModule = (prepare: (app: INestApplication) => unknown) =>
      serve({ platform, val: false, controllers: [Routes], prepare });
    const globalPipe = (app: INestApplication) => app.useGlobalPipes(new ValidationPipe(val));

    it.each([
      ['/paid?paid=1', { paid: true }],
      ['/paid?paid=FALSE', { paid: false }],
      ['/paid', {}],
      ['/items/12', { id: 12 }],
      ['/page', { page: 1 }],
      ['/page?page=', {}],
      ['/even?n=4', { n: 4 }],
      ['/bare?paid=banana', { paid: false }],
    ])('hands over %s as %o', async (path, expected) => {
      expect((await (await start()).send(path)).body).toEqual(expected);
    });

    it.each([
      ['/paid?paid=banana', /^Value must be/],
      ['/items/0x10', /^Value must be a whole number/],
      ['/name?name=a&name=b', /^Value must be text/],
      ['/even?n=0x10', /^Value must be a number/],
    ])('sees %s as it was sent', async (path, message) => {
      for (const { send } of [await start(), await start(globalPipe), await withoutModule(globalPipe)]) {
        expect((await send(path)).body.message).toEqual([expect.stringMatching(message)]);
      }
    });

    it('sees what was sent behind a default', async () => {
      expect((await (await start()).send('/page?page=abc')).body.message).toEqual(['Value must be a whole number']);
    });

    it('sees what was sent behind a default without ValModule', async () => {
      const { send } = await withoutModule(globalPipe);
      expect([(await send('/open')).body, (await send('/open?open=yes')).body]).toEqual([
        { open: false },
        { open: true },
      ]);
      expect((await send('/open?open=banana')).status).toBe(400);
    });

    it('sees what was sent behind two converting pipes without ValModule', async () => {
      const { send, logs } = await withoutModule((app) => globalPipe(globalPipe(app)));
      expect((await send('/paid?paid=1')).body).toEqual({ paid: true });
      expect((await send('/paid?paid=banana')).status).toBe(400);
      expect((await send('/even?n=4')).body).toEqual({ n: 4 });
      expect((await send('/bare?paid=banana')).body).toEqual({ paid: false });
      expect(logs.warnings).toEqual([]);
    });

    it('sees its own value where requests come to the pipes together without ValModule', async () => {
      const expected = { '1': true, false: false, banana: 400, TRUE: true, '0': false, true: true };
      const texts = [...Object.keys(expected), ...Object.keys(expected)] as (keyof typeof expected)[];
      const paths = texts.flatMap((text) => [`/paid?paid=${text}`, `/bare?paid=${text}`]);
      const waiting: (() => void)[] = [];
      const canActivate = () =>
        new Promise<boolean>((resolve) => {
          if (waiting.push(() => resolve(true)) === paths.length) for (const release of waiting) release();
        });
      const { send } = await withoutModule((app) => globalPipe(app).useGlobalGuards({ canActivate }));
      const replies = await Promise.all(paths.map((path) => send(path)));
      expect(replies.map(({ body, status }) => body.paid ?? status)).toEqual(
        texts.flatMap((text) => [expected[text], text === 'true']),
      );
    });

    it("is said to get a converted value behind Nest's own pipe", async () => {
      const { send, logs } = await withoutModule((app) => app.useGlobalPipes(new NestValidationPipe(val)));
      await Promise.all([send('/paid?paid=banana'), send('/paid?paid=1')]);
      expect(logs.warnings).toEqual([expect.stringMatching(/"paid" get a value that an earlier pipe has converted/)]);
    });

    it.each(['a count', 'a tick'])(
      "never sees another request's value behind a pipe that batches by %s",
      async (way) => {
        const [batch, gate]: (() => void)[][] = [[], []];
        const together = (waiting: (() => void)[]) =>
          new Promise<void>((resolve) => {
            const release = () => waiting.splice(0).forEach((one) => one());
            if (waiting.push(resolve) === 2) release();
            else if (way === 'a tick' && waiting === batch) process.nextTick(release);
          });
        const { send } = await withoutModule((app) =>
          globalPipe(app)
            .useGlobalGuards({ canActivate: () => together(gate!).then(() => true) })
            .useGlobalPipes({ transform: (value: unknown) => together(batch!).then(() => value) }),
        );
        for (const texts of [
          ['false', 'yes'],
          ['yes', 'false'],
        ]) {
          const replies = await Promise.all(texts.map((text) => send(`/paid?paid=${text}`)));
          expect(replies.map(({ body }) => body)).toEqual([{ paid: false }, { paid: false }]);
        }
      },
    );

    it('gets the keys of a body whose class has no rules', async () => {
      const line = { sku: 'A', quantity: 1 };
      expect((await (await start()).post('/line', { ...line, x: 1 })).body).toEqual(line);
    });
  });

  describe('a query or form', () => {
    class Near {
      static rules(v: Validator<{ lat: number }>) {
        v.ruleFor((m) => m.lat).range(-90, 90);
      }
    }
    class Rooms {
      static rules(v: Validator<{ rooms: number[]; near: { lat: number }; price: number }>) {
        v.ruleForEach((m) => m.rooms)
          .required()
          .integer();
        v.ruleFor((m) => m.near.lat).range(-90, 90);
        v.ruleFor((m) => m.price).number();
      }
    }
    class Paging {
      static rules(v: Validator<{ page: number }>) {
        v.ruleFor((m) => m.page).integer();
      }
    }
    @Controller()
    class Routes {
      @Get('rooms') rooms(@Query() rooms: Rooms) {
        return rooms;
      }
      @Post('rooms') posted(@Body() rooms: Rooms) {
        return rooms;
      }
      @Get('near') near(@Query('near') near: Near) {
        return near;
      }
      @Get('colour') colour(@Query() paging: Paging, @Query('colour') colour: string, @Query('page') page: string) {
        return { paging, colour, page };
      }
      @Get('two') two(@Query() paging: Paging, @Query() rooms: Rooms) {
        return { paging, rooms };
      }
      @Post('note') note(@Body() line: Line, @Body('note') note: string) {
        return { line, note };
      }
      @Get('shop/:page/:shop') shop(@Param() paging: Paging, @Param('shop') shop: string) {
        return { paging, shop };
      }
    }
    const start = () => serve({ platform, val: forbidding, controllers: [Routes] });
    const form = (text: string) => ({ method: 'POST', body: new URLSearchParams(text) });

    it('has its bracketed names bound and checked', async () => {
      const { send } = await start();
      const fields = 'rooms[]=1&rooms[]=2&near[lat]=52';
      const expected = { rooms: [1, 2], near: { lat: 52 } };
      expect([(await send(`/rooms?${fields}`)).body, (await send('/rooms', form(fields))).body]).toEqual([
        expected,
        expected,
      ]);
      expect((await send('/near?near[lat]=52')).body).toEqual({ lat: 52 });
      for (const path of ['/rooms?near[lat]=500', '/rooms?rooms[0]=x', '/near?near[lat]=500', '/rooms?near[x]=1']) {
        expect((await send(path)).status).toBe(400);
      }
    });

    it('has its numbers read as the rendered form says that it wrote them', async () => {
      const { send } = await start();
      expect((await send('/rooms', form('price=12%2C50&val%3Anumber=1.234.567%2C8%3Aprice'))).body).toEqual({
        price: 12.5,
      });
    });

    it('may have the keys that another argument takes, and no others', async () => {
      const { send, post } = await start();
      expect((await send('/colour?page=2&colour=red')).body).toEqual({ paging: { page: 2 }, colour: 'red', page: '2' });
      expect((await send('/two?page=2&rooms[]=1')).body).toEqual({ paging: { page: 2 }, rooms: { rooms: [1] } });
      expect((await send('/shop/2/a')).body).toEqual({ paging: { page: 2 }, shop: 'a' });
      expect((await post('/note', { sku: 'A', quantity: 1, note: 'hi' })).status).toBe(201);
      expect((await send('/colour?colour=red&size=1')).body.message).toEqual(['property size should not exist']);
      expect((await send('/two?size=1')).status).toBe(400);
    });
  });

  describe('an optional body', () => {
    class Decorated {
      @IsString() name!: string;
    }
    const optional = () => Body(new ValidationPipe({ optional: true }));
    @Controller()
    class Routes {
      @Post('val') val(@optional() line?: Line) {
        return { isMissing: line === undefined };
      }
      @Post('decorated') decorated(@optional() body?: Decorated) {
        return { isMissing: body === undefined };
      }
    }

    it.each(['/val', '/decorated'])('may be left out at %s, and is checked in full when it is sent', async (path) => {
      const { send, post } = await serve({ platform, val, controllers: [Routes] });
      expect((await send(path, { method: 'POST' })).body).toEqual({ isMissing: true });
      expect((await post(path, {})).status).toBe(400);
    });
  });

  describe('a subclass of the pipe, under ValModule', () => {
    const teapot = (errors: ValidationError[]) =>
      new HttpException({ bad: errors.map(({ property }) => property) }, 418);
    class WithFactory extends ValidationPipe {
      override createExceptionFactory() {
        return (errors: ValidationError[] = []) => teapot(errors);
      }
    }
    class WithField extends ValidationPipe {
      protected override exceptionFactory = teapot;
    }
    class Catching extends ValidationPipe {
      override transform(value: unknown, metadata: ArgumentMetadata) {
        return super.transform(value, metadata).catch(() => Promise.reject(teapot([{ property: 'quantity' }])));
      }
    }
    class Shouting extends ValidationPipe {
      protected override flattenValidationErrors(errors: ValidationError[]) {
        return super.flattenValidationErrors(errors).map((message) => message.toUpperCase());
      }
    }

    it.each([WithFactory, WithField, Catching])('makes the exception wherever it stands: %o', async (Pipe) => {
      @Controller()
      class Routes {
        @Post('instance') instance(@Body(new Pipe()) _line: Line) {}
        @Post('class') @UsePipes(Pipe) byClass(@Body() _line: Line) {}
        @Post('named') named(@Body(new Pipe({ validator: Line })) _line: object) {}
        @Post('plain') plain(@Body() _line: Line) {}
      }
      const { post } = await serve({ platform, val: { ...val, problemDetails: true }, controllers: [Routes] });
      const global = await serve({
        platform,
        val,
        controllers: [Routes],
        prepare: (app) => app.useGlobalPipes(new Pipe()),
      });
      const replies = [
        ...['/instance', '/class', '/named'].map((path) => post(path, { sku: 'A' })),
        global.post('/plain', { sku: 'A' }),
      ];
      for (const reply of await Promise.all(replies))
        expect(reply).toMatchObject({ status: 418, body: { bad: ['quantity'] } });
      expect((await post('/plain', { sku: 'A' })).status).toBe(400);
      expect((await post('/instance', { sku: 'A', quantity: 1 })).status).toBe(201);
    });

    it('makes the exception for a decorated DTO too', async () => {
      class Decorated {
        @IsString() name!: string;
      }
      @Controller()
      class Routes {
        @Post(':id') create(@Param('id') _id: string, @Body(new WithFactory()) _body: Decorated) {}
      }
      const { post } = await serve({ platform, val, controllers: [Routes] });
      expect(await post('/1', {})).toMatchObject({ status: 418, body: { bad: ['name'] } });
    });

    it("words the errors, of headers too, with the module's status", async () => {
      @Controller()
      class Routes {
        @Post() create(@Body(new Shouting()) _line: Line) {}
        @Get() read(@ValidatedHeaders(new Shouting({ validator: Line })) _line: object) {}
      }
      const { post, send } = await serve({ platform, val: { errorHttpStatusCode: 422 }, controllers: [Routes] });
      const expected = { status: 422, body: { message: ['QUANTITY IS REQUIRED'] } };
      expect(await post('/', { sku: 'A' })).toMatchObject(expected);
      expect(await send('/', { headers: { sku: 'A' } })).toMatchObject(expected);
    });
  });

  describe('a PATCH from a form', () => {
    class UpdateLine extends PartialType(Line) {}
    @Controller()
    class Routes {
      @Post('mapped') mapped(@Body() line: UpdateLine) {
        return line;
      }
      @Post('skipping') skipping(@Body(new ValidationPipe({ skipMissingProperties: true })) line: Line) {
        return line;
      }
    }

    it.each(['/mapped', '/skipping'])('cannot blank a required field at %s', async (path) => {
      const { send } = await serve({ platform, val, controllers: [Routes] });
      const patch = (text: string) => send(path, { method: 'POST', body: new URLSearchParams(text) });
      expect((await patch('sku=')).body.message).toEqual(['Sku is required']);
      expect((await patch('quantity=')).body.message).toEqual(['Quantity is required']);
      expect((await patch('quantity=2')).body).toEqual({ quantity: 2 });
    });
  });
});

describe('a class field that was not sent', () => {
  class Address {
    city?: string;
    zip?: string;

    static rules(v: Validator<Address>) {
      v.ruleFor((m) => m.city).string();
      v.ruleFor((m) => m.zip).string();
    }
  }
  class Home {
    name?: string;
    @Type(() => Address) addresses?: Address[];

    static rules(v: Validator<Home>) {
      v.ruleFor((m) => m.name).string();
      v.ruleForEach((m) => m.addresses).childRules(Address.rules.bind(Address));
    }
  }
  class Mixed extends Address {
    @IsOptional() @IsString() note?: string;
  }
  class Nesting {
    @ValidateNested() @Type(() => Address) address!: Address;
  }
  const city = { city: 'Oslo' };

  it.each([val, { transform: true }, { whitelist: true }, forbidding, {}])('is no key under %o', async (options) => {
    const bind = async (model: any, body: object) => (await outcome(new ValidationPipe(options), model, body)).value;
    expect(Object.keys(new Address())).toEqual(['city', 'zip']);
    const home = await bind(Home, { addresses: [city] });
    const others = [await bind(Address, city), await bind(PartialType(Address), city), await bind(Mixed, city)];
    for (const dto of [home.addresses[0], (await bind(Nesting, { address: city })).address, ...others]) {
      expect({ zip: '0150', ...dto }).toStrictEqual({ zip: '0150', city: 'Oslo' });
    }
    expect(Object.keys(home)).toEqual(['addresses']);
  });
});

it("does not let implicit conversion read Val's properties of a DTO that also has decorators", async () => {
  class Filter {
    @IsOptional() paid?: boolean;
    @IsOptional() page?: number;

    static rules(v: Validator<Filter>) {
      v.ruleFor((m) => m.paid).boolean();
    }
  }
  const pipe = new ValidationPipe({ ...val, transformOptions: { enableImplicitConversion: true } });
  expect((await outcome(pipe, Filter, { paid: 'false', page: '2' }, 'query')).value).toEqual({ paid: false, page: 2 });
  expect((await outcome(pipe, Filter, { paid: 'banana' }, 'query')).status).toBe(400);
});

it('sees the rules and the decorators that a class gets after its first request', async () => {
  class Late {
    @IsOptional() note?: string;
  }
  class Item extends Line {}
  const pipe = new ValidationPipe();
  const statuses = async () => [
    (await outcome(pipe, Late, {})).status,
    (await outcome(pipe, Item, { sku: 'A', quantity: 1 })).status,
  ];
  expect(await statuses()).toEqual([undefined, undefined]);
  registerValidator(
    Late,
    createValidator<Late>((v) => v.ruleFor((m) => m.note).required()),
  );
  IsString()(Item.prototype, 'note');
  expect(await statuses()).toEqual([400, 400]);
});

describe('a property that @Expose renames', () => {
  class Stop {
    @Expose({ name: 'town' }) city!: string;
  }
  class Trip {
    @Expose({ name: 'trip_title' }) name!: string;
    @Expose({ name: 'via' }) @Type(() => Stop) stops!: Stop[];

    static rules(v: Validator<Trip>) {
      v.ruleFor((m) => m.name)
        .required()
        .string();
      v.ruleForEach((m) => m.stops).childRules((stop) => stop.ruleFor((m) => m.city).string());
    }
  }
  const body = () => ({ via: [{ town: 5, x: 1 }] });

  it('has its name on the wire in errors', async () => {
    expect((await outcome(new ValidationPipe(forbidding), Trip, body())).body.message).toEqual([
      'Trip title is required',
      'via.0.property x should not exist',
      'via.0.Town must be text',
    ]);
    const { errors } = (await outcome(new ValidationPipe({ ...val, problemDetails: true }), Trip, body())).body;
    expect(errors.map(({ pointer }: any) => pointer)).toEqual(['#/trip_title', '#/via/0/town']);
  });
});

describe('a validator from withOptions', () => {
  const rules = createValidator<{ id: number; price: number; owner: string }, { user: string }>((v) => {
    v.ruleFor((m) => m.price)
      .required()
      .number();
    v.ruleFor((m) => m.owner).must((owner, _, run) => owner === run.context.user);
    v.ruleSet('update', () => v.ruleFor((m) => m.id).required());
  });
  const defaults = {
    coerce: 'locale',
    locale: de,
    unknownKeys: 'strip',
    context: { user: 'ada' },
    ruleSets: 'update',
  } as const;
  const validator = rules.withOptions(defaults);
  async function start(module: object, own: object = {}) {
    @Controller()
    class Routes {
      @Post() create(@Body(new ValidationPipe({ validator, ...own })) body: object) {
        return body;
      }
    }
    return (await serve({ val: module, controllers: [Routes] })).post;
  }

  it.each([{}, { skipNullProperties: true }])(
    'keeps the defaults that the pipe has no word on, under %o',
    async (own) => {
      const post = await start({}, own);
      expect((await post('/', { id: 1, price: '12,5', owner: 'ada', x: 1 })).body).toEqual({
        id: 1,
        price: 12.5,
        owner: 'ada',
      });
      expect((await post('/', { price: 1 })).body.message).toEqual([
        validator.validate({ price: 1 }).errors[0]!.message,
      ]);
    },
  );

  it('gives way to the options of the module and the pipe', async () => {
    const post = await start(
      { whitelist: false, locales: [fr], context: () => ({ user: 'bob' }) },
      { groups: [], coerce: false },
    );
    expect((await post('/', { price: 1, owner: 'bob', x: 1 })).body).toEqual({ price: 1, owner: 'bob', x: 1 });
    expect((await post('/', { price: '1' })).body.message).toEqual([
      rules.validate({ price: '1' }, { locale: fr }).errors[0]!.message,
    ]);
  });
});
