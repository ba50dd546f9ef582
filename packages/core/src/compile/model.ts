import type { ModelPlan, RulePlan } from '../plan/nodes.js';
import type { Pending } from '../run/pending.js';
import { Sink } from '../run/sink.js';
import { stepsOf } from '../tree/traverse.js';
import { Code, js, or } from './code.js';
import { exitIfFull } from './flow.js';
import { emitFinishingListeners, emitListened, soleMember } from './listeners.js';
import { depthOf, use, type At, type ModelAt, type Route, type Unit } from './position.js';
import { Program } from './program.js';
import { emitBlock } from './rules.js';
import { hasType, isThere } from './value-types.js';
import { Writer } from './writer.js';

// The compiler writes a plan as functions. Each emitter here has its counterpart in `walk`, which says what it must do.

/** Checks the bound input of a run. */
export type CompiledRules = (sink: Sink) => Pending;

/** How many steps make a function about as large as V8 still optimises well. */
export const MOST_STEPS = 200;

export function compileRules(plan: ModelPlan, canWait: boolean): CompiledRules | undefined {
  const program = new Program();
  const args = js`sink.run.root, undefined, 0, sink`;
  const compiled = js`${modelFunction(program, plan, canWait, [])}(${args})`;
  return program.build(js`sink`, compiled, js`walkModel(${program.use(plan, 'plan')}, ${args})`);
}

/** The function that checks a model, as `walkModel` does. Only that for the input itself has a route. */
export function modelFunction(program: Program, plan: ModelPlan, canWait: boolean, route?: Route): Code {
  return program.functionFor(plan, plan.tree.name, (name, code) => {
    code.block(js`function ${name}(model, owner, depth, sink)`, () => {
      emitBody(unitFor(program, code, canWait, plan), plan, js`owner`, route);
    });
  });
}

/**
 * The function for a model that recurs. It gets the parts of its owner's site, and makes that only if it fails or goes
 * deeper, since half of a tree is leaves.
 */
export function recursiveFunction(program: Program, plan: ModelPlan, canWait: boolean): Code {
  return program.functionFor(plan, plan.tree.name, (name, code) => {
    const tree = program.use(plan.tree, 'tree');
    const isCycle = js`(outer === model && place.tree === ${tree}) || isOwnAncestor(${tree}, model, place.within === 'model' ? up : up.owner)`;
    code.block(js`function ${name}(model, place, up, outer, index, key, depth, sink)`, () => {
      emitBody(
        unitFor(program, code, canWait, plan),
        plan,
        js`siteAt(place, up, outer, model, index, key)`,
        undefined,
        isCycle,
      );
    });
  });
}

export function unitFor(program: Program, code: Writer, canWait: boolean, plan: ModelPlan): Unit {
  return { program, code, canWait, hasDefaults: false, budget: MOST_STEPS - sizeOf(plan.block.rules), height: 0 };
}

function emitBody(unit: Unit, plan: ModelPlan, owner: Code, route?: Route, isCycle?: Code): void {
  const { program, code } = unit;
  code.do(js`const { run } = sink`);
  const guard = code.reserve();
  emitModel(
    { unit, code, sink: js`sink`, run: js`run`, exit: js`return`, isRepeated: !route },
    { plan, value: js`model`, owner, route, depth: 0 },
  );
  // The walker is the one to say where a model is too deep.
  guard.if(or(js`${depthOf(unit.height)} > run.settings.maxDepth`, isCycle), () =>
    guard.do(js`return walkModel(${program.use(plan, 'plan')}, model, ${owner}, depth, sink)`),
  );
}

/** Writes the rules of a validator in place. */
export function emitModel(
  outer: Omit<At, 'model'>,
  given: Pick<ModelAt, 'plan' | 'value' | 'owner' | 'route' | 'depth'>,
): void {
  const { plan, value, depth } = given;
  const { unit, code, sink, run, exit, isRepeated } = outer;
  unit.height = Math.max(unit.height, depth);
  const answers = { sync: new Map(), async: new Map() };
  const model: ModelAt = { ...given, run, declarations: code.reserve(), answers, events: new Map() };
  emitListened({ unit, code, sink, run, exit, isRepeated, model }, soleMember(plan.group), value, (watched) =>
    emitFinishingListeners(watched, plan.groupMembers, emitScope),
  );
}

function emitScope(at: At): void {
  const { plan, value } = at.model;
  if (plan.expects === undefined) return emitBlock(at, plan.block);
  const refuse = (): void => {
    at.code.do(js`failModel(${use(at, plan, 'plan')}, ${value}, ${at.model.owner}, ${at.sink})`);
    exitIfFull(at);
  };
  at.code.if(
    plan.expects === 'object' ? hasType(value, 'object') : isThere(value),
    () => emitBlock(at, plan.block),
    refuse,
  );
}

/** The number of steps among rules, without those of nested validators. */
export function sizeOf(rules: readonly RulePlan[]): number {
  const ofRule = (rule: RulePlan): number => {
    if (rule.kind === 'chain') return 1 + stepsOf(rule.node).length + sizeOf(rule.dependents?.rules ?? []);
    return sizeOf(rule.block.rules) + (rule.kind === 'when' ? sizeOf(rule.otherwise.rules) : 0);
  };
  return rules.reduce((size, rule) => size + ofRule(rule), 0);
}
