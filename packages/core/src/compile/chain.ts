import type { Path } from '../paths/path.js';
import type { ChainPlan, EarlyChain, StepPlan } from '../plan/nodes.js';
import { callWithModel, emitCondition, emitRefusal } from './callbacks.js';
import { and, Code, js, member, not, or } from './code.js';
import { isLiteral } from './containers.js';
import { emitAttempt, emitCall, emitInTurn, emitOverlap, exitIfFull } from './flow.js';
import { emitListened, eventsOf } from './listeners.js';
import { ownerOfModel, runOf, use, waits, type At, type Held, type SiteParts, type Values } from './position.js';
import { emitBlock } from './rules.js';
import { emitKeeping, emitPipeline, ignoresMissing, type Subject } from './steps.js';
import { hasType, isThere } from './value-types.js';
import { differs, emitValues } from './values.js';

export function emitChain(at: At, chain: ChainPlan): void {
  const { dependents } = chain;
  const emit = (here: At): void => (chain.split ? emitRest(here, chain) : emitProperty(here, chain));
  // A computed value, or a getter of the model, may trip over malformed input as any callback may.
  emitAttempt(at, () => {
    if (!dependents) return emit(at);
    const { name } = at.sink;
    const before = at.code.const('errors', js`${name}.count`);
    emitInTurn(at, waits(at, chain), emit, (here) =>
      here.code.if(js`${name}.count === ${before} && !${name}.isFull`, () => emitBlock(here, dependents)),
    );
  });
}

function subjectOf({ model }: At, { path, pipeline: { place } }: ChainPlan): Omit<Subject, keyof Values> {
  const site = (): SiteParts => ({ up: model.owner });
  return { name: `${path.at(-1) ?? 'model'}`, place, route: model.route && [...model.route, ...place.keys], site };
}

function emitProperty(at: At, chain: ChainPlan): void {
  const subject = subjectOf(at, chain);
  emitFound(at, chain, (value, emitUnlessBlocked) =>
    emitListened(at, chain.groupMember, value, (here) =>
      emitUnlessBlocked(here, () =>
        emitKeeping(here, chain.pipeline, { ...subject, value }, (made) =>
          emitKeep(here, chain, { value, visible: value }, made),
        ),
      ),
    ),
  );
}

/** Reads a chain's value, and writes `body` for when `partial` does not skip that. */
function emitFound(
  at: At,
  chain: ChainPlan,
  body: (value: Code, emitUnlessBlocked: (at: At, steps: () => void) => void) => void,
): void {
  const { code, model } = at;
  const { path, pipeline } = chain;
  const subject = subjectOf(at, chain);
  const { value, isBlocked } = chain.node.compute
    ? { value: emitComputed(at, chain, subject.name), isBlocked: undefined }
    : emitRead(at, path.length > 0 ? model.value : code.const('model', model.value), model.plan.isObject, path);

  const skipsMissing = !chain.groupMember && pipeline.steps.every(ignoresMissing);
  const isChecked =
    at.unit.program.mode.partial &&
    path.length > 0 &&
    !skipsMissing &&
    or(
      isBlocked,
      js`${value} !== undefined`,
      js`wasBlanked(sink.run, ${model.value}, ${use(at, path, `${subject.name} path`)})`,
    );
  code.under(isChecked, () =>
    body(value, (here, steps) => {
      if (isBlocked)
        code.if(isBlocked, () => emitPipeline(here, chain.blocked, { ...subject, value, visible: value }), steps);
      else steps();
    }),
  );
}

/** Puts what a chain has made of its value into the model, which is copied when the first of its properties changes. */
function emitKeep(at: At, chain: ChainPlan, start: Values, made: Values): void {
  const { code, model } = at;
  const { plan } = model;
  if (chain.node.compute) return;
  const keys = (): Code => use(at, plan.keys, 'keys');
  const put = (holder: Code, view: keyof Values): void => {
    const original = model.originals[view];
    if (view === 'value' && chain.sharesValue) {
      code.do(
        js`${holder} = withResult(${holder}, ${use(at, chain, 'chain')}, ${start.value}, ${made.value}, ${keys()}, sink.run)`,
      );
    } else if (chain.key === undefined || (view === 'value' && plan.parsesWhole)) {
      code.do(js`${holder} = withValue(${holder}, ${use(at, chain.path, 'path')}, ${made[view]}, ${keys()}, sink.run)`);
    } else {
      const isPlain = and(isLiteral(holder), at.unit.program.mode.coerce && js`!sink.run.notes?.blanks`);
      code.if(
        js`${holder} === ${original}`,
        js`${holder} = ${isPlain} ? { ...${holder} } : copyOf(${holder}, ${keys()}, sink.run)`,
      );
      code.do(js`${member(holder, chain.key)} = ${made[view]}`);
    }
    if (chain.path.length === 0) code.do(js`${original} = ${holder}`);
  };
  if (chain.pipeline.converts && plan.parses)
    code.if(differs(made.visible, start.visible), () => put(model.value, 'visible'));
  code.if(differs(made.value, start.value), () => put(model.result, 'value'));
}

