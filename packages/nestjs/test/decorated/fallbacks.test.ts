import { ValidationPipe as NestPipe } from '@nestjs/common';
import { registerValidator, createValidator, ValError } from '@val/core';
import { explainDecorated, ValidationPipe } from '@val/nestjs';
import * as ct from 'class-transformer';
import * as cv from 'class-validator';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { pipesFor, watchOriginals } from './support/trace.js';

const OPTIONS = { whitelist: true, transform: true };
const COMPILED = { validator: false, transformer: false };
const ORIGINALS = { validator: true, transformer: true };

class Address {
  @cv.IsString() city!: string;
}

class Customer {
  @cv.IsEmail() email!: string;
  @cv.ValidateNested() @ct.Type(() => Address) address!: Address;
}

const good = () => ({ email: 'kim@example.com', address: { city: 'Oslo', extra: 1 } });
const bad = () => ({ email: 'kim', address: { city: 5 } });

async function expectRoute(route: object, pipes = pipesFor(OPTIONS), model: unknown = Customer) {
  const expectSame = watchOriginals();
  for (const body of [good, bad]) expect(await expectSame(pipes, model, body)).toMatchObject(route);
}

/** Puts another object in the place of class-validator's storage, for the length of one test. */
function replaceStorage(make: (storage: any) => object) {
  vi.stubGlobal('classValidatorMetadataStorage', make(cv.getMetadataStorage()));
  onTestFinished(() => void vi.unstubAllGlobals());
}

describe('a decorated DTO', () => {
  it('is compiled by default', async () => {
    expect(explainDecorated(Customer)).toEqual({ compiled: true, route: 'direct' });
    await expectRoute(COMPILED);
  });

  it('is compiled where the packages that the pipe is given are the installed ones', async () => {
    await expectRoute(COMPILED, pipesFor({ ...OPTIONS, validatorPackage: cv, transformerPackage: ct }));
  });

  it('is compiled when it comes from a parser whose objects inherit nothing', async () => {
    const bare = (entries: object) => Object.assign(Object.create(null), entries);
    const body = () => bare({ ...good(), address: bare({ city: 'Oslo' }), other: bare({ since: new Date(0) }) });
    expect(await watchOriginals()(pipesFor({ transform: true }), Customer, body)).toEqual({
      ...COMPILED,
      isValid: true,
    });
  });

  it('may have a constructor that returns another object', async () => {
    class Odd extends Customer {
      constructor() {
        super();
        return { email: '', address: new Address() };
      }
    }
    await expectRoute(COMPILED, pipesFor(OPTIONS), Odd);
  });
});

