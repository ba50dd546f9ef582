import { Binder } from '../bind/binder.js';
import { modelFrom } from '../coerce/form-data.js';
import type { Compiler, Job, Runner } from '../compile/index.js';
import { needsAsync } from '../errors/promises.js';
import { isPolluted } from '../paths/read.js';
import { plainPlanning, planOf } from '../plan/plan.js';
import { shapeOf } from '../plan/shape.js';
import { conclude } from '../run/conclude.js';
import { globalState } from '../run/global-state.js';
import { demandKnownSets, isSameMode, type Settings } from '../run/options.js';
import type { Pending } from '../run/pending.js';
import { Scheduler } from '../run/scheduler.js';
import { RunState } from '../run/state.js';
import { factsOf, replacesValues, type Facts } from '../tree/facts.js';
import type { ChainNode, Listeners, RuleTree } from '../tree/nodes.js';
import { chainsOf, expectsObject, stepsOf } from '../tree/traverse.js';
import { walkModel } from '../walk/rules.js';

/** The rules as they are run under one set of options, and their compiled forms once there are any. */
interface Prepared extends Job {
  readonly hasGlobalListeners: boolean;
  readonly walk: Runner;
  sync?: Runner;
  waiting?: Runner;
}

/** Checked options. Once they have compiled code in which nothing waits, a run goes straight to that. */
export interface Call {
  readonly settings: Settings;
  direct: Runner | undefined;
}

export const callWith = (settings: Settings): Call => ({ settings, direct: undefined });

// Compiling costs about as much as this many walks, and a validator that is built for one request never gets there.
const HOT = 100;

/** Runs one validator's tree: bind, then check. It holds caches, and nothing of a run. */
export class Engine {
  readonly #tree: RuleTree;
  readonly #facts: Facts;
  readonly #compile: Compiler | undefined;
  readonly #prepared: Prepared[] = [];
  #walks = 0;

  constructor(tree: RuleTree, compile?: Compiler) {
    this.#tree = tree;
    this.#facts = factsOf(tree);
    this.#compile = compile;
  }

  /** Whatever the input, so that the mistake shows in the first test and not on a rare branch. */
  demandSync(): this {
    if (this.#facts.async) throw needsAsync(this.#tree.name);
    return this;
  }

  /** Gives what `resultOf` takes. Without `canWait` it throws if it comes to an async rule. */
  run(input: unknown, call: Call, canWait: boolean): unknown {
    const { settings } = call;
    const { signal, only } = settings;
    const listeners = globalState.watched ? globalListeners() : undefined;
    const prepared = this.#preparedFor(settings, listeners !== undefined);
    signal?.throwIfAborted();

    const { waits } = prepared.plan;
    const mode = globalState.compile;
    const isHot = mode === true ? this.#walks >= HOT : mode === 'eager';
    if (!isHot) this.#walks++;
    // Compiled code checks everything, and does not tell rule coverage of every failure.
    const compile = isHot && !only && globalState.observers.length === 0 ? this.#compile : undefined;
    if (canWait && waits) {
      return runWaiting(
        compile ? (prepared.waiting ??= compile(prepared, true, prepared.walk)) : prepared.walk,
        input,
        start(prepared, settings, listeners),
      );
    }
    const runner = compile ? (prepared.sync ??= compile(prepared, false, prepared.walk)) : prepared.walk;
    if (compile && !waits && !signal && !listeners) call.direct = runner;
    return runner(input, settings, listeners && start(prepared, settings, listeners).sink);
  }

  #preparedFor(settings: Settings, hasGlobalListeners: boolean): Prepared {
    for (const prepared of this.#prepared) {
      if (prepared.hasGlobalListeners === hasGlobalListeners && isSameMode(prepared.mode, settings)) return prepared;
    }
    return this.#prepare(settings, hasGlobalListeners);
  }

  #prepare({ coerce, unknownKeys, partial, ruleSets }: Settings, hasGlobalListeners: boolean): Prepared {
    const [tree, facts] = [this.#tree, this.#facts];
    demandKnownSets(ruleSets, facts.sets);
    const isBound = facts.cleans || coerce !== false || unknownKeys !== 'keep';
    const shape = isBound || replacesValues(facts) ? shapeOf(tree, ruleSets) : undefined;
    const planning = {
      hasGlobalListeners,
      coerces: coerce !== false,
      strips: unknownKeys === 'strip',
      ruleSets,
      nested: new Map(),
    };
    const prepared: Prepared = {
      plan: replacesValues(facts)
        ? planOf(tree, facts, planning, shape)
        : planOf(tree, facts, plainPlanning(hasGlobalListeners)),
      shape: isBound ? shape : undefined,
      mode: { coerce, unknownKeys, partial, ruleSets },
      isLabelled: facts.labelled,
      readsForms: hasParts(tree),
      hasGlobalListeners,
      walk: (input, settings, sink) => walk(prepared, input, sink?.run ?? start(prepared, settings)),
    };
    this.#prepared.push(prepared);
    return prepared;
  }
}

/** Whether the rules are about the parts of the model. Others may want a `FormData` as it is. */
function hasParts({ rules }: RuleTree): boolean {
  const chains = chainsOf(rules);
  const descends = (chain: ChainNode): boolean => {
    const kinds = chain.path.length === 0 ? stepsOf(chain).map(({ kind }) => kind) : [];
    return !kinds.includes('parse') && kinds.some((kind) => kind === 'child' || kind === 'variants' || kind === 'each');
  };
  return expectsObject(chains) || chains.some(descends);
}

function start({ isLabelled }: Job, settings: Settings, listeners?: Listeners): RunState {
  const run = new RunState(settings, isLabelled);
  run.listeners = listeners;
  return run;
}

function runWaiting(runner: Runner, input: unknown, run: RunState): RunState {
  const scheduler = (run.scheduler = new Scheduler(run.settings));
  try {
    const pending = runner(input, run.settings, run.sink) as Pending;
    run.promise = pending && scheduler.finish(pending, () => conclude(run));
    return run;
  } catch (error) {
    // Callbacks that are under way must not set further ones going.
    scheduler.halt(error);
    throw error;
  }
}

function walk({ plan, shape, readsForms }: Job, given: unknown, run: RunState): RunState | Pending {
  const input = readsForms ? modelFrom(given, run.settings.coerce) : given;
  run.readsPlainly = !isPolluted();
  run.value = shape ? new Binder(run.sink, []).bind(shape, input, 0) : input;
  const pending = walkModel(plan, run.value, undefined, 0, run.sink);
  return run.scheduler ? pending : run;
}

function globalListeners(): Listeners | undefined {
  const { before, after } = globalState;
  return before.length + after.length > 0 ? { before, after } : undefined;
}
