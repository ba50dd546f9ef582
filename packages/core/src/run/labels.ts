import { refusePromise } from '../errors/promises.js';
import { en } from '../locales/en.js';
import { lookUp } from '../messages/choose.js';
import { humanise } from '../messages/humanise.js';
import { formatPath, joinPaths, shorten } from '../paths/path.js';
import { read } from '../paths/read.js';
import type { Place } from '../plan/nodes.js';
import type { ChainNode, RuleTree } from '../tree/nodes.js';
import { chainsOf, templatesOf } from '../tree/traverse.js';
import { viewOf } from './run-view.js';
import { textOfPlace, type Site } from './site.js';
import { RunState } from './state.js';

/** The labels that a validator declares, by path. */
interface Declared {
  readonly templates: ReadonlyMap<string, string>;
  readonly chains: ReadonlyMap<string, ChainNode>;
}

const declared = new WeakMap<RuleTree, Declared>();

function declaredBy(tree: RuleTree): Declared {
  if (!declared.has(tree)) {
    const templates = templatesOf(tree).filter(({ label }) => label !== undefined);
    const chains = chainsOf(tree.rules).filter(({ label, labelFrom }) => (label ?? labelFrom) !== undefined);
    declared.set(tree, {
      templates: new Map(templates.map(({ path, label }) => [formatPath(path), label!])),
      chains: new Map(chains.map((chain) => [formatPath(chain.path), chain])),
    });
  }
  return declared.get(tree)!;
}

/** What messages call a value. An element, or a nested model as a whole, goes by the name of what holds it. */
export function labelOf(site: Site, run: RunState): string {
  const { locale } = run.settings;
  const isGiven = run.isLabelled || locale.labels !== undefined;
  for (let at: Site | undefined = site; at; at = at.up) {
    const label = (isGiven ? givenLabel(at, run) : undefined) ?? nameOf(at.place);
    if (label !== undefined) return label;
  }
  return (lookUp(locale, 'value') ?? en.messages.value) as string;
}

/** The label that the locale, the chain or a template gives to exactly this place, in that order. */
function givenLabel(site: Site, run: RunState): string | undefined {
  const { labels } = run.settings.locale;
  const translated = labels && patternsOf(site).reduce<unknown>((found, key) => found ?? read(labels, key), undefined);
  return (translated as string | undefined) ?? ownLabel(site.place.labels, site, run) ?? declaredLabel(site, run);
}

function ownLabel(labels: Place['labels'], site: Site, run: RunState): string | undefined {
  const labelFrom = labels?.labelFrom;
  if (!labelFrom) return labels?.label;
  const label = run.attempt(() => refusePromise(labelFrom(site.model, viewOf(run, site)), 'withLabel', 'customAsync'));
  return typeof label === 'string' && label !== '' ? shorten(label) : labels.label;
}

/** A template's label or, for a place that only an error names, that of the chain which is there. */
function declaredLabel(site: Site, run: RunState): string | undefined {
  let pattern = '';
  let label: string | undefined;
  for (let at: Site | undefined = site; at; at = at.up) {
    pattern = joinPaths(patternPart(at), pattern);
    if (at.place.within !== 'model') continue;
    // An outer validator knows best what the place is for: a billing or a shipping address.
    const { templates, chains } = declaredBy(at.place.tree);
    label = templates.get(pattern) ?? label ?? (site.place.labels ? undefined : ownLabel(chains.get(pattern), at, run));
  }
  return label;
}

const patternPart = ({ index, place }: Site): string => (index === undefined ? textOfPlace(place) : '[]');

/** The keys under which a locale may have a site's label: its path with `[]` for each element, then for each index. */
export function patternsOf(site: Site): string[] {
  let pattern = '';
  for (let at: Site | undefined = site; at; at = at.up) pattern = joinPaths(patternPart(at), pattern);
  if (!/\[\d/.test(pattern)) return [pattern];
  return [pattern, pattern.replace(/\[\d+\]|(\["(?:[^"\\]|\\.)*"\])/g, (_, quoted?: string) => quoted ?? '[]')];
}

function nameOf(place: Place): string | undefined {
  if (place.name === undefined && place.keys.length > 0) {
    const key = place.keys.findLast((segment) => typeof segment === 'string');
    place.name = key === undefined ? undefined : humanise(shorten(key));
  }
  return place.name;
}
