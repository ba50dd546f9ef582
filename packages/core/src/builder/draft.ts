import { isThenable } from '../errors/promises.js';
import { demand, demandFunction, ValError } from '../errors/val-error.js';
import type { Condition, ModelCallback, Pipeline, RuleNode, RuleTree, Template } from '../tree/nodes.js';
import { closeTree, freezeTree } from './finish.js';
import type { Cascade, Open } from './open.js';

export type { Cascade, Open };

export interface ConditionOptions {
  /** `'last'` guards only the last check. The default guards every earlier one. */
  readonly scope?: 'all' | 'last';
}

/** A validator's tree, and the place in it where the next rule goes. */
export class Draft {
  readonly #tree: Open<RuleTree>;
  #current: RuleNode[] = [];
  #closed = false;
  readonly #validator: object;
  /** For the chains that set none. */
  cascade: Cascade = 'continue';

  constructor(validator: object) {
    this.#validator = validator;
    this.#tree = {
      name: validator.constructor.name,
      rules: this.#current,
      templates: [],
      before: [],
      after: [],
    };
  }

  get isOpen(): boolean {
    return !this.#closed;
  }

  /** Every write starts here. */
  edit(): Open<RuleTree> {
    if (!this.#closed) return this.#tree;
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
    if (!found) templates.push({ path });
    return (found ?? templates.at(-1)) as Open<Template>;
  }

  /** The tree, to which nothing can be added from here on. It is enough for a run. */
  close(): RuleTree {
    if (!this.#closed) closeTree(this.#tree, this.cascade);
    this.#closed = true;
    return this.#tree;
  }

  /** The tree, frozen so that it can be handed out. Freezing takes longer than building it did. */
  finish(): RuleTree {
    const tree = this.close();
    if (!Object.isFrozen(tree)) freezeTree(tree);
    return tree;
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
