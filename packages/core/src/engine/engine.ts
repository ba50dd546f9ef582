import { Binder } from '../bind/binder.js';
import type { Compiler, Job, Runner } from '../compile/index.js';
import { needsAsync } from '../errors/promises.js';
import { isPolluted } from '../paths/read.js';
import { plainPlanning, planOf } from '../plan/plan.js';
import { shapeOf } from '../plan/shape.js';
import { conclude } from '../run/conclude.js';
import { globalState } from '../run/global-state.js';
import { demandKnownSets, isSameMode, type Settings } from '../run/options.js';
import type { Pending } from '../run/pending.js';
import type { ValidationResult } from '../run/result.js';
import { Scheduler } from '../run/scheduler.js';
import type { Sink } from '../run/sink.js';
import { RunState } from '../run/state.js';
import { factsOf, replacesValues, type Facts } from '../tree/facts.js';
import type { Listeners, RuleTree } from '../tree/nodes.js';
import { walkModel } from '../walk/rules.js';

type Result = ValidationResult<unknown>;

/** The rules as they are run under one set of options, and their compiled forms once there are any. */
interface Prepared extends Job {
  readonly hasGlobalListeners: boolean;
  sync: Runner<Result> | undefined;
  waiting: Runner<Pending> | undefined;
}

// Compiling costs about as much as this many walks, and a validator that is built for one request never gets there.
const HOT = 100;

/** Runs one validator's tree: bind, then check, then put the result together. It holds caches, and nothing of a run. */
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

  runSync(input: unknown, settings: Settings): Result {
    // Whatever the input, so that the mistake shows in the first test and not on a rare branch.
    if (this.#facts.async) throw needsAsync(this.#tree.name);
    return this.runUntilAsync(input, settings);
  }

  /** Throws only if the run comes to an async rule. */
  runUntilAsync(input: unknown, settings: Settings): Result {
    const listeners = globalState.watched ? globalListeners() : undefined;
    return this.#run(this.#preparedFor(settings, listeners), input, settings, listeners);
  }

  /** A run that can wait. It gives a promise only if something had to be awaited. */
  runAsync(input: unknown, settings: Settings): Result | Promise<Result> {
    const listeners = globalState.watched ? globalListeners() : undefined;
    const prepared = this.#preparedFor(settings, listeners);
    return prepared.plan.waits
      ? this.#runWaiting(prepared, input, settings, listeners)
      : this.#run(prepared, input, settings, listeners);
  }

  #run(prepared: Prepared, input: unknown, settings: Settings, listeners: Listeners | undefined): Result {
    const sink = listeners && start(prepared, settings, listeners).sink;
    if (!this.#usesCompiled(settings)) return walkToEnd(prepared, input, settings, sink);
    prepared.sync ??= this.#compiled(prepared, false, walkToEnd.bind(undefined, prepared));
    return prepared.sync(input, settings, sink);
  }

  #runWaiting(
    prepared: Prepared,
    input: unknown,
    settings: Settings,
    listeners: Listeners | undefined,
  ): Result | Promise<Result> {
    const run = start(prepared, settings, listeners);
    const scheduler = (run.scheduler = new Scheduler(settings));
    try {
      const pending = this.#usesCompiled(settings)
        ? (prepared.waiting ??= this.#compiled(prepared, true, walk.bind(undefined, prepared)))(
            input,
            settings,
            run.sink,
          )
        : walk(prepared, input, settings, run.sink);
      return pending ? scheduler.finish(pending, () => conclude(run)) : conclude(run);
    } catch (error) {
      // Callbacks that are under way must not set further ones going.
      scheduler.halt(error);
      throw error;
    }
  }

  /** Compiled code checks everything, and does not tell rule coverage of every failure. */
  #usesCompiled({ only }: Settings): boolean {
    const mode = globalState.compile;
    const isHot = mode === true ? this.#walks >= HOT : mode === 'eager';
    if (!isHot) this.#walks++;
    return isHot && only === undefined && !(globalState.watched && globalState.observers.length > 0);
  }

  #compiled<Outcome>(job: Job, canWait: boolean, walked: Runner<Outcome>): Runner<Outcome> {
    return this.#compile?.(job, canWait, walked) ?? walked;
  }

  #preparedFor(settings: Settings, listeners: Listeners | undefined): Prepared {
    settings.signal?.throwIfAborted();
    const hasGlobalListeners = listeners !== undefined;
    for (let index = 0; index < this.#prepared.length; index++) {
      const prepared = this.#prepared[index]!;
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
      hasGlobalListeners,
      sync: undefined,
      waiting: undefined,
    };
    this.#prepared.push(prepared);
    return prepared;
  }
}

function start({ isLabelled }: Job, settings: Settings, listeners?: Listeners): RunState {
  const run = new RunState(settings, isLabelled);
  run.listeners = listeners;
  return run;
}

function walk({ plan, shape }: Job, input: unknown, _: Settings, sink?: Sink): Pending {
  const { run } = sink!;
  run.readsPlainly = !isPolluted();
  run.value = shape ? new Binder(sink!, []).bind(shape, input, 0) : input;
  return walkModel(plan, run.value, undefined, 0, sink!);
}

function walkToEnd(job: Job, input: unknown, settings: Settings, sink = start(job, settings).sink): Result {
  walk(job, input, settings, sink);
  return conclude(sink.run);
}

function globalListeners(): Listeners | undefined {
  const { before, after } = globalState;
  return before.length + after.length > 0 ? { before, after } : undefined;
}
