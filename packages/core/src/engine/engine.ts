import { Binder } from '../bind/binder.js';
import type { CompiledBinding } from '../compile/binding.js';
import type { CompiledRules } from '../compile/rules.js';
import { needsAsync } from '../errors/promises.js';
import { shapeOf, type Shape } from '../plan/shape.js';
import { conclude } from '../run/conclude.js';
import { globalState } from '../run/global-state.js';
import { DEFAULTS, demandKnownSets, settingsOf, type Settings, type ValidateOptions } from '../run/options.js';
import type { Pending } from '../run/pending.js';
import { makePlan, type Plan } from '../run/plan.js';
import type { ValidationResult } from '../run/result.js';
import { scopeOf } from '../run/site.js';
import { RunState } from '../run/state.js';
import { walkModel } from '../run/walker.js';
import { factsOf, type Facts } from '../tree/facts.js';
import type { RuleTree } from '../tree/nodes.js';

type Result = ValidationResult<unknown>;

/** Gives undefined where code generation is forbidden. */
export interface Compiler {
  rules(plan: Plan, labelled: boolean): CompiledRules | undefined;
  binding(shape: Shape, settings: Settings): CompiledBinding | undefined;
}

/** The shape for one choice of rule sets, and its compiled forms by `coerce` and `unknownKeys`. */
interface Binding {
  readonly shape: Shape;
  readonly compiled: (CompiledBinding | null | undefined)[];
}

// Compiling costs about as much as this many walks, and a validator that is built for one request never gets there.
const HOT = 100;

/** Runs one validator's tree: bind, then walk, then put the result together. It holds caches, and nothing of a run. */
export class Engine {
  readonly #plan: Plan;
  readonly facts: Facts;
  readonly #compiler: Compiler | undefined;
  #runs = 0;
  /** Null if compiling was tried and is not possible. */
  #compiled: CompiledRules | null | undefined;
  /** The compiled rules, where a call without options needs nothing else. */
  #direct: CompiledRules['check'] | undefined;
  #unassigned: Binding | undefined;
  #bySets: Map<string, Binding> | undefined;

  constructor(tree: RuleTree, compiler?: Compiler) {
    this.facts = factsOf(tree);
    this.#plan = makePlan(tree);
    this.#compiler = compiler;
  }

  runSync(input: unknown, options: ValidateOptions | undefined): Result {
    if (this.#direct && options === undefined && !globalState.watched && globalState.compile)
      return this.#direct(input, undefined);
    // Whatever the input, so that the mistake shows in the first test and not on a rare branch.
    if (this.facts.async) throw needsAsync(this.#plan.tree.name);
    return this.runUntilAsync(input, options);
  }

  /** Throws only if the run comes to an async rule. */
  runUntilAsync(input: unknown, options: ValidateOptions | undefined): Result {
    return this.check(this.begin(input, options));
  }

  /** Starts a run, and binds its input. */
  begin(input: unknown, options: ValidateOptions | undefined): RunState {
    const facts = this.facts;
    const settings = options ? settingsOf(options) : DEFAULTS;
    if (options) {
      demandKnownSets(settings.ruleSets, facts.sets);
      settings.signal?.throwIfAborted();
    }
    const run = new RunState(settings, input, facts.labelled);
    if (facts.listens || globalState.watched) run.listeners = { before: globalState.before, after: globalState.after };
    if (this.#runs <= HOT) this.#runs++;
    if (facts.cleans || settings.coerce || settings.unknownKeys !== 'keep') run.root = this.#bind(run);
    return run;
  }

  #isHot(): boolean {
    const mode = globalState.compile;
    return mode === true ? this.#runs > HOT : mode === 'eager';
  }

  #bind(run: RunState): unknown {
    const { settings } = run;
    const { shape, compiled } = this.#binding(settings.ruleSets);
    if (this.#isHot()) {
      const { coerce, unknownKeys } = settings;
      const mode = (unknownKeys === 'keep' ? 0 : unknownKeys === 'strip' ? 2 : 4) + (coerce ? 1 : 0);
      if (compiled[mode] === undefined) compiled[mode] = this.#compiler?.binding(shape, settings) ?? null;
      if (compiled[mode]) return compiled[mode](run);
    }
    return new Binder(run).bind(shape, run.root, 0);
  }

  #binding(sets: readonly string[]): Binding {
    if (sets.length === 0) return (this.#unassigned ??= { shape: shapeOf(this.#plan.tree, sets), compiled: [] });
    const key = JSON.stringify([...new Set(sets)].sort());
    const known = (this.#bySets ??= new Map<string, Binding>());
    return known.get(key) ?? known.set(key, { shape: shapeOf(this.#plan.tree, sets), compiled: [] }).get(key)!;
  }

  /** Checks the bound input of a run that does not wait. */
  check(run: RunState): Result {
    const { only, maxDepth } = run.settings;
    if (!run.listeners && !only && this.#isHot()) {
      if (this.#compiled === undefined) this.#compile();
      if (this.#compiled && this.#compiled.depth <= maxDepth) return this.#compiled.check(run.root, run);
    }
    void this.walk(run);
    return conclude(run);
  }

  walk(run: RunState): Pending {
    return walkModel(scopeOf(run, this.#plan, run.root), run.sink);
  }

  #compile(): void {
    const compiled = (this.#compiled = this.#compiler?.rules(this.#plan, this.facts.labelled) ?? null);
    if (compiled && !this.facts.cleans && compiled.depth <= DEFAULTS.maxDepth) this.#direct = compiled.check;
  }
}
