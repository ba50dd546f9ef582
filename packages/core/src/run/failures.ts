import { refusePromise } from '../errors/promises.js';
import type { Path } from '../paths/path.js';
import { canHold, readPath } from '../paths/read.js';
import { failureTemplate, typeTemplate, wrongType, type FailureTemplate } from '../plan/failure-template.js';
import type { ModelPlan, StepPlan } from '../plan/nodes.js';
import { placeAt } from '../plan/place.js';
import type { Step, StepOf } from '../tree/nodes.js';
import type { AnyRule, Params } from '../tree/rule.js';
import { codeOf } from '../tree/traverse.js';
import { labelOf } from './labels.js';
import { report } from './report.js';
import { Sink } from './sink.js';
import { siteAt, siteBelow, siteBeside, type Site } from './site.js';
import { RunState } from './state.js';

// How each kind of step fails. Both engines call these, and only when something has failed.

/** The value is not of the type that the step needs. */
export function failType(step: StepPlan, site: Site, sink: Sink): undefined {
  return report((step.typeTemplate ??= typeTemplate(step.node as Step)), site, sink);
}

/** A check with constant arguments gave `verdict` in place of `true`. */
export function failCheck(step: StepPlan<'check'>, site: Site, sink: Sink, verdict?: unknown): undefined {
  refuseCheckPromise(verdict);
  const { node, params } = step;
  const explained = step.explain?.(site.value, params);
  if (explained && Object.keys(explained).length > 0) return failCheckWith(node, params, explained, site, sink);
  return report((step.template ??= checkTemplate(node, params, {}, site, sink.run)), site, sink);
}

/** A check failed with these arguments. `explained` is what it says of the value, and absent if they made no sense. */
export function failCheckWith(
  step: StepOf<'check'>,
  args: Params,
  explained: Params | undefined,
  site: Site,
  sink: Sink,
): undefined {
  return report(checkTemplate(step, args, explained, site, sink.run), site, sink);
}

export const refuseCheckPromise = (verdict: unknown): unknown =>
  refusePromise(verdict, 'use', 'async: true in the rule, and validateAsync');

function checkTemplate(
  step: StepOf<'check'>,
  args: Params,
  explained: Params | undefined,
  site: Site,
  run: RunState,
): FailureTemplate {
  const rule: AnyRule = step.rule;
  const isSound = explained !== undefined;
  const params: Record<string, unknown> = Object.assign({}, (isSound && rule.show?.(args)) || args, explained);
  const labelAt = (path: Path): string => labelOf(siteBeside(site, path), run);
  // Another property's value is as private as this one's, so it is named where that reads well.
  for (const name of Object.keys(step.args)) {
    const arg = step.args[name]!;
    if (arg.kind === 'properties') params[name] = arg.paths.map(labelAt);
    else if (arg.kind === 'property' && (name === 'other' || !isSound)) params[name] = labelAt(arg.path);
    else if (arg.kind === 'computed' && rule.equality) delete params[name];
  }
  const wording = rule.wording?.(params, step.args);
  return failureTemplate(rule.code, step, { params, wording, fallback: rule.message, translations: rule.translations });
}

/** A predicate gave `verdict` in place of `true`. */
export function failMust(step: StepPlan<'must'>, site: Site, sink: Sink, verdict?: unknown): undefined {
  refusePromise(verdict, 'must');
  return report((step.template ??= failureTemplate(codeOf(step.node), step.node)), site, sink);
}

/** The value has a kind that `variants` does not list. */
export function failKind(step: StepPlan<'variants'>, site: Site, sink: Sink): undefined {
  const { node } = step;
  step.template ??= failureTemplate('variants', node, { key: 'oneOf', params: { values: Object.keys(node.cases) } });
  return report(step.template, siteBelow(site, node.path), sink);
}

/** The one error of a step that has no rule to describe it, under the name of its kind. */
export function failStep(step: StepPlan<'anyOf' | 'tuple' | 'parse' | 'json'>, site: Site, sink: Sink): undefined {
  const node = step.kind === 'json' ? undefined : step.node;
  const params = step.kind === 'tuple' ? { length: step.pipelines.length } : undefined;
  return report((step.template ??= failureTemplate(step.kind, node, { wording: 'default', params })), site, sink);
}

/** A parent of the chain's property is no object, or no list where an index is read from it. */
export function failParent(site: Site, sink: Sink): undefined {
  const { path } = site.place;
  const depth = path.findIndex((key, at) => !canHold(readPath(site.model, path.slice(0, at)), key));
  const keys = path.slice(0, depth);
  const expected = typeof path[depth] === 'number' ? 'array' : 'object';
  return report(wrongType(expected), siteBeside(site, keys, readPath(site.model, keys)), sink);
}

/** The model is not what its validator expects. */
export function failModel({ tree }: ModelPlan, model: unknown, owner: Site | undefined, sink: Sink): undefined {
  return report(wrongType('object'), siteAt(placeAt(tree, 'model', []), owner, model, model), sink);
}

export const tooDeep = (run: RunState): FailureTemplate =>
  failureTemplate('maxDepth', undefined, { params: { max: run.settings.maxDepth } });
