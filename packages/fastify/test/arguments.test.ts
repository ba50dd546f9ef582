import { ValError } from '@val/core';
import { de } from '@val/core/locales';
import * as exported from '@val/fastify';
import { describe, expect, it } from 'vitest';
import { bare, echo, post, rules, withVal } from './support.js';

const { remoteCheck, swaggerTransform, validate } = exported as any;
const body = rules((v) => v.ruleFor('a').required().string().remote());
const WRONG = [null, true, 0, -1, 1n, 'text', Symbol('wrong'), () => 1, [], [null], {}, new Map(), de, body];
const OPTIONS = [
  'locales',
  'context',
  'unknownKeys',
  'problemDetails',
  'strict',
  'maxErrors',
  'maxDepth',
  'concurrency',
  'ruleSets',
  'partial',
  'stopOnFirstError',
  'optional',
];

/** Each way to set up a route with some options. */
const setUps: Record<string, (options: any) => Promise<any>> = {
  plugin: async (options) => (await withVal(options)).post('/', { schema: { body } }, echo),
  route: async (options) => (await withVal()).post('/', { schema: { body }, config: { val: options } }, echo),
  validate: async (options) => bare().post('/', { preHandler: validate({ body }, options) }, echo),
  remoteCheck: async (options) => bare().post('/', remoteCheck(body, options)),
};

/** Either the set-up throws a ValError, or the route refuses a value of the wrong type. */
async function faultOf(setUp: () => Promise<any>): Promise<string | undefined> {
  try {
    const response = await post(await setUp(), { a: 1, path: 'a', values: { a: 1 } }, '/', { 'accept-language': 'de' });
    return response.json().errors?.some(({ code }: any) => code === 'type') ? undefined : response.body;
  } catch (error) {
    return error instanceof ValError ? undefined : String(error);
  }
}

async function faultsOf(setUp: (wrong: unknown) => Promise<any>, values = WRONG) {
  const faults = [];
  for (const [at, wrong] of values.entries()) faults.push([at, await faultOf(() => setUp(wrong))]);
  return faults.filter(([, fault]) => fault !== undefined);
}

describe.each(Object.entries(setUps))('options of the wrong kind for the %s', (way, setUp) => {
  it.each(OPTIONS)('work or throw a ValError: %s', async (name) => {
    expect(await faultsOf((wrong) => setUp({ [name]: wrong }))).toEqual([]);
  });

  it('work or throw a ValError as a whole', async () => {
    // Fastify itself calls a function that stands for a plugin's options, and reads `prefix` from its result.
    const values = way === 'plugin' ? WRONG.filter((one) => typeof one !== 'function') : WRONG;
    expect(await faultsOf(setUp, values)).toEqual([]);
  });
});

describe('arguments of the wrong kind', () => {
  it('are tried on every export', () => {
    expect(Object.keys(exported).sort()).toEqual(['default', 'remoteCheck', 'swaggerTransform', 'val', 'validate']);
  });

  const noFunctions = [undefined, body.constructor, ...WRONG.filter((one) => typeof one !== 'function')] as any[];

  it.each<[string, (wrong: unknown) => any]>([
    ['validate', (wrong) => ({ preHandler: validate(wrong), handler: echo })],
    ['a part of validate', (wrong) => ({ preHandler: validate({ body: wrong }), handler: echo })],
    ['remoteCheck', (wrong) => ({ handler: remoteCheck(wrong) })],
  ])('work or throw a ValError in %s', async (_, route) => {
    expect(await faultsOf(async (wrong) => bare().post('/', route(wrong)), noFunctions)).toEqual([]);
  });

  it('fail the request with a ValError where a function picks no validator', async () => {
    const app = bare().post('/a', { preHandler: validate({ body: () => undefined }) }, echo);
    app.post(
      '/b',
      remoteCheck(async () => ({})),
    );
    for (const url of ['/a', '/b']) {
      expect((await post(app, {}, url)).json()).toMatchObject({ statusCode: 500, code: 'VAL_INVALID_ARGUMENT' });
    }
  });

  it.each([undefined, ...WRONG].map((wrong) => [wrong]))('throw a ValError in swaggerTransform', (wrong) => {
    expect(() => swaggerTransform(wrong)).toThrow(ValError);
  });
});
