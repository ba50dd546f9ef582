import { en } from '../locales/en.js';
import { humanise } from '../messages/humanise.js';
import { lookUp } from '../messages/render.js';
import { formatPath, shorten, type PathPattern } from '../paths/path.js';
import { read } from '../paths/read.js';
import type { RuleTree } from '../tree/nodes.js';
import { chainsOf, templatesOf } from '../tree/traverse.js';
import type { Site } from './site.js';

type Labels = Map<string, string>;
const declared = new WeakMap<RuleTree, { templates: Labels; chains: Labels }>();

function labelsOf(tree: RuleTree): { templates: Labels; chains: Labels } {
  const byPath = (nodes: readonly { path: PathPattern; label?: string }[]): Labels =>
    new Map(nodes.flatMap(({ path, label }) => (label === undefined ? [] : [[formatPath(path), label]])));
  if (!declared.has(tree))
    declared.set(tree, { templates: byPath(templatesOf(tree)), chains: byPath(chainsOf(tree.rules)) });
  return declared.get(tree)!;
}

/** The label that the locale, the chain or a template gives to exactly this place, in that order. */
function givenLabel(site: Site): string | undefined {
  const { run } = site.scope;
  const { labels } = run.settings.locale;
  const own = site.pipeline?.node.label;
  if (!labels && (own !== undefined || !run.labelled)) return own;

  let pattern: PathPattern = [];
  let fromTemplate: string | undefined;
  for (let at: Site | undefined = site; at; at = at.up) {
    pattern = at.index === undefined ? [...at.keys, ...pattern] : [null, ...pattern];
    if (at.up !== at.scope.owner) continue;
    // An outer validator knows best what the place is for: a billing or a shipping address.
    const { templates, chains } = labelsOf(at.scope.plan.tree);
    const path = formatPath(pattern);
    fromTemplate = templates.get(path) ?? fromTemplate ?? (site.pipeline ? undefined : chains.get(path));
  }
  const general = pattern.map((segment) => (typeof segment === 'number' ? null : segment));
  const translated = labels && (read(labels, formatPath(pattern)) ?? read(labels, formatPath(general)));
  return (translated as string | undefined) ?? own ?? fromTemplate;
}

function nameOf({ keys, index, pipeline }: Site): string | undefined {
  if (index !== undefined) return undefined;
  if (pipeline?.name !== undefined) return pipeline.name;
  const key = keys.findLast((segment) => typeof segment === 'string');
  const name = key === undefined ? undefined : humanise(shorten(key));
  if (pipeline) pipeline.name = name;
  return name;
}

/** What messages call a value. An element, or a nested model as a whole, goes by the name of what holds it. */
export function labelOf(site: Site): string {
  for (let at: Site | undefined = site; at; at = at.up) {
    const label = givenLabel(at) ?? nameOf(at);
    if (label !== undefined) return label;
  }
  return (lookUp(site.scope.run.settings.locale, 'value') ?? en.messages.value) as string;
}
