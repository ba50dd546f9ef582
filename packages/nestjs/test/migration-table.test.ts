import 'reflect-metadata';
import * as nest from '@nestjs/common';
import { createValidator } from '@val/core';
import * as formats from '@val/formats';
import { ValidationPipe } from '@val/nestjs';
import { Transform, Type } from 'class-transformer';
import * as decorators from 'class-validator';
import { readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { outcome } from './support/app.js';
import { VALUES } from './support/migration-values.js';

const guide = readFileSync(new URL('../../../docs/guides/migrating-from-class-validator.md', import.meta.url), 'utf8');

function rowsUnder(heading: string) {
  const section = guide.split(`### ${heading}\n`)[1]!.split('\n#')[0]!;
  const lines = section.split('\n').filter((line) => line.startsWith('| '));
  return lines.slice(2).map((line) => line.slice(2, -2).split(' | ') as [string, string, string, string]);
}

const codeIn = (cell: string) => [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code!);

const valueOf = new Map(VALUES.map((code) => [code, compileFunction(`return ${code}`)()]));

function evaluate(code: string, chain?: unknown) {
  const scope = { ...decorators, ...formats, Plan: { Free: 'a', Team: 'b' }, day: new Date('2030-01-01'), chain };
  const names = Object.keys(scope).filter((name) => /^\w+$/.test(name) && name !== 'default');
  return compileFunction(`return ${code}`, names)(...names.map((name) => Reflect.get(scope, name)));
}

describe.each([
  ['Whether a value is there', 'chain'],
  ['Checks', 'chain.notNull()'],
  ['Formats', 'chain.notNull()'],
])('the table "%s" says where a chain differs from its decorator', (heading, start) => {
  it.each(rowsUnder(heading))('%s', (decorator, val, accepts, refuses) => {
    class Dto {}
    evaluate(codeIn(decorator)[0]!.slice(1))(Dto.prototype, 'value');
    const checks = codeIn(val).filter((code) => code !== 'ruleFor(...)');
    const validator = createValidator<any>((v) => evaluate([start, ...checks].join('.'), v.ruleFor('value')));

    const before = VALUES.filter((code) => {
      try {
        return decorators.validateSync(Object.assign(new Dto(), { value: valueOf.get(code) })).length === 0;
      } catch {
        // `maxDecimalPlaces` throws on a number with an exponent.
        return false;
      }
    });
    const after = VALUES.filter((code) => validator.validate({ value: valueOf.get(code) }).isValid);
    const accepted = after.filter((code) => !before.includes(code));
    const refused = before.filter((code) => !after.includes(code));
    const samplesIn = (cell: string) => codeIn(cell).filter((code) => !code.startsWith('@'));

    expect(before.filter((code) => after.includes(code))).not.toEqual([]);
    expect(accepted).toEqual(expect.arrayContaining(samplesIn(accepts)));
    expect(accepts.includes('such as') ? [] : accepted.filter((code) => !samplesIn(accepts).includes(code))).toEqual(
      [],
    );
    expect(refused).toEqual(expect.arrayContaining(samplesIn(refuses)));
    expect(refused.length === 0).toBe(refuses === 'Nothing');
  });
});

describe('the table "Structure and options" says what a chain newly accepts', () => {
  const { IsIn, IsInt, IsString, Validate, ValidateIf, ValidateNested, ValidatorConstraint } = decorators;
  class Address {
    @IsString() city!: string;
  }
  class Card {
    @IsIn(['card']) kind!: string;
    @IsString() number!: string;
  }
  @ValidatorConstraint()
  class Even {
    validate = (value: any) => typeof value === 'number' && value % 2 === 0;
  }
  const card = createValidator<any>((v) => v.ruleFor('number').required().string());
  const byKind = {
    discriminator: { property: 'kind', subTypes: [{ name: 'card', value: Card }] },
    keepDiscriminatorProperty: true,
  };

  type Case = {
    before: PropertyDecorator[];
    after: (v: any) => unknown;
    values: unknown[];
    newly?: unknown[];
    place?: string;
  };
  const cases: Record<string, Case> = {
    '`{ each: true }`': {
      before: [IsString({ each: true })],
      after: (v) => v.ruleForEach('value').required().string(),
      values: [['a'], [], [1], [null], 'a', 5],
    },
    '`@ValidateNested()` with `@Type(() => Address)`': {
      before: [ValidateNested(), Type(() => Address)],
      after: (v) => v.ruleFor('value').childRules((address: any) => address.ruleFor('city').required().string()),
      values: [{ city: 'Oslo' }, {}, { city: 1 }, 'a', undefined, null],
      newly: [null],
    },
    '`@Type()` with a discriminator': {
      before: [ValidateNested(), Type(() => Card, byKind)],
      after: (v) => v.ruleFor('value').variants('kind', { card }),
      values: [{ kind: 'card', number: '1' }, { kind: 'card' }, { kind: 'cash' }, {}],
    },
    '`@ValidateIf(test)`': {
      before: [ValidateIf(({ value }) => value !== 'skip'), IsInt()],
      after: (v) =>
        v
          .ruleFor('value')
          .required()
          .integer()
          .when(({ value }: any) => value !== 'skip'),
      values: [1, 'skip', 'a', undefined],
    },
    '`@Validate(Constraint)`, a decorator of your own': {
      before: [Validate(Even)],
      after: (v) => v.ruleFor('value').must(new Even().validate),
      values: [2, 1, 'a', undefined, null],
      newly: [undefined, null],
    },
    "`{ groups: ['a'] }`": {
      before: [IsInt({ groups: ['a'] })],
      after: (v) => v.ruleSet('a', () => v.ruleFor('value').required().integer()),
      values: [1, 'a'],
      newly: ['a'],
    },
    '`@Type(() => Number)` in a query': {
      before: [Type(() => Number), IsInt()],
      after: (v) => v.ruleFor('value').required().integer(),
      values: ['1', ' 1 ', '1.5', 'a', '', ['1', '2'], undefined],
      place: 'query',
    },
    '`@Transform(...)`': {
      before: [Transform(({ value }) => (typeof value === 'string' ? value.trim() : value)), IsIn(['a'])],
      after: (v) => v.ruleFor('value').trim().required().oneOf(['a']),
      values: [' a ', ' b ', 1, undefined],
    },
  };

  it.each(rowsUnder('Structure and options'))('%s', async (name, _, accepts) => {
    const { before, after, values, newly = [], place } = cases[name]!;
    class Before {}
    for (const decorate of before) decorate(Before.prototype, 'value');
    class After {
      static rules = after;
    }
    const passing = async (pipe: nest.PipeTransform, model: nest.Type) => {
      const outcomes = await Promise.all(
        values.map((value) => outcome(pipe, model, structuredClone({ value }), place)),
      );
      return values.filter((_, index) => outcomes[index]!.status === undefined);
    };
    const passed = await passing(new nest.ValidationPipe({ transform: true }), Before);
    const passes = await passing(new ValidationPipe({ transform: true }), After);
    expect(passes).toContain(values[0]);
    expect(passes.filter((value) => !passed.includes(value))).toEqual(newly);
    expect(newly.length === 0).toBe(accepts === 'Nothing');
  });
});
