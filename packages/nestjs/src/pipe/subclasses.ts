import type { ValidationPipe as NestValidationPipe } from '@nestjs/common';

// The steps by which Nest's pipe turns a tree of errors into a body.
const FORMATTING = [
  'flattenValidationErrors',
  'groupValidationErrors',
  'mapChildrenToValidationErrors',
  'prependConstraintsWithParentProp',
];

/** Whether a pipe has a method of its own in place of the one on `base`. */
export const overrides = (pipe: object, base: object, method: string): boolean =>
  Reflect.get(pipe, method) !== Reflect.get(base, method);

export const ownFormattingOf = (pipe: NestValidationPipe, base: object): string[] =>
  FORMATTING.filter((method) => overrides(pipe, base, method));

/** Has `borrower` word its errors as a subclass's pipe does. */
export function lendFormatting(pipe: NestValidationPipe, base: object, borrower: NestValidationPipe): void {
  for (const method of ownFormattingOf(pipe, base)) Reflect.set(borrower, method, Reflect.get(pipe, method).bind(pipe));
}
