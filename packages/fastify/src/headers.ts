import { chainsOf, pathsNamedBy, stepsOf, validatorsOf, type Describable } from '@val/core/tree';
import type { FastifyRequest } from 'fastify';
import { oncePer } from './options.js';

type Bag = Record<string, unknown>;

/** The keys of the model that the rules name: in a chain, as an argument, or as the kind of a variant. */
function namesIn(validator: Describable, seen = new Set<Describable>()): string[] {
  if (seen.has(validator)) return [];
  seen.add(validator);
  return chainsOf(validator.describe().rules).flatMap((chain) => {
    const paths = stepsOf(chain).flatMap(pathsNamedBy);
    const onModel = chain.path.length === 0 ? stepsOf(chain) : [];
    const kinds = onModel.flatMap((step) => (step.kind === 'variants' ? [step.path] : []));
    const nested = onModel.flatMap(validatorsOf).flatMap((inner) => namesIn(inner, seen));
    return [...[chain.path, ...paths, ...kinds].map(([key = '']) => `${key}`), ...nested];
  });
}

const mixedCaseNames = oncePer((validator: Describable) =>
  [...new Set(namesIn(validator))].filter((name) => name !== name.toLowerCase()),
);

/** Headers arrive in lower case, so a rule for `X-Api-Key` would never see its value. */
export function readHeaders(request: FastifyRequest, validator: Describable): Bag {
  const input: Bag = { ...request.headers };
  for (const name of mixedCaseNames(validator)) {
    if (Object.hasOwn(input, name.toLowerCase())) input[name] = input[name.toLowerCase()];
  }
  return input;
}

export function storeHeaders(request: FastifyRequest, validator: Describable, input: Bag, value: Bag): void {
  const names = mixedCaseNames(validator);
  if (value === input && names.length === 0) return;
  // Fastify lays this over the raw headers, so one that binding removed must be set to undefined.
  const bound: Bag = { ...Object.fromEntries(Object.keys(input).map((name) => [name, undefined])), ...value };
  for (const name of names) bound[name.toLowerCase()] = bound[name];
  request.headers = bound as FastifyRequest['headers'];
}
