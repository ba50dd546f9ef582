import multipart from '@fastify/multipart';
import {
  Body,
  Controller,
  Post,
  UploadedFile,
  UploadedFiles,
  UseInterceptors,
  type INestApplication,
} from '@nestjs/common';
import { FileFieldsInterceptor, FileInterceptor, FilesInterceptor } from '@nestjs/platform-express';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { createValidator, type Validator } from '@val/core';
import { PartialType, ValidationPipe } from '@val/nestjs';
import { Transform } from 'class-transformer';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { major, serve } from './support/app.js';

const val = { whitelist: true, forbidNonWhitelisted: true, transform: true, strict: true };
const limits = { maxBytes: 10, types: ['image/*'] };
const png = (text = 'png') => new File([text], 'a.png', { type: 'image/png' });
const pdf = new File(['pdf'], 'a.pdf', { type: 'application/pdf' });
const leftEmpty = new File([], '', { type: 'application/octet-stream' });

function form(fields: Record<string, string | File | File[]>) {
  const body = new FormData();
  for (const [name, values] of Object.entries(fields)) for (const value of [values].flat()) body.append(name, value);
  return { method: 'POST', body };
}

class Profile {
  name!: string;
  place?: { lat: number };

  static rules(v: Validator<Profile>) {
    v.ruleFor((m) => m.name)
      .required()
      .string();
    v.ruleFor((m) => m.place)
      .json()
      .childRules((place) =>
        place
          .ruleFor((m) => m.lat)
          .required()
          .range(-90, 90),
      );
  }
}
class UpdateProfile extends PartialType(Profile) {}

const image = createValidator<File>((v) =>
  v
    .ruleFor((file) => file)
    .required()
    .file(limits),
);
const images = createValidator<File[]>((v) =>
  v
    .ruleForEach((files) => files)
    .required()
    .file(limits),
);
const byField = createValidator<{ avatar: File[] }>((v) =>
  v
    .ruleForEach((m) => m.avatar)
    .required()
    .file(limits),
);

const folder = mkdtempSync(join(tmpdir(), 'val-uploads-'));
afterAll(() => rmSync(folder, { recursive: true }));

// Nest 12 has multer's interceptors for Fastify too.
const fastifyInterceptors = major < 12 ? undefined : await import(`@nestjs/platform-fastify/${'multipart'}`);
const multerLike = [
  { name: 'multer', platform: 'express' as const, FileInterceptor, FilesInterceptor, FileFieldsInterceptor },
  ...(fastifyInterceptors
    ? [{ name: "Nest's Fastify interceptors", platform: 'fastify' as const, ...fastifyInterceptors }]
    : []),
];
const withMultipart = (options: object) => (app: INestApplication) =>
  (app as NestFastifyApplication).register(multipart as never, options as never);

describe.each(multerLike)('an upload through $name', (through) => {
  const checked = (validator: any, options = {}) => new ValidationPipe({ validator, ...options });
  @Controller()
  class Routes {
    @Post('one') @UseInterceptors(through.FileInterceptor('avatar')) one(
      @UploadedFile(checked(image)) file: any,
      @Body() profile: Profile,
    ) {
      return { text: file.buffer.toString(), profile };
    }
    @Post('disk') @UseInterceptors(through.FileInterceptor('avatar', { dest: folder })) disk(
      @UploadedFile(checked(image)) file: any,
    ) {
      return { isStored: file.path.startsWith(folder) };
    }
    @Post('patch') @UseInterceptors(through.FileInterceptor('avatar')) patch(
      @UploadedFile(checked(image, { optional: true })) file: any,
      @Body() profile: UpdateProfile,
    ) {
      return { size: file?.size, profile };
    }
    @Post('many') @UseInterceptors(through.FilesInterceptor('photos')) many(
      @UploadedFiles(checked(images)) files: any[],
    ) {
      return { count: files.length };
    }
    @Post('fields') @UseInterceptors(through.FileFieldsInterceptor([{ name: 'avatar' }])) fields(
      @UploadedFiles(checked(byField)) files: any,
    ) {
      return { size: files.avatar[0].size };
    }
  }
  const { platform } = through;
  // On Fastify the interceptor does not give away the name of its field.
  const missing = platform === 'express' ? /^Avatar is required/ : /is required/;
  const start = () =>
    serve({ platform, val, controllers: [Routes], prepare: platform === 'fastify' ? withMultipart({}) : undefined });

  it('reaches the handler whole, beside a JSON field', async () => {
    const { send } = await start();
    expect((await send('/one', form({ name: 'Ada', place: '{"lat":52}', avatar: png() }))).body).toEqual({
      text: 'png',
      profile: { name: 'Ada', place: { lat: 52 } },
    });
    expect((await send('/disk', form({ avatar: png() }))).body).toEqual({ isStored: true });
    expect((await send('/many', form({ photos: [png(), png()] }))).body).toEqual({ count: 2 });
    expect((await send('/fields', form({ avatar: png() }))).body).toEqual({ size: 3 });
  });

  it.each([
    ['/one', { name: 'Ada', avatar: pdf }, /^Avatar must/],
    ['/one', { name: 'Ada', avatar: png('eleven bytes') }, /^Avatar must/],
    ['/one', { name: 'Ada' }, missing],
    ['/one', { name: 'Ada', avatar: leftEmpty }, missing],
    ['/one', { name: 'Ada', avatar: png(), place: '{"lat":' }, /^Place .*JSON/],
    ['/one', { name: 'Ada', avatar: png(), place: '{"lat":500}' }, /^place\.Lat must/],
    ['/many', { photos: [png(), pdf] }, /^1\.Photos must/],
    ['/fields', { avatar: pdf }, /^avatar\.0\.Avatar must/],
    ['/patch', { avatar: pdf }, /^Avatar must/],
    ['/patch', { name: '' }, /^Name is required/],
  ])('is refused at %s for %o, by name', async (path, fields, message) => {
    const { status, body } = await (await start()).send(path, form(fields));
    expect([status, body.message]).toEqual([400, [expect.stringMatching(message)]]);
  });

  it('may be left out or empty if it is optional', async () => {
    const { send } = await start();
    for (const fields of [{}, { avatar: leftEmpty }] as Record<string, File>[]) {
      expect((await send('/patch', form({ name: 'Ada', ...fields }))).body).toEqual({ profile: { name: 'Ada' } });
    }
  });
});

