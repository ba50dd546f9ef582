import { hasText } from '../checks/visible.js';
import { readAs } from '../coerce/read-as.js';
import { refusePromise } from '../errors/promises.js';
import { formatPath, type Path } from '../paths/path.js';
import type { ChainPlan } from '../plan/nodes.js';
import type { Shape } from '../plan/shape.js';
import type { Settings } from '../run/options.js';
import { RunView } from '../run/run-view.js';
import { addressOf, type Site } from '../run/site.js';
import { RunState } from '../run/state.js';
import type { Cleaner } from '../tree/nodes.js';
import { copyData } from '../values/copy.js';
import { valueTypes } from '../values/value-types.js';

/**
 * Reads one value as its type and applies its cleaners, in the order in which they were declared. `address` is where
 * the value is, which is needed only for `json`.
 */
export function clean(raw: unknown, shape: Cleaning, run: RunState, address?: Path): unknown {
  const { readsAs, cleaners } = shape;
  let value = raw;
  let isJson = false;
  // These two look at text as it came, since coercion would make it missing or wrap it in a list.
  if (typeof raw === 'string' && cleaners.length > 0) {
    if (!hasText(raw) && cleaners.some(({ kind }) => kind === 'blankAsNull')) value = null;
    isJson = value !== null && cleaners.some(({ kind }) => kind === 'json');
    if (isJson) value = readJson(raw, run);
    if (value === BROKEN) return raw;
  }
  value = readAs(readsAs, value, run.settings);
  for (const cleaner of cleaners) {
    try {
      value = applyCleaner(cleaner, value, readsAs, run.settings);
    } catch (error) {
      run.deferError(error);
    }
  }
  if (isJson && typeof value === 'string' && address) (run.note().jsonTexts ??= new Set()).add(formatPath(address));
  return value;
}

type Cleaning = Pick<Shape, 'readsAs' | 'cleaners'>;

export function applyCleaner(cleaner: Cleaner, value: unknown, type: string | undefined, settings: Settings): unknown {
  if (cleaner.kind === 'default') {
    const isFilled =
      value === undefined ? !settings.partial && cleaner.forNull !== 'only' : value === null && cleaner.forNull;
    return isFilled ? fresh(cleaner.value) : value;
  }
  if (cleaner.kind === 'transform') {
    if (value == null) return value;
    // Text that is made from a number has the plain notation. In German, `String(1.125)` would be read as 1125.
    const reading =
      settings.coerce === 'locale' && valueTypes.numeric(value) ? { ...settings, coerce: true } : settings;
    return readAs(type, refusePromise(cleaner.transform(value), 'transform', 'customAsync'), reading);
  }
  if (typeof value !== 'string' || cleaner.kind === 'json') return value;
  if (cleaner.kind === 'blankAsNull') return hasText(value) ? value : null;
  return readAs(type, cleaner.kind === 'normalize' ? value.normalize(cleaner.form) : value[cleaner.kind](), settings);
}

const fresh = (value: unknown): unknown =>
  typeof value === 'function' ? refusePromise(value(), 'default', 'customAsync') : copyData(value);

const BROKEN = Symbol('broken');

/** Broken text stays as it is. The run notes it, so that the chain gives the error in its turn. */
function readJson(text: string, run: RunState): unknown {
  if (run.settings.coerce && !hasText(text)) return undefined;
  try {
    // A file that was saved on Windows may begin with a byte-order mark.
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    (run.note().brokenJson ??= new Set()).add(text);
    return BROKEN;
  }
}

/** The value of a chain that computes it. It is nowhere in the model, so it is cleaned here and not with the input. */
export function computeValue({ node }: ChainPlan, model: unknown, owner: Site | undefined, run: RunState): unknown {
  const value = refusePromise(node.compute!(model, new RunView(run, model, owner, owner)), 'ruleFor', 'mustAsync');
  const { cleaners, path } = node;
  return cleaners.length > 0
    ? clean(value, { readsAs: undefined, cleaners }, run, [...addressOf(owner), ...path])
    : value;
}
