import type { CanActivate, ExecutionContext } from '@nestjs/common';
import { createValidator } from '@val/core';
import { de, en } from '@val/core/locales';
import { remoteCheckController } from '@val/nestjs';
import { describe, expect, it } from 'vitest';
import { platforms, serve } from './support/app.js';
import { Names, Signup, SignupValidator } from './support/models.js';

const providers = [Names, SignupValidator];
const ask = (username: string) => ({ path: 'username', values: { username } });

class HasToken implements CanActivate {
  canActivate(host: ExecutionContext) {
    return host.switchToHttp().getRequest().headers['x-token'] === 'yes';
  }
}

describe.each(platforms)('a remote check on %s', (platform) => {
  it.each([
    ['a DTO', Signup],
    ['a validator class', SignupValidator],
    ['a validator', new SignupValidator(new Names())],
  ])('answers for %s, and only for marked chains', async (_, validator) => {
    const val = { whitelist: true, validateCustomDecorators: true, requireValidator: true };
    const { post } = await serve({
      platform,
      val,
      providers,
      controllers: [remoteCheckController({ path: 'check', validator })],
    });
    const errors = [{ path: 'username', code: 'mustAsync', message: 'Username is taken' }];
    expect(await post('/check', ask('root'))).toMatchObject({ status: 200, body: { isValid: false, errors } });
    expect((await post('/check', ask('ada'))).body).toEqual({ isValid: true, errors: [], warnings: [] });
    for (const body of [{ path: 'email', values: { email: 'x' } }, {}, []]) {
      expect(await post('/check', body)).toMatchObject({ status: 400, body: { code: 'VAL_NOT_REMOTE' } });
    }
  });

  it.each(['ValModule', 'its own options'])('has the locale, context and signal, from %s', async (way) => {
    const validator = createValidator<{ username: string }, string>((v) => {
      v.ruleFor((m) => m.username)
        .custom((_, run) => run.addError(`${run.locale.code} ${run.context} ${run.signal?.aborted}`))
        .remote();
    });
    const options = { locales: [en, de], context: (request: any) => request.headers['x-user'] };
    const controllers = [remoteCheckController({ path: 'check', validator, ...(way !== 'ValModule' && options) })];
    const { post } = await serve({ platform, val: way === 'ValModule' && options, controllers });
    const { body } = await post('/check', ask('a'), { 'accept-language': 'de', 'x-user': 'ada' });
    expect(body.errors[0].message).toBe('de ada false');
  });

  it('stands behind guards, beside one that has none', async () => {
    const controllers = [
      remoteCheckController({ path: 'guarded', validator: Signup, guards: [HasToken] }),
      remoteCheckController({ path: 'open', validator: Signup }),
    ];
    const { post } = await serve({ platform, providers, controllers });
    expect((await post('/guarded', ask('root'))).status).toBe(403);
    expect((await post('/guarded', ask('root'), { 'x-token': 'yes' })).status).toBe(200);
    expect((await post('/open', ask('root'))).status).toBe(200);
  });

  it('hides the text of an exception', async () => {
    const has = () => Promise.reject(Object.assign(new Error('hunter2'), { statusCode: 401 }));
    const controllers = [remoteCheckController({ path: 'check', validator: Signup })];
    const { post } = await serve({
      platform,
      controllers,
      providers: [SignupValidator, { provide: Names, useValue: { has } }],
    });
    expect((await post('/check', ask('a'))).body).toMatchObject({ statusCode: 500, message: 'Internal server error' });
  });
});

it('refuses to start a remote check for a class without rules', async () => {
  const controllers = [remoteCheckController({ path: 'check', validator: Names })];
  await expect(serve({ controllers })).rejects.toMatchObject({ code: 'VAL_NO_VALIDATOR' });
});
