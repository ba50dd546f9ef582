import { mayChange } from '../bind/binder.js';
import { unionOf, type Alternative } from '../plan/alternatives.js';
import type { StepPlan } from '../plan/nodes.js';
import { reachOf } from '../plan/reach.js';
import { bindingAt, emitBound, isCleaned } from './binding.js';
import { emitRead } from './chain.js';
import { and, Code, js, not, or } from './code.js';
import { stepName } from './failures.js';
import { emitInTurn, exitIfFull } from './flow.js';
import { depthOf, siteOf, use, waits, type SinkAt, type ValueAt } from './position.js';
import { emitHadFailed, emitPipeline, isBroken } from './steps.js';
import { hasType, isThere } from './value-types.js';
import { emitOnSite, emitUpdate, emitValues } from './values.js';

/** The variables of one union. */
interface UnionAt {
  readonly step: StepPlan<'anyOf'>;
  readonly hadFailed: Code | undefined;
  /** An alternative has passed with nothing to report, and its value is taken over. */
  readonly hasPassed: Code;
  /** The `Trials`, once one has ended in any other way. */
  readonly trials: Code;
}

const MEMO = js`sink.run.notes?.memo`;

/** As `walkAlternatives`. The shared code is called only if there is something to report. */
export function emitAnyOf(at: ValueAt, step: StepPlan<'anyOf'>): void {
  const { code, model } = at;
  const { recurs } = unionOf(step);
  const recalled = (): Code => js`${MEMO} && recall(${stepName(at, step)}, ${siteOf(at)}, ${model.input}, sink.run)`;
  const hadFailed = emitHadFailed(at, step);
  const union = {
    step,
    hadFailed,
    hasPassed: code.let('hasPassed', js`false`),
    trials: code.let('trials', recurs ? recalled() : js`undefined`),
  };
  if (recurs) code.do(js`${at.sink.opened}.run.hasRecurred = true`);

  const emitAll = (here: ValueAt): void => code.under(recurs && not(union.trials), () => emitFrom(here, union, 0));
  const finish = (here: ValueAt): void =>
    code.if(not(union.hasPassed), () => {
      const scope = js`${use(at, model.plan, 'plan')}, ${model.input}, ${model.result}, ${depthOf(model.depth)}`;
      emitOnSite(
        here,
        step,
        false,
        (site) =>
          js`finishCompiledUnion(${stepName(at, step)}, ${union.trials}, ${site}, ${scope}, ${here.sink.opened})`,
      );
    });
  if (step.pipelines.some((pipeline) => waits(at, pipeline))) return emitInTurn(at, true, emitAll, finish);
  code.leavable('union', (exit) => emitAll({ ...at, exit }));
  finish(at);
}

/** Writes the alternatives from this one on. `at.exit` leaves them all. */
function emitFrom(at: ValueAt, union: UnionAt, index: number): void {
  const { code } = at;
  const { alternatives, recurs } = unionOf(union.step);
  const alternative = alternatives[index];
  if (!alternative) return;
  const { pipeline, hasRivals, isPure, hasListeners } = alternative;
  const name = code.let('trial', js`UNOPENED`);
  const sink: SinkAt = {
    name,
    opened: js`(${name} = openBranch(${name}, ${at.sink.opened}, true${hasRivals ? js`, 1` : js``}))`,
  };
  const isBound = mayChange(pipeline.shape!, at.unit.program.mode);
  const bound = isBound ? code.let(at.name, at.value) : at.value;
  const values = emitValues(code, at.name, bound, pipeline);
  const isTried = code.let('isTried', js`false`);

  const emitTrial = (here: ValueAt): void => {
    emitSkips(here, union, alternative, index);
    // A rival has no cleaner that could make an object of the value.
    const isObject = hasRivals && at.isPresent;
    const binding = {
      ...bindingAt({ ...here, sink }),
      giveUp: isPure || !reachOf(pipeline.shape!).cleans ? here.giveUp : undefined,
    };
    const made = emitBound(binding, pipeline.shape!, at.value, at.name, recurs && MEMO);
    if (isBound) for (const own of new Set([bound, values.value, values.visible])) code.do(js`${own} = ${made}`);
    const site = (): { up: Code } => ({ up: siteOf(at) });
    const isPresent = at.isPresent && !isCleaned(binding, pipeline.shape!);
    const subject = {
      name: at.name,
      place: pipeline.place,
      route: at.route,
      site,
      hadFailed: union.hadFailed,
      isPresent,
      ...values,
    };
    const { type } = alternative;
    const isJson = pipeline.steps[0]?.kind === 'json';
    const isMistyped =
      type &&
      !isObject &&
      and(!isPresent && isThere(bound), not(hasType(bound, type)), isJson && not(isBroken({ ...here, ...subject })));
    if (isMistyped) code.if(isMistyped, here.exit);
    code.do(js`${isTried} = true`);
    // Binding may have filled the trial with unknown keys.
    if (at.unit.program.mode.unknownKeys === 'reject') exitIfFull({ ...here, sink });
    emitPipeline({ ...here, sink }, pipeline.steps, { ...subject, type: isJson ? undefined : type });
  };
  const emitVerdict = ({ exit }: ValueAt): void =>
    code.if(isTried, () => {
      code.if(and(js`${name} === UNOPENED || isClean(${name}.run)`, recurs && not(MEMO)), () => {
        emitUpdate(at, union.step, values);
        code.do(js`${union.hasPassed} = true`);
        code.do(exit);
      });
      const trial = js`{ run: ${sink.opened}.run, value: ${values.value}, visible: ${values.visible} }`;
      code.if(js`(${union.trials} = addTrial(${union.trials}, ${index}, ${trial})).chosen`, exit);
    });

  if (waits(at, pipeline)) {
    return emitInTurn(at, true, emitTrial, (here) => {
      emitVerdict(here);
      emitFrom(here, union, index + 1);
    });
  }
  code.leavable('alternative', (leave) => {
    const giveUp = (isPure || hasRivals) && !hasListeners ? leave : undefined;
    code.leavable('steps', (exit) => emitTrial({ ...at, exit, giveUp }));
    emitVerdict(at);
  });
  if (recurs) code.do(js`noteLoss(${name}.run)`);
  emitFrom(at, union, index + 1);
}

/** Leaves an alternative that is not to be tried. */
function emitSkips(
  at: ValueAt,
  { step }: UnionAt,
  { hasRivals, discriminators, needsList }: Alternative,
  index: number,
): void {
  const { code, value, exit } = at;
  const isObject = hasRivals && at.isPresent;
  if (isObject) code.if(not(hasType(value, 'object')), exit);
  for (const { key, values } of discriminators) {
    const sent = emitRead(at, value, isObject, [key]).value;
    const isListed = or(...values.map((one) => js`${sent} === ${one as string}`));
    code.if(and(not(isListed), js`isJsonScalar(${sent})`, js`${sent} !== ''`), exit);
  }
  if (needsList) code.if(not(hasType(value, 'collection')), exit);
  if (at.unit.program.mode.partial || step.node.loosened)
    code.if(js`yieldsToOther(${stepName(at, step)}, ${index}, ${value})`, exit);
}
