import { overlaps, type Path } from '../paths/path.js';
import { callbacksOf, sees } from '../tree/callbacks.js';
import { factsOfPipeline, replacesValues } from '../tree/facts.js';
import type { ChainNode, Pipeline } from '../tree/nodes.js';
import { chainsOf, isRunning, pathsNamedBy, pipelinesOf, stepsOf, validatorsOf } from '../tree/traverse.js';
import type { Block, ChainPlan, EarlyChain, Guard, GuardedChain, PipelinePlan, StepPlan } from './nodes.js';
import { isPlainTest } from './steps.js';

// Every rule sees what `convert` and `anyOf` have made, whichever is written first. So where a rule that may read such a
// value would run before it is there, the chains that convert are run early. Their errors are held until their turn.

/** Marks the chains of a model that run early or share a value, and gives the early ones in stages. */
export function orderChains(block: Block, ruleSets: readonly string[]): EarlyChain[][] {
  const all = chainsIn(block, ruleSets);
  const stored = all.filter(({ chain }) => !chain.node.compute);
  const parsing = stored.filter(({ chain }) => chain.pipeline.parses);
  for (const { chain } of stored) {
    chain.sharesValue = parsing.some((other) => other.chain !== chain && overlaps(other.chain.path, chain.path));
    for (const step of stepsIn(chain.pipeline)) step.sharesValue = chain.sharesValue;
  }

  const isReadTooSoon = (one: GuardedChain, reads: (reader: GuardedChain, path: Path) => boolean): boolean =>
    (one.chain.pipeline.waits ? all : all.slice(0, all.indexOf(one))).some(
      (other) => other !== one && reads(other, one.chain.path),
    );
  const converting = stored.filter(({ chain }) => chain.pipeline.converts);
  const compared = parsing.filter((one) => isReadTooSoon(one, comparesParsed));
  // Conversions keep their written order, so those before an early one are early too.
  const count = compared.length > 0 ? Infinity : converting.findLastIndex((one) => isReadTooSoon(one, mayRead)) + 1;
  const needed = [...converting.slice(0, count), ...compared];
  const parents = needed.flatMap(({ guards }) => guards);
  const early = all.filter((one) => needed.includes(one) || parents.includes(one.chain));

  for (const one of early) {
    const { steps } = one.chain.pipeline;
    const end = steps.findLastIndex((step) => step.converts || (step.parses && compared.includes(one))) + 1;
    const later = parents.includes(one.chain) || steps.slice(end).every(isPlainTest) ? [] : steps.slice(end);
    one.chain.split = { early: steps.slice(0, steps.length - later.length), later };
  }
  return inStages(askersLast(early).map((one) => ({ ...one, waits: mayWait(one) })));
}

const mayWait = ({ chain, guards }: GuardedChain): boolean =>
  [...chain.split!.early, ...chain.blocked].some(({ waits }) => waits) ||
  chain.groupMember !== undefined ||
  guards.some((guard) => ('test' in guard ? guard.async : 'size' in guard));

/** The chains of the sets that are running, each with what it stands in. */
export function chainsIn({ rules }: Block, ruleSets: readonly string[], guards: readonly Guard[] = []): GuardedChain[] {
  return rules.flatMap((rule) => {
    const within = (block: Block | undefined, ...more: Guard[]): GuardedChain[] =>
      block ? chainsIn(block, ruleSets, [...guards, ...more]) : [];
    if (rule.kind === 'chain') return [{ chain: rule, guards }, ...within(rule.dependents, rule)];
    if (rule.kind === 'set') return isRunning(rule.names, ruleSets) ? within(rule.block) : [];
    if (rule.kind === 'include') return rule.group ? within(rule.block, rule.group) : within(rule.block);
    const { condition } = rule;
    return [...within(rule.block, condition), ...within(rule.otherwise, { ...condition, negated: !condition.negated })];
  });
}

