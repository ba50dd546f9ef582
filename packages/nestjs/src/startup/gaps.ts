import { findGaps, parsePath } from '@val/core/tree';
import { merged, optionsOf } from '../options.js';
import { keysTypedByDecorators } from '../peers/class-validator.js';
import { logger } from '../pipe/exceptions.js';
import { fit } from '../pipe/rule-runner.js';
import { typedAs } from '../validators/primitives.js';
import type { Use, Uses } from './uses.js';

/** The places where the rules of an application let a value of any type through, each once. */
export async function gapsIn(uses: Uses): Promise<string[]> {
  const found = new Map<string, string>();
  for (const use of uses.all) {
    for (const source of use.sources) {
      const name = typeof source === 'function' ? source.name : use.where;
      for (const message of await gapsOf(source, use, uses)) {
        const key = `${name}: ${message}`;
        if (!found.has(key)) found.set(key, name === use.where ? key : `${use.where}, ${key}`);
      }
    }
  }
  return [...found.values()];
}

async function gapsOf(source: object, { where, argument, pipes }: Use, uses: Uses): Promise<string[]> {
  const validator = await uses.validatorOf(source);
  if (!validator) {
    logger.warn(`${where}: its validator cannot be made without a request, so strict cannot look for gaps in it.`);
    return [];
  }
  const options = merged(...pipes.flatMap((pipe) => optionsOf(pipe) ?? []));
  const isConverted = options.transform && (argument.kind === 'query' || argument.kind === 'param');
  const rules = isConverted ? typedAs(argument.type, validator) : validator;
  // Halfway through a migration, a decorator may be what gives a property its type.
  const decorated = new Set<unknown>([source, argument.type].flatMap((model) => keysTypedByDecorators(model, options)));
  return findGaps(rules, { ruleSets: fit(validator, options).ruleSets })
    .filter(({ path }) => !decorated.has(parsePath(path)[0]))
    .map(({ message }) => message);
}
