import type { Path } from '../paths/path.js';
import type { ChainNode, Describable, Pipeline, RuleNode, RuleTree, Step, StepOf, Template } from './nodes.js';

/**
 * Visits rules and the rules inside them (groups, sets, includes and dependents) in declaration order, with the nodes
 * around each. It does not enter nested validators.
 *
 * @example
 * visitRules(validator.describe().rules, (node, around) => console.log(node.kind, around.length));
 */
export function visitRules(
  rules: readonly RuleNode[],
  visit: (node: RuleNode, around: readonly RuleNode[]) => void,
  around: readonly RuleNode[] = [],
): void {
  for (const node of rules) {
    visit(node, around);
    const inner = rulesWithin(node);
    if (inner.length > 0) visitRules(inner, visit, [...around, node]);
  }
}

function rulesWithin(node: RuleNode): readonly RuleNode[] {
  if (node.kind === 'when') return [...node.rules, ...node.otherwise];
  if (node.kind === 'include') return node.tree.rules;
  return node.kind === 'set' ? node.rules : node.dependents;
}

/** Every chain among the rules, whatever guards it. */
export function chainsOf(rules: readonly RuleNode[]): ChainNode[] {
  const chains: ChainNode[] = [];
  visitRules(rules, (node) => node.kind === 'chain' && chains.push(node));
  return chains;
}

/** The pipelines inside a step: that of each element, of each slot of a tuple, or of each alternative. */
export function pipelinesOf(step: Step): readonly Pipeline[] {
  if (step.kind === 'each') return [step.pipeline];
  if (step.kind === 'tuple') return step.slots;
  return step.kind === 'anyOf' ? step.alternatives : [];
}

/** A pipeline's steps, with those of the pipelines inside them. */
export function stepsOf(pipeline: Pick<Pipeline, 'steps'>): Step[] {
  const steps: Step[] = [];
  for (const step of pipeline.steps) steps.push(step, ...pipelinesOf(step).flatMap(stepsOf));
  return steps;
}

/** The same, with the steps of the validators that they nest, at any depth. */
export function stepsWithin(pipeline: Pick<Pipeline, 'steps'>): Step[] {
  const steps = new Set(stepsOf(pipeline));
  const trees = new Set<RuleTree>();
  for (const step of steps) {
    for (const tree of validatorsOf(step).map((validator) => validator.describe())) {
      if (!trees.has(tree)) for (const inner of chainsOf(tree.rules).flatMap(stepsOf)) steps.add(inner);
      trees.add(tree);
    }
  }
  return [...steps];
}

/** The validators that a step hands its value to. */
export function validatorsOf(step: Step): Describable[] {
  if (step.kind === 'child') return [step.validator()];
  return step.kind === 'variants' ? Object.values(step.cases) : [];
}

/** The other properties of the model that a step's arguments name. */
export function pathsNamedBy(step: Step): Path[] {
  if (step.kind !== 'check') return [];
  return Object.values(step.args).flatMap((arg) =>
    arg.kind === 'property' ? [arg.path] : arg.kind === 'properties' ? arg.paths : [],
  );
}

/** Whether the step is a `convert` or a `convertAsync`. */
export const isConversion = (step: Step): step is StepOf<'parse'> => step.kind === 'parse' && step.converts === true;

/** A check's code, or for another step the name of its chain method: `parse` for a conversion. `withCode` does not change it. */
export function codeOf(step: Step): string {
  if (step.kind === 'check') return step.rule.code;
  if (step.kind === 'parse') return 'parse';
  if (step.kind === 'child' || step.kind === 'schema') return 'setValidator';
  return 'async' in step && step.async ? `${step.kind}Async` : step.kind;
}

/** A tree's templates, after those of the validators that it includes. Where two name one path, the later wins. */
export function templatesOf(tree: RuleTree): Template[] {
  const templates: Template[] = [];
  visitRules(tree.rules, (node) => node.kind === 'include' && templates.push(...node.tree.templates));
  return [...templates, ...tree.templates];
}

/** Whether the model must be an object. It need not be where the rules are all about the value itself, or convert it. */
export function expectsObject(chains: readonly ChainNode[]): boolean {
  if (chains.some(({ path, compute, steps }) => path.length === 0 && !compute && steps.some(isConversion)))
    return false;
  const hasProperties = ({ path, compute, steps }: ChainNode): boolean =>
    (!compute && typeof path[0] === 'string') ||
    steps.some((step) => step.kind === 'check' && step.args.fields?.kind === 'properties');
  return chains.some(hasProperties) || chains.every((chain) => chain.compute);
}

/** The key of the case that a kind selects, if it is listed. */
export function kindOf(step: StepOf<'variants'>, kind: unknown): string | undefined {
  const key = typeof kind === 'string' || typeof kind === 'number' || typeof kind === 'boolean' ? `${kind}` : undefined;
  return key !== undefined && Object.hasOwn(step.cases, key) ? key : undefined;
}

/** Whether a rule set with these names is among those asked for. */
export const isRunning = (names: readonly string[], sets: readonly string[]): boolean =>
  names.some((name) => sets.includes(name)) || sets.includes('*');
