import 'reflect-metadata';
import {
  Body,
  Controller,
  Get,
  Post,
  Query,
  UploadedFile,
  UploadedFiles,
  UseInterceptors,
  type Type as Class,
} from '@nestjs/common';
import { FileFieldsInterceptor, FileInterceptor, FilesInterceptor } from '@nestjs/platform-express';
import { ApiProperty, DocumentBuilder } from '@nestjs/swagger';
import { Validator as OpenApiValidator } from '@seriousme/openapi-schema-validator';
import { createValidator, ValidateWith, Validator, validatorFor } from '@val/core';
import { ValidationPipe } from '@val/nestjs';
import { createDocument } from '@val/nestjs/swagger';
import { Expose, Type } from 'class-transformer';
import { ValidateNested } from 'class-validator';
import { describe, expect, it } from 'vitest';
import { platforms, serve, type Setup } from './support/app.js';
import { Line } from './support/models.js';

const rules = (build: (v: Validator<any>) => unknown) => createValidator<any>(build);
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

class PlaceValidator extends Validator<AddressDto> {
  constructor() {
    super();
    this.ruleFor('postCode').required().maxLength(5);
  }
}
@ValidateWith(PlaceValidator)
class AddressDto {
  @Expose({ name: 'post_code' }) @ApiProperty({ description: 'As on a letter' }) postCode!: string;
}

class Card {
  static rules(v: Validator<any>) {
    v.ruleFor('number').required().string();
  }
}

class Order {
  @Expose({ name: 'ship_to' }) @Type(() => AddressDto) @ApiProperty() shipTo!: AddressDto;
  @ApiProperty({ type: [String] }) notes?: string[];

  static rules(v: Validator<any>) {
    v.ruleFor('shipTo').required().setValidator(new PlaceValidator());
    v.ruleForEach('lines').required().setValidator(validatorFor(Line)!);
    v.ruleFor('gift').setValidator(validatorFor(Line)!);
    v.ruleFor('payment')
      .required()
      .variants('method', { card: validatorFor(Card)!, cash: rules(() => {}) });
    v.ruleFor('notes').array();
    v.ruleFor('extras').maxItems(3);
  }
}

class Nearby {
  @Expose({ name: 'per_page' }) @ApiProperty({ description: 'How many' }) perPage?: number;

  static rules(v: Validator<any>) {
    v.ruleFor('perPage').integer();
    v.ruleFor('near').childRules((near) => near.ruleFor('lat').required().number());
  }
}

@Controller()
class Shop {
  @Post('orders') order(@Body() _order: Order) {}
  @Post('lines') line(@Body(new ValidationPipe({ optional: true })) _line: Line) {}
  @Get('nearby') nearby(@Query() _query: Nearby) {}
}

async function documentOf(controller: Class, version = '3.0.0', setup: Setup = {}) {
  const served = await serve({ controllers: [controller], val: { whitelist: true, transform: true }, ...setup });
  const config = new DocumentBuilder().setTitle('Test').setVersion('1').setOpenAPIVersion(version).build();
  const text = JSON.stringify(await createDocument(served.app, config));
  const checker = new OpenApiValidator();
  expect(await checker.validate(JSON.parse(text))).toEqual({ valid: true });
  expect(() => checker.resolveRefs()).not.toThrow();
  const { paths, components } = JSON.parse(text);
  return { ...served, paths, schemas: components.schemas };
}

describe.each(['3.0.0', '3.1.0'])('in OpenAPI %s', (version) => {
  it('a nested DTO is one component, whatever uses it', async () => {
    const { schemas, paths } = await documentOf(Shop, version);
    expect(Object.keys(schemas).sort()).toEqual(['AddressDto', 'Card', 'Line', 'Order', 'PaymentCash']);
    expect(schemas.Order.properties).toMatchObject({
      ship_to: ref('AddressDto'),
      lines: { items: ref('Line') },
      gift: { anyOf: [ref('Line'), {}] },
    });
    expect(paths['/lines'].post.requestBody).toEqual({
      required: false,
      content: { 'application/json': { schema: ref('Line') } },
    });
  });

  it('variants have a discriminator', async () => {
    const { schemas } = await documentOf(Shop, version);
    expect(schemas.Order.properties.payment).toEqual({
      type: 'object',
      oneOf: [ref('Card'), ref('PaymentCash')],
      discriminator: { propertyName: 'method', mapping: { card: ref('Card').$ref, cash: ref('PaymentCash').$ref } },
    });
    expect(schemas.Card).toMatchObject({ required: ['number', 'method'], properties: { method: { enum: ['card'] } } });
  });
});

