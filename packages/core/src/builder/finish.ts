import type { Pipeline, RuleNode, RuleTree, Step, StepOf } from '../tree/nodes.js';
import { pipelinesOf } from '../tree/traverse.js';
import type { Cascade, Open } from './open.js';

/** Visits a validator's own rules. Those of an included one are finished already. */
function visitOwn(rules: readonly RuleNode[], visit: (node: RuleNode) => void): void {
  for (const node of rules) {
    visit(node);
    if (node.kind === 'include') continue;
    visitOwn(node.kind === 'chain' ? node.dependents : node.rules, visit);
    if (node.kind === 'when') visitOwn(node.otherwise, visit);
  }
}

/** Settles what had to wait for the last rule. */
export function closeTree(tree: RuleTree, cascade: Cascade): void {
  visitOwn(tree.rules, (node) => node.kind === 'chain' && closePipeline(node, cascade));
}

function closePipeline(pipeline: Pipeline, cascade: Cascade): void {
  (pipeline as Open<Pipeline>).cascade ??= cascade;
  for (const step of pipeline.steps) {
    if (step.kind === 'check') continue;
    // Inner steps first, so that a condition rises through lists of lists.
    for (const inner of pipelinesOf(step)) closePipeline(inner, cascade);
    if (step.kind === 'each') hoistConditions(step);
  }
}

/** A condition on every check of an element guards the loop itself, and so the `type` error for what is no list. */
function hoistConditions(step: StepOf<'each'>): void {
  const inner = step.pipeline.steps as Open<Step>[];
  const shared = inner[0]?.conditions.filter((one) => inner.every(({ conditions }) => conditions.includes(one))) ?? [];
  if (shared.length === 0) return;
  (step as Open<Step>).conditions.push(...shared);
  for (const each of inner) each.conditions = each.conditions.filter((one) => !shared.includes(one));
}

export function freezeTree(tree: RuleTree): void {
  visitOwn(tree.rules, (node) => (node.kind === 'chain' ? freezePipeline(node) : freezeNode(node)));
  tree.templates.forEach(freezeNode);
  freezeNode(tree);
}

function freezePipeline(pipeline: Pipeline): void {
  for (const step of pipeline.steps) {
    pipelinesOf(step).forEach(freezePipeline);
    if (step.kind === 'check') Object.values(Object.freeze(step.args)).forEach(freezeNode);
    freezeNode(step);
  }
  pipeline.cleaners.forEach(Object.freeze);
  freezeNode(pipeline);
}

function freezeNode(node: object): void {
  for (const member of Object.values(node)) if (Array.isArray(member)) Object.freeze(member);
  Object.freeze(node);
}
