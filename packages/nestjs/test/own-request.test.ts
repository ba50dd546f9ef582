import {
  Body,
  Controller,
  Inject,
  Injectable,
  Module,
  Post,
  Scope,
  UseGuards,
  UseInterceptors,
  type CallHandler,
  type ExecutionContext,
  type INestApplication,
  type NestInterceptor,
} from '@nestjs/common';
import { ContextIdFactory, ExternalContextCreator, NestFactory, REQUEST, type ContextId } from '@nestjs/core';
import { Args, Field, InputType, Int, ObjectType, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { MessagePattern, Payload } from '@nestjs/microservices';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { MessageBody, SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { createValidator, ValidateWith, Validator } from '@val/core';
import { de, en, fr } from '@val/core/locales';
import { ValidationPipe } from '@val/nestjs';
import { ClsModule, ClsService } from 'nestjs-cls';
import { once } from 'node:events';
import { connect } from 'node:http2';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { concatMap, defer, Observable, retry, Subject, switchMap, timer } from 'rxjs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { platforms, serve } from './support/app.js';
import { Line } from './support/models.js';
import { graphqlModule, serveMessages, socketTo } from './support/transports.js';

const intercepting = (intercept: (next: CallHandler) => Observable<unknown>): NestInterceptor => ({
  intercept: (_, next) => intercept(next),
});

/** One call at a time. Each starts when the one before ends, and so in that one's async context. */
function queueing() {
  const jobs = new Subject<() => Promise<void>>();
  jobs.pipe(concatMap((job) => job())).subscribe();
  return intercepting(
    (next) =>
      new Observable((caller) =>
        jobs.next(
          () =>
            new Promise((done) =>
              next
                .handle()
                .subscribe(caller)
                .add(() => done()),
            ),
        ),
      ),
  );
}

/** Starts all the calls that have gathered from the timer of the first. */
function batching() {
  const waiting: (() => void)[] = [];
  const flush = () => waiting.splice(0).forEach((start) => start());
  return intercepting(
    (next) =>
      new Observable((caller) => {
        if (waiting.push(() => next.handle().subscribe(caller)) === 1) setTimeout(flush, 10);
      }),
  );
}

const interceptors = {
  defers: () => intercepting((next) => defer(() => next.handle())),
  switches: () => intercepting((next) => timer(1).pipe(switchMap(() => next.handle()))),
  queues: queueing,
  batches: batching,
  retries: () => intercepting((next) => defer(() => next.handle()).pipe(retry({ count: 1, delay: 1 }))),
};

const locales = [en, de, fr];
const title = createValidator<{ title: string }>((v) => v.ruleFor((m) => m.title).required());
const titleRequired = locales.map((locale) => title.validate({}, { locale }).errors[0]!.message);

describe.each(platforms)('500 concurrent requests on %s', (platform) => {
  @Injectable({ scope: Scope.REQUEST })
  class OwnerValidator extends Validator<{ owner: string; title: string }, { user: string }> {
    constructor(@Inject(REQUEST) request: any) {
      super();
      this.ruleFor((m) => m.owner).customAsync(async (owner, run) => {
        await Promise.resolve();
        run.addError(`${owner} ${run.context.user} ${request.user}`);
      });
      this.ruleSet('update', () => this.ruleFor((m) => m.title).required());
    }
  }
  @ValidateWith(OwnerValidator)
  class Owned {
    owner!: string;
    title!: string;
  }
  const signIn = {
    canActivate: (host: ExecutionContext) => (host.getArgByIndex(0).user = host.getArgByIndex(0).headers['x-user']),
  };

  async function expectEachSeesItsOwn(onClass: NestInterceptor[], onMethod: NestInterceptor[], setup: object = {}) {
    @Controller()
    @UseGuards(signIn)
    @UseInterceptors(...onClass)
    class Documents {
      @Post('create') @UseInterceptors(...onMethod) create(@Body() _input: Owned) {}
      @Post('update') @UseInterceptors(...onMethod) update(
        @Body(new ValidationPipe({ groups: ['update'] })) _input: Owned,
      ) {}
    }
    const val = { locales, whitelist: true, transform: true };
    const { post } = await serve({ platform, val, controllers: [Documents], providers: [OwnerValidator], ...setup });
    const users = Array.from({ length: 500 }, (_, index) => `u${index}`);
    const replies = await Promise.all(
      users.map((user, index) =>
        post(
          index % 2 ? '/update' : '/create',
          { owner: user },
          { 'x-user': user, 'accept-language': locales[index % 3]!.code },
        ),
      ),
    );
    expect(replies.map(({ body }) => body.message)).toEqual(
      users.map((user, index) => [`${user} ${user} ${user}`, ...(index % 2 ? [titleRequired[index % 3]] : [])]),
    );
  }

  it.each(Object.entries(interceptors))(
    'each see their own user, language, groups and providers behind a global interceptor that %s',
    (_, make) =>
      expectEachSeesItsOwn([], [], { prepare: (app: INestApplication) => app.useGlobalInterceptors(make()) }),
  );

  it('do so behind interceptors on the controller and the method', () =>
    expectEachSeesItsOwn([batching(), interceptors.defers()], [interceptors.retries(), queueing()]));

  it('do so behind nestjs-cls', () =>
    expectEachSeesItsOwn([], [], { imports: [ClsModule.forRoot({ interceptor: { mount: true } })] }));
});

it('leaves the store of nestjs-cls in reach of the rules and the handler', async () => {
  @Injectable()
  class SameUser extends Validator<{ owner: string }> {
    constructor(cls: ClsService) {
      super();
      this.ruleFor((m) => m.owner).must((owner) => owner === cls.get('user'));
    }
  }
  @Controller()
  class Routes {
    constructor(private readonly cls: ClsService) {}
    @Post() create(@Body(new ValidationPipe({ validator: SameUser })) _input: object) {
      return this.cls.get('user');
    }
  }
  const setup = (cls: ClsService, host: ExecutionContext) => cls.set('user', host.getArgByIndex(0).headers['x-user']);
  const imports = [ClsModule.forRoot({ interceptor: { mount: true, setup } })];
  const { post } = await serve({ imports, controllers: [Routes], providers: [SameUser] });
  expect((await post('/', { owner: 'ada' }, { 'x-user': 'ada' })).body).toBe('ada');
  expect((await post('/', { owner: 'ada' }, { 'x-user': 'bob' })).status).toBe(400);
});

it('gives two applications that share a controller each their own options', async () => {
  @Controller({ scope: Scope.REQUEST })
  class Routes {
    @Post() create(@Body(new ValidationPipe({ validator: title })) _input: object) {}
  }
  const start = (val: object | false) => serve({ val, controllers: [Routes] });
  const servers = [await start({ locales: [de] }), await start({ locales: [fr] }), await start(false)];
  const replies = await Promise.all(servers.map(({ post }) => post('/', {})));
  expect(replies.map(({ body }) => body.message[0])).toEqual([1, 2, 0].map((index) => titleRequired[index]));
});

describe.each(Object.entries(interceptors))('behind an interceptor that %s', (_, make) => {
  @InputType(`Claim_${_}`)
  class Claim {
    @Field(() => String) owner!: string;

    static rules(v: Validator<Claim, string>) {
      v.ruleFor((m) => m.owner).customAsync(async (owner, run) => {
        await sleep(1);
        run.addError(`${owner} ${run.context}`);
      });
    }
  }
  const users = Array.from({ length: 20 }, (_, index) => `u${index}`);
  const own = users.map((user) => [`${user} ${user}`]);

  it('each socket has its own context', async () => {
    @WebSocketGateway()
    class Gateway {
      @SubscribeMessage('claim') @UseInterceptors(make()) claim(@MessageBody() _claim: Claim) {}
    }
    const { url } = await serve({
      val: { context: (socket) => socket.handshake.headers['x-user'] },
      providers: [Gateway],
    });
    const replies = await Promise.all(users.map((user) => socketTo(url, { 'x-user': user })('claim', { owner: user })));
    expect(replies.map(({ message }) => message)).toEqual(own);
  });

  it.each([true, false])('each message has its own, with inheritAppConfig: %s', async (inheritAppConfig) => {
    @Controller()
    class Messages {
      @MessagePattern('claim') @UseInterceptors(make()) claim(@Payload() _claim: Claim) {}
    }
    const val = { context: (_: unknown, host: ExecutionContext) => host.switchToRpc().getData().from };
    const send = await serveMessages({ val, controllers: [Messages] }, inheritAppConfig);
    const replies = await Promise.all(users.map((user) => send('claim', { owner: user, from: user })));
    expect(replies.map(({ message }) => message)).toEqual(own);
  });

  it('each GraphQL request has its own', async () => {
    const validator = Claim;
    @Resolver()
    class Claims {
      @Query(() => Int, { name: `claim_${_}` }) @UseInterceptors(make()) claim(
        @Args('claim', { type: () => validator }) _claim: Claim,
      ) {}
    }
    const val = { context: (request: any) => request.headers['x-user'] };
    const { post } = await serve({ val, imports: [graphqlModule()], providers: [Claims] });
    const replies = await Promise.all(
      users.map((user) =>
        post('/graphql', { query: `{ claim_${_}(claim: { owner: "${user}" }) }` }, { 'x-user': user }),
      ),
    );
    expect(replies.map(({ body }) => body.errors[0].extensions.originalError.message)).toEqual(own);
  });
});

it("gives the request to a handler that another library runs with Nest's enhancers", async () => {
  const mine = createValidator<{ owner: string }, string>((v) =>
    v.ruleFor((m) => m.owner).must((owner, _, run) => owner === run.context),
  );
  @Injectable()
  class Bot {
    @UseInterceptors(interceptors.switches()) reply(@Body(new ValidationPipe({ validator: mine })) _update: object) {
      return 'handled';
    }
  }
  const { app } = await serve({ val: { context: (update) => update.from }, providers: [Bot] });
  const bot = app.get(Bot);
  const params = { exchangeKeyForValue: (_type: number, _data: unknown, [update]: unknown[]) => update };
  const callback = Reflect.get(bot, 'reply') as never;
  const reply = app
    .get(ExternalContextCreator)
    .create(bot, callback, 'reply', '__routeArguments__', params, undefined, undefined, undefined, 'bot');
  expect(await reply({ from: 'ada', owner: 'ada' })).toBe('handled');
  await expect(reply({ from: 'bob', owner: 'ada' })).rejects.toMatchObject({ status: 400 });
});

describe('GraphQL', () => {
  const limit = (isTrial: (context: any) => boolean) => (v: Validator<number>) =>
    v
      .ruleFor((count) => count)
      .integer()
      .lessThan(5)
      .when((_, run) => isTrial(run.context));
  const byContext = createValidator(limit((context) => context?.user?.trial));
  const byNothing = createValidator(limit(() => true));
  const slow = createValidator<number>((v) => v.ruleFor((count) => count).mustAsync(() => sleep(5, true)));
  let made = 0;
  @Injectable({ scope: Scope.REQUEST })
  class ByRequest extends Validator<number> {
    constructor(@Inject(REQUEST) context: any) {
      super();
      made++;
      limit(() => context?.req?.headers['x-trial'])(this);
    }
  }
  @InputType()
  class Party {
    @Field(() => Int) count!: number;

    static rules(v: Validator<Party, any>) {
      v.ruleFor((m) => m.count)
        .lessThan(5)
        .when((_, run) => run.context?.user?.trial);
    }
  }
  @ObjectType()
  class Hall {
    @Field(() => Int) id!: number;
  }
  const handled = vi.fn(() => 1);
  const count = (validator: any) => Args('count', { type: () => Int }, new ValidationPipe({ validator }));
  @Resolver(() => Hall)
  class Halls {
    @Query(() => Hall) hall() {
      return { id: 1 };
    }
    @Query(() => Int) wait(
      @count(slow) _count: number,
      @Args('n', { type: () => Int }, new ValidationPipe({ validator: ByRequest })) _n: number,
    ) {
      return 1;
    }
    @ResolveField(() => Int) byClass(@Args('party') _party: Party) {
      return handled();
    }
    @ResolveField(() => Int) byContext(@count(byContext) _count: number) {
      return handled();
    }
    @ResolveField(() => Int) byRequest(@count(ByRequest) _count: number) {
      return handled();
    }
    @ResolveField(() => Int) byNothing(@count(byNothing) _count: number) {
      return handled();
    }
  }
  async function start(options?: object) {
    handled.mockClear();
    const val = { context: () => ({ user: { trial: true } }) };
    const { post, logs } = await serve({ val, imports: [graphqlModule(options)], providers: [Halls, ByRequest] });
    return { logs, ask: async (query: string) => (await post('/graphql', { query }, { 'x-trial': 'yes' })).body };
  }
  const fields = ['byClass(party: { count: 9 })', 'byContext(count: 9)', 'byRequest(count: 9)'];

  it.each(fields)(
    'does not call the field resolver %s, whose rules ask for a request that is not known',
    async (field) => {
      const { ask, logs } = await start();
      expect((await ask(`{ hall { ${field} } }`)).errors[0].extensions.code).toBe('INTERNAL_SERVER_ERROR');
      expect(logs.errors).toContainEqual(expect.objectContaining({ code: 'VAL_NO_REQUEST' }));
      expect(handled).not.toHaveBeenCalled();
    },
  );

  it.each(fields)('checks %s against the request under fieldResolverEnhancers', async (field) => {
    const { ask } = await start({ fieldResolverEnhancers: ['interceptors'] });
    expect((await ask(`{ hall { ${field} } }`)).errors[0].extensions.code).toBe('BAD_REQUEST');
    expect((await ask(`{ hall { ${field.replace('9', '4')} } }`)).errors).toBeUndefined();
  });

  it('runs the rules of a field resolver that do not ask for the request', async () => {
    const { ask } = await start();
    expect(await ask('{ hall { byNothing(count: 4) } }')).toEqual({ data: { hall: { byNothing: 1 } } });
    expect((await ask('{ hall { byNothing(count: 9) } }')).errors[0].extensions.code).toBe('BAD_REQUEST');
  });

  it('serves 30 validated resolvers of one request with one scoped validator and no listener warning', async () => {
    const warned = vi.fn();
    process.on('warning', warned);
    onTestFinished(() => void process.off('warning', warned));
    const { ask } = await start();
    made = 0;
    const { data } = await ask(
      `{ ${Array.from({ length: 30 }, (_, index) => `w${index}: wait(count: 1, n: 1)`).join(' ')} }`,
    );
    expect(Object.keys(data)).toHaveLength(30);
    expect(made).toBe(1);
    expect(warned).not.toHaveBeenCalled();
  });
});

describe.each(platforms)('under a ContextIdStrategy with a payload, on %s', (platform) => {
  const seeing = (options: object) => {
    @Injectable({ scope: Scope.REQUEST, ...options })
    class Seeing extends Validator<object> {
      constructor(@Inject(REQUEST) request: any) {
        super();
        this.ruleFor((m) => m).custom((_, run) => run.addError(`${request.tenant} ${request.headers?.['x-user']}`));
      }
    }
    return Seeing;
  };

  it.each([
    ['a singleton', {}],
    ['a request-scoped', { scope: Scope.REQUEST }],
    ['a durable', { scope: Scope.REQUEST, durable: true }],
  ])('a validator gets the request, and a durable one the payload, in %s controller', async (_, options) => {
    const trees = new Map<string, ContextId>();
    ContextIdFactory.apply({
      attach(id, request: any) {
        const tenant = request.headers['x-tenant'];
        if (!trees.has(tenant)) trees.set(tenant, ContextIdFactory.create());
        return { resolve: ({ isTreeDurable }) => (isTreeDurable ? trees.get(tenant)! : id), payload: { tenant } };
      },
    });
    onTestFinished(() => ContextIdFactory.apply(undefined as never));
    const [Scoped, Durable] = [seeing({}), seeing({ durable: true })];
    @Controller(options)
    class Routes {
      @Post('scoped') scoped(@Body(new ValidationPipe({ validator: Scoped })) _input: object) {}
      @Post('durable') durable(@Body(new ValidationPipe({ validator: Durable })) _input: object) {}
    }
    const { post } = await serve({ platform, controllers: [Routes], providers: [Scoped, Durable] });
    const seen = async (path: string, user: string) =>
      (await post(path, {}, { 'x-tenant': 'acme', 'x-user': user })).body.message[0];
    expect([await seen('/scoped', 'ada'), await seen('/scoped', 'bob')]).toEqual(['acme ada', 'acme bob']);
    expect([await seen('/durable', 'ada'), await seen('/durable', 'bob')]).toEqual([
      'acme undefined',
      'acme undefined',
    ]);
  });
});

describe("a form on Nest's Fastify adapter without ValModule", () => {
  @Controller()
  class Routes {
    @Post() create(@Body() line: Line) {
      return line;
    }
  }
  @Module({ controllers: [Routes] })
  class AppModule {}
  async function start(options: object = {}) {
    const app = await NestFactory.create<NestFastifyApplication>(AppModule, new FastifyAdapter(options), {
      logger: false,
    });
    onTestFinished(() => app.close());
    await app.useGlobalPipes(new ValidationPipe({ whitelist: true })).listen(0, '127.0.0.1');
    return app;
  }
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };

  it('is coerced under inject, and JSON is not', async () => {
    const app = await start();
    const post = (options: object) => app.inject({ method: 'POST', url: '/', ...options });
    expect((await post({ headers, payload: 'sku=A&quantity=1' })).json()).toEqual({ sku: 'A', quantity: 1 });
    expect((await post({ payload: { sku: 'A', quantity: '1' } })).statusCode).toBe(400);
  });

  it('is coerced over HTTP/2', async () => {
    const session = connect(await (await start({ http2: true })).getUrl());
    const answer = await json(session.request({ ':method': 'POST', ':path': '/', ...headers }).end('sku=A&quantity=1'));
    await once(session.destroy() ?? session, 'close');
    expect(answer).toEqual({ sku: 'A', quantity: 1 });
  });
});
