import { ApolloDriver } from '@nestjs/apollo';
import { Controller, Inject, Injectable, Scope, UsePipes, type INestApplication } from '@nestjs/common';
import { REQUEST } from '@nestjs/core';
import { Args, Field, GraphQLModule, InputType, Int, ObjectType, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { ClientProxyFactory, MessagePattern, Payload, Transport } from '@nestjs/microservices';
import { WsAdapter } from '@nestjs/platform-ws';
import { MessageBody, SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { createValidator, ValidateWith, Validator } from '@val/core';
import { de, en } from '@val/core/locales';
import { ValidationPipe } from '@val/nestjs';
import { on, once } from 'node:events';
import type { Server } from 'node:net';
import { firstValueFrom } from 'rxjs';
import { io } from 'socket.io-client';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { platforms, serve } from './support/app.js';
import { Line, Names, Signup, SignupValidator } from './support/models.js';

const refusal = (...message: string[]) => ({ status: 'error', message, error: 'Bad Request', statusCode: 400 });
const services = [Names, SignupValidator];
const root = { username: 'root', email: 'a@example.com' };

/** Shows whether the pipe ran once. */
class Stamped {
  static rules(v: Validator<{ text: string }>) {
    v.ruleFor((m) => m.text).transform((text) => `${text}!`);
  }
}

describe.each(platforms)('a gateway on %s', (platform) => {
  const text = createValidator<string>((v) =>
    v
      .ruleFor((m) => m)
      .required()
      .string(),
  );
  @WebSocketGateway()
  class Gateway {
    @SubscribeMessage('line') line(@MessageBody() line: Line) {
      return line;
    }
    @SubscribeMessage('positional') positional(_: unknown, line: Line) {
      return line;
    }
    @SubscribeMessage('signup') signup(@MessageBody() signup: Signup) {
      return signup;
    }
    @SubscribeMessage('stamp') stamp(@MessageBody() stamped: Stamped) {
      return stamped;
    }
    @SubscribeMessage('own') @UsePipes(new ValidationPipe()) own(@MessageBody() line: Line) {
      return line;
    }
    @SubscribeMessage('text') text(@MessageBody(new ValidationPipe({ validator: text })) message: string) {
      return message;
    }
  }

  async function connect(language = 'en') {
    const { url } = await serve({ platform, val: { locales: [en, de] }, providers: [Gateway, ...services] });
    const socket = io(url, {
      transports: ['websocket'],
      reconnection: false,
      extraHeaders: { 'accept-language': language },
    });
    onTestFinished(() => void socket.close());
    return (event: string, message: unknown) =>
      new Promise((resolve) => socket.off('exception').once('exception', resolve).emit(event, message, resolve));
  }

  it('sends the client the field errors, with no pipe of its own or with one', async () => {
    const send = await connect();
    for (const event of ['line', 'positional', 'own']) {
      expect(await send(event, { sku: 'A', quantity: '1' })).toEqual(refusal('Quantity must be a whole number'));
    }
    expect(await send('signup', root)).toEqual(refusal('Username is taken'));
    expect(await send('text', 5)).toEqual(refusal('Value must be text'));
    expect(await send('line', Buffer.from('a'))).toMatchObject({ statusCode: 400 });
    expect(await send('stamp', { text: 'a' })).toEqual({ text: 'a!' });
  });

  it('sends one frame for each bad message under the native adapter', async () => {
    const prepare = (app: INestApplication) => app.useWebSocketAdapter(new WsAdapter(app));
    const { url } = await serve({ platform, providers: [Gateway, ...services], prepare });
    const socket = new WebSocket(url.replace('http', 'ws'));
    onTestFinished(() => socket.terminate());
    await once(socket, 'open');
    const frames = on(socket, 'message');
    const send = async (data: object) => {
      socket.send(JSON.stringify({ event: 'line', data }));
      return JSON.parse(String((await frames.next()).value[0]));
    };
    expect(await send({ sku: 'A' })).toEqual({ event: 'exception', data: refusal('Quantity is required') });
    expect(await send({ quantity: 1 })).toEqual({ event: 'exception', data: refusal('Sku is required') });
    expect(await send({ sku: 'A', quantity: 1 })).toEqual({ sku: 'A', quantity: 1 });
  });

  it('follows the language of the handshake', async () => {
    const send = await connect('de');
    expect(await send('text', '')).toEqual(refusal(text.validate('', { locale: de }).errors[0]!.message));
  });
});

describe.each([true, false])('a microservice with inheritAppConfig: %s', (inheritAppConfig) => {
  @Injectable({ scope: Scope.REQUEST })
  class EchoValidator extends Validator<object> {
    constructor(@Inject(REQUEST) request: any) {
      super();
      this.ruleFor((m) => m).custom((_, run) => run.addError(`saw ${request.data.id}`));
    }
  }
  @Controller()
  class Messages {
    @MessagePattern('signup') signup(@Payload() signup: Signup) {
      return signup;
    }
    @MessagePattern('positional') positional(line: Line) {
      return line;
    }
    @MessagePattern('stamp') stamp(@Payload() stamped: Stamped) {
      return stamped;
    }
    @MessagePattern('scoped') scoped(@Payload(new ValidationPipe({ validator: EchoValidator })) _input: object) {}
  }

  it('sends the client the field errors', async () => {
    let port = 0;
    const host = '127.0.0.1';
    const prepare = async (app: INestApplication) => {
      const service = app.connectMicroservice(
        { transport: Transport.TCP, options: { host, port } },
        { inheritAppConfig },
      );
      await app.startAllMicroservices();
      ({ port } = service.unwrap<Server>().address() as { port: number });
    };
    await serve({ controllers: [Messages], providers: [...services, EchoValidator], prepare });
    const client = ClientProxyFactory.create({ transport: Transport.TCP, options: { host, port } });
    onTestFinished(() => client.close());
    const send = (pattern: string, data: object) => firstValueFrom(client.send(pattern, data));

    await expect(send('signup', root)).rejects.toEqual(refusal('Username is taken'));
    await expect(send('positional', { sku: 'A' })).rejects.toEqual(refusal('Quantity is required'));
    await expect(send('scoped', { id: 7 })).rejects.toEqual(refusal('saw 7'));
    expect(await send('stamp', { text: 'a' })).toEqual({ text: 'a!' });
  });
});

describe('GraphQL arguments', () => {
  class SeatsValidator extends Validator<Seats, { user: string } | undefined> {
    constructor() {
      super();
      this.ruleFor((s) => s.count)
        .range(1, 9)
        .must((count) => {
          if (count === 7) throw new Error('hunter2');
          return true;
        });
      this.ruleFor((s) => s.owner).must((owner, _, run) => owner === run.context?.user);
    }
  }
  @InputType()
  @ValidateWith(SeatsValidator)
  class Seats {
    @Field(() => Int) count!: number;
    @Field(() => String) owner!: string;
  }
  @ObjectType()
  class Show {
    @Field(() => Int) id!: number;
  }
  @Resolver(() => Show)
  class Tickets {
    @Query(() => Show) show() {
      return { id: 1 };
    }
    @ResolveField(() => Int) hold(@Args('seats') seats: Seats) {
      return seats.count;
    }
    @Query(() => Int) book(@Args('seats') seats: Seats) {
      return seats.count;
    }
  }

  it.each([
    { fieldResolverEnhancers: [], message: 'Owner is not valid' },
    { fieldResolverEnhancers: ['interceptors' as const], message: undefined },
  ])(
    'of a field resolver are checked, and have a context under $fieldResolverEnhancers',
    async ({ fieldResolverEnhancers, message }) => {
      const { post } = await serve({
        val: { context: () => ({ user: 'ada' }) },
        imports: [
          GraphQLModule.forRoot({
            driver: ApolloDriver,
            autoSchemaFile: true,
            playground: false,
            fieldResolverEnhancers,
          }),
        ],
        providers: [Tickets],
      });
      const { body } = await post('/graphql', { query: '{ show { hold(seats: { count: 2, owner: "ada" }) } }' });
      expect(body.errors?.[0].extensions.originalError.message[0]).toBe(message);
      expect(body.data?.show.hold).toBe(message ? undefined : 2);
    },
  );

  it('are checked with the context of the request, and a rule that throws is hidden', async () => {
    const { post } = await serve({
      val: { context: (request) => ({ user: request.headers['x-user'] }) },
      imports: [GraphQLModule.forRoot({ driver: ApolloDriver, autoSchemaFile: true, playground: false })],
      providers: [Tickets],
    });
    const book = async (count: number, owner: string) =>
      (
        await post(
          '/graphql',
          { query: `{ book(seats: { count: ${count}, owner: "${owner}" }) }` },
          { 'x-user': 'ada' },
        )
      ).body;

    expect(await book(2, 'ada')).toEqual({ data: { book: 2 } });
    expect((await book(0, 'bob')).errors[0].extensions).toMatchObject({
      code: 'BAD_REQUEST',
      originalError: { message: ['Count must be between 1 and 9', 'Owner is not valid'] },
    });
    const failed = await book(7, 'ada');
    expect(failed.errors[0].extensions.code).toBe('INTERNAL_SERVER_ERROR');
    expect(JSON.stringify(failed)).not.toContain('hunter2');
  });
});