describe("Nest's own transform runs, around the compiled classes,", () => {
  it.each(['validate', 'toValidate', 'stripProtoKeys', 'toEmptyIfNil'])(
    'in a subclass that overrides %s',
    async (step) => {
      const subclassOf = (Base: any) =>
        class extends Base {
          #isReady = true;
          [step](...args: unknown[]) {
            return this.#isReady && super[step](...args);
          }
        };
      await expectRoute(COMPILED, pipesFor(OPTIONS, [NestPipe, ValidationPipe].map(subclassOf)));
    },
  );

  it("when Nest's pipe has a step that is new", async () => {
    // oxlint-disable-next-line typescript/unbound-method -- it is called with a `this`
    const { transform } = NestPipe.prototype;
    const spy = vi.spyOn(NestPipe.prototype, 'transform').mockImplementation(function (
      this: NestPipe,
      value: any,
      metadata,
    ) {
      return transform.call(this, { ...value, email: 'changed@example.com' }, metadata);
    });
    onTestFinished(() => spy.mockRestore());
    expect(explainDecorated(Customer).reason).toMatch(/Nest's pipe/);
    await expectRoute({ validator: false });
  });
});

describe('the originals take over', () => {
  it('under compileDecorators: false', async () => {
    const options = { ...OPTIONS, compileDecorators: false };
    expect(explainDecorated(Customer, options).reason).toMatch(/compileDecorators/);
    await expectRoute(ORIGINALS, { nest: pipesFor(OPTIONS).nest, val: new ValidationPipe(options) });
  });

  it.each([
    ['validatorPackage', { validate: (entity: any, options: any) => cv.validate(entity, options) }],
    ['transformerPackage', { ...ct, plainToInstance: (type: any, value: any) => ct.plainToInstance(type, value) }],
  ])('for a %s of the application', async (name, given) => {
    expect(explainDecorated(Customer, { [name]: given }).reason).toContain(name);
    await expectRoute(ORIGINALS, pipesFor({ ...OPTIONS, [name]: given }));
  });

  it('when the storage has an unknown layout', async () => {
    const methods = ['getTargetValidationMetadatas', 'getTargetValidatorConstraints', 'groupByPropertyName'];
    const pipes = pipesFor(OPTIONS);
    await expectRoute(COMPILED, pipes);
    replaceStorage((storage) => ({
      validationMetadatas: [],
      ...Object.fromEntries(methods.map((name) => [name, storage[name].bind(storage)])),
    }));
    expect(explainDecorated(Customer).reason).toMatch(/layout/);
    await expectRoute(ORIGINALS, pipes);
  });

  it("when the application's container has a Validator of its own", async () => {
    class Own extends cv.Validator {}
    cv.useContainer({ get: (type: unknown) => type === cv.Validator && new Own() }, { fallback: true });
    onTestFinished(() => cv.useContainer(undefined as never));
    await expectRoute({ validator: true, transformer: false });
  });

  it('for input that nests very deep', async () => {
    const body = () => ({ ...good(), more: JSON.parse(`${'['.repeat(100)}${']'.repeat(100)}`) });
    expect(await watchOriginals()(pipesFor(OPTIONS), Customer, body)).toMatchObject(ORIGINALS);
  });

  it.each<[string, () => unknown]>([
    ['nothing', () => undefined],
    ['a list', () => [good()]],
    ['an instance', () => Object.assign(new Customer(), good())],
    ['a Buffer', () => ({ ...good(), address: Buffer.from('a') })],
    ['a Map', () => ({ ...good(), address: new Map([['a', { city: 1 }]]) })],
    ['a sparse array', () => ({ ...good(), address: Object.assign([], { 3: { city: 'Oslo' } }) })],
    ['a __proto__ key', () => JSON.parse('{"email":"kim@example.com","address":{"__proto__":{"city":"Oslo"}}}')],
  ])('for input that is or has %s', async (_, body) => {
    expect(await watchOriginals()(pipesFor(OPTIONS), Customer, body)).toMatchObject({ transformer: true });
  });

  it('for the one class that has @Expose, and only in making it', async () => {
    class Renamed {
      @ct.Expose({ name: 'city' }) @cv.IsString() town!: string;
    }
    class Holder {
      @cv.ValidateNested() @ct.Type(() => Renamed) address!: Renamed;
    }
    expect(explainDecorated(Holder)).toEqual({
      compiled: false,
      route: 'direct',
      reason: 'Renamed has @Expose or @Exclude.',
    });
    await expectRoute({ validator: false, transformer: true }, pipesFor(OPTIONS), Holder);
  });
});

describe('explainDecorated', () => {
  class Plain {}
  class WithMap {
    @cv.Allow() @ct.Type(() => Address) byName!: Map<string, Address>;
  }
  class Ruled {}
  registerValidator(
    Ruled,
    createValidator<Ruled>(() => undefined),
  );
  class Halfway {
    @cv.ValidateNested() @ct.Type(() => Ruled) part!: Ruled;
  }

  it.each([
    [Plain, {}, "Plain has none of class-validator's decorators."],
    [WithMap, {}, 'WithMap.byName is a Map.'],
    [Halfway, {}, "Ruled has Val's rules."],
    [Customer, { transformOptions: { groups: ['a'] } }, 'The option transformOptions.groups is set.'],
  ])('names the reason for %o', (model, options, reason) => {
    expect(explainDecorated(model, options)).toEqual({ compiled: false, route: 'direct', reason });
  });

  it.each([[undefined], [new Customer()], [Customer, 'whitelist']])('refuses the arguments %o %o', (...args: any[]) => {
    expect(() => explainDecorated(args[0], args[1])).toThrow(ValError);
  });
});
