import { ValError } from '@val/core';
import type { ValidationPipeOptions } from '../options.js';
import { decorationsOf } from '../peers/class-validator.js';
import { hasRules } from '../validators/resolver.js';
import { Instantiator } from './instantiate/instantiator.js';
import { isBuiltIn, type Field } from './instantiate/plan.js';
import { findLibraries, type Obstacle } from './libraries.js';
import { findNestSteps } from './nest-steps.js';
import { obstacleIn } from './route.js';

/** Whether a DTO is compiled with all the classes that it leads to, and if not, the first reason. */
export type DecoratedExplanation =
  | { readonly compiled: true; readonly reason?: undefined }
  | { readonly compiled: false; readonly reason: string };

/**
 * Says whether a pipe with these options compiles a DTO that has class-validator's decorators. One that it does not
 * compile has the same outcomes, and is only slower.
 *
 * @example
 * explainDecorated(CreateUserDto, { whitelist: true, transform: true });
 * // { compiled: false, reason: 'AddressDto has @Expose or @Exclude.' }
 */
export function explainDecorated(
  dto: abstract new (...args: never[]) => unknown,
  options?: ValidationPipeOptions,
): DecoratedExplanation {
  if (typeof dto !== 'function' || !dto.prototype)
    throw new ValError('VAL_INVALID_ARGUMENT', 'explainDecorated needs a class.');
  if (typeof (options ?? {}) !== 'object')
    throw new ValError('VAL_INVALID_ARGUMENT', "explainDecorated needs a pipe's options, or none.");
  const reason = firstObstacle(dto, Object.assign(Object.create(null), options));
  return reason ? { compiled: false, reason } : { compiled: true };
}

function firstObstacle(dto: { readonly name: string }, options: ValidationPipeOptions): Obstacle | undefined {
  if (decorationsOf(dto).length === 0) return `${dto.name} has none of class-validator's decorators.`;
  const libraries = findLibraries();
  if (typeof libraries === 'string') return libraries;
  const steps = findNestSteps();
  if (typeof steps === 'string') return steps;
  const { classes, obstacle } = new Instantiator(libraries, options.transformOptions);
  const ofOptions = obstacleIn(options, libraries) ?? obstacle;
  if (ofOptions) return ofOptions;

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
