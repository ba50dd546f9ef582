import { computed, omit, partial, pick, toJsonSchema, type Validator } from '@val/core';
import { findGaps } from '@val/core/tree';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { found, misuse, rules, thrownBy } from './support/rules.js';

const contact = rules((v) => v.ruleFor('email').required().email());
const booking = rules((v) => {
  v.include(contact);
  v.ruleFor('confirm')
    .required()
    .equalTo((b: any) => b.email);
  v.ruleFor('from')
    .required()
    .integer()
    .dependentRules(() => v.ruleFor('to').required().integer());
  v.ruleFor('')
    .must((b) => b.from < b.to)
    .withCode('order');
  v.ruleFor('nights', (b) => b.to - b.from).lessThan(30);
  v.ruleFor('guest.name').required().string();
  v.ruleFor('rooms').default(1).integer();
  v.ruleSet('admin', () => v.ruleFor('role').required().oneOf(['staff']));
  v.templateFor('email').label('Address');
});
const strip = { unknownKeys: 'strip' } as const;

describe('partial', () => {
  const update = partial(booking);

  it('lets every property be left out, and fills no default', () => {
    expect(update.validateOrThrow({}, { ruleSets: '*' })).toEqual({});
    expect(toJsonSchema(update).required).toBeUndefined();
  });

  it('checks what is sent', () => {
    expect(found(update.validate({ email: ' ', role: 'king' }, { ruleSets: 'admin' }))).toEqual([
      'email:required',
      'role:oneOf',
    ]);
    expect(found(update.validate({ from: 2, to: 1 }))).toEqual([':order']);
    expect(found(update.validate({ from: 1, to: 99 }))).toEqual(['nights:lessThan']);
    expect(found(update.validate({ guest: {} }))).toEqual(['guest.name:required']);
    expect(found(update.validate([]))).toEqual([':type']);
  });

  it('checks a property that was sent blank, though coercion makes it missing', () => {
    const form = { coerce: true };
    expect(found(update.validate({ email: '', rooms: '' }, form))).toEqual(['email:required']);
    expect(
      found(rules((v) => v.ruleForEach('all').setValidator(update)).validate({ all: [{}, { email: '' }] }, form)),
    ).toEqual(['all[1].email:required']);
  });

  it('says in JSON Schema that a required property is not null', () => {
    expect(toJsonSchema(partial(contact))).toMatchObject({ properties: { email: { type: 'string' } } });
  });

  it('refuses null for a required property, unless told to skip it', () => {
    expect(found(update.validate({ email: null }))).toEqual(['email:required']);
    expect(found(partial(booking, { skipNull: true }).validate({ email: null, guest: null }))).toEqual([]);
  });

  it('asks for one of a group only if one of them is sent', () => {
    const reach = partial(rules((v) => v.atLeastOneOf('email', 'phone')));
    expect([{}, { email: '' }].map((input) => found(reach.validate(input)))).toEqual([[], [':atLeastOneOf']]);
  });

  it('keeps a nested validator whole, even the one that it is made from', () => {
    const node: Validator<any> = rules((v) => [
      v.ruleFor('name').required().string(),
      v.ruleFor('next').setValidator(() => node),
    ]);
    expect(found(partial(node).validate({ next: {} }))).toEqual(['next.name:required']);
  });

  it('has no gap that its source lacks', () => {
    expect(findGaps(partial(rules((v) => [v.include(booking), v.ruleFor('guest.terms').accepted()])))).toEqual([]);
  });

  it('leaves its source as it was', () => {
    expect(found(booking.validate({ from: 1, to: 2 }))).toEqual([
      'email:required',
      'confirm:required',
      'guest.name:required',
    ]);
  });
});

