import { demand, demandFunction } from '../errors/val-error.js';
import { pathOf, type Selector } from '../paths/selector.js';
import type {
  Action,
  AfterListener,
  BeforeListener,
  ChainNode,
  Cleaner,
  Describable,
  Modifiers,
  Pipeline,
  Step,
  StepOf,
  ValueCallback,
} from '../tree/nodes.js';
import type { Params, Rule } from '../tree/rule.js';
import { copyData } from '../values/copy.js';
import { checkAction } from './arguments.js';
import { checkMethods } from './check-methods.js';
import { buildNow, conditionOf, type ConditionOptions, type Draft, type Open } from './draft.js';
import { childAction, variantsAction } from './nested.js';
import * as checks from '../checks/index.js';

type Name = Selector<unknown> | string;
type Custom = StepOf<'custom'>['check'];

/** What a chain needs of the validator that it belongs to. */
export interface Host {
  readonly draft: Draft;
  createChild(build: (validator: unknown) => unknown): Describable;
}

export const emptyPipeline = (): Open<Pipeline> => ({ cleaners: [], steps: [], cascade: 'continue' });

/** Writes one chain. Users see it as a `Chain`, which offers the methods that fit their property. */
export class ChainBuilder {
  readonly #host: Host;
  readonly #chain: Open<ChainNode>;
  readonly #loop: Open<StepOf<'each'>> | undefined;

  /** With a `loop`, the checks go to each of its elements. */
  constructor(host: Host, chain: Open<ChainNode>, loop?: Step) {
    this.#host = host;
    this.#chain = chain;
    this.#loop = loop as Open<StepOf<'each'>> | undefined;
  }

  static {
    for (const [name, signature] of Object.entries(checkMethods)) {
      Reflect.set(this.prototype, name, function (this: ChainBuilder, ...args: unknown[]) {
        const rule: Rule = Reflect.get(checks, name);
        return this.#add(checkAction(rule, ...(signature as (...args: unknown[]) => Params[])(...args)));
      });
    }
    for (const name of ['when', 'unless', 'whenAsync', 'unlessAsync']) {
      Reflect.set(this.prototype, name, function (this: ChainBuilder, test: unknown, options?: ConditionOptions) {
        return this.#guard(name, test, options);
      });
    }
  }

  /** Adds a loop to the chain, and gives the builder for its elements. */
  static elements(builder: ChainBuilder, over: 'items' | 'values'): ChainBuilder {
    builder.#add({ kind: 'each', over, where: [], pipeline: emptyPipeline() });
    return new ChainBuilder(builder.#host, builder.#chain, builder.#pipeline.steps.at(-1));
  }

  static add(builder: ChainBuilder, action: Action): ChainBuilder {
    return builder.#add(action);
  }

  get #node(): Open<ChainNode> {
    this.#host.draft.edit();
    return this.#chain;
  }

  get #pipeline(): Open<Pipeline> {
    const node = this.#node;
    return (this.#loop?.pipeline as Open<Pipeline> | undefined) ?? node;
  }

