import { demand, demandFunction } from '../errors/val-error.js';
import { pathOf, type Selector } from '../paths/selector.js';
import type {
  Action,
  AfterListener,
  BeforeListener,
  ChainNode,
  Cleaner,
  Describable,
  ModelCallback,
  Modifiers,
  Pipeline,
  Step,
  StepOf,
  ValueCallback,
} from '../tree/nodes.js';
import type { Rule } from '../tree/rule.js';
import { copyData } from '../values/copy.js';
import { described, withOneMoreExample } from './annotations.js';
import { demandNoRules, demandOptions, ruleAction } from './arguments.js';
import { checkMethods } from './check-methods.js';
import { buildNow, conditionOf, demandCascade, emptyPipeline, type Cascade, type Draft, type Open } from './draft.js';
import { childAction, variantsAction, type FindValidator } from './nested.js';

type Name = Selector<unknown> | string;
type Build = (chain: ChainBuilder) => unknown;
type Loop = Open<StepOf<'each'>>;
type Custom = StepOf<'custom'>['check'];

/** What a chain needs of the validator that it belongs to. */
export interface Host {
  readonly draft: Draft;
  createChild(build: (validator: unknown) => unknown): Describable;
  readonly findValidator: FindValidator;
}

/** Writes one chain. Users see it as a `Chain`, which offers the methods that fit their property. */
export class ChainBuilder {
  readonly #host: Host;
  readonly #chain: Open<ChainNode>;
  readonly #target: Open<Pipeline>;
  /** The nearest loop around the target. */
  readonly #loop: Loop | undefined;

  /** The checks go to `target`: the chain itself, or a pipeline inside it for elements, a slot or an alternative. */
  constructor(host: Host, chain: Open<ChainNode>, target: Open<Pipeline> = chain, loop?: Loop) {
    this.#host = host;
    this.#chain = chain;
    this.#target = target;
    this.#loop = loop;
  }

  static {
    for (const [name, method] of checkMethods) {
      Reflect.set(this.prototype, name, function (this: ChainBuilder, ...args: unknown[]) {
        return this.#add(method(args, this.#target.steps));
      });
    }
    for (const name of ['when', 'unless', 'whenAsync', 'unlessAsync']) {
      Reflect.set(this.prototype, name, function (this: ChainBuilder, test: unknown, options: unknown) {
        return this.#guard(name, test, options);
      });
    }
    for (const kind of ['trim', 'toLowerCase', 'toUpperCase', 'blankAsNull', 'json'] as const) {
      Reflect.set(this.prototype, kind, function (this: ChainBuilder, surplus: unknown) {
        demandNoRules(surplus, kind);
        return this.#clean({ kind });
      });
    }
  }

  /** Adds a loop to the chain, and gives the builder for its elements. */
  static elements(builder: ChainBuilder, over: Loop['over']): ChainBuilder {
    const pipeline = emptyPipeline();
    builder.#add({ kind: 'each', over, where: [], pipeline });
    return new ChainBuilder(builder.#host, builder.#chain, pipeline, builder.#target.steps.at(-1) as Loop);
  }

  static pipelineOf(builder: ChainBuilder): Open<Pipeline> {
    return builder.#pipeline;
  }

  static add(builder: ChainBuilder, action: Action): ChainBuilder {
    return builder.#add(action);
  }

  get #node(): Open<ChainNode> {
    this.#host.draft.edit();
    return this.#chain;
  }