const stepsIn = ({ steps }: Pick<PipelinePlan, 'steps'>): StepPlan[] =>
  steps.flatMap((step) => [step, ...step.pipelines.flatMap(stepsIn)]);

export const namesPath = ({ node }: ChainPlan, path: Path): boolean =>
  stepsOf(node).some((step) => pathsNamedBy(step).some((named) => overlaps(named, path)));

const comparesParsed = ({ chain }: GuardedChain, path: Path): boolean =>
  namesPath(chain, path) && stepsIn(chain.pipeline).some((step) => step.comparesParsed);

/** Whether a chain is about the value at a path, or has a function or a listener that gets the model. */
export function mayRead({ chain, guards }: GuardedChain, path: Path): boolean {
  if (guards.length > 0 || chain.groupMember || overlaps(chain.path, path) || namesPath(chain, path)) return true;
  return factsOfPipeline(chain.node).callbacks.some(
    ({ call, modelAt }) => modelAt !== undefined && sees(call, modelAt),
  );
}

/**
 * A condition or an argument must see converted values even on a chain that converts, and so must a nested validator.
 * So such a chain goes after the others, and takes along those that may depend on it.
 */
function askersLast(early: readonly GuardedChain[]): GuardedChain[] {
  const last: GuardedChain[] = [];
  for (const one of early) {
    const { chain, guards } = one;
    const steps = stepsIn({ steps: chain.split!.early });
    const asks = guards.some((guard) => 'test' in guard) || steps.some(looksUp);
    const takesModel = [chain.node, ...steps.flatMap(({ pipelines }) => pipelines.map(({ node }) => node))]
      .flatMap(callbacksOf)
      .some(({ call, modelAt }) => modelAt !== undefined && call.length !== modelAt);
    const follows = last.some(
      (other) =>
        guards.includes(other.chain) ||
        (!onlyReads(other.chain, chain) && (takesModel || overlaps(other.chain.path, chain.path))),
    );
    const nestsReader = early.slice(early.indexOf(one)).some((other) => onlyReads(chain, other.chain));
    if (asks || follows || nestsReader || !chain.pipeline.converts) last.push(one);
  }
  return [...early.filter((one) => !last.includes(one)), ...last];
}

/** Whether `inner` is about a part of the value of `outer`, which converts other parts only. */
const onlyReads = (outer: ChainPlan, inner: ChainPlan): boolean =>
  inner.path.length > outer.path.length &&
  overlaps(outer.path, inner.path) &&
  !convertsAt(outer.node, inner.path.slice(outer.path.length), []);

function convertsAt(pipeline: Pipeline, path: Path, around: readonly Pipeline[]): boolean {
  if (path.length === 0) return replacesValues(factsOfPipeline(pipeline));
  const within = (chain: ChainNode): boolean =>
    overlaps(chain.path, path) &&
    !around.includes(chain) &&
    convertsAt(chain, path.slice(chain.path.length), chain.path.length > 0 ? [] : [...around, chain]);
  return pipeline.steps.some(
    (step) =>
      /parse|schema|anyOf/.test(step.kind) ||
      pipelinesOf(step).some((inner) => convertsAt(inner, path.slice(1), [])) ||
      validatorsOf(step).some((validator) => chainsOf(validator.describe().rules).some(within)),
  );
}

const looksUp = ({ conditions, node }: StepPlan): boolean =>
  conditions.length > 0 || (node.kind === 'check' && Object.values(node.args).some(({ kind }) => kind !== 'constant'));

/** Chains overlap as long as none may read what another converts. */
function inStages(early: readonly EarlyChain[]): EarlyChain[][] {
  const stages: EarlyChain[][] = [];
  for (const one of early) {
    const stage = stages.at(-1);
    if (stage?.every((other) => !mayRead(one, other.chain.path) && !mayRead(other, one.chain.path))) stage.push(one);
    else stages.push([one]);
  }
  return stages;
}
