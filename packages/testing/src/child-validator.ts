import type { Validator } from '@val/core';
import { formatPath, pathOf, placedSteps, validatorsOf, type Step } from '@val/core/tree';
import { demand, demandValidator } from './arguments.js';
import { errorAt, showPath } from './failure.js';
import type { Name } from './test-result.js';

const isClass = (value: unknown): value is new () => unknown => typeof value === 'function' && !!value.prototype;

const childrenOf = (step: Step): object[] => (step.kind === 'schema' ? [step.schema] : validatorsOf(step));

/**
 * Fails unless the property, or each of its elements, is handed to the given validator or to one of the given class.
 *
 * @example
 * shouldHaveChildValidator(validator, (m) => m.address, AddressValidator);
 */
export function shouldHaveChildValidator<T, C>(validator: Validator<T, C>, property: Name<T>, expected?: object): void {
  demandValidator(validator, 'shouldHaveChildValidator');
  const isKnownKind = expected === undefined || isClass(expected) || '~standard' in Object(expected);
  demand(isKnownKind, 'shouldHaveChildValidator', 'a validator, a schema or a class, if anything');
  const near = pathOf(property);
  const children = placedSteps(validator, { near })
    .filter(
      ({ chain, path }) =>
        path.length >= near.length &&
        path.slice(near.length).every((key) => key === null) &&
        (chain.path.length > 0 || near.length === 0),
    )
    .flatMap(({ step }) => childrenOf(step));
  const fits = (child: object): boolean =>
    !expected || child === expected || (isClass(expected) && child instanceof expected);
  if (children.some(fits)) return;

  const wanted = expected ? (isClass(expected) ? expected : expected.constructor).name : 'a validator';
  const found = children.map((child) => child.constructor.name).join(', ') || 'none';
  throw errorAt(
    shouldHaveChildValidator,
    `Expected ${showPath(formatPath(near))} to be checked by ${wanted}. Found: ${found}.`,
  );
}
