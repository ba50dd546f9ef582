import { addTrial, isRuledOut, recall, remember, yieldsToOther, type Trials } from '../bind/alternatives.js';
import { Binder, isInert } from '../bind/binder.js';
import { depthAt } from '../bind/parse.js';
import { isObject } from '../paths/read.js';
import { unionOf } from '../plan/alternatives.js';
import type { StepPlan } from '../plan/nodes.js';
import { update } from '../run/changes.js';
import { failStep } from '../run/failures.js';
import { globalState } from '../run/global-state.js';
import { after, type Pending } from '../run/pending.js';
import { adopt } from '../run/report.js';
import { Sink } from '../run/sink.js';
import { addressOf, pathAt, siteAt, type Site } from '../run/site.js';
import { isBrokenJson } from '../run/steps.js';
import { valueTypes } from '../values/value-types.js';
import type { Scope } from './scope.js';
import { walkSteps } from './steps.js';

type Union = StepPlan<'anyOf'>;

/** Tries the alternatives in turn, each in a branch of the run, until one passes. */
export function walkAlternatives(step: Union, site: Site, scope: Scope, sink: Sink, hasFailed: boolean): Pending {
  const { alternatives, recurs } = unionOf(step);
  const known = recurs ? recall(step, site, scope.input, sink.run) : undefined;
  const trials = known ?? { all: [] };
  const tryFrom = (from: number): Pending => {
    for (let index = from; index < alternatives.length && !trials.chosen; index++) {
      const pending = walkAlternative(step, index, trials, site, scope, sink, hasFailed);
      if (pending) return after(pending, () => tryFrom(index + 1));
    }
    return undefined;
  };
  return after(known ? undefined : tryFrom(0), () => finishUnion(step, trials, site, scope.input, sink));
}

/** Binds the value as one alternative would have it, and adds its trial unless the value is plainly no such thing. */
export function walkAlternative(
  step: Union,
  index: number,
  trials: Trials,
  site: Site,
  scope: Scope,
  sink: Sink,
  hasFailed: boolean,
): Pending {
  const alternative = unionOf(step).alternatives[index]!;
  const { pipeline, type, hasRivals, needsList } = alternative;
  const { settings } = sink.run;
  // Rule coverage must hear of every check that fails, so then no trial is cut short.
  const isBrief = globalState.observers.length === 0;
  if ((isBrief && isRuledOut(alternative, site.value)) || (needsList && !valueTypes.collection(site.value)))
    return undefined;
  if ((settings.partial || settings.only || step.node.loosened) && yieldsToOther(step, index, site.value))
    return undefined;

  const run = sink.run.branch(true, hasRivals && isBrief ? 1 : undefined);
  const depth = depthAt(site, scope.depth);
  const isBound = !isInert(pipeline.shape!, depth, settings);
  const value = isBound ? new Binder(run.sink, addressOf(site)).bind(pipeline.shape!, site.value, depth) : site.value;
  const own = siteAt(pipeline.place, site, site.model, value);
  const isBroken = pipeline.steps[0]?.kind === 'json' && isBrokenJson(own, run);
  if (type && value != null && !valueTypes[type](value) && !isBroken) return undefined;
  return after(
    walkSteps(pipeline.steps, own, scope, run.sink, hasFailed, 0),
    () => void addTrial(trials, index, { run, value: own.value, visible: own.visible }),
  );
}

/** Takes over the chosen trial. Failing that, it reports the errors of the only alternative that has the value's type. */
export function finishUnion(step: Union, trials: Trials, site: Site, model: unknown, sink: Sink): undefined {
  const { alternatives, recurs } = unionOf(step);
  if (recurs) {
    sink.run.hasRecurred = true;
    remember(step, site, model, trials, sink.run);
  }
  const hasType = ({ run }: NonNullable<Trials['chosen']>): boolean =>
    run.sink.count > 0 && !run.sink.all('errors').some(({ code, path }) => code === 'type' && path === pathAt(site));
  const isAmbiguous = isObject(site.value) && alternatives.some(({ hasRivals }) => hasRivals);
  const fitting = trials.chosen ? [trials.chosen] : isAmbiguous ? [] : trials.all.filter((one) => one && hasType(one));

  const trial = fitting.length === 1 ? fitting[0] : undefined;
  const { message, code, state, warning } = step.node;
  // Modifiers describe the union's own error, so a union that has any gives that error.
  const hasOwnError = warning || (message ?? code ?? state) !== undefined;
  if (!trial || (trial.run.sink.count > 0 && hasOwnError)) return failStep(step, site, sink);
  adopt(trial.run, sink);
  if (trial.run.sink.count === 0) update(site, trial.value, trial.visible);
}