describe('pick and omit', () => {
  it('keep the rules and labels of their properties, and strip the others', () => {
    const dates = pick(booking, ['from', 'to']);
    expect(dates.validateOrThrow({ from: 1, to: 2, email: 'x' }, strip)).toEqual({ from: 1, to: 2 });
    expect(found(dates.validate({ from: 2, to: 1 }))).toEqual([':order']);
    expect(pick(booking, ['email']).validate({}).errors).toMatchObject([{ message: 'Address is required' }]);
  });

  it('drop the rules that need a property which is gone, and keep its dependents', () => {
    const rest = omit(booking, ['email', 'from', 'guest', 'rooms']);
    expect(rest.validateOrThrow({ confirm: 'x', to: 99, email: 'y' }, strip)).toEqual({ confirm: 'x', to: 99 });
    expect(found(rest.validate({}))).toEqual(['confirm:required', 'to:required']);
  });

  it('show the gap that a dropped comparison leaves', () => {
    const source = rules((v) => [v.ruleFor('a').number(), v.ruleFor('b').greaterThan((m: any) => m.a)]);
    expect(findGaps(source)).toEqual([]);
    expect(findGaps(omit(source, ['a']))).toMatchObject([{ path: 'b', kind: 'untyped' }]);
  });

  it('map each alternative of the model', () => {
    const either = rules((v) =>
      v.ruleFor('').anyOf(
        (a) => a.setValidator(contact),
        (a) => a.childRules((own) => [own.ruleFor('id').required(), own.ruleFor('pin').required()]),
      ),
    );
    expect(omit(either, ['pin']).validateOrThrow({ id: 1, pin: 2 }, strip)).toEqual({ id: 1 });
    expect(found(omit(either, ['pin']).validate({}))).toEqual([':anyOf']);
  });

  it('map each variant of the model', () => {
    const disc = rules((v) => [v.ruleFor('radius').required(), v.ruleFor('id').required()]);
    const shape = rules((v) => v.ruleFor('').variants('kind', { disc }));
    expect(found(omit(shape, ['id']).validate({ kind: 'disc' }))).toEqual(['radius:required']);
    expect(thrownBy(() => omit(shape, ['kind']))).toMatchObject(misuse('VAL_UNMAPPABLE'));
  });
});

describe('any derived validator', () => {
  it('composes, and can be included or nested', () => {
    const some = partial(omit(booking, ['guest', 'confirm']));
    const outer = rules((v) => [v.include(some), v.ruleForEach('more').setValidator(some)]);
    expect(found(outer.validate({ email: 'x', more: [{}, { rooms: 'x' }] }))).toEqual([
      'email:email',
      'more[1].rooms:type',
    ]);
  });

  it('does not trip over a function that reads what is gone', async () => {
    const parcel = rules((v) => {
      v.ruleFor('address').required().object();
      v.when(
        (p) => p.address.abroad,
        () => v.ruleFor('customs').minLength(3),
      );
      v.ruleFor('weight')
        .lessThan(computed((p: any) => p.address.limit))
        .greaterThan(0);
      v.ruleFor('').customAsync(async (p, run) => p.address.closed && run.addError('Closed'));
    });
    for (const derived of [partial(parcel), omit(parcel, ['address'])]) {
      expect(found(await derived.validateAsync({ weight: 0, customs: 'a' }))).toEqual(['weight:greaterThan']);
    }
    const whole = { address: { abroad: true, limit: 2, closed: true }, weight: 5, customs: 'a' };
    expect(found(await partial(parcel).validateAsync(whole))).toEqual(found(await parcel.validateAsync(whole)));
  });

  it("refuses a model that another library's schema checks", () => {
    const foreign = rules((v) => v.ruleFor('').setValidator(z.object({})));
    expect(thrownBy(() => partial(foreign))).toMatchObject(misuse('VAL_UNMAPPABLE'));
  });

  it.each<[(...args: any[]) => unknown, ...unknown[]]>([
    [pick, {}, ['a']],
    [pick, booking, 'email'],
    [pick, booking, [(m: any) => m.email]],
    [omit, booking],
    [omit, booking, [null]],
    [partial, undefined],
    [partial, booking, null],
    [partial, booking, ['email']],
    [partial, booking, { skipNull: 'no' }],
  ])('refuses arguments of the wrong kind (%#)', (derive, ...args) => {
    expect(thrownBy(() => derive(...args))).toMatchObject(misuse('VAL_INVALID_ARGUMENT'));
  });
});
