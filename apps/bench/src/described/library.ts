import { pool, type Check, type Library, type Workload } from '../harness/workload.js';
import { mixes } from '../mixes/models.js';
import { randomModels } from '../random/models.js';
import { CannotSay, type Description } from './description.js';
import { Dice } from './dice.js';
import { inputFor } from './inputs.js';

const POOL = 16;

/** A valid and an invalid workload for each description. */
export const workloadsFor = (descriptions: Record<string, Description>): Record<string, Workload> =>
  Object.fromEntries(
    Object.entries(descriptions).flatMap(([task, description], at) =>
      [true, false].map((isValid) => [
        `${task} ${isValid ? 'ok' : 'bad'}`,
        {
          task,
          errors: isValid ? 0 : 1,
          pool: pool(POOL, (n) => inputFor(description, new Dice((at + 1) * POOL + n), isValid)),
        },
      ]),
    ),
  );

/** Libraries report a wrong union differently, so only the verdict is compared: any errors count as one. */
export function describedLibrary(checkFor: (description: Description) => Check): Library {
  const task = (description: Description) => (): Check | undefined => {
    try {
      const check = checkFor(description);
      return (input) => Math.min(check(input) as number, 1);
    } catch (error) {
      if (error instanceof CannotSay) return undefined;
      throw error;
    }
  };
  return Object.fromEntries(Object.entries({ ...mixes, ...randomModels }).map(([name, one]) => [name, task(one)]));
}

interface StandardSchema {
  readonly '~standard': { readonly validate: (input: unknown) => unknown };
}

export const standardCheck =
  (schema: StandardSchema): Check =>
  (input) =>
    (schema['~standard'].validate(input) as { issues?: unknown[] }).issues?.length ?? 0;
