import type { ModelPlan, RulePlan } from '../plan/nodes.js';
import { changesValue } from '../plan/steps.js';
import { pipelinesOf, stepsOf } from '../tree/traverse.js';
import { emitEarly } from './chain.js';
import { Code, js, or } from './code.js';
import { emitInTurn, exitIfFull } from './flow.js';
import { emitFinishingListeners, emitListened, soleMember } from './listeners.js';
import { depthOf, openSink, use, waits, type At, type ModelAt, type Unit, type Values } from './position.js';
import { Program } from './program.js';
import { emitBlock } from './rules.js';
import { isModel, isThere } from './value-types.js';
import { emitValues } from './values.js';
import { Writer } from './writer.js';

/** How many steps make a function about half as large as V8 still optimises. */
export const MOST_STEPS = 130;

export function unitFor(program: Program, code: Writer, plan?: ModelPlan): Unit {
  return { program, code, budget: MOST_STEPS - sizeOf(plan?.block.rules ?? []), height: 0 };
}

/** The function that checks a nested model, as `walkModel` does. */
export function modelFunction(program: Program, plan: ModelPlan): Code {
  return program.functionFor(plan, plan.tree.name, (name, code) => {
    const isCycle = plan.recurs ? js`isOwnAncestor(${program.use(plan.tree, 'tree')}, model, owner)` : undefined;
    code.block(js`function ${name}(model, owner, depth, sink)`, () =>
      emitBody(unitFor(program, code, plan), plan, js`owner`, isCycle),
    );
  });
}

/**
 * The function for a model that recurs and does not change. It gets the parts of its owner's site, and makes that only
 * if it fails or goes deeper, since half of a tree is leaves.
 */
export function recursiveFunction(program: Program, plan: ModelPlan): Code {
  return program.functionFor(plan, plan.tree.name, (name, code) => {
    const owner = js`siteAt(place, up, outer, model, index, key)`;
    const isCycle = js`outer === model && isOwnAncestor(${program.use(plan.tree, 'tree')}, model, ${owner})`;
    code.block(js`function ${name}(model, place, up, outer, index, key, depth, sink)`, () =>
      emitBody(unitFor(program, code, plan), plan, owner, isCycle),
    );
  });
}

function emitBody(unit: Unit, plan: ModelPlan, owner: Code, isCycle: Code | undefined): void {
  const { program, code } = unit;
  unit.recurs = plan.recurs;
  code.do(js`const { settings } = sink.run`);
  const guard = code.reserve();
  emitModel(
    { unit, code, sink: openSink(js`sink`), exit: js`return`, isRepeated: true },
    { plan, input: js`model`, owner, route: undefined, depth: 0 },
    ({ value, visible }) => code.do(js`update(owner, ${value}, ${visible})`),
  );
  // The walker is the one to say where a model is too deep.
  const hasGivenUp = plan.recurs && plan.early.length > 0 && js`hasGivenUp(sink.run)`;
  guard.if(or(js`${depthOf(unit.height)} > settings.maxDepth`, isCycle, hasGivenUp), () =>
    guard.do(js`return walkModel(${program.use(plan, 'plan')}, model, ${owner}, depth, sink)`),
  );
}

/** Writes the rules of a validator in place. If they may change the model, `keep` then gets what they made of it. */
export function emitModel(
  outer: Omit<At, 'model'>,
  given: Pick<ModelAt, 'plan' | 'input' | 'owner' | 'route' | 'depth'>,
  keep: (made: Values) => void,
): void {
  const { plan, input, depth } = given;
  const { unit, code, sink, exit, giveUp, isRepeated } = outer;
  unit.height = Math.max(unit.height, depth);
  const made = emitValues(code, 'model', input, plan);
  const model: ModelAt = {
    ...given,
    value: made.visible,
    result: made.value,
    originals: emitValues(code, 'original', input, plan),
    sink,
    declarations: code.reserve(),
    answers: { sync: new Map(), async: new Map() },
    events: new Map(),
    held: new Map(),
  };
  const at = { unit, code, sink, exit, giveUp, isRepeated, model };
  const emit = (here: At): void =>
    emitListened(here, soleMember(plan.group), input, (inner) =>
      emitFinishingListeners(inner, plan.groupMembers, emitScope),
    );
  if (changesValue(plan)) emitInTurn(at, waits(at, plan), emit, () => keep(made));
  else emit(at);
}

function emitScope(at: At): void {
  const { plan, input } = at.model;
  const emitRules = (): void => emitEarly(at, plan.early, (here) => emitBlock(here, plan.block));
  if (plan.expects === undefined) return emitRules();
  const refuse = (): void => {
    if (at.giveUp) return at.code.do(at.giveUp);
    at.code.do(js`failModel(${use(at, plan, 'plan')}, ${input}, ${at.model.owner}, ${at.sink.opened})`);
    exitIfFull(at);
  };
  at.code.if(plan.expects === 'object' ? isModel(at, input, plan) : isThere(input), emitRules, refuse);
}

/** About as much code as this many checks would be: the steps among rules, without those of nested validators. */
export function sizeOf(rules: readonly RulePlan[]): number {
  const ofRule = (rule: RulePlan): number => {
    if (rule.kind === 'chain')
      return (
        1 +
        stepsOf(rule.node).reduce((size, step) => size + 1 + 2 * pipelinesOf(step).length, 0) +
        sizeOf(rule.dependents?.rules ?? [])
      );
    return sizeOf(rule.block.rules) + (rule.kind === 'when' ? sizeOf(rule.otherwise.rules) : 0);
  };
  return rules.reduce((size, rule) => size + ofRule(rule), 0);
}
