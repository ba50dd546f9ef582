require('reflect-metadata');

const OPTIONAL = ['class-validator', 'class-transformer', 'class-transformer/cjs/storage'];

class Line {
  static rules(v) {
    v.ruleFor('sku').required();
  }
}
const asBody = (metatype) => ({ type: 'body', metatype });

beforeEach(() => {
  jest.resetModules();
  for (const name of OPTIONAL) jest.dontMock(name);
});

test("checks Val's DTOs without class-validator and class-transformer", async () => {
  for (const name of OPTIONAL) {
    jest.doMock(name, () => {
      throw new Error(`Cannot find module '${name}'`);
    });
  }
  const { PartialType, ValidationPipe } = require('@val/nestjs');
  const pipe = new ValidationPipe({ transform: true, whitelist: true });
  expect(() => require('class-validator')).toThrow('Cannot find module');
  expect(await pipe.transform({ sku: 'A', x: 1 }, asBody(Line))).toStrictEqual(Object.assign(new Line(), { sku: 'A' }));
  expect(await pipe.transform({}, asBody(PartialType(Line)))).toEqual({});
  await expect(pipe.transform({}, asBody(Line))).rejects.toMatchObject({ response: { message: ['Sku is required'] } });
});

test('checks a DTO that has rules of both kinds', async () => {
  class Both extends Line {}
  require('class-validator').IsEmail()(Both.prototype, 'email');
  const { ValidationPipe } = require('@val/nestjs');
  await expect(new ValidationPipe().transform({}, asBody(Both))).rejects.toMatchObject({
    response: { message: ['email must be an email', 'Sku is required'] },
  });
});

test('runs an application with a microservice and an OpenAPI document, with no dynamic import', async () => {
  const { Body, Controller, Post } = require('@nestjs/common');
  const { ClientProxyFactory, MessagePattern, Transport } = require('@nestjs/microservices');
  const { DocumentBuilder } = require('@nestjs/swagger');
  const { Test } = require('@nestjs/testing');
  const { ValModule } = require('@val/nestjs');
  const { createDocument } = require('@val/nestjs/swagger');
  const { firstValueFrom } = require('rxjs');

  class Routes {
    create() {}
    receive() {}
  }
  for (const [name, decorate] of Object.entries({ create: Post(), receive: MessagePattern('line') })) {
    Reflect.defineMetadata('design:paramtypes', [Line], Routes.prototype, name);
    decorate(Routes.prototype, name, Object.getOwnPropertyDescriptor(Routes.prototype, name));
  }
  Body()(Routes.prototype, 'create', 0);
  Controller()(Routes);

  const module = await Test.createTestingModule({ imports: [ValModule.forRoot()], controllers: [Routes] }).compile();
  const app = module.createNestApplication({ logger: false });
  const host = '127.0.0.1';
  const service = app.connectMicroservice({ transport: Transport.TCP, options: { host, port: 0 } });
  await app.startAllMicroservices();
  const client = ClientProxyFactory.create({
    transport: Transport.TCP,
    options: { host, port: service.unwrap().address().port },
  });
  try {
    await expect(firstValueFrom(client.send('line', {}))).rejects.toMatchObject({ message: ['Sku is required'] });
    const document = await createDocument(app, new DocumentBuilder().build());
    expect(document.components.schemas.Line.required).toEqual(['sku']);
  } finally {
    client.close();
    await app.close();
  }
}, 60_000);
