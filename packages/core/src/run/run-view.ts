import type { Locale } from '../locales/locale.js';
import type { Path } from '../paths/path.js';
import { readPath } from '../paths/read.js';
import type { Run } from '../tree/run.js';
import { pathAt, type Site } from './site.js';
import { RunState } from './state.js';

/** The `run` argument of a callback. */
export class RunView implements Run {
  readonly context: unknown;
  readonly root: unknown;
  readonly parent: unknown;
  readonly locale: Locale;
  readonly signal: AbortSignal | undefined;
  readonly #run: RunState;
  readonly #site: Site | undefined;

  /** `owner` is the site of the model. In a view of the model as a whole, that is `site` too. */
  constructor(run: RunState, model: unknown, owner: Site | undefined, site: Site | undefined) {
    this.context = run.settings.context;
    this.root = model;
    this.parent = undefined;
    for (let at = owner; at; at = at.owner) {
      // A validator that the model was handed to as it is, as by `variants` on the root, has the same parent.
      if (at.place.isModel) continue;
      this.parent ??= at.model;
      this.root = at.model;
    }
    this.locale = run.settings.locale;
    this.signal = run.settings.signal;
    this.#run = run;
    this.#site = site;
  }

  get path(): string {
    return pathAt(this.#site);
  }

  get index(): number | undefined {
    return indexAt(this.#site);
  }

  /** A method of the view, so that a view from another loaded copy of core can be asked. */
  '~wasSentBlank'(): boolean {
    const site = this.#site;
    return site?.place.within === 'model' && wasBlanked(this.#run, site.model, site.place.path);
  }
}

/** The view for a callback that is about a value. */
export const viewOf = (run: RunState, site: Site): RunView => new RunView(run, site.model, site.owner, site);

/** The index of the nearest list element, at or above the site. */
export function indexAt(site: Site | undefined): number | undefined {
  for (let at = site; at; at = at.up) {
    const index = at.index ?? at.place.keys.findLast((key) => typeof key === 'number');
    if (index !== undefined) return index;
  }
  return undefined;
}

/** Whether the value at a path of a bound model is missing only because coercion took blank text for missing. */
export function wasBlanked(run: RunState, model: unknown, path: Path): boolean {
  const blanks = run.notes?.blanks;
  if (!blanks) return false;
  return path.some((key, depth) => blanks.get(readPath(model, path.slice(0, depth)))?.has(`${key}`));
}

/**
 * Whether the property that a callback is about was sent, and is missing only because coercion took its blank text
 * for missing. Such a property is not left out, so a partial model must check it.
 *
 * @example
 * custom((value, run) => { if (value === undefined && wasSentBlank(run)) run.addError('{label} cannot be cleared'); });
 */
export const wasSentBlank = (run: Run): boolean =>
  (run as Partial<RunView> | undefined)?.['~wasSentBlank']?.() === true;
