import multipart from '@fastify/multipart';
import { Body, Controller, Get, Param, Post, Query, type INestApplication } from '@nestjs/common';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { createValidator, type Failure, type Validator } from '@val/core';
import { de, en } from '@val/core/locales';
import { ParseArrayPipe, ValidatedHeaders, ValidationPipe, Warnings, warningsOf } from '@val/nestjs';
import { IsString } from 'class-validator';
import { describe, expect, it } from 'vitest';
import { platforms, serve } from './support/app.js';
import { ada, Line, Person, Search } from './support/models.js';

class Id {
  static rules(v: Validator<{ id: number }>) {
    v.ruleFor((p) => p.id).integer();
  }
}

class Tenant {
  static rules(v: Validator<{ 'x-tenant': number }>) {
    v.ruleFor((h) => h['x-tenant'])
      .required()
      .integer();
  }
}

class Decorated {
  @IsString() name!: string;
}

interface Note {
  text: string;
}
const note = createValidator<Note>((v) =>
  v
    .ruleFor((n) => n.text)
    .required()
    .string(),
);
const scores = createValidator<number[]>((v) =>
  v
    .ruleForEach((list) => list)
    .required()
    .range(1, 5),
);

@Controller()
class Routes {
  @Post('people') create(@Body() person: Person) {
    return person;
  }
  @Post('line') line(@Body() line: Line) {
    return line;
  }
  @Post('decorated') decorated(@Body() body: Decorated) {
    return body;
  }
  @Get('search') search(@Query() search: Search) {
    return search;
  }
  @Get('items/:id') item(@Param() params: Id) {
    return params;
  }
  @Get('tenant') tenant(@ValidatedHeaders() headers: Tenant) {
    return headers;
  }
  @Get('decorated') decoratedHeaders(@ValidatedHeaders() headers: Decorated) {
    return headers;
  }
  @Get('note') noteHeaders(@ValidatedHeaders(new ValidationPipe({ validator: note })) headers: Note) {
    return headers;
  }
  @Post('warned') warned(@Warnings() warnings: Failure[], @Body() person: Person) {
    return { all: warnings.map(({ message }) => message), own: warningsOf(person).map(({ path }) => path) };
  }
  @Post('notes') note(@Body(new ValidationPipe({ validator: note })) body: Note) {
    return body;
  }
  @Post('scores') scores(@Body(new ValidationPipe({ validator: scores })) body: number[]) {
    return body;
  }
  @Post('lines') lines(@Body(new ParseArrayPipe({ items: Line })) body: Line[]) {
    return body;
  }
}

const badRequest = (...message: string[]) => ({ message, error: 'Bad Request', statusCode: 400 });
const form = (fields: Record<string, string>) => ({ method: 'POST', body: new URLSearchParams(fields) });

