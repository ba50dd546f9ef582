import 'reflect-metadata';
import type { Type as Class } from '@nestjs/common';
import * as nest from '@nestjs/mapped-types';
import { computed, createValidator, registerValidator, ValidateWith, validatorFor, type Validator } from '@val/core';
import * as val from '@val/nestjs';
import { IntersectionType, OmitType, PartialType, PickType, ValidationPipe } from '@val/nestjs';
import { Expose, Transform, Type } from 'class-transformer';
import { IsInt, IsString, ValidateNested } from 'class-validator';
import { describe, expect, expectTypeOf, it } from 'vitest';
import { messagesOf, outcome } from './support/app.js';
import { Line, Person, Search } from './support/models.js';

const pipe = new ValidationPipe({ whitelist: true, groups: ['admin'] });
const messages = (model: Class, value: unknown) => messagesOf(pipe, model, value);
const valueOf = async (model: Class, value: unknown) => (await outcome(pipe, model, value)).value;

const contact = createValidator<Booking>((v) => {
  v.ruleFor((b) => b.email)
    .required()
    .email();
});

class Booking {
  email!: string;
  confirm!: string;
  from!: number;
  to!: number;
  guest!: { name: string };
  role?: string;

  static rules(v: Validator<Booking>) {
    v.include(contact);
    v.ruleFor((b) => b.confirm)
      .required()
      .equalTo((b) => b.email);
    v.ruleFor((b) => b.from)
      .required()
      .dependentRules(() => v.ruleFor((b) => b.to).required());
    v.ruleFor((b) => b)
      .must((b) => b.from < b.to)
      .withMessage('Ends too early');
    v.ruleFor((b) => b).customAsync(async (b, run) => b.email.endsWith('.test') && run.addError('No test address'));
    v.ruleFor('nights', (b) => b.to - b.from).lessThan(30);
    v.ruleFor((b) => b.guest.name).required();
    v.ruleSet('admin', () => v.ruleFor((b) => b.role).oneOf(['staff']));
  }
}

describe('PartialType', () => {
  class Update extends PartialType(Booking) {}

  it('lets every property be left out, and fills no default', async () => {
    expect(await valueOf(Update, {})).toEqual({});
    expect(await valueOf(PartialType(Search), {})).toEqual({});
    expectTypeOf(new Update().email).toEqualTypeOf<string | undefined>();
  });

  it('checks what is sent, in includes and rule sets too', async () => {
    expect(await messages(Update, { email: ' ', role: 'king' })).toEqual([
      'Email is required',
      'Role must be one of: staff',
    ]);
    expect(await messages(Update, { email: 'a@b.test' })).toEqual(['No test address']);
    expect(await messages(Update, { from: 2, to: 1 })).toEqual(['Ends too early']);
    expect(await messages(Update, { from: 1, to: 99 })).toEqual(['Nights must be less than 30']);
  });

  it('is shallow: a nested object that is sent must be whole', async () => {
    expect(await messages(Update, { guest: {} })).toEqual(['guest.Name is required']);
    expect(await messages(PartialType(Person), { address: {} })).toEqual(['address.City is required']);
  });

  it('refuses null for a required property, unless told to skip it', async () => {
    expect(await messages(PartialType(Line), { sku: null })).toEqual(['Sku is required']);
    expect(await valueOf(PartialType(Line, { skipNullProperties: true }), { sku: null })).toEqual({ sku: null });
  });

  it('asks for one of a group only if one of them is sent', async () => {
    class Reach {
      static rules(v: Validator<{ email?: string; phone?: string }>) {
        v.atLeastOneOf(
          (r) => r.email,
          (r) => r.phone,
        );
      }
    }
    expect(await messages(PartialType(Reach), {})).toEqual([]);
    expect(await messages(PartialType(Reach), { email: '' })).toHaveLength(1);
  });

  it('does not let a property through because its rule reads one that is left out', async () => {
    class Payment {
      static rules(v: Validator<{ currency: string; amount: number }>) {
        v.ruleFor((p) => p.amount).must((amount, p) => amount < (p.currency === 'JPY' ? 10_000 : 100));
      }
    }
    expect(await messages(PartialType(Payment), { amount: 500 })).toEqual(['Amount is not valid']);
  });
});

