import { unreadable } from '../coerce/unreadable.js';
import { refusePromise } from '../errors/promises.js';
import { render } from '../messages/render.js';
import { formatPath, shorten, type Path } from '../paths/path.js';
import type { Failure } from '../tree/failure.js';
import type { ValueCallback } from '../tree/nodes.js';
import { complaint, messageFor, type Complaint } from './complaint.js';
import { globalState } from './global-state.js';
import { labelOf } from './labels.js';
import type { Sink } from './sink.js';
import { reach, RunView, segmentsOf, type Site } from './site.js';
import type { RunState } from './state.js';

/** Calls a message or state function. The check has failed already, and a `TypeError` here must not undo that. */
function callFor(site: Site, callback: ValueCallback, method: string): unknown {
  try {
    return refusePromise(callback(site.value, site.scope.model, new RunView(site.scope, site)), method, 'customAsync');
  } catch (error) {
    return site.scope.run.excuse(error);
  }
}

function textOf(about: Complaint, site: Site, path: string): string {
  const { locale } = site.scope.run.settings;
  const label = labelOf(site);
  if (about.key === 'type' && typeof site.value === 'string') {
    const { wording, values } = unreadable(about.params.expected as string, site.value, site.scope.run.settings);
    about = { ...about, wording, params: { ...about.params, ...values }, rendered: undefined };
  }
  if (about.rendered?.locale === locale && about.rendered.label === label) return about.rendered.text;

  const message = messageFor(about, locale);
  if (typeof message === 'function') {
    return String(
      (callFor(site, message, 'withMessage') as string | undefined) ??
        textOf({ ...about, message: undefined }, site, path),
    );
  }
  const values = { label, path, value: site.value, index: `${new RunView(site.scope, site).index ?? ''}` };
  const text = render(message, { ...values, ...about.params }, locale);
  if (!/\{(?:path|value|index)\}/.test(JSON.stringify(message))) about.rendered = { locale, label, text };
  return text;
}

/** The path as text. A chain's part of it is written once. */
function pathOf({ up, rule, keys }: Site): string {
  const above = up ? pathOf(up) : '';
  const own = rule ? (rule.text ??= formatPath(keys)) : formatPath(keys);
  return above === '' || own === '' || own[0] === '[' ? above + own : `${above}.${own}`;
}

/** Adds a failure at a site. */
export function report(site: Site, sink: Sink, about: Complaint): undefined {
  const { run } = site.scope;
  const { code, params, state, step, warning } = about;
  if (step) for (const observe of globalState.observers) observe(step);
  if (warning ? sink.warningsSoFar > run.settings.maxErrors : run.isFull(sink)) return;

  const segments = segmentsOf(site);
  const path = pathOf(site);
  const failure: Failure = { path, segments, code, message: textOf(about, site, path), params };
  if (state !== undefined) {
    Object.assign(failure, {
      state: typeof state === 'function' ? callFor(site, state as ValueCallback, 'withState') : state,
    });
  }
  // A repeated `type` error still fails its chain. It is dropped at the end, so it must not count towards the limit.
  if (code === 'type' && !warning && (run.mistyped ??= new Set()).size === run.mistyped.add(path).size) run.limit++;
  sink.add(failure, warning ? 'warnings' : 'errors');
}

/** Adds an error that binding found. No chain is at its place, so its label is the key as it came. */
export function reportAt(run: RunState, segments: Path, about: Complaint): void {
  const { locale } = run.settings;
  const path = formatPath(segments);
  const label = shorten(`${segments.findLast((segment) => typeof segment === 'string') ?? path}`);
  const message = render(messageFor(about, locale) as string, { label, path, ...about.params }, locale);
  run.sink.add({ path, segments, code: about.code, message, params: about.params }, 'errors');
}

export function reportUnknownKey(run: RunState, holder: Path, key: string): void {
  if (run.isFull(run.sink)) return;
  const segments = [...holder, key];
  if (reach(run, segments) === 'within') reportAt(run, segments, complaint('unknownKey'));
}

export const tooDeep = (run: RunState): Complaint =>
  complaint('maxDepth', undefined, { params: { max: run.settings.maxDepth } });
