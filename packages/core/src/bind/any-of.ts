import { unionOf } from '../plan/alternatives.js';
import type { StepPlan } from '../plan/nodes.js';
import { failIfTooDeep } from '../run/conclude.js';
import { failStep } from '../run/failures.js';
import { andThen, type Eventually, type Pending } from '../run/pending.js';
import { Sink } from '../run/sink.js';
import { pathAt, replaceValue, siteAt, takeValue, type Site } from '../run/site.js';
import { RunState } from '../run/state.js';
import { isBrokenJson } from '../run/steps.js';
import type { Failure } from '../tree/failure.js';
import { valueTypes } from '../values/value-types.js';
import { bindAlternative } from './late.js';

/** Runs the steps of the alternative at `index`. Each engine has its own way. */
export type CheckAlternative = (index: number, site: Site, sink: Sink) => Pending;

/** How one alternative came out. */
interface Outcome {
  readonly value: unknown;
  readonly errors: readonly Failure[];
  readonly warnings: readonly Failure[];
}

/** Tries the alternatives in turn, each in a run of its own, and takes over the findings of the one that counts. */
export function runAnyOf(
  step: StepPlan<'anyOf'>,
  site: Site,
  depth: number,
  sink: Sink,
  check: CheckAlternative,
): Pending {
  const { types, recurs } = unionOf(step);

  /** The first alternative that passes. Failing that, the only one whose type the value has. */
  function choose(from: number, fitting: readonly Outcome[]): Eventually<Outcome | undefined> {
    for (let index = from; index < types.length; index++) {
      const { node, place } = step.pipelines[index]!;
      const trial = sink.run.trial();
      const value = bindAlternative(node, site, depth, trial.sink);
      const type = types[index];
      if (type && value != null && !valueTypes[type](value) && !isBrokenJson(value, trial)) continue;

      const own = siteAt(place, site, site.model, value);
      return andThen<void, Outcome | undefined>(check(index, own, trial.sink), () => {
        const outcome = outcomeOf(trial, own);
        const { errors } = outcome;
        // What is too deep for one alternative is for all, and to try each at every level would take for ever.
        if (errors.length === 0 ? !trial.deferredError : errors.some(({ code }) => code === 'maxDepth')) return outcome;
        const fits = errors.length > 0 && !errors.some(({ code, path }) => code === 'type' && path === pathAt(site));
        return choose(index + 1, fits ? [...fitting, outcome] : fitting);
      });
    }
    return fitting.length === 1 ? fitting[0] : undefined;
  }

  const chosen = recurs ? once(step, site, sink.run, () => choose(0, [])) : choose(0, []);
  return andThen(chosen, (outcome) => adopt(outcome, step, site, sink));
}

function outcomeOf(trial: RunState, site: Site): Outcome {
  failIfTooDeep(trial);
  return { value: takeValue(site, trial), errors: trial.sink.all('errors'), warnings: trial.sink.all('warnings') };
}

function adopt(outcome: Outcome | undefined, step: StepPlan<'anyOf'>, site: Site, sink: Sink): undefined {
  const { message, code, state, warning } = step.node;
  // Modifiers describe the union's own error, so a union that has any gives that error.
  const hasOwnError = warning || (message ?? code ?? state) !== undefined;
  if (!outcome || (outcome.errors.length > 0 && hasOwnError)) return failStep(step, site, sink);
  for (const list of ['errors', 'warnings'] as const) {
    for (const failure of outcome[list]) if (sink.takes(list)) sink.add(failure, list);
  }
  if (outcome.errors.length === 0) replaceValue(site, sink.run, outcome.value);
}

/** Alternatives that recur into the same value would otherwise try it twice as often at each level. */
function once<V>(step: object, site: Site, run: RunState, choose: () => V): V {
  const choices = (run.note().choices ??= new Map());
  const byPath = choices.get(step) ?? choices.set(step, new Map()).get(step);
  const known = byPath.get(pathAt(site));
  if (known && known.value === site.value) return known.outcome;
  const outcome = choose();
  byPath.set(pathAt(site), { value: site.value, outcome });
  return outcome;
}
