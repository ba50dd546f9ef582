import {
  Body,
  Controller,
  ForbiddenException,
  Inject,
  Injectable,
  Module,
  Post,
  Scope,
  UploadedFile,
  UseGuards,
  UseInterceptors,
  UsePipes,
  type CanActivate,
  type ExecutionContext,
} from '@nestjs/common';
import { APP_PIPE, REQUEST } from '@nestjs/core';
import { FileInterceptor } from '@nestjs/platform-express';
import { Test } from '@nestjs/testing';
import { createValidator, ValidateWith, Validator } from '@val/core';
import { de, en, fr } from '@val/core/locales';
import { PartialType, ValidationPipe, ValModule } from '@val/nestjs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { platforms, serve } from './support/app.js';
import { Line, Names, Signup, SignupValidator } from './support/models.js';

class UpdateSignup extends PartialType(Signup) {}

@Controller()
class Signups {
  @Post('signup') create(@Body() body: Signup) {
    return body;
  }
  @Post('update') update(@Body() body: UpdateSignup) {
    return body;
  }
}

class SignIn implements CanActivate {
  async canActivate(host: ExecutionContext) {
    const request = host.switchToHttp().getRequest();
    await sleep(1);
    request.user = request.headers['x-user'];
    return true;
  }
}

const providers = [Names, SignupValidator];
const root = { username: 'root', email: 'root@example.com' };