/** Writes a model's early chains, stage by stage, and then `rules`. */
export function emitEarly(
  at: At,
  [stage, ...later]: readonly (readonly EarlyChain[])[],
  rules: (at: At) => void,
): void {
  if (!stage) return rules(at);
  const parts = stage.map((one) => ({
    waits: waits(at, one),
    emit: (here: At) => emitGuarded({ ...here, giveUp: undefined }, one, 0),
  }));
  const goOn = (here: At): void => emitEarly(here, later, rules);
  if (parts.some((part) => part.waits))
    return emitInTurn(
      at,
      true,
      (here) => emitOverlap(here, parts),
      (here) => [exitIfFull(here), goOn(here)],
    );
  for (const part of parts) part.emit(at);
  goOn(at);
}

function emitGuarded(at: At, one: EarlyChain, from: number): void {
  const { model } = at;
  const guard = one.guards[from];
  if (!guard) return emitAhead(at, one.chain);
  const goOn = (here: At): void => emitGuarded(here, one, from + 1);
  if ('test' in guard) emitCondition(at, guard, goOn);
  else if ('size' in guard) emitOpened(at, js`${eventsOf(at, guard)}.open(${model.value}, ${model.value})`, goOn);
  else at.code.if(js`${model.held.get(guard)!.sink.name}.count === 0`, () => goOn(at));
}

/** Writes `then` to run after the before-listeners that a call sets going. */
function emitOpened(at: At, open: Code, then: (at: At) => void): void {
  const { canWait } = at.unit.program;
  emitInTurn(at, canWait, (here) => emitCall(here, canWait, open), then);
}

/** As `walkAhead`. */
function emitAhead(outer: At, chain: ChainPlan): void {
  const { code, model } = outer;
  const { declarations } = model;
  const { early, later } = chain.split!;
  const subject = subjectOf(outer, chain);
  const name = declarations.let('held', js`UNOPENED`);
  const start = declarations.let(subject.name, js`undefined`);
  const held: Held = {
    sink: { name, opened: js`(${name} = openBranch(${name}, ${model.sink.opened}))` },
    hasRun: declarations.let('hasRun', js`false`),
    goesOn: declarations.let('goesOn', js`false`),
    ...emitValues(declarations, subject.name, start, chain.pipeline),
  };
  model.held.set(chain, held);

  emitAttempt({ code, sink: model.sink }, () =>
    emitFound(outer, chain, (value, emitUnlessBlocked) => {
      code.do(js`${held.hasRun} = true`);
      for (const own of new Set([start, held.value, held.visible])) code.do(js`${own} = ${value}`);
      const done = later.length > 0 ? js`${held.goesOn} = true` : undefined;
      const emitSteps = (here: At): void =>
        emitUnlessBlocked(here, () =>
          emitPipeline(here, early, { ...subject, value: held.value, visible: held.visible, done }),
        );
      const keep = (): void => emitKeep(outer, chain, { value, visible: value }, held);
      const emit = (here: At): void => {
        const inner = { ...here, sink: held.sink };
        if ([...early, ...chain.blocked].some((step) => waits(here, step)))
          return emitInTurn(inner, true, emitSteps, keep);
        code.leavable('early', (exit) => emitSteps({ ...inner, exit }));
        keep();
      };
      if (!chain.groupMember) return emit(outer);
      emitOpened(outer, js`${eventsOf(outer, chain.groupMember.group)}.open(${model.value}, ${value})`, emit);
    }),
  );
}

/** As `walkRest`. */
function emitRest(at: At, chain: ChainPlan): void {
  const { code } = at;
  const held = at.model.held.get(chain)!;
  const { later } = chain.split!;
  const { name } = held.sink;
  const emitLater = (here: At, steps: readonly StepPlan[]): void => {
    const start = { value: code.const('start', held.value), visible: held.visible };
    const subject = {
      ...subjectOf(at, chain),
      value: held.value,
      visible: held.visible,
      hadFailed: js`${name}.count > 0`,
    };
    const emit = (inner: At): void => emitPipeline(inner, steps, subject);
    if (!steps.some((step) => step.parses)) return emit(here);
    emitInTurn(
      here,
      steps.some((step) => waits(here, step)),
      emit,
      () => emitKeep(here, chain, start, held),
    );
  };
  code.under(chain.groupMember && held.hasRun, () =>
    emitListened(at, chain.groupMember, held.value, (here) => {
      code.if(js`${name} !== UNOPENED`, () => {
        code.do(js`adopt(${name}.run, ${here.sink.opened})`);
        exitIfFull(here);
      });
      if (later.length > 0) code.if(held.goesOn, () => emitLater(here, later));
    }),
  );
}

function emitComputed(at: At, chain: ChainPlan, name: string): Code {
  const { code, model } = at;
  if (chain.node.cleaners.length > 0) {
    return code.const(
      name,
      js`computeValue(${use(at, chain, `${name} chain`)}, ${model.value}, ${ownerOfModel(at)}, ${runOf(at)})`,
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
