import { ValError } from '@val/core';
import type { ValidationPipeOptions } from '../options.js';
import { decorationsOf } from '../peers/class-validator.js';
import { hasRules } from '../validators/resolver.js';
import { Instantiator } from './instantiate/instantiator.js';
import { isBuiltIn, type Field } from './instantiate/plan.js';
import { findLibraries, type Libraries, type Obstacle } from './libraries.js';
import { chooseRoute, type Route } from './route.js';

/** Whether a DTO is compiled with all the classes that it leads to, and the first reason why it is slower than it could be. */
export type DecoratedExplanation =
  | { readonly compiled: true; readonly route: Route; readonly reason?: string }
  | { readonly compiled: false; readonly route: Route; readonly reason: string };

/**
 * Says whether a pipe with these options compiles a DTO that has class-validator's decorators. One that it does not
 * compile has the same outcomes, and is only slower.
 *
 * @example
 * explainDecorated(CreateUserDto, { whitelist: true, transform: true });
 * // { compiled: false, route: 'direct', reason: 'AddressDto has @Expose or @Exclude.' }
 */
export function explainDecorated(
  dto: abstract new (...args: never[]) => unknown,
  options?: ValidationPipeOptions,
): DecoratedExplanation {
  if (typeof dto !== 'function' || !dto.prototype)
    throw new ValError('VAL_INVALID_ARGUMENT', 'explainDecorated needs a class.');
  if (typeof (options ?? {}) !== 'object')
    throw new ValError('VAL_INVALID_ARGUMENT', "explainDecorated needs a pipe's options, or none.");
  const own: ValidationPipeOptions = Object.assign(Object.create(null), options);
  const choice = chooseRoute(own);
  let reason: Obstacle | undefined;
  if (decorationsOf(dto).length === 0) reason = `${dto.name} has none of class-validator's decorators.`;
  else reason = choice.route === 'originals' ? choice.reason : firstObstacle(dto, own);
  return reason ? { compiled: false, route: choice.route, reason } : { compiled: true, ...choice };
}

function firstObstacle(dto: { readonly name: string }, options: ValidationPipeOptions): Obstacle | undefined {
  const { classes, obstacle } = new Instantiator(findLibraries() as Libraries, options.transformOptions);
  if (obstacle) return obstacle;

  const reached = new Set([dto]);
  for (const model of reached) {
    if (hasRules(model)) return `${model.name} has Val's rules.`;
    const plan = classes.planOf(model);
    if (plan.obstacle) return plan.obstacle;
    for (const type of plan.fields.map(typeOf))
      if (typeof type === 'function' && type.prototype && !isBuiltIn(type)) reached.add(type);
  }
  return undefined;
}

/** A field's class, unless it depends on the input. */
function typeOf({ key, type, fixedType }: Field): unknown {
  if (!type?.typeFunction) return fixedType;
  try {
    return type.typeFunction({ newObject: {}, object: {}, property: key });
  } catch {
    return undefined;
  }
}
