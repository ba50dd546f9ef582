import { isThenable } from '../errors/promises.js';
import { demand, demandFunction, ValError } from '../errors/val-error.js';
import type { Condition, ModelCallback, Pipeline, RuleNode, RuleTree, Step, Template } from '../tree/nodes.js';
import { pipelinesOf, stepsOf, visitRules } from '../tree/traverse.js';

/** A node while the builder may still write to it. */
export type Open<Node> = { -readonly [K in keyof Node]: Node[K] extends readonly (infer E)[] ? E[] : Node[K] };

export type Cascade = Pipeline['cascade'];

export interface ConditionOptions {
  /** `'last'` guards only the last check. The default guards every earlier one. */
  readonly scope?: 'all' | 'last';
}

/** A validator's tree, and the place in it where the next rule goes. */
export class Draft {
  readonly #tree: Open<RuleTree>;
  #current: RuleNode[];
  #frozen = false;
  readonly #validator: object;
  /** For the chains that set none. */
  cascade: Cascade = 'continue';

  constructor(validator: object) {
    this.#validator = validator;
    this.#tree = {
      name: validator.constructor.name,
      rules: (this.#current = []),
      templates: [],
      before: [],
      after: [],
    };
  }

  /** Every write starts here. */
  edit(): Open<RuleTree> {
    if (!this.#frozen) return this.#tree;
    throw new ValError('VAL_FROZEN', `${this.#tree.name} is already in use. Add all its rules before its first use.`);
  }

  add<Node extends RuleNode>(node: Node): Node {
    this.edit();
    this.#current.push(node);
    return node;
  }

  /** Sends the rules that `build` adds to `rules`. */
  collect(rules: RuleNode[], build: (validator?: object) => unknown, call: string): void {
    this.edit();
    const outer = this.#current;
    this.#current = rules;
    try {
      // A block that is written like `createValidator`'s function gets what it asks for.
      buildNow(build, call, build?.length > 0 ? this.#validator : undefined);
    } finally {
      this.#current = outer;
    }
  }

  template(path: Template['path']): Open<Template> {
    const { templates } = this.edit();
    const found = templates.find((template) => JSON.stringify(template.path) === JSON.stringify(path));
    return (found ?? templates[templates.push({ path }) - 1]) as Open<Template>;
  }

  finish(): RuleTree {
    if (!this.#frozen) {
      this.#frozen = true;
      freezeTree(this.#tree, this.cascade);
    }
    return this.#tree;
  }
}

/** Calls a function that adds rules. Rules added after an `await` would land outside their block, or too late. */
export function buildNow<Args extends unknown[]>(build: (...args: Args) => unknown, call: string, ...args: Args): void {
  demand(!isThenable(demandFunction(build, call)(...args)), call, 'a function that adds its rules without awaiting');
}

/** Its `cascade` stays open until the tree is finished, since the validator's own may be set after the chain. */
export const emptyPipeline = (): Open<Pipeline> => ({ cleaners: [], steps: [], cascade: undefined as never });

export function demandCascade(mode: Cascade): Cascade {
  demand(mode === 'stop' || mode === 'continue', 'cascade', "'stop' or 'continue'");
  return mode;
}

export function conditionOf(test: unknown, call: string): Condition {
  const [negated, async] = [call.startsWith('unless'), call.endsWith('Async')];
  return Object.freeze({ test: demandFunction(test, call) as ModelCallback, negated, async });
}

function freezeNode(node: object): void {
  for (const key in node) {
    const member: unknown = node[key as never];
    if (Array.isArray(member) && Object.hasOwn(node, key)) Object.freeze(member);
  }
  Object.freeze(node);
}

function freezeTree(tree: RuleTree, cascade: Cascade): void {
  visitRules(tree.rules, (node, around) => {
    if (around.some(({ kind }) => kind === 'include')) return;
    // Inner steps first, so that a condition rises through lists of lists.
    if (node.kind === 'chain') stepsOf(node).reverse().forEach(hoistConditions);
    if (node.kind === 'chain') freezePipeline(node, cascade);
    else freezeNode(node);
  });
  tree.templates.forEach(freezeNode);
  freezeNode(tree);
}

function freezePipeline(pipeline: Pipeline, cascade: Cascade): void {
  (pipeline as Open<Pipeline>).cascade ??= cascade;
  for (const step of pipeline.steps) {
    for (const inner of pipelinesOf(step)) freezePipeline(inner, cascade);
    if (step.kind === 'check') Object.values(Object.freeze(step.args)).forEach(freezeNode);
    freezeNode(step);
  }
  pipeline.cleaners.forEach(Object.freeze);
  freezeNode(pipeline);
}

/** A condition on every check of an element guards the loop itself, and so the `type` error for what is no list. */
function hoistConditions(step: Step): void {
  if (step.kind !== 'each') return;
  const inner = step.pipeline.steps as Open<Step>[];
  const shared = inner[0]?.conditions.filter((one) => inner.every(({ conditions }) => conditions.includes(one))) ?? [];
  (step as Open<Step>).conditions.push(...shared);
  for (const each of inner) each.conditions = each.conditions.filter((one) => !shared.includes(one));
}
