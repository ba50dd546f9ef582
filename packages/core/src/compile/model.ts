import type { ModelPlan, RulePlan } from '../plan/nodes.js';
import type { Pending } from '../run/pending.js';
import { Sink } from '../run/sink.js';
import { stepsOf } from '../tree/traverse.js';
import { Code, js, or } from './code.js';
import { exitIfFull } from './flow.js';
import { emitVacating, emitWatched, seatOf } from './listeners.js';
import { depthOf, use, type At, type ModelAt, type Unit } from './position.js';
import { Program } from './program.js';
import { emitBlock } from './rules.js';
import { hasType, isThere } from './value-types.js';

// The compiler writes a plan as functions. Each emitter here has its counterpart in `walk`, which says what it must do.

/** Checks the bound input of a run. */
export type CompiledRules = (sink: Sink) => Pending;

/** How many steps make a function about as large as V8 still optimises well. */
export const MOST_STEPS = 200;

export function compileRules(plan: ModelPlan, canWait: boolean): CompiledRules | undefined {
  const program = new Program();
  const args = js`sink.run.root, undefined, 0, sink`;
  const compiled = js`${modelFunction(program, plan, canWait)}(${args})`;
  return program.build(js`sink`, compiled, js`walkModel(${program.use(plan, 'plan')}, ${args})`);
}

/** The function that checks a model, as `walkModel` does. */
export function modelFunction(program: Program, plan: ModelPlan, canWait: boolean): Code {
  return program.functionFor(plan, plan.tree.name, (name, code) => {
    code.block(js`function ${name}(model, owner, depth, sink)`, () => {
      emitBody({ program, code, canWait }, plan, js`owner`, undefined);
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
    const isCycle = js`(outer === model && place.tree === ${tree}) || isOwnAncestor(${tree}, model, up)`;
    code.block(js`function ${name}(model, place, up, outer, index, key, depth, sink)`, () => {
      emitBody({ program, code, canWait }, plan, js`siteAt(place, up, outer, model, index, key)`, isCycle);
    });
  });
}

function emitBody(start: Omit<Unit, 'room' | 'height'>, plan: ModelPlan, owner: Code, isCycle: Code | undefined): void {
  const { program, code } = start;
  const unit: Unit = { ...start, room: MOST_STEPS - sizeOf(plan.block.rules), height: 0 };
  code.do(js`const { run } = sink`);
  const guard = code.reserve();
  emitModel({ unit, code, run: js`run`, exit: js`return` }, plan, js`model`, owner, 0);
  // The walker is the one to say where a model is too deep.
  guard.if(or(js`${depthOf(unit.height)} > run.settings.maxDepth`, isCycle), () =>
    guard.do(js`return walkModel(${program.use(plan, 'plan')}, model, ${owner}, depth, sink)`),
  );
}

/** Writes the rules of a validator in place. */
export function emitModel(outer: Omit<At, 'model'>, plan: ModelPlan, value: Code, owner: Code, depth: number): void {
  const { unit, code, run, exit } = outer;
  unit.height = Math.max(unit.height, depth);
  const answers = { sync: new Map(), async: new Map() };
  const model: ModelAt = { plan, value, run, owner, depth, declarations: code.reserve(), answers, watches: new Map() };
  emitWatched({ unit, code, run, exit, model }, seatOf(plan.audience), value, (watched) =>
    emitVacating(watched, plan.seats, emitScope),
  );
}

function emitScope(at: At): void {
  const { plan, value } = at.model;
  if (plan.expects === undefined) return emitBlock(at, plan.block);
  const refuse = (): void => {
    at.code.do(js`failModel(${use(at, plan, 'plan')}, ${value}, ${at.model.owner}, sink)`);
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