describe('the OpenAPI document', () => {
  it('gives each list its items, and keeps those of @ApiProperty', async () => {
    const { notes, extras } = (await documentOf(Shop)).schemas.Order.properties;
    expect([notes.items, extras.items]).toEqual([{ type: 'string' }, {}]);
  });

  it('has the names that a client must send', async () => {
    const { schemas, post } = await documentOf(Shop);
    expect(schemas.Order.required).toEqual(['ship_to', 'payment']);
    expect(schemas.AddressDto).toMatchObject({
      required: ['post_code'],
      properties: { post_code: { description: 'As on a letter', maxLength: 5 } },
    });
    expect(JSON.stringify(schemas)).not.toMatch(/shipTo|postCode/);
    expect((await post('/orders', { ship_to: { post_code: '1' }, payment: { method: 'cash' } })).status).toBe(201);
  });

  it('has the inner names where nothing transforms the body', async () => {
    const { schemas, post } = await documentOf(Shop, '3.0.0', { val: {} });
    expect([schemas.Order.required, schemas.AddressDto.required]).toEqual([['shipTo', 'payment'], ['postCode']]);
    expect((await post('/orders', { shipTo: { postCode: '1' }, payment: { method: 'cash' } })).status).toBe(201);
  });

  it.each(platforms)('has the objects of a query as deepObject, which %s then reads', async (platform) => {
    const { paths, send } = await documentOf(Shop, '3.0.0', { platform });
    expect(paths['/nearby'].get.parameters).toMatchObject([
      { name: 'per_page', description: 'How many', required: false, schema: { type: 'integer' } },
      { name: 'near', style: 'deepObject', explode: true, schema: { required: ['lat'] } },
    ]);
    expect([(await send('/nearby?near[lat]=1')).status, (await send('/nearby?near[lat]=x')).status]).toEqual([
      200, 400,
    ]);
  });

  it("has the rules of a DTO inside one that has class-validator's decorators", async () => {
    class Basket {
      @ApiProperty({ type: () => [Line] }) @ValidateNested() @Type(() => Line) lines!: Line[];
    }
    @Controller()
    class Baskets {
      @Post() create(@Body() _basket: Basket) {}
    }
    const { schemas } = await documentOf(Baskets);
    expect([schemas.Basket.properties.lines.items, schemas.Line.required]).toEqual([ref('Line'), ['sku', 'quantity']]);
  });

  it("does not give another class's component to a validator of the same name", async () => {
    class Place {
      @ApiProperty() seat!: number;
    }
    const trip = rules((v) => v.ruleFor('to').required().setValidator(new PlaceValidator()));
    @Controller()
    class Trips {
      @Post('a') book(@Body() _place: Place) {}
      @Post('b') plan(@Body(new ValidationPipe({ validator: trip })) _trip: object) {}
    }
    const { schemas } = await documentOf(Trips);
    expect([schemas.Place.required, schemas.Place_2.required]).toEqual([['seat'], ['postCode']]);
  });

  it('has uploads as binary fields of a multipart body', async () => {
    const checked = (build: (v: Validator<any>) => unknown, optional = false) =>
      new ValidationPipe({ validator: rules(build), optional });
    const one = (v: Validator<any>) =>
      v
        .ruleFor((file) => file)
        .required()
        .file();
    @Controller()
    class Uploads {
      @Post('one')
      @UseInterceptors(FileInterceptor('avatar'))
      one(@UploadedFile(checked(one)) _file: unknown, @Body() _line: Line) {}
      @Post('optional')
      @UseInterceptors(FileInterceptor('avatar'))
      optional(@UploadedFile(checked(one, true)) _file: unknown) {}
      @Post('many')
      @UseInterceptors(FilesInterceptor('photos'))
      many(
        @UploadedFiles(
          checked((v) =>
            v
              .ruleForEach((files) => files)
              .required()
              .file(),
          ),
        )
        _files: unknown,
      ) {}
      @Post('named')
      @UseInterceptors(FileFieldsInterceptor([{ name: 'scans' }]))
      named(@UploadedFiles(checked((v) => v.ruleForEach('scans').required().file())) _files: unknown) {}
      @Post('body') body(@Body(checked((v) => v.ruleFor('avatar').file())) _body: object) {}
    }
    const { paths } = await documentOf(Uploads);
    const formOf = (path: string) => paths[path].post.requestBody.content['multipart/form-data'].schema;
    const binary = { type: 'string', format: 'binary' };
    expect(['/one', '/optional', '/many', '/named', '/body'].map(formOf)).toMatchObject([
      { required: ['sku', 'quantity', 'avatar'], properties: { avatar: binary, sku: { maxLength: 8 } } },
      { properties: { avatar: binary } },
      { properties: { photos: { type: 'array', items: binary } } },
      { properties: { scans: { type: 'array', items: binary } } },
      { properties: { avatar: binary } },
    ]);
    expect([paths['/optional'].post.requestBody.required, formOf('/optional').required]).toEqual([false, undefined]);
  });
});

it('keeps the limits of cleaned text in the readable style', async () => {
  @ValidateWith(rules((v) => v.ruleFor('name').trim().required().maxLength(9).withDescription('Who')))
  class Person {}
  @Controller()
  class People {
    @Post()
    add(@Body() _person: Person) {}
  }
  const { schemas } = await documentOf(People, '3.0.0', { val: { schemaStyle: 'readable' } });
  expect(schemas.Person.properties.name).toEqual({ type: 'string', minLength: 1, maxLength: 9, description: 'Who' });
});
