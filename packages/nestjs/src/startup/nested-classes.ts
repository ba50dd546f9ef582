import type { Type } from '@nestjs/common';
import { chainsOf, stepsOf, validatorsOf, type Step } from '@val/core/tree';
import { ValSetupError } from '../errors.js';
import { factsOf } from '../pipe/dto-facts.js';
import type { Use, Uses } from './uses.js';

/** The classes that are given to `setValidator` and need more than their own rules: decorators, or services. */
export async function nestedClassesIn(uses: Uses): Promise<string[]> {
  const findings: string[] = [];
  for (const use of uses.all) {
    for (const source of use.sources) {
      const trees = new Set([(await uses.validatorOf(source))?.describe() ?? []].flat());
      for (const tree of trees) {
        for (const step of chainsOf(tree.rules).flatMap(stepsOf)) {
          if (step.kind === 'child' && step.model) findings.push(...checkClass(step.model as Type, step, use));
          for (const nested of validatorsOf(step)) trees.add(nested.describe());
        }
      }
    }
  }
  return findings;
}

function checkClass(model: Type, step: Step, { where, models }: Use): string[] {
  try {
    validatorsOf(step);
  } catch (cause) {
    if (!/^VAL_(?:NOT_PROVIDED|NEEDS_ARGUMENTS)$/.test(`${Object(cause).code}`)) throw cause;
    const message = `${where}: setValidator(${model.name}) cannot give services to that class's validator. Inject the validator into the outer one, and pass it instead.`;
    throw new ValSetupError('VAL_NOT_PROVIDED', message, { cause });
  }
  if (!factsOf(model).isDecorated || models.includes(model)) return [];
  return [
    `setValidator(${model.name}) runs that class's rules, and not its decorators. Move those to its rules, or give the property @ValidateNested() and @Type().`,
  ];
}
