import type { Path } from '../paths/path.js';
import type { ChainPlan, StepPlan } from '../plan/nodes.js';
import { callWithModel, emitRefusal } from './callbacks.js';
import { and, Code, js, not, or } from './code.js';
import { emitAttempt, emitInTurn } from './flow.js';
import { emitListened } from './listeners.js';
import { ownerOfModel, use, waits, type At, type SiteParts } from './position.js';
import { emitBlock } from './rules.js';
import { emitPipeline, ignoresMissing } from './steps.js';
import { hasType, isThere } from './value-types.js';

export function emitChain(at: At, chain: ChainPlan): void {
  const { dependents } = chain;
  // A computed value, or a getter of the model, may trip over malformed input as any callback may.
  emitAttempt(at, () => {
    if (!dependents) return emitProperty(at, chain);
    const before = at.code.const('errors', js`sink.count`);
    emitInTurn(
      at,
      waits(at, chain),
      (here) => emitProperty(here, chain),
      (here) => here.code.if(js`sink.count === ${before} && !sink.isFull`, () => emitBlock(here, dependents)),
    );
  });
}

function emitProperty(at: At, chain: ChainPlan): void {
  const { code, model, run } = at;
  const { path, pipeline, groupMember } = chain;
  const name = `${path.at(-1) ?? 'model'}`;
  const { value, isBlocked } = chain.node.compute
    ? { value: emitComputed(at, chain, name), isBlocked: undefined }
    : emitRead(at, model.value, model.plan.expects === 'object', path);
  const site = (): SiteParts => ({ up: model.owner });

  const route = model.route && [...model.route, ...pipeline.place.keys];

  const skipsMissing = !groupMember && pipeline.steps.every(ignoresMissing);
  const isChecked =
    path.length > 0 &&
    !skipsMissing &&
    !at.unit.hasDefaults &&
    or(
      isBlocked,
      js`${value} !== undefined`,
      js`!${run}.settings.partial`,
      js`wasBlanked(${run}, ${model.value}, ${use(at, path, `${name} path`)})`,
    );
  code.under(isChecked, () =>
    emitListened(at, groupMember, value, (here) => {
      const emit = (steps: readonly StepPlan[]) => (): void =>
        emitPipeline(here, steps, { name, place: pipeline.place, route, value, site });
      if (isBlocked) code.if(isBlocked, emit(chain.blocked), emit(pipeline.steps));
      else emit(pipeline.steps)();
    }),
  );
}

function emitComputed(at: At, chain: ChainPlan, name: string): Code {
  const { code, model, run } = at;
  if (chain.node.cleaners.length > 0) {
    return code.const(
      name,
      js`computeValue(${use(at, chain, `${name} chain`)}, ${model.value}, ${ownerOfModel(at)}, ${run})`,
    );
  }
  const value = code.const(name, callWithModel(at, chain.node.compute!, `compute ${name}`));
  emitRefusal(at, value, 'ruleFor', 'mustAsync');
  return value;
}

/** Reads the value at a path. `isBlocked` says whether the start is missing, or a parent has the wrong type. */
export function emitRead(
  { code, unit }: At,
  start: Code,
  isObject: boolean,
  path: Path,
): { value: Code; isBlocked: Code | undefined } {
  const blockers: Code[] = [];
  let value = start;
  path.forEach((key, depth) => {
    const holder = value;
    const read = unit.program.read(holder, key);
    if (depth === 0 && isObject) {
      value = code.const(`${key}`, read);
      return;
    }
    const isHolder =
      typeof key === 'number' ? js`typeof ${holder} === 'object' && ${holder} !== null` : hasType(holder, 'object');
    const holds = code.const(`has ${key}`, isHolder);
    blockers.push(and(not(holds), depth > 0 && isThere(holder)));
    value = code.const(`${key}`, js`${holds} ? ${read} : undefined`);
  });
  return { value, isBlocked: blockers.length > 0 ? or(...blockers) : undefined };
}
