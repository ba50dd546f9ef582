import type { Type } from '@nestjs/common';
import type { Path } from '@val/core';
import { declaredValidator } from '@val/core/adapter';
import { formatPath, overlaps } from '@val/core/tree';
import { lineageOf } from '../peers/class-transformer.js';
import { decorationsOf } from '../peers/class-validator.js';
import { factsOf } from '../pipe/dto-facts.js';
import { ruledPathsOf } from '../validators/named-paths.js';
import { inheritedRecipe, recipes } from '../validators/recipes.js';
import { hasRules } from '../validators/resolver.js';
import { sourcesOfNestMappedType } from './nest-mapped-types.js';
import type { Uses } from './uses.js';

/** The DTOs that have the properties of another class, and not its rules. */
export async function lostRulesIn(uses: Uses): Promise<string[]> {
  const models = new Set(uses.all.flatMap((use) => use.models));
  const findings: string[] = [];
  for (const model of models) {
    for (const source of inheritedRecipe(model)?.sources ?? []) models.add(source as Type);
    findings.push(...(await replacedBySubclass(model, uses)), ...(await lostInMappedType(model, uses)));
  }
  return findings;
}

async function pathsOf(model: object, uses: Uses): Promise<Path[] | undefined> {
  const validator = await uses.validatorOf(model);
  return validator && ruledPathsOf(validator);
}

/** A class has one validator, so a subclass's rules take the place of its parent's. */
async function replacedBySubclass(model: Type, uses: Uses): Promise<string[]> {
  const parents = (lineageOf(model) as Type[]).filter((type) => {
    const declared = declaredValidator(type);
    return declared && !recipes.has(declared) && declared !== declaredValidator(model);
  });
  const own = parents.length > 0 ? await pathsOf(model, uses) : undefined;
  if (!own) return [];

  const covered = [...own, ...decorationsOf(model).map(({ propertyName }) => [propertyName])];
  const findings: string[] = [];
  for (const parent of parents) {
    const lost = ((await pathsOf(parent, uses)) ?? []).filter(
      (path) => !covered.some((other) => overlaps(path, other)),
    );
    if (lost.length === 0) continue;
    covered.push(...lost);
    const names = [...new Set(lost.map(formatPath))].join(', ');
    findings.push(
      `${model.name} has rules of its own, which replace those of ${parent.name}, so nothing checks ${names}. Call super.rules(v), or include the parent's validator.`,
    );
  }
  return findings;
}

async function lostInMappedType(model: Type, uses: Uses): Promise<string[]> {
  // A class with no rules at all is reported as that.
  if (!hasRules(model) && !factsOf(model).isDecorated) return [];
  const bases = lineageOf(model) as Type[];
  const sources = bases.some((base) => recipes.has(base))
    ? []
    : bases.flatMap(sourcesOfNestMappedType).filter(hasRules);
  const own = sources.length > 0 && hasRules(model) ? ((await pathsOf(model, uses)) ?? []) : [];

  const findings: string[] = [];
  for (const source of new Set(sources)) {
    // Which properties the mapped type kept is not known, so any rule for one of them counts as written anew.
    const theirs = own.length > 0 ? ((await pathsOf(source, uses)) ?? []) : [];
    if (theirs.some((path) => own.some((other) => overlaps(path, other)))) continue;
    findings.push(
      `${model.name} extends one of Nest's own mapped types, which loses the rules of ${source.name}. Import it from '@val/nestjs', or give ${model.name} those rules.`,
    );
  }
  return findings;
}
