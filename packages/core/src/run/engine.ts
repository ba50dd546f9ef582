import { Binder } from '../bind/binder.js';
import { patched } from '../bind/copy.js';
import { shapeOf, type Shape } from '../bind/shape.js';
import { ValError } from '../errors.js';
import { globalState } from '../global-state.js';
import type { ValidationResult } from '../result.js';
import { factsOf, type Facts } from '../tree/facts.js';
import type { RuleTree } from '../tree/nodes.js';
import { DEFAULTS, demandKnownSets, settingsOf, type Settings, type ValidateOptions } from './options.js';
import type { Pending } from './pending.js';
import { makePlan, type Plan } from './plan.js';
import { reportAt, tooDeep } from './report.js';
import { Scheduler } from './scheduler.js';
import { withoutRepeats } from './sink.js';
import { scopeOf } from './site.js';
import { RunState } from './state.js';
import { walkModel } from './walker.js';

type Result = ValidationResult<unknown>;

/** Runs one validator's tree: bind, then walk, then put the result together. It holds caches, and nothing of a run. */
export class Engine {
  readonly #plan: Plan;
  readonly #facts: Facts;
  /** By the rule sets that are running. */
  #shapes: Map<string, Shape> | undefined;

  constructor(tree: RuleTree) {
    this.#facts = factsOf(tree);
    this.#plan = makePlan(tree);
  }

  runSync(input: unknown, options: ValidateOptions | undefined): Result {
    if (this.#facts.async) {
      throw new ValError(
        'VAL_ASYNC_RULES',
        `${this.#plan.tree.name} has async rules. Use validateAsync() or validateOrThrowAsync().`,
      );
    }
    const run = this.#begin(input, options);
    void this.#walk(run);
    return conclude(run);
  }

  /** Gives a promise only if something had to be awaited. */
  run(input: unknown, options: ValidateOptions | undefined): Result | Promise<Result> {
    const run = this.#begin(input, options);
    const { concurrency, signal } = run.settings;
    if (this.#facts.async || this.#facts.schemas || run.listeners) run.scheduler = new Scheduler(concurrency, signal);
    const pending = this.#walk(run);
    return pending ? untilAborted(pending, signal).then(() => conclude(run)) : conclude(run);
  }

  #begin(input: unknown, options: ValidateOptions | undefined): RunState {
    const facts = this.#facts;
    const settings = options ? settingsOf(options) : DEFAULTS;
    if (options) {
      demandKnownSets(settings.ruleSets, facts.sets);
      settings.signal?.throwIfAborted();
    }
    const run = new RunState(settings, input, facts.labelled);
    if (facts.listens || globalState.watched) run.listeners = { before: globalState.before, after: globalState.after };
    if (facts.cleans || settings.coerce || settings.unknownKeys !== 'keep') {
      run.root = new Binder(run).bind(this.#shape(settings), input, 0);
    }
    return run;
  }

  #shape({ ruleSets }: Settings): Shape {
    const key = ruleSets.length === 0 ? '' : JSON.stringify([...new Set(ruleSets)].sort());
    const shapes = (this.#shapes ??= new Map<string, Shape>());
    return shapes.get(key) ?? shapes.set(key, shapeOf(this.#plan.tree, ruleSets)).get(key)!;
  }

  #walk(run: RunState): Pending {
    return walkModel(scopeOf(run, this.#plan, run.root), run.sink);
  }
}

/** Rejects as soon as the signal aborts, without waiting for callbacks that take no notice of it. */
function untilAborted(pending: Promise<void>, signal: AbortSignal | undefined): Promise<void> {
  if (!signal) return pending;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    void pending.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

function conclude(run: RunState): Result {
  const { sink, settings } = run;
  if (sink.count === 0) {
    // What binding could not reach must not pass as if it were bound.
    if (run.tooDeep) reportAt(run, run.tooDeep, tooDeep(run));
    else if (run.excused) throw run.excused;
  }
  let errors = sink.all('errors');
  let warnings = sink.all('warnings');
  if (run.mistyped) errors = withoutRepeats(errors);
  if (run.warningCount) warnings = withoutRepeats(warnings);

  const most = settings.stopOnFirstError ? 1 : settings.maxErrors;
  const truncated =
    (errors.length > most && !settings.stopOnFirstError) || (run.warningCount ?? 0) > settings.maxErrors;
  if (errors.length > most) errors.length = most;
  const value = run.patches ? patched(run.root, run.patches) : run.root;
  return { isValid: errors.length === 0, value, errors, warnings, truncated };
}