  get #pipeline(): Open<Pipeline> {
    this.#host.draft.edit();
    return this.#target;
  }

  #add(action: Action): this {
    const step = action as Open<Step>;
    step.conditions = [];
    step.warning = false;
    step.stop = false;
    this.#pipeline.steps.push(step);
    return this;
  }

  /** A pipeline for each of the functions, with the checks that it adds. */
  #pipelines(builds: Build[], call: string): Pipeline[] {
    demand(builds.length > 0, call, 'a function for each of its chains');
    return builds.map((build) => {
      const pipeline = emptyPipeline();
      buildNow(build, call, new ChainBuilder(this.#host, this.#node, pipeline, this.#loop));
      return pipeline;
    });
  }

  #modify(call: string, modifiers: Partial<Modifiers>): this {
    const last = this.#pipeline.steps.at(-1);
    // A nested validator or a loop has no failure of its own to describe.
    demand(last && (modifiers.stop || !['child', 'each'].includes(last.kind)), call, 'a check right before it');
    Object.assign(last, modifiers);
    return this;
  }

  #guard(call: string, test: unknown, options: unknown): this {
    const { scope = 'all' } = demandOptions(options, ['scope'], call);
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
    demand(this.#loop?.over !== 'keys', cleaner.kind, 'a chain for values; to change a key, use convert()');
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

  use(rule: Rule, params?: unknown): this {
    return this.#add(ruleAction(rule, params));
  }

  parse(parse: ValueCallback): this {
    return this.#add({ kind: 'parse', parse: demandFunction(parse, 'parse') });
  }

  convert(convert: ValueCallback): this {
    return this.#add({ kind: 'parse', parse: demandFunction(convert, 'convert'), converts: true });
  }

  convertAsync(convert: ValueCallback): this {
    return this.#add({ kind: 'parse', parse: demandFunction(convert, 'convertAsync'), converts: true, async: true });
  }

  apply(fragment: (chain: this) => unknown): this {
    buildNow(fragment, 'apply', this);
    return this;
  }

  each(build: Build): this {
    buildNow(build, 'each', ChainBuilder.elements(this, 'items'));
    return this;
  }

  tuple(...slots: Build[]): this {
    return this.#add({ kind: 'tuple', slots: this.#pipelines(slots, 'tuple') });
  }

  anyOf(...alternatives: Build[]): this {
    return this.#add({ kind: 'anyOf', alternatives: this.#pipelines(alternatives, 'anyOf') });
  }

  where(predicate: ValueCallback): this {
    demand(this.#loop?.pipeline === this.#pipeline, 'where', 'a chain from ruleForEach, its kin or each');
    this.#loop.where.push(demandFunction(predicate, 'where'));
    return this;
  }

  setValidator(validator: unknown, surplus?: unknown): this {
    demandNoRules(surplus, 'setValidator');
    return this.#add(childAction(validator, this.#host.findValidator));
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

  withLabel(label: string | ModelCallback): this {
    const key = typeof label === 'function' ? 'labelFrom' : 'label';
    demand(key === 'labelFrom' || typeof (label ?? '') === 'string', 'withLabel', 'a text or a function');
    this.#pipeline[key] = label as never;
    // The label of a `ruleForEach` also names the list, in the error for what is no list.
    if (this.#target === (this.#chain.steps[0] as Loop | undefined)?.pipeline) this.#chain[key] ??= label as never;
    return this;
  }

  withDescription(text: string): this {
    Object.assign(this.#pipeline, described(text));
    return this;
  }

  withExample(value: unknown): this {
    Object.assign(this.#pipeline, withOneMoreExample(this.#pipeline, value));
    return this;
  }

  withPath(path: Name): this {
    this.#node.reportAs = pathOf(path);
    return this;
  }

  cascade(mode: Cascade): this {
    this.#pipeline.cascade = demandCascade(mode);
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

  normalize(form: 'NFC' | 'NFD' | 'NFKC' | 'NFKD' = 'NFC'): this {
    demand(['NFC', 'NFD', 'NFKC', 'NFKD'].includes(form), 'normalize', 'NFC, NFD, NFKC or NFKD');
    return this.#clean({ kind: 'normalize', form });
  }

  default(value: unknown, options?: unknown): this {
    const { forNull = false } = demandOptions(options, ['forNull'], 'default');
    demand(typeof forNull === 'boolean', 'default', 'true or false for forNull');
    return this.#clean({ kind: 'default', value: copyData(value), ...(forNull && { forNull }) });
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
