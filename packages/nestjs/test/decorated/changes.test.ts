import { ValidationPipe as NestPipe } from '@nestjs/common';
import { ValidationPipe } from '@val/nestjs';
import * as ct from 'class-transformer';
import * as cv from 'class-validator';
import { describe, expect, it, onTestFinished } from 'vitest';
import { pipesFor, traceOf, watchOriginals } from './support/trace.js';

const OPTIONS = { whitelist: true, transform: true };
const COMPILED = { validator: false, transformer: false };

function family() {
  class Child {
    @cv.IsString() name!: string;
  }
  class Grandparent {}
  class Parent extends Grandparent {
    @cv.IsString() @ct.Transform(({ value }) => value) name!: string;
  }
  class Dto extends Parent {
    @cv.ValidateNested() @ct.Type(() => Child) child!: Child;
  }
  return { Child, Grandparent, Parent, Dto };
}

describe('a decorator that is registered after the first request is seen', () => {
  it.each<[string, keyof ReturnType<typeof family>, PropertyDecorator, string]>([
    ['a check on the class', 'Dto', cv.IsInt(), 'name'],
    ['a check on a new property', 'Dto', cv.IsInt(), 'extra'],
    ['a check on its parent', 'Parent', cv.MinLength(9), 'name'],
    ['a check on an ancestor that had none', 'Grandparent', cv.IsInt(), 'extra'],
    ['a check on a nested class', 'Child', cv.MinLength(9), 'name'],
    ['a first @Transform', 'Child', ct.Transform(() => 5), 'name'],
    ['a second @Transform', 'Parent', ct.Transform(() => 5), 'name'],
    ['a @Type in the place of another', 'Dto', ct.Type(() => String), 'child'],
    ['a @Type on another property', 'Dto', ct.Type(() => Number), 'name'],
    ['@Exclude', 'Grandparent', ct.Exclude(), 'name'],
  ])('%s', async (_, owner, decorator, key) => {
    const expectSame = watchOriginals();
    const classes = family();
    const pipes = pipesFor(OPTIONS);
    const body = () => ({ name: 'Kim', extra: 'x', child: { name: 'Ada' } });
    expect(await expectSame(pipes, classes.Dto, body)).toEqual({ ...COMPILED, isValid: true });
    decorator(classes[owner].prototype, key);
    expect(await expectSame(pipes, classes.Dto, body)).toMatchObject({ validator: false, isValid: false });
  });

  it('on a class that had none', async () => {
    const expectSame = watchOriginals();
    class Late {}
    const pipes = pipesFor(OPTIONS);
    await expectSame(pipes, Late, () => ({ name: 5 }));
    cv.IsString()(Late.prototype, 'name');
    expect(await expectSame(pipes, Late, () => ({ name: 5 }))).toEqual({ ...COMPILED, isValid: false });
  });
});

describe('a check with a shortcut', () => {
  const pipes = () => pipesFor(OPTIONS);

  it('follows a change to its enum or its list of hosts', async () => {
    const expectSame = watchOriginals();
    const roles: Record<string, string> = { Admin: 'admin' };
    const hosts: string[] = [];
    class Dto {
      @cv.IsOptional() @cv.IsEnum(roles) role?: string;
      @cv.IsOptional() @cv.IsEmail({ host_blacklist: hosts }) email?: string;
    }
    const bodies = [() => ({ role: 'admin' }), () => ({ email: 'kim@example.com' })];
    for (const body of [...bodies, ...bodies]) expect((await expectSame(pipes(), Dto, body)).isValid).toBe(true);
    delete roles.Admin;
    hosts.push('example.com');
    for (const body of bodies) expect((await expectSame(pipes(), Dto, body)).isValid).toBe(false);
  });

  it.each([10, 1, 0])(
    "is not mistaken for an application's check of its name, with stack traces of %i frames",
    async (limit) => {
      const { stackTraceLimit } = Error;
      onTestFinished(() => void (Error.stackTraceLimit = stackTraceLimit));
      Error.stackTraceLimit = limit;
      const validator = {
        validate: (value: string, args: any) => cv.isEmail(value, args.constraints[0]) && !value.startsWith('root'),
      };
      class Dto {
        @cv.ValidateBy({ name: 'isEmail', constraints: [undefined], validator }) email!: string;
      }
      const expectSame = watchOriginals();
      expect((await expectSame(pipes(), Dto, () => ({ email: 'kim@example.com' }))).isValid).toBe(true);
      expect((await expectSame(pipes(), Dto, () => ({ email: 'root@example.com' }))).isValid).toBe(false);
    },
  );
});

it('follows a subclass that changes the options for each request', async () => {
  class Dto {
    @cv.IsInt({ groups: ['count'] }) @cv.IsString({ groups: ['text'] }) value: unknown;
  }
  const subclassOf = (Base: any) =>
    class extends Base {
      transform(value: any, metadata: unknown) {
        this.validatorOptions.groups[0] = value.group;
        this.validatorOptions.forbidNonWhitelisted = value.isStrict;
        return super.transform(value, metadata);
      }
    };
  const expectSame = watchOriginals();
  const pipes = pipesFor({ ...OPTIONS, groups: ['count'] }, [NestPipe, ValidationPipe].map(subclassOf));
  for (const [group, isStrict, isValid] of [
    ['count', false, true],
    ['text', false, false],
    ['count', true, false],
    ['count', false, true],
  ]) {
    expect(await expectSame(pipes, Dto, () => ({ value: 1, group, isStrict }))).toEqual({ ...COMPILED, isValid });
  }
});

it('reads no option from Object.prototype', async () => {
  const { Dto } = family();
  const { val } = pipesFor(OPTIONS);
  const expected = await traceOf(val, Dto, {});
  onTestFinished(() => void Reflect.deleteProperty(Object.prototype, 'skipMissingProperties'));
  Reflect.set(Object.prototype, 'skipMissingProperties', true);
  const trace = await traceOf(val, Dto, {});
  Reflect.deleteProperty(Object.prototype, 'skipMissingProperties');
  expect(trace).toEqual(expected);
  expect(trace).toHaveProperty('thrown');
});