describe.each([true, 'keyValues'])('@fastify/multipart with attachFieldsToBody: %s', (attachFieldsToBody) => {
  class WithAvatar extends Profile {
    @Transform(({ value }) => value) declare name: string;
    avatar?: any;
    count?: number;

    static override rules(v: Validator<any>) {
      super.rules(v);
      v.ruleFor('avatar').file(limits);
      v.ruleFor('count').integer();
    }
  }
  @Controller()
  class Routes {
    @Post() async create(@Body() { avatar, ...fields }: WithAvatar) {
      return { fields, text: avatar && String((await avatar.toBuffer?.()) ?? avatar) };
    }
  }
  const prepare = withMultipart({ attachFieldsToBody, limits: { fieldSize: 12 } });
  const start = () => serve({ platform: 'fastify', val, controllers: [Routes], prepare });

  it('hands over the fields and the file, and takes an empty file input for none', async () => {
    const { send } = await start();
    expect((await send('/', form({ name: 'Ada', count: '2', place: '{"lat":52}', avatar: png() }))).body).toEqual({
      fields: { name: 'Ada', count: 2, place: { lat: 52 } },
      text: 'png',
    });
    expect((await send('/', form({ name: 'Ada', avatar: leftEmpty }))).body).toEqual({ fields: { name: 'Ada' } });
  });

  it.each([
    [{ avatar: pdf }, /^Avatar must/],
    [{ avatar: 'text' }, /^Avatar must/],
    [{ place: '{' }, /^Place .*JSON/],
    [{ count: '1234567890123456' }, /^Count is too/],
  ])('refuses %o by name', async (fields, message) => {
    const { status, body } = await (await start()).send('/', form({ name: 'Ada', ...fields }));
    expect([status, body.message]).toEqual([400, [expect.stringMatching(message)]]);
  });

  it("does not take JSON that copies multer's record for a file", async () => {
    const avatar = { fieldname: 'avatar', originalname: 'a.png', encoding: '7bit', mimetype: 'image/png', size: 3 };
    const stored = { ...avatar, destination: folder, filename: 'a', path: join(folder, 'a') };
    expect((await (await start()).post('/', { name: 'Ada', avatar: stored })).status).toBe(400);
  });
});

describe.each([{}, { whitelist: true, transform: true }])("@fastify/multipart's wrappers, under %o", (options) => {
  class Order {
    static rules(v: Validator<any>) {
      v.ruleFor((m) => m.count.value).integer();
      v.ruleFor('note').required();
      v.ruleFor('size').oneOf(['S', 'L']);
      v.ruleFor('place').json().object();
      v.ruleForEach('ids').integer();
    }
  }
  @Controller()
  class Routes {
    @Post() create(@Body() { count, note, size, place, ids }: Order & Record<string, any>) {
      return [count.value, note.value, size, place, ids];
    }
  }
  Reflect.defineMetadata('design:paramtypes', [Order], Routes.prototype, 'create');
  const prepare = withMultipart({ attachFieldsToBody: true, limits: { fieldSize: 4 } });
  const start = () => serve({ platform: 'fastify', val: options, controllers: [Routes], prepare });
  const order = { count: '2', note: 'hi', size: 'S', place: '{}', ids: '7' };

  it('stay where the rules do not ask for text', async () => {
    expect((await (await start()).send('/', form(order))).body).toEqual([2, 'hi', 'S', {}, [7]]);
  });

  it.each([{ count: 'x' }, { count: '123456' }, { note: '' }])('do not hide %o', async (change) => {
    expect((await (await start()).send('/', form({ ...order, ...change }))).status).toBe(400);
  });
});