describe.each(platforms)('on %s', (platform) => {
  const start = (val = {}) => serve({ platform, val, controllers: [Routes] });

  it('hands the bound value to the handler', async () => {
    const { post } = await start();
    expect(await post('/people', { ...ada, name: ' Ada ' })).toMatchObject({ status: 201, body: ada });
  });

  it.each([
    ['an omitted nested object', { address: undefined }, 'Address is required'],
    ['an empty array for a nested object', { address: [] }, 'Address must be a group of fields'],
    ['a bad nested field', { address: { city: 5 } }, 'address.City must be text'],
    ['null where only absence is allowed', { nickname: null }, 'Nickname must have a value or be left out'],
    ['null for a required integer', { age: null }, 'Age is required'],
    ['text for a number in JSON', { age: '36' }, 'Age must be a whole number'],
    ['a bad element of a list', { tags: ['ok', 'too long'] }, 'tags.1.Tags must be at most 3 characters long'],
  ])('refuses %s', async (_, change, message) => {
    const { post } = await start();
    const { status, body } = await post('/people', { ...ada, ...change });
    expect({ status, body }).toEqual({ status: 400, body: badRequest(message) });
  });

  it('refuses a body that is missing or no object', async () => {
    const { send, postText } = await start();
    const replies = await Promise.all([
      send('/people', { method: 'POST' }),
      ...['{}', 'null', '[]', `[${JSON.stringify(ada)}]`, '"text"', '5'].map((text) => postText('/people', text)),
    ]);
    expect(replies.map(({ status }) => status)).toEqual(Array(7).fill(400));
  });

  it('coerces a query and path parameters', async () => {
    const { send } = await start();
    expect((await send('/search?active=false&ids=7')).body).toEqual({ page: 1, active: false, ids: [7] });
    expect((await send('/search?page=abc')).body).toEqual(badRequest('Page must be a whole number'));
    expect((await send('/items/12')).body).toEqual({ id: 12 });
    expect((await send('/items/0x10')).status).toBe(400);
  });

  it('reads false as false even under implicit conversion', async () => {
    const { send } = await start({ transform: true, transformOptions: { enableImplicitConversion: true } });
    expect((await send('/search?active=false')).body).toEqual({ page: 1, active: false });
  });

  it('coerces headers and never refuses those that no rule names', async () => {
    const { send } = await start({ whitelist: true, forbidNonWhitelisted: true });
    expect((await send('/tenant', { headers: { 'X-Tenant': '7' } })).body).toEqual({ 'x-tenant': 7 });
    expect((await send('/decorated', { headers: { name: 'a' } })).body).toEqual({ name: 'a' });
    expect((await send('/note', { headers: { text: 'a' } })).body).toEqual({ text: 'a' });
    for (const path of ['/tenant', '/decorated', '/note']) expect((await send(path)).status).toBe(400);
  });

  it.each(['ValModule', 'useGlobalPipes'])('coerces a form and not JSON, under %s', async (way) => {
    const prepare = (app: INestApplication) => app.useGlobalPipes(new ValidationPipe());
    const { send, post } = await serve({
      platform,
      controllers: [Routes],
      ...(way !== 'ValModule' && { val: false, prepare }),
    });
    const fields = { sku: 'A', quantity: '2' };
    const [posted, json] = await Promise.all([send('/line', form(fields)), post('/line', fields)]);
    expect(posted.body).toEqual({ sku: 'A', quantity: 2 });
    expect(json.status).toBe(400);
    expect((await send('/line', form({ sku: 'A', quantity: 'two' }))).status).toBe(400);
  });

  it('lets the handler read warnings', async () => {
    const { post } = await start({ transform: true, validateCustomDecorators: true });
    const expected = { all: ['Nickname must be at least 3 characters long'], own: ['nickname'] };
    expect((await post('/warned', { ...ada, nickname: 'A' })).body).toEqual(expected);
    expect((await post('/warned', ada)).body).toEqual({ all: [], own: [] });
  });

  it('checks an interface with a named validator, under the options of the module', async () => {
    const { post } = await start({ whitelist: true, errorHttpStatusCode: 422 });
    expect((await post('/notes', { text: 'hi', admin: true })).body).toEqual({ text: 'hi' });
    expect(await post('/notes', {})).toMatchObject({ status: 422, body: { message: ['Text is required'] } });
  });

  it('names the index of a bad element in an array body', async () => {
    const { post } = await start();
    const line = { sku: 'A', quantity: 1 };
    expect((await post('/scores', [1, 9])).body).toEqual(badRequest('1.Value must be between 1 and 5'));
    expect((await post('/scores', { 0: 1 })).body).toEqual(badRequest('Value must be a list'));
    expect((await post('/lines', [line, { ...line, quantity: '1' }])).body).toEqual(
      badRequest('[1] Quantity must be a whole number'),
    );
    expect((await post('/lines', [line, line])).body).toEqual([line, line]);
  });

  it('checks the items of a list under the options of the module', async () => {
    const strict = await start({ whitelist: true, forbidNonWhitelisted: true, errorHttpStatusCode: 422 });
    const terse = await start({ disableErrorMessages: true });
    expect((await strict.post('/lines', [{ sku: 'A', quantity: 1, x: 1 }])).body).toEqual({
      message: ['[0] property x should not exist'],
      error: 'Unprocessable Entity',
      statusCode: 422,
    });
    expect((await terse.post('/lines', [{}])).body).toEqual({ message: 'Bad Request', statusCode: 400 });
  });

  it('follows Accept-Language', async () => {
    const { post } = await start({ locales: [en, de] });
    const inGerman = note.validate({}, { locale: de }).errors[0]!.message;
    expect(inGerman).not.toBe('Text is required');
    expect((await post('/notes', {}, { 'accept-language': 'de-CH, en;q=0.5' })).body.message).toEqual([inGerman]);
    expect((await post('/notes', {}, { 'accept-language': 'ja' })).body.message).toEqual(['Text is required']);
  });

  it('answers with problem details, for rules of either kind', async () => {
    const { post } = await start({ problemDetails: true });
    const reply = await post('/people', { ...ada, tags: ['too long'] });
    const message = 'Tags must be at most 3 characters long';
    expect(reply.type).toMatch(/^application\/problem\+json/);
    expect(reply.body).toEqual({
      type: 'about:blank',
      title: 'Bad Request',
      status: 400,
      detail: 'The request has 1 validation error.',
      errors: [{ path: 'tags[0]', code: 'maxLength', message, detail: message, pointer: '#/tags/0' }],
    });
    expect((await post('/decorated', {})).body.errors).toMatchObject([{ path: 'name', code: 'isString' }]);
    expect((await post('/lines', [{ sku: 'A' }])).body.errors).toMatchObject([{ path: '[0].quantity' }]);
  });

  it('keeps the errors out of problem details under disableErrorMessages', async () => {
    const { post } = await start({ problemDetails: true, disableErrorMessages: true, errorHttpStatusCode: 422 });
    expect((await post('/people', {})).body).toEqual({
      type: 'about:blank',
      title: 'Unprocessable Entity',
      status: 422,
    });
  });
});

it('coerces multipart fields on Fastify', async () => {
  const { send } = await serve({
    platform: 'fastify',
    controllers: [Routes],
    prepare: (app) =>
      (app as NestFastifyApplication).register(multipart as never, { attachFieldsToBody: 'keyValues' } as never),
  });
  const body = new FormData();
  body.set('sku', 'A');
  body.set('quantity', '2');
  expect((await send('/line', { method: 'POST', body })).body).toEqual({ sku: 'A', quantity: 2 });
});
