import { ValidationPipe as NestValidationPipe } from '@nestjs/common';
import { ruleSetsOf } from '@val/core/tree';
import { routeOfPipe } from '../decorated/index.js';
import { optionsOf, type ValidationPipeOptions } from '../options.js';
import { decorationsOf } from '../peers/class-validator.js';
import { factsOf } from '../pipe/dto-facts.js';
import { ValidationPipe } from '../pipe/validation-pipe.js';
import { isPrimitiveType } from '../validators/primitives.js';
import { hasRules } from '../validators/resolver.js';
import type { Use, Uses } from './uses.js';

const isNests = (pipe: unknown): pipe is NestValidationPipe =>
  pipe instanceof NestValidationPipe && !(pipe instanceof ValidationPipe);

/** Each of Nest's own pipes that would spoil an argument which has Val's rules. */
export function nestPipesBeside({ all }: Uses): string[] {
  const found = new Map<unknown, string>();
  for (const use of all.filter(({ sources }) => sources.length > 0)) {
    for (const pipe of use.pipes.filter(isNests)) {
      const harm = found.has(pipe) ? undefined : harmOf(pipe, use);
      if (!harm) continue;
      found.set(
        pipe,
        `${use.where}: Nest's own ValidationPipe runs beside ValModule, and ${harm}. Remove it, or import it from '@val/nestjs'.`,
      );
    }
  }
  return [...found.values()];
}

function harmOf(pipe: NestValidationPipe, { argument, models, pipes }: Use): string | undefined {
  const { whitelist, forbidUnknownValues }: ValidationPipeOptions = Reflect.get(pipe, 'validatorOptions') ?? {};
  const { kind, type } = argument;
  if (isPrimitiveType(type)) {
    const isFirst = pipes.indexOf(pipe) < pipes.findLastIndex((one) => optionsOf(one)?.validator);
    const converts = Reflect.get(pipe, 'isTransformEnabled') && (kind === 'query' || kind === 'param');
    return converts && isFirst ? 'its transform converts the value before the rules see it' : undefined;
  }
  const isChecked = type !== undefined && Reflect.get(pipe, 'toValidate').call(pipe, { type: kind, metatype: type });
  if (!isChecked) return undefined;
  if (whitelist) return `its whitelist does not know the properties of ${(models.find(hasRules) ?? type).name}`;
  return forbidUnknownValues && !factsOf(type).isDecorated
    ? `its forbidUnknownValues refuses every ${type.name}`
    : undefined;
}

/** Why a pipe checks decorated DTOs more slowly than it could, once for each cause. It changes no outcome. */
export function slowPipes({ all }: Uses): string[] {
  const decorated = all.filter(({ models }) => models.some((model) => factsOf(model).isDecorated));
  const pipes = new Set(
    decorated.flatMap((use) => use.pipes).filter((pipe) => optionsOf(pipe)?.compileDecorators !== false),
  );
  const messages = [...pipes].flatMap((pipe) => {
    const { route, reason } = routeOfPipe(pipe) ?? {};
    if (!reason) return [];
    const how = route === 'nest' ? "go through Nest's own transform, which is slower" : 'are not compiled';
    return `Decorated DTOs ${how}. ${reason}`;
  });
  return [...new Set(messages)];
}

/** The groups that no DTO of the application has. The rules of the set that was meant would never run. */
export async function unknownGroups(uses: Uses): Promise<string[]> {
  const asked = new Map<string, string>();
  for (const { where, pipes } of uses.all.filter(({ sources }) => sources.length > 0)) {
    for (const group of pipes.flatMap((pipe) => optionsOf(pipe)?.groups ?? []))
      if (!asked.has(group)) asked.set(group, where);
  }
  if (asked.size === 0) return [];

  const validators = await Promise.all(
    uses.all.flatMap(({ sources }) => sources.map((source) => uses.validatorOf(source))),
  );
  if (validators.includes(undefined)) return [];
  const decorations = uses.all.flatMap(({ models }) => models.flatMap((model) => decorationsOf(model)));
  const known = new Set([
    '*',
    ...validators.flatMap((one) => ruleSetsOf(one!)),
    ...decorations.flatMap(({ groups }) => groups ?? []),
  ]);
  return [...asked]
    .filter(([group]) => !known.has(group))
    .map(([group, where]) => `${where}: no DTO or validator has the group "${group}". Correct the name, or remove it.`);
}
