import { Binder } from '../bind/binder.js';
import type { CompiledBinding } from '../compile/binding.js';
import type { Compiler } from '../compile/index.js';
import type { CompiledRules } from '../compile/model.js';
import type { CompiledCall } from '../compile/on-demand.js';
import { needsAsync } from '../errors/promises.js';
import { isPolluted } from '../paths/read.js';
import type { ModelPlan } from '../plan/nodes.js';
import { planOf } from '../plan/plan.js';
import { keyOfSets, shapeOf, type Shape } from '../plan/shape.js';
import { conclude } from '../run/conclude.js';
import { globalState } from '../run/global-state.js';
import { DEFAULTS, demandKnownSets, settingsOf, type Settings, type ValidateOptions } from '../run/options.js';
import type { Pending } from '../run/pending.js';
import type { ValidationResult } from '../run/result.js';
import { RunState } from '../run/state.js';
import { factsOf, type Facts } from '../tree/facts.js';
import type { Listeners, RuleTree } from '../tree/nodes.js';
import { walkModel } from '../walk/rules.js';

type Result = ValidationResult<unknown>;

/** A plan, and its compiled forms: for runs that cannot wait and for those that can. Null if compiling is not possible. */
interface Rules {
  readonly plan: ModelPlan;
  readonly compiled: (CompiledRules | null | undefined)[];
}

/** The shape for one choice of rule sets, and its compiled forms by `coerce` and `unknownKeys`. */
interface Shaped {
  readonly shape: Shape;
  readonly compiled: (CompiledBinding | null | undefined)[];
}

// Compiling costs about as much as this many walks, and a validator that is built for one request never gets there.
const HOT = 100;

/** Runs one validator's tree: bind, then check, then put the result together. It holds caches, and nothing of a run. */
export class Engine {
  readonly #tree: RuleTree;
  readonly #facts: Facts;
  readonly #compiler: Compiler | undefined;
  #walks = 0;
  readonly #rules: Rules;
  /** For runs that have global listeners. */
  #watchedRules: Rules | undefined;
  /** For calls without options. Null if those need more than that code does. */
  #call: CompiledCall | null | undefined;
  #unassigned: Shaped | undefined;
  #bySets: Map<string, Shaped> | undefined;

  constructor(tree: RuleTree, compiler?: Compiler) {
    this.#tree = tree;
    this.#facts = factsOf(tree);
    this.#compiler = compiler;
    this.#rules = { plan: planOf(tree, this.#facts, false), compiled: [undefined, undefined] };
  }

  runSync(input: unknown, options: ValidateOptions | undefined): Result {
    // Whatever the input, so that the mistake shows in the first test and not on a rare branch.
    if (this.#facts.async) throw needsAsync(this.#tree.name);
    const call = options === undefined && !globalState.watched && this.#isHot() && this.#compiledCall();
    return call ? call(input) : this.runUntilAsync(input, options);
  }

  /** Throws only if the run comes to an async rule. */
  runUntilAsync(input: unknown, options: ValidateOptions | undefined): Result {
    const run = this.begin(input, options);
    this.check(run);
    return conclude(run);
  }

  /** Starts a run, and binds its input. */
  begin(input: unknown, options: ValidateOptions | undefined): RunState {
    const facts = this.#facts;
    const settings = options ? settingsFor(options, facts.sets) : DEFAULTS;
    const run = new RunState(settings, input, facts.labelled);
    if (globalState.watched) run.listeners = globalListeners();
    if (facts.cleans || settings.coerce || settings.unknownKeys !== 'keep') run.root = this.#bind(run);
    return run;
  }

  /** Whether anything in the run could make it wait. */
  mayWait(run: RunState): boolean {
    return this.#rulesFor(run).plan.waits;
  }

  /** Checks the bound input of a run. */
  check(run: RunState): Pending {
    const rules = this.#rulesFor(run);
    // Compiled code checks everything, and starts from a sink that has room.
    const compiled = this.#isHot() && !run.settings.only && !run.isAtLimit && this.#compiled(rules, run);
    if (compiled) return compiled(run.sink);
    this.#walks++;
    run.readsPlainly = !isPolluted();
    return walkModel(rules.plan, run.root, undefined, 0, run.sink);
  }

  #rulesFor(run: RunState): Rules {
    if (!run.listeners) return this.#rules;
    return (this.#watchedRules ??= { plan: planOf(this.#tree, this.#facts, true), compiled: [undefined, undefined] });
  }

  #isHot(): boolean {
    const mode = globalState.compile;
    return mode === true ? this.#walks >= HOT : mode === 'eager';
  }

  #compiled({ plan, compiled }: Rules, run: RunState): CompiledRules | null {
    const canWait = run.scheduler !== undefined;
    const mode = canWait ? 1 : 0;
    if (compiled[mode] === undefined) compiled[mode] = this.#compiler?.rules(plan, canWait) ?? null;
    return compiled[mode];
  }

  #compiledCall(): CompiledCall | null {
    if (this.#call !== undefined) return this.#call;
    const { cleans, labelled } = this.#facts;
    return (this.#call = (!cleans && this.#compiler?.call(this.#rules.plan, labelled)) || null);
  }

  #bind(run: RunState): unknown {
    const { settings } = run;
    const { shape, compiled } = this.#shaped(settings.ruleSets);
    const binder = new Binder(run.sink, []);
    if (this.#isHot()) {
      const { coerce, unknownKeys } = settings;
      const mode = (unknownKeys === 'keep' ? 0 : unknownKeys === 'strip' ? 2 : 4) + (coerce ? 1 : 0);
      if (compiled[mode] === undefined) compiled[mode] = this.#compiler?.binding(shape, settings) ?? null;
      if (compiled[mode]) return compiled[mode](binder);
    }
    return binder.bind(shape, run.root, 0);
  }

  #shaped(sets: readonly string[]): Shaped {
    if (sets.length === 0) return (this.#unassigned ??= { shape: shapeOf(this.#tree, sets), compiled: [] });
    const key = keyOfSets(sets);
    const known = (this.#bySets ??= new Map<string, Shaped>());
    return known.get(key) ?? known.set(key, { shape: shapeOf(this.#tree, sets), compiled: [] }).get(key)!;
  }
}

function settingsFor(options: ValidateOptions, knownSets: ReadonlySet<string>): Settings {
  const settings = settingsOf(options);
  if (settings.ruleSets.length > 0) demandKnownSets(settings.ruleSets, knownSets);
  settings.signal?.throwIfAborted();
  return settings;
}

function globalListeners(): Listeners | undefined {
  const { before, after } = globalState;
  return before.length + after.length > 0 ? { before, after } : undefined;
}