describe.each(platforms)('on %s', (platform) => {
  it('takes a validator from the container, for a mapped type too', async () => {
    const { post, app } = await serve({ platform, controllers: [Signups], providers });
    expect((await post('/signup', root)).body.message).toEqual(['Username is taken']);
    expect((await post('/update', { username: 'root' })).body.message).toEqual(['Username is taken']);
    app.get(Names).taken.clear();
    expect((await post('/signup', root)).status).toBe(201);
    expect((await post('/update', { username: 'root' })).status).toBe(201);
  });

  it('gives each of 500 concurrent requests its own user, language and scoped validator', async () => {
    @Injectable({ scope: Scope.REQUEST })
    class OwnerValidator extends Validator<{ owner: string; title: string }, { user: string }> {
      constructor(@Inject(REQUEST) request: any) {
        super();
        this.ruleFor((m) => m.owner).customAsync(async (owner, run) => {
          await sleep(owner.length % 7);
          run.addError(`${owner} ${run.context.user} ${request.user}`);
        });
        this.ruleFor((m) => m.title).required();
      }
    }
    @ValidateWith(OwnerValidator)
    class Owned {
      owner!: string;
      title!: string;
    }
    let controllers = 0;
    @Controller()
    @UseGuards(SignIn)
    class Documents {
      constructor() {
        controllers++;
      }
      @Post() create(@Body() _input: Owned) {}
    }
    const locales = [en, de, fr];
    const context = async (request: any) => ({ user: request.user });
    const { post } = await serve({
      platform,
      val: { locales, context },
      controllers: [Documents],
      providers: [OwnerValidator],
    });

    const title = createValidator<Owned>((v) => v.ruleFor((m) => m.title).required());
    const required = locales.map((locale) => title.validate({}, { locale }).errors[0]!.message);
    const users = Array.from({ length: 500 }, (_, index) => `u${index}${'x'.repeat(index % 5)}`);
    const replies = await Promise.all(
      users.map((user, index) =>
        post('/', { owner: user }, { 'x-user': user, 'accept-language': locales[index % 3]!.code }),
      ),
    );
    expect(new Set(required).size).toBe(3);
    expect(replies.map(({ body }) => body.message)).toEqual(
      users.map((user, index) => [`${user} ${user} ${user}`, required[index % 3]]),
    );
    expect(controllers).toBe(1);
  });

  it('has the signed-in user in the context by default', async () => {
    class Mine {
      static rules(v: Validator<{ owner: string }, { user: string }>) {
        v.ruleFor((m) => m.owner).must((owner, _, run) => owner === run.context.user);
      }
    }
    @Controller()
    class Documents {
      @Post() @UseGuards(SignIn) create(@Body() _input: Mine) {}
    }
    const { post } = await serve({ platform, controllers: [Documents] });
    expect((await post('/', { owner: 'ada' }, { 'x-user': 'ada' })).status).toBe(201);
    expect((await post('/', { owner: 'ada' }, { 'x-user': 'bob' })).status).toBe(400);
  });

  it('shares scoped providers with a scoped controller', async () => {
    @Injectable({ scope: Scope.REQUEST })
    class Seen {
      readonly values: unknown[] = [];
    }
    @Injectable()
    class Noting extends Validator<object> {
      constructor(seen: Seen) {
        super();
        this.ruleFor((m) => m).custom((value) => seen.values.push(value));
      }
    }
    @Controller()
    class Scoped {
      constructor(private readonly seen: Seen) {}
      @Post() create(@Body(new ValidationPipe({ validator: Noting })) _input: object) {
        return this.seen.values;
      }
    }
    const { post } = await serve({ platform, controllers: [Scoped], providers: [Seen, Noting] });
    expect([(await post('/', { a: 1 })).body, (await post('/', { a: 2 })).body]).toEqual([[{ a: 1 }], [{ a: 2 }]]);
  });

  const withRule = (test: (signal: AbortSignal) => Promise<boolean>) => {
    const handled = vi.fn();
    const validator = createValidator<object>((v) => v.ruleFor((m) => m).mustAsync((_, __, run) => test(run.signal!)));
    @Controller()
    class Routes {
      @Post() create(@Body(new ValidationPipe({ validator })) _input: object) {
        handled();
      }
    }
    return serve({ platform, controllers: [Routes] }).then((server) => ({ ...server, handled }));
  };

  it.each([
    ['an error', new Error('db password is hunter2')],
    ['an HTTP client error', Object.assign(new Error('upstream key is hunter2'), { statusCode: 401 })],
    ['a plain object', { statusCode: 404, message: 'hunter2' }],
  ])('answers 500, and only logs the text, when a rule throws %s', async (_, error) => {
    const { post, logs, handled } = await withRule(() => Promise.reject(error));
    const { status, body } = await post('/', {});
    expect(status).toBe(500);
    expect(JSON.stringify(body)).not.toContain('hunter2');
    expect(logs.errors).toContain(error);
    expect(handled).not.toHaveBeenCalled();
  });

  it('lets a rule throw an HttpException on purpose', async () => {
    const { post } = await withRule(() => Promise.reject(new ForbiddenException()));
    expect((await post('/', {})).status).toBe(403);
  });

  it('aborts the signal when the client disconnects, and not when it is answered', async () => {
    const signals: AbortSignal[] = [];
    const { send, post, logs, handled } = await withRule(async (signal) => {
      if (signals.push(signal) > 1) await new Promise((resolve) => signal.addEventListener('abort', resolve));
      return true;
    });
    await post('/', {});
    const client = new AbortController();
    const headers = { 'content-type': 'application/json' };
    const pending = send('/', { method: 'POST', body: '{}', headers, signal: client.signal }).catch(() => undefined);
    await vi.waitUntil(() => signals.length === 2, 10_000);
    expect(signals[1]!.aborted).toBe(false);
    client.abort();
    await pending;
    await vi.waitUntil(() => signals[1]!.aborted, 10_000);
    await send('/missing');
    expect(signals[0]!.aborted).toBe(false);
    expect(handled).toHaveBeenCalledTimes(1);
    expect(logs.errors).toEqual([]);
  });
});

