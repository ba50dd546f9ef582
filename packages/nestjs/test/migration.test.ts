import 'reflect-metadata';
import { createValidator, type Validator } from '@val/core';
import { ParseArrayPipe, ValidationPipe, warningsOf } from '@val/nestjs';
import { Type } from 'class-transformer';
import { IsEmail, IsString, ValidateIf, ValidateNested } from 'class-validator';
import { describe, expect, it } from 'vitest';
import { messagesOf, outcome } from './support/app.js';
import { Line } from './support/models.js';

const strict = new ValidationPipe({
  whitelist: true,
  forbidNonWhitelisted: true,
  forbidUnknownValues: true,
  transform: true,
});
const stripping = new ValidationPipe({ whitelist: true });
const plain = new ValidationPipe();

describe('a DTO with rules of both kinds', () => {
  class Address {
    @IsString() city!: string;
    zip?: string;
  }
  class Account {
    @IsEmail() email!: string;
    name!: string;
    @ValidateIf((account) => account.name === 'Firm') @IsString() vat?: string;
    @ValidateNested() @Type(() => Address) address?: Address;
    settings?: { theme: string };
    unruled?: string;

    static rules(v: Validator<Account>) {
      v.ruleFor((a) => a.email).maxLength(15);
      v.ruleFor((a) => a.name)
        .required()
        .trim()
        .minLength(3)
        .asWarning();
      v.ruleFor((a) => a.address!.zip).length(5);
      v.ruleFor((a) => a.settings!.theme).string();
    }
  }
  const account = {
    email: 'a@example.com',
    name: 'Ada',
    address: { city: 'Oslo', zip: '12345' },
    settings: { theme: 'dark' },
  };
  const padded = { ...account, x: 1, address: { ...account.address, y: 1 }, settings: { theme: 'dark', z: 1 } };

  it('is checked by both', async () => {
    expect(await messagesOf(plain, Account, { email: 'no email, and too long' })).toEqual([
      'email must be an email',
      'Email must be at most 15 characters long',
      'Name is required',
    ]);
    expect(await messagesOf(plain, Account, undefined)).toEqual(['email must be an email', 'Name is required']);
    expect(await messagesOf(plain, Account, [])).toEqual(['Value must be a group of fields']);
  });

  it('keeps the keys that either library knows, at any depth', async () => {
    expect((await outcome(stripping, Account, padded)).value).toEqual(account);
    expect((await outcome(strict, Account, account)).value).toEqual(account);
    expect((await messagesOf(strict, Account, padded)).toSorted()).toEqual([
      'address.property y should not exist',
      'property x should not exist',
      'settings.property z should not exist',
    ]);
  });

  it('shows the decorators, and the handler, the bound value', async () => {
    expect(await messagesOf(stripping, Account, { ...account, name: ' Firm ' })).toEqual(['vat must be a string']);
    const { value } = await outcome(plain, Account, { ...account, name: ' Al ' });
    expect(value).toEqual({ ...account, name: 'Al' });
    expect(warningsOf(value).map(({ path }) => path)).toEqual(['name']);
    expect((await outcome(strict, Account, account)).value.address).toBeInstanceOf(Address);
  });

  it('is checked by its decorators and a named validator', async () => {
    const validator = createValidator<Address>((v) => v.ruleFor((a) => a.zip).required());
    const pipe = new ValidationPipe({ validator, whitelist: true });
    expect(await messagesOf(pipe, Address, {}, 'custom')).toEqual(['city must be a string', 'Zip is required']);
    expect((await outcome(pipe, Address, account.address)).value).toEqual(account.address);
  });

  it("is not let through by a subclass that replaces the pipe's validate", async () => {
    class Lax extends ValidationPipe {
      protected override validate() {
        return [];
      }
    }
    await expect(outcome(new Lax(), Account, {})).rejects.toMatchObject({ code: 'VAL_RULES_SKIPPED' });
  });

  it('is checked as deep as the libraries can recurse, and refused below that', async () => {
    class Link {
      @ValidateNested() @Type(() => Link) next?: Link;

      static rules(v: Validator<{ id: number }>) {
        v.ruleFor((link) => link.id).integer();
      }
    }
    const chain = (depth: number) => JSON.parse(`${'{"next":'.repeat(depth)}{"id":"x"}${'}'.repeat(depth)}`);
    expect(await messagesOf(strict, Link, chain(250))).toEqual([`${'next.'.repeat(250)}Id must be a whole number`]);
    expect(await messagesOf(strict, Link, chain(100_000))).toEqual(['Value is nested too deeply']);
  });

  it('is checked by both as an item of a list', async () => {
    const pipe = new ParseArrayPipe({ items: Account });
    expect(await messagesOf(pipe, Array, [account, {}])).toEqual([
      '[1] email must be an email',
      '[1] Name is required',
    ]);
  });
});

describe('a decorated DTO that nests one which has moved to Val', () => {
  class Order {
    @IsString() mode!: string;
    @ValidateNested({ each: true }) @Type(() => Line) lines!: Line[];
    @ValidateIf((order) => order.mode === 'gift') @ValidateNested() @Type(() => Line) gift?: Line;
  }
  const line = { sku: 'A', quantity: 1 };

  it("runs the nested class's rules", async () => {
    const order = { mode: 'plain', lines: [line, { sku: 'A' }] };
    expect(await messagesOf(plain, Order, order)).toEqual(['lines.1.Quantity is required']);
    expect(await messagesOf(new ParseArrayPipe({ items: Order }), Array, [order])).toEqual([
      'lines.1.Quantity is required',
    ]);
  });

  it('does not take its keys for unknown', async () => {
    const order = { mode: 'plain', lines: [line] };
    const padded = { ...order, lines: [{ ...line, x: 1 }] };
    expect((await outcome(strict, Order, order)).value).toEqual(order);
    expect((await outcome(stripping, Order, padded)).value).toEqual(order);
    expect(await messagesOf(strict, Order, padded)).toEqual(['lines.0.property x should not exist']);
  });

  it('honours a condition on the nested property', async () => {
    expect(await messagesOf(plain, Order, { mode: 'plain', lines: [], gift: {} })).toEqual([]);
    expect(await messagesOf(plain, Order, { mode: 'gift', lines: [], gift: { sku: 'A' } })).toEqual([
      'gift.Quantity is required',
    ]);
  });

  it('refuses a primitive or a binary value in its place', async () => {
    for (const item of [5, null, Buffer.from('a')]) {
      expect((await outcome(plain, Order, { mode: 'plain', lines: [item] })).status).toBe(400);
    }
  });
});
