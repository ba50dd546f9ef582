import * as nest from '@nestjs/common';
import { Body, createParamDecorator, Headers, Query, UploadedFile } from '@nestjs/common';
import * as mapped from '@nestjs/mapped-types';
import { ParseArrayPipe, ValidationPipe, Warnings } from '@val/nestjs';
import { describe, expect, it } from 'vitest';
import { Line, Signup } from './support/models.js';
import { serveRoute } from './support/route.js';

const FromBody = createParamDecorator((_, host: nest.ExecutionContext) => host.switchToHttp().getRequest().body);

describe('rules that could never run stop the start', () => {
  it.each([
    ['@Headers() with a DTO', Headers(), Line, /Routes\.create.*@ValidatedHeaders/],
    [
      "Nest's ParseArrayPipe",
      Body(new nest.ParseArrayPipe({ items: Line })),
      Array,
      /Routes\.create.*ParseArrayPipe.*Line/,
    ],
    ['a validator whose services nobody provides', Body(), Signup, /SignupValidator takes services/],
    ['a named class without rules', Body(new ValidationPipe({ validator: Date })), Object, /Date is no validator/],
  ])('%s', async (_, decorate, type, message) => {
    await expect(serveRoute(decorate, type)).rejects.toThrow(message);
  });
});

describe('an argument that nothing checks is logged, and stops the start under requireValidator', () => {
  it.each([
    ['an array of DTOs', () => [Body(), Array], /Routes\.create.*ParseArrayPipe/],
    ['an interface', () => [Body(), Object], /Routes\.create.*validator/],
    ['an interface for the query', () => [Query(), Object], /Routes\.create: its query/],
    ['a class without rules', () => [Body(), class Bare {}], /Bare has no validation rules/],
    [
      "one of Nest's mapped types",
      () => [Body(), class Lost extends mapped.PartialType(Line) {}],
      /Lost has no.*mapped type/,
    ],
    ['an upload', () => [UploadedFile(), Line], /validateCustomDecorators/],
    ['a custom decorator', () => [FromBody(), Line], /validateCustomDecorators/],
  ])('%s', async (_, make, message) => {
    const [decorate, type] = make() as [ParameterDecorator, unknown];
    const { logs, post } = await serveRoute(decorate, type);
    await post('/', {});
    expect(logs.warnings).toEqual([expect.stringMatching(message)]);
    await expect(serveRoute(decorate, type, { requireValidator: true })).rejects.toThrow(message);
  });

  it.each([
    ['a DTO', Body(), Line, {}],
    ['a path parameter that a pipe turns into an entity', nest.Param('id'), class Entity {}, {}],
    ['a named parameter', Query('page'), Number, {}],
    ['a list with a pipe', Body(new ParseArrayPipe({ items: Line })), Array, {}],
    ['a custom decorator that is meant to go unchecked', FromBody(), Line, { validateCustomDecorators: false }],
    ['the warnings', Warnings(), Array, { validateCustomDecorators: true }],
  ])('but not %s', async (_, decorate, type, options) => {
    expect((await serveRoute(decorate, type, { requireValidator: true, ...options })).logs.warnings).toEqual([]);
  });
});

it('checks a custom decorator under validateCustomDecorators', async () => {
  const { post } = await serveRoute(FromBody(), Line, { validateCustomDecorators: true });
  expect((await post('/', { sku: 'A' })).body.message).toEqual(['Quantity is required']);
});

it('says that @Warnings() needs the module', async () => {
  const { post, logs } = await serveRoute(Warnings(), Array, false);
  expect((await post('/', {})).status).toBe(500);
  expect(logs.errors).toMatchObject([{ code: 'VAL_NEEDS_MODULE' }]);
});
