import type { Type } from '@nestjs/common';
import type { Path } from '@val/core';
import { declaredValidator } from '@val/core/adapter';
import { formatPath, overlaps } from '@val/core/tree';
import { lineageOf } from '../peers/class-transformer.js';
import { keysTypedByDecorators } from '../peers/class-validator.js';
import { factsOf } from '../pipe/dto-facts.js';
import { ruledPathsOf } from '../validators/named-paths.js';
import { inheritedRecipe, recipes } from '../validators/recipes.js';
import { hasRules } from '../validators/resolver.js';
import { isOverDecoratorsAlone, keysKeptBy, sourcesOfNestMappedType } from './nest-mapped-types.js';
import type { Uses } from './uses.js';

/** The DTOs that have the properties of another class, and not its rules. */
export async function lostRulesIn(uses: Uses): Promise<string[]> {
  const models = new Set(uses.all.flatMap((use) => use.models));
  const findings: string[] = [];
  for (const model of models) {
    for (const source of inheritedRecipe(model)?.sources ?? []) if (hasRules(source)) models.add(source as Type);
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

  const covered = [...own, ...keysTypedByDecorators(model).map((key) => [key])];
  const findings: string[] = [];
  for (const parent of parents) {
    const lost = uncovered((await pathsOf(parent, uses)) ?? [], covered);
    if (lost.length === 0) continue;
    covered.push(...lost);
    findings.push(
      `${model.name} has rules of its own, which replace those of ${parent.name}, so nothing checks ${listed(lost)}. Call super.rules(v), or include the parent's validator.`,
    );
  }
  return findings;
}

async function lostInMappedType(model: Type, uses: Uses): Promise<string[]> {
  // A class with no rules at all is reported as that.
  if (!hasRules(model) && !factsOf(model).isDecorated) return [];
  const bases = lineageOf(model) as Type[];
  if (bases.some((base) => recipes.has(base))) return [];

  const findings = new Set<string>();
  // To look into a mapped type constructs its DTOs, which an application without Val's rules is spared.
  const hasAnyRules = uses.all.some(({ sources }) => sources.length > 0);
  for (const base of bases.filter((one) => hasAnyRules || !isOverDecoratorsAlone(one))) {
    for (const source of sourcesOfNestMappedType(base).filter(hasRules)) {
      const own = (hasRules(model) && (await pathsOf(model, uses))) || [];
      const theirs = (await pathsOf(source, uses)) ?? [];
      const kept = keysKeptBy(base, source, [...new Set(theirs.map(([key]) => `${key}`))]);
      const lost = uncovered(theirs, own).filter(([key]) => kept.includes(`${key}`));
      // Rules that cannot be read, or are all about the model as a whole, are lost unless the class has some of its own.
      if (theirs.length > 0 ? lost.length === 0 : own.length > 0) continue;
      const properties = lost.length > 0 ? ` for ${listed(lost)}` : '';
      findings.add(
        `${model.name} extends one of Nest's own mapped types, which loses the rules of ${source.name}${properties}. Import it from '@val/nestjs', or give ${model.name} those rules.`,
      );
    }
  }
  return [...findings];
}

const uncovered = (paths: readonly Path[], covered: readonly Path[]): Path[] =>
  paths.filter((path) => !covered.some((other) => overlaps(path, other)));

const listed = (paths: readonly Path[]): string => [...new Set(paths.map(formatPath))].join(', ');