describe('PickType and OmitType', () => {
  it('keep the rules of their properties, and strip the others', async () => {
    class Dates extends PickType(Booking, ['from', 'to']) {}
    expect(await valueOf(Dates, { from: 1, to: 2, email: 'a@b.test', role: 'staff' })).toEqual({ from: 1, to: 2 });
    expect(await messages(Dates, { from: 2, to: 1 })).toEqual(['Ends too early']);
    expectTypeOf<keyof Dates>().toEqualTypeOf<'from' | 'to'>();
  });

  it('drop the rules that need a property which is gone', async () => {
    const Rest = OmitType(Booking, ['email', 'from', 'guest']);
    expect(await valueOf(Rest, { confirm: 'x', to: 99, email: 'y', from: 1 })).toEqual({ confirm: 'x', to: 99 });
    expect(await messages(Rest, {})).toEqual(['Confirm is required', 'To is required']);
  });

  it('map each variant, and refuse to lose the property that picks it', async () => {
    class Shape {
      kind!: 'disc';
      radius!: number;
      id!: number;

      static rules(v: Validator<Shape>) {
        const disc = createValidator<Shape>((own) => {
          own.ruleFor((s) => s.radius).required();
          own.ruleFor((s) => s.id).required();
        });
        v.ruleFor((s) => s).variants((s) => s.kind, { disc });
      }
    }
    expect(await messages(OmitType(Shape, ['id']), { kind: 'disc' })).toEqual(['Radius is required']);
    await expect(messages(OmitType(Shape, ['kind']), {})).rejects.toMatchObject({ code: 'VAL_UNMAPPABLE' });
  });
});

describe('any mapped type', () => {
  it('composes, and is found by validatorFor', async () => {
    class Both extends IntersectionType(PickType(Line, ['sku']), PartialType(OmitType(Person, ['address']))) {}
    expect(await messages(Both, { age: 'x' })).toEqual(['Sku is required', 'Age must be a whole number']);
    expect(
      validatorFor(Both)!
        .validate({ age: 'x' })
        .errors.map(({ path }) => path),
    ).toEqual(['sku', 'age']);
    expectTypeOf(new Both().sku).toEqualTypeOf<string>();
  });

  it('can be included in another validator', () => {
    const outer = createValidator<Partial<Person>>((v) => v.include(validatorFor(PartialType(Person))!));
    expect(outer.validate({ tags: ['long'] }).errors.map(({ path }) => path)).toEqual(['tags[0]']);
  });

  it('does not trip over a condition or an argument that reads what is gone', async () => {
    class Parcel {
      address!: { abroad: boolean; limit: number };
      customs?: string;
      weight!: number;

      static rules(v: Validator<Parcel>) {
        v.ruleFor((p) => p.address).required();
        v.when(
          (p) => p.address.abroad,
          () => v.ruleFor((p) => p.customs).minLength(3),
        );
        v.ruleFor((p) => p.weight)
          .lessThan(computed((p) => p.address.limit))
          .greaterThan(0)
          .unless((p) => p.address.abroad, { scope: 'last' });
      }
    }
    for (const model of [PartialType(Parcel), OmitType(Parcel, ['address'])]) {
      expect(await messages(model, { weight: 5, customs: 'a' })).toEqual([]);
      expect(await messages(model, { weight: 0 })).toEqual(['Weight must be greater than 0']);
    }
    expect(
      await messages(PartialType(Parcel), { address: { abroad: true, limit: 2 }, weight: 5, customs: 'a' }),
    ).toHaveLength(2);
  });

  it('adds the rules of a subclass to its own', async () => {
    class Numbered extends PickType(Line, ['sku']) {
      id!: number;

      static rules(v: Validator<Numbered>) {
        v.ruleFor((n) => n.id).required();
      }
    }
    expect(await messages(Numbered, {})).toEqual(['Sku is required', 'Id is required']);
  });

  it('finds rules that are declared after it', async () => {
    @ValidateWith(() => later)
    class Lazy {
      a!: string;
    }
    class Generated {
      a!: string;
    }
    const mapped = [PickType(Lazy, ['a']), PickType(Generated, ['a'])];
    const later = createValidator<{ a: string }>((v) => v.ruleFor((m) => m.a).required());
    registerValidator(Generated, later);
    for (const model of mapped) expect(await messages(model, {})).toEqual(['A is required']);
  });

  it("treats decorators as Nest's mapped types do", async () => {
    class Inner {
      @IsInt() n!: number;
    }
    class Base {
      @IsString() @Transform(({ value }) => value && `${value}!`) name!: string;
    }
    class Source extends Base {
      @IsInt() page: number = 1;
      @Expose({ name: 'in' }) @ValidateNested() @Type(() => Inner) inner!: Inner;
    }
    const made = ({
      PartialType: partial,
      PickType: pick,
      OmitType: omit,
      IntersectionType: both,
    }: typeof nest): Class[] => [
      partial(Source),
      partial(Source, { skipNullProperties: false }),
      pick(Source, ['name', 'inner']),
      omit(Source, ['name']),
      both(Source, Inner),
      partial(pick(Source, ['page'])),
    ];
    const bodies = [
      {},
      { name: null },
      { name: 'a', page: '2', n: 1 },
      { name: 'a', in: { n: 'x' } },
      { name: 'a', in: { n: 1 }, n: 1, x: 1 },
    ];
    const implicit = new ValidationPipe({
      whitelist: true,
      transform: true,
      transformOptions: { enableImplicitConversion: true },
    });
    const outcomes = (models: Class[]) =>
      Promise.all(models.flatMap((model) => bodies.map((body) => outcome(implicit, model, body))));
    expect(await outcomes(made(val as unknown as typeof nest))).toEqual(await outcomes(made(nest)));
  });
});