describe('setting up', () => {
  it("runs the rules once, under the options of the module and of the route's pipe", async () => {
    const lookUp = vi.fn(async () => true);
    class Article {
      static rules(v: Validator<{ id: number; title: string }>) {
        v.ruleFor((a) => a.title)
          .required()
          .mustAsync(lookUp);
        v.ruleSet('update', () => v.ruleFor((a) => a.id).required());
      }
    }
    @Controller()
    class Articles {
      @Post('create') create(@Body() article: Article) {
        return article;
      }
      @Post('update') @UsePipes(new ValidationPipe({ groups: ['update'] })) update(@Body() article: Article) {
        return article;
      }
      @Post('patch') patch(@Body(new ValidationPipe({ skipMissingProperties: true })) article: Article) {
        return article;
      }
    }
    const { post } = await serve({ val: { whitelist: true }, controllers: [Articles] });
    const article = { id: 1, title: 'a' };
    expect((await post('/update', { ...article, x: 1 })).body).toEqual(article);
    expect(lookUp).toHaveBeenCalledTimes(1);
    expect((await post('/update', { title: 'a' })).body.message).toEqual(['Id is required']);
    expect((await post('/create', article)).body).toEqual({ title: 'a' });
    expect(await post('/patch', { x: 1 })).toMatchObject({ status: 201, body: {} });
  });

  it('takes its options from a factory', async () => {
    @Module({ providers: [{ provide: 'status', useValue: 422 }], exports: ['status'] })
    class Config {}
    const useFactory = async (errorHttpStatusCode: 422) => ({ errorHttpStatusCode });
    const imports = [ValModule.forRootAsync({ imports: [Config], inject: ['status'], useFactory })];
    const { post } = await serve({ val: false, imports, controllers: [Signups], providers });
    expect((await post('/signup', root)).status).toBe(422);
  });

  it('finds a validator that a feature module keeps to itself', async () => {
    @Module({ controllers: [Signups], providers })
    class Feature {}
    const { post } = await serve({ imports: [Feature] });
    expect((await post('/signup', root)).body.message).toEqual(['Username is taken']);
  });

  it('reaches the container as APP_PIPE or in @UsePipes, without ValModule', async () => {
    @Controller('own')
    @UsePipes(ValidationPipe)
    class Own extends Signups {}
    const global = await serve({
      val: false,
      controllers: [Signups],
      providers: [...providers, { provide: APP_PIPE, useClass: ValidationPipe }],
    });
    const local = await serve({ val: false, controllers: [Own], providers });
    expect((await global.post('/signup', root)).body.message).toEqual(['Username is taken']);
    expect((await local.post('/own/signup', root)).body.message).toEqual(['Username is taken']);
  });

  it('uses the service that a testing module puts in', async () => {
    const module = await Test.createTestingModule({ imports: [ValModule.forRoot()], controllers: [Signups], providers })
      .overrideProvider(Names)
      .useValue({ has: async (name: string) => name === 'ada' })
      .compile();
    const app = await module.createNestApplication().listen(0, '127.0.0.1');
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"username":"ada"}' };
    const reply = await fetch(`http://127.0.0.1:${app.address().port}/update`, init).then((response) =>
      response.json(),
    );
    app.closeAllConnections();
    app.close();
    expect(reply).toMatchObject({ message: ['Username is taken'] });
  });
});

describe('an uploaded file whose name must be unique', () => {
  @Injectable()
  class UploadValidator extends Validator<{ originalname: string }> {
    constructor(names: Names) {
      super();
      this.ruleFor((file) => file.originalname)
        .required()
        .mustAsync(async (name) => !(await names.has(name)))
        .withMessage('A file of this name exists');
    }
  }
  @ValidateWith(UploadValidator)
  class Upload {
    originalname!: string;
    buffer!: Buffer;
  }
  @Controller()
  @UseInterceptors(FileInterceptor('file'))
  class Uploads {
    @Post('dto') byDto(@UploadedFile() file: Upload, @Body() line: Line) {
      return { text: file.buffer.toString(), line };
    }
    @Post('pipe') byPipe(
      @UploadedFile(new ValidationPipe({ validator: UploadValidator })) file: any,
      @Body() line: Line,
    ) {
      return { text: file.buffer.toString(), line };
    }
  }
  const upload = (name: string | undefined, fields: object = {}) => {
    const body = new FormData();
    for (const [key, value] of Object.entries({ sku: 'A', quantity: '2', ...fields })) body.set(key, value);
    if (name) body.set('file', new Blob(['content']), name);
    return { method: 'POST', body };
  };

  it.each([
    ['/dto', { validateCustomDecorators: true, transform: true }],
    ['/pipe', {}],
    ['/pipe', { validateCustomDecorators: false }],
  ])('gets a 400 at %s when it is taken or missing', async (path, val) => {
    const { send } = await serve({ val, controllers: [Uploads], providers: [Names, UploadValidator] });
    expect(await send(path, upload('root'))).toMatchObject({
      status: 400,
      body: { message: ['A file of this name exists'] },
    });
    expect((await send(path, upload(undefined))).status).toBe(400);
    expect((await send(path, upload('new'))).body).toEqual({ text: 'content', line: { sku: 'A', quantity: 2 } });
  });

  it('closes the gaps that a field with a high index leaves', async () => {
    const { send } = await serve({ controllers: [Uploads], providers: [Names, UploadValidator] });
    expect((await send('/pipe', upload('new', { 'tags[900]': 'a' }))).body.line.tags).toEqual(['a']);
  });
});
