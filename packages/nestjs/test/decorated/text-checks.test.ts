import { ValidationPipe } from '@val/nestjs';
import * as cv from 'class-validator';
import fc from 'fast-check';
import { it } from 'vitest';
import { outcome } from '../support/app.js';

const textOf = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 4 });
const joined = (...parts: (fc.Arbitrary<string> | string)[]) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));

const word = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom('ab', 'Z', 'x1') },
  { weight: 1, arbitrary: textOf('a', '1', '-', '_', '.', '+', 'xn--', 'a'.repeat(31)) },
);
const host = joined(word, '.', word, textOf('.de', ''));
const path = textOf('/a', '/', '?', '#', '%', '=', '&', '..', '@', ':', ' ', `/${'a'.repeat(1020)}`);
const characters = textOf('a', 'é', '😀', '\ud83d', '\ufe0f', '\ufe0e', '\r\n');

it.each<[string, PropertyDecorator, fc.Arbitrary<unknown>]>([
  ['IsEmail', cv.IsEmail(), joined(word, word, '@', host)],
  ['IsEmail with options', cv.IsEmail({ allow_utf8_local_part: false, require_tld: false }), joined(word, '@', host)],
  ['IsUrl', cv.IsUrl(), joined(fc.constantFrom('http://', 'https://', 'https:/'), host, path)],
  ['Length', cv.Length(2, 3), characters],
  ['MinLength', cv.MinLength(3), characters],
  ['MaxLength', cv.MaxLength(2), characters],
  [
    'IsEnum',
    cv.IsEnum({ 0: 'Low', Low: 0, Odd: NaN }),
    fc.constantFrom(0, -0, '0', 'Low', 'Odd', NaN, 'toString', undefined),
  ],
])('compiled, %s passes nothing that the check refuses', async (_, decorator, values) => {
  class Dto {}
  decorator(Dto.prototype, 'field');
  const pipe = new ValidationPipe();
  await fc.assert(
    fc.asyncProperty(values, async (field) => {
      const isValid = cv.validateSync(Object.assign(new Dto(), { field })).length === 0;
      return 'value' in (await outcome(pipe, Dto, { field })) === isValid;
    }),
    { seed: 1, numRuns: 1500 },
  );
});
