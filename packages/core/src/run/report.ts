import { unreadable, type Advice } from '../coerce/unreadable.js';
import { refusePromise } from '../errors/promises.js';
import type { Message } from '../locales/locale.js';
import { labelChoices, showsChoices } from '../messages/choices.js';
import { messageFor } from '../messages/choose.js';
import { render } from '../messages/render.js';
import { formatPath, shorten, type Path } from '../paths/path.js';
import type { FailureTemplate } from '../plan/failure-template.js';
import type { Failure } from '../tree/failure.js';
import type { ValueCallback } from '../tree/nodes.js';
import { globalState } from './global-state.js';
import { labelOf, patternsOf } from './labels.js';
import { indexAt, viewOf } from './run-view.js';
import { Sink } from './sink.js';
import { pathAt, segmentsOf, type Site } from './site.js';
import { THREW, RunState } from './state.js';

/** Adds a failure at a site. */
export function report(about: FailureTemplate, site: Site, sink: Sink): undefined {
  const { code, step } = about;
  if (step && globalState.watched) for (const observe of globalState.observers) observe(step);
  const list = about.warning ? 'warnings' : 'errors';
  if (!sink.takes(list)) return;
  const { run } = sink;
  sink.add(
    run.isTrial
      ? draft(code, pathAt(site), failureOf.bind(undefined, about, { ...site }))
      : failureOf(about, site, run),
    list,
  );
}

function failureOf(about: FailureTemplate, site: Site, run: RunState): Failure {
  const { code, params, state } = about;
  const message = textOf(about, site, run);
  const failure: Failure = { path: pathAt(site), segments: segmentsOf(site), code, message, params };
  return state === undefined ? failure : { ...failure, state: stateOf(state, site, run) };
}

/** A failure in a trial. It has just the code and the path until it is finished. */
type Draft = Failure & { readonly finish?: (run: RunState) => Failure; finished?: Failure };

const draft = (code: string, path: string, finish: Draft['finish']): Draft => ({ code, path, finish }) as Draft;

export const finished = (failure: Draft, run: RunState): Failure =>
  failure.finish ? (failure.finished ??= failure.finish(run)) : failure;

/** Adds the findings of a branch of the run. */
export function adopt(branch: RunState, sink: Sink): void {
  const { run } = sink;
  for (const list of LISTS) {
    for (const failure of branch.sink.all(list)) {
      if (sink.takes(list)) sink.add(run.isTrial ? failure : finished(failure, run), list);
    }
  }
  if (branch.deferredError) run.deferredError ??= branch.deferredError;
  if (branch.tooDeep) run.tooDeep ??= branch.tooDeep;
  run.hasRecurred ||= branch.hasRecurred;
}

const LISTS = ['errors', 'warnings'] as const;

const stateOf = (state: unknown, site: Site, run: RunState): unknown =>
  typeof state === 'function' ? describe(state as ValueCallback, 'withState', site, run) : state;

/** Calls a message or state function. The check has failed already, and a `TypeError` here must not undo that. */
function describe(callback: ValueCallback, method: string, site: Site, run: RunState): unknown {
  const result = run.attempt(() =>
    refusePromise(callback(site.value, site.model, viewOf(run, site)), method, 'customAsync'),
  );
  return result === THREW ? undefined : result;
}

function textOf(about: FailureTemplate, site: Site, run: RunState): string {
  const { locale } = run.settings;
  const label = labelOf(site, run);
  const advice = about.expected === undefined ? undefined : unreadable(about.expected, site.value, run.settings);
  const wording = advice ? advice.wording : about.wording;
  const last = about.rendered;
  if (last?.locale === locale && last.label === label && last.wording === wording) return last.text;
  return writeText(about, label, advice, site, run);
}

function writeText(
  about: FailureTemplate,
  label: string,
  advice: Advice | undefined,
  site: Site,
  run: RunState,
): string {
  const { locale } = run.settings;
  const wording = advice ? advice.wording : about.wording;
  const message = messageFor(advice ? { ...about, wording } : about, locale);
  if (typeof message === 'function') {
    const text = describe(message, 'withMessage', site, run) as string | undefined;
    return String(text ?? writeText({ ...about, message: undefined }, label, advice, site, run));
  }

  const located = namesTheSite(message) && { path: pathAt(site), value: site.value, index: `${indexAt(site) ?? ''}` };
  const choices = locale.labels && showsChoices(about.key) && labelChoices(about.params, patternsOf(site), locale);
  const text = render(message, Object.assign({ label }, located, about.params, choices, advice?.values), locale);
  if (!located && !choices && !advice?.values) about.rendered = { locale, label, wording, text };
  return text;
}

function namesTheSite(message: Message): boolean {
  return /\{(?:path|value|index)\}/.test(typeof message === 'string' ? message : Object.values(message).join());
}

/** Adds an error that binding found. No chain is at its place, so its label is the key as it came. */
export function reportAt(about: FailureTemplate, segments: Path, sink: Sink): void {
  const path = formatPath(segments);
  const finish = ({ settings: { locale } }: RunState): Failure => {
    const label = shorten(`${segments.findLast((segment) => typeof segment === 'string') ?? path}`);
    const message = render(messageFor(about, locale) as string, { label, path, ...about.params }, locale);
    return { path, segments, code: about.code, message, params: about.params };
  };
  sink.add(sink.run.isTrial ? draft(about.code, path, finish) : finish(sink.run), 'errors');
}