  #add(action: Action): this {
    this.#pipeline.steps.push(Object.assign(action, { conditions: [], warning: false, stop: false }));
    return this;
  }

  #modify(call: string, modifiers: Partial<Modifiers>): this {
    const last = this.#pipeline.steps.at(-1);
    // A nested validator or a loop has no failure of its own to describe.
    demand(last && (modifiers.stop || !['child', 'each'].includes(last.kind)), call, 'a check right before it');
    Object.assign(last, modifiers);
    return this;
  }

  #guard(call: string, test: unknown, { scope = 'all' }: ConditionOptions = {}): this {
    demand(scope === 'all' || scope === 'last', call, "the scope 'all' or 'last'");
    const condition = conditionOf(test, call);
    const node = this.#node;
    for (const step of this.#pipeline.steps.slice(scope === 'all' ? 0 : -1))
      (step as Open<Step>).conditions.push(condition);
    if (scope === 'all' && node.dependents.length > 0) {
      node.dependents = [{ kind: 'when', condition, rules: node.dependents, otherwise: [] }];
    }
    return this;
  }

  #clean(cleaner: Cleaner): this {
    this.#pipeline.cleaners.push(cleaner);
    return this;
  }

  must(test: ValueCallback): this {
    return this.#add({ kind: 'must', test: demandFunction(test, 'must'), async: false });
  }

  mustAsync(test: ValueCallback): this {
    return this.#add({ kind: 'must', test: demandFunction(test, 'mustAsync'), async: true });
  }

  custom(check: Custom): this {
    return this.#add({ kind: 'custom', check: demandFunction(check, 'custom'), async: false });
  }

  customAsync(check: Custom): this {
    return this.#add({ kind: 'custom', check: demandFunction(check, 'customAsync'), async: true });
  }

  use(rule: Rule, params?: Params): this {
    return this.#add(checkAction(rule, params));
  }

  apply(fragment: (chain: this) => unknown): this {
    buildNow(fragment, 'apply', this);
    return this;
  }

  each(build: (element: ChainBuilder) => unknown): this {
    buildNow(build, 'each', ChainBuilder.elements(this, 'items'));
    return this;
  }

  where(predicate: ValueCallback): this {
    this.#host.draft.edit();
    demand(this.#loop, 'where', 'a chain from ruleForEach, ruleForValues or each');
    this.#loop.where.push(demandFunction(predicate, 'where'));
    return this;
  }

  setValidator(validator: unknown): this {
    return this.#add(childAction(validator));
  }

  childRules(build: (validator: unknown) => unknown): this {
    return this.setValidator(this.#host.createChild(build));
  }

  variants(kind: Name, cases: Record<string, Describable>): this {
    return this.#add(variantsAction(pathOf(kind), cases));
  }

  withMessage(message: string | ValueCallback): this {
    demand(typeof message === 'string' || typeof message === 'function', 'withMessage', 'a template or a function');
    return this.#modify('withMessage', { message });
  }

  withCode(code: string): this {
    demand(typeof code === 'string' && code, 'withCode', 'a text');
    return this.#modify('withCode', { code });
  }

  withState(state: unknown): this {
    return this.#modify('withState', { state });
  }

  asWarning(): this {
    return this.#modify('asWarning', { warning: true });
  }

  stopOnFail(): this {
    return this.#modify('stopOnFail', { stop: true });
  }

  withLabel(label: string): this {
    this.#pipeline.label = label;
    // The label of a `ruleForEach` also names the list, in the error for what is no list.
    if (this.#loop === this.#chain.steps[0]) this.#chain.label ??= label;
    return this;
  }

  withPath(path: Name): this {
    this.#node.reportAs = pathOf(path);
    return this;
  }

  cascade(mode: Pipeline['cascade']): this {
    demand(mode === 'stop' || mode === 'continue', 'cascade', "'stop' or 'continue'");
    this.#pipeline.cascade = mode;
    return this;
  }

  dependentRules(build: () => unknown): this {
    this.#host.draft.collect(this.#node.dependents, build, 'dependentRules');
    return this;
  }

  remote(...otherFields: Name[]): this {
    this.#node.remote = otherFields.map((field) => pathOf(field));
    return this;
  }

  trim(): this {
    return this.#clean({ kind: 'trim' });
  }

  toLowerCase(): this {
    return this.#clean({ kind: 'toLowerCase' });
  }

  default(value: unknown): this {
    return this.#clean({ kind: 'default', value: copyData(value) });
  }

  transform(transform: (value: unknown) => unknown): this {
    return this.#clean({ kind: 'transform', transform: demandFunction(transform, 'transform') });
  }

  beforeValidate(listener: BeforeListener): this {
    this.#node.before.push(demandFunction(listener, 'beforeValidate'));
    return this;
  }

  afterValidate(listener: AfterListener): this {
    this.#node.after.push(demandFunction(listener, 'afterValidate'));
    return this;
  }
}
