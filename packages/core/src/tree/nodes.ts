import type { Path } from '../paths/path.js';
import type { Failure } from './failure.js';
import type { Params, Rule } from './rule.js';
import type { Run } from './run.js';
import type { StandardSchema } from './standard-schema.js';

/** An error from `custom`. The path is relative to the value, and the message is a template. */
export interface CustomError {
  readonly path?: string | Path;
  readonly code?: string;
  readonly message?: string;
  readonly params?: Params;
  readonly state?: unknown;
}

export interface CustomRun<Context = unknown> extends Run<Context> {
  readonly addError: (error: string | CustomError) => void;
}

export interface BeforeEvent<T = unknown> {
  readonly model: T;
  readonly path: string;
  /** Not yet known to have its declared type. */
  readonly value: unknown;
}

export interface AfterEvent<T = unknown> extends BeforeEvent<T> {
  readonly isValid: boolean;
  readonly errors: readonly Failure[];
}

export type BeforeListener<T = unknown> = (event: BeforeEvent<T>) => unknown;
export type AfterListener<T = unknown> = (event: AfterEvent<T>) => unknown;
export type ModelCallback = (model: unknown, run: Run) => unknown;
export type ValueCallback = (value: unknown, model: unknown, run: Run) => unknown;

export interface Listeners {
  readonly before: readonly BeforeListener[];
  readonly after: readonly AfterListener[];
}

/** What `withDescription` and `withExample` say of a value or a model. It changes no verdict. */
export interface Annotations {
  readonly description?: string;
  readonly examples?: readonly unknown[];
}

/** A validator's rules as plain, frozen data. */
export interface RuleTree extends Listeners, Annotations {
  /** The validator's class name. */
  readonly name: string;
  readonly rules: readonly RuleNode[];
  readonly templates: readonly Template[];
}

export type RuleNode = ChainNode | WhenNode | SetNode | IncludeNode;

export interface Condition {
  readonly test: ModelCallback;
  /** True for `unless`. */
  readonly negated: boolean;
  readonly async: boolean;
}

export interface WhenNode {
  readonly kind: 'when';
  readonly condition: Condition;
  readonly rules: readonly RuleNode[];
  readonly otherwise: readonly RuleNode[];
}

export interface SetNode {
  readonly kind: 'set';
  readonly names: readonly string[];
  readonly rules: readonly RuleNode[];
}

export interface IncludeNode {
  readonly kind: 'include';
  readonly tree: RuleTree;
}

/** What is done to one value: a property, or each element of one. */
export interface Pipeline extends Annotations {
  readonly cleaners: readonly Cleaner[];
  readonly steps: readonly Step[];
  readonly cascade: 'continue' | 'stop';
  readonly label?: string;
  /** Gives the label from the model. Where it gives no text, the value is labelled as if it were not there. */
  readonly labelFrom?: ModelCallback;
}

/** One `ruleFor`. A `ruleForEach`, `ruleForValues` or `ruleForKeys` is a chain whose only step is `each`. */
export interface ChainNode extends Pipeline, Listeners {
  readonly kind: 'chain';
  /** The property, or the name of a computed value. */
  readonly path: Path;
  readonly compute?: ModelCallback;
  /** It is the chain of an entry of a proven validator, which `extend` may replace. */
  readonly isEntry?: boolean;
  /** Set by `withPath`. */
  readonly reportAs?: Path;
  /** Set by `remote`: the other fields that the server needs. */
  readonly remote?: readonly Path[];
  /** Rules that run if this chain found no error. */
  readonly dependents: readonly RuleNode[];
}

export type Cleaner =
  | { readonly kind: 'trim' | 'toLowerCase' | 'toUpperCase' | 'blankAsNull' | 'json' }
  | { readonly kind: 'normalize'; readonly form: 'NFC' | 'NFD' | 'NFKC' | 'NFKD' }
  | {
      readonly kind: 'default';
      readonly value: unknown;
      /** `'only'` is set by `partial`. */ readonly forNull?: true | 'only';
    }
  | { readonly kind: 'transform'; readonly transform: (value: unknown) => unknown };

export interface ComputedArgument {
  readonly kind: 'computed';
  readonly compute: ModelCallback;
  readonly async: boolean;
  /** Set by `map`. */
  readonly pick?: (value: unknown) => unknown;
}

export type Argument =
  | { readonly kind: 'constant'; readonly value: unknown }
  | { readonly kind: 'property'; readonly path: Path }
  | { readonly kind: 'properties'; readonly paths: readonly Path[] }
  | ComputedArgument;

/** Anything with a rule tree: a validator of this or another copy of core. */
export interface Describable {
  describe(): RuleTree;
}

export type Action =
  | { readonly kind: 'check'; readonly rule: Rule; readonly args: Readonly<Record<string, Argument>> }
  | { readonly kind: 'must'; readonly test: ValueCallback; readonly async: boolean }
  | { readonly kind: 'custom'; readonly check: (value: unknown, run: CustomRun) => unknown; readonly async: boolean }
  | {
      readonly kind: 'child';
      readonly validator: () => Describable;
      /** The class that was given in place of a validator, if one was. */
      readonly model?: object;
    }
  | { readonly kind: 'variants'; readonly path: Path; readonly cases: Readonly<Record<string, Describable>> }
  | { readonly kind: 'schema'; readonly schema: StandardSchema }
  | {
      readonly kind: 'parse';
      readonly parse: ValueCallback;
      /** Set by `convert` and `convertAsync`, whose result other chains see. */
      readonly converts?: boolean;
      readonly async?: boolean;
    }
  | {
      readonly kind: 'anyOf';
      readonly alternatives: readonly Pipeline[];
      /** Set by `partial`, `pick` and `omit`: the alternatives let properties be left out, or have lost some. */
      readonly loosened?: 'optional' | 'omitted';
    }
  | { readonly kind: 'tuple'; readonly slots: readonly Pipeline[] }
  | {
      readonly kind: 'each';
      readonly over: 'items' | 'values' | 'keys';
      readonly where: readonly ValueCallback[];
      readonly pipeline: Pipeline;
    };

export interface Modifiers {
  /** The step runs if all of them hold. */
  readonly conditions: readonly Condition[];
  readonly warning: boolean;
  /** Set by `stopOnFail`. */
  readonly stop: boolean;
  readonly message?: string | ValueCallback;
  readonly code?: string;
  readonly state?: unknown;
}

export type Step = Action & Modifiers;
export type StepOf<Kind extends Step['kind']> = Extract<Step, { kind: Kind }>;

/** `Intl` options for a number or a date, or a template in which `{value}` stands for the value. */
export type Format = string | Intl.NumberFormatOptions | Intl.DateTimeFormatOptions;

/** How one property is shown. */
export interface Template {
  readonly path: Path;
  readonly label?: string;
  readonly placeholder?: string;
  readonly dataType?: string;
  readonly uiHint?: string;
  readonly hidden?: { readonly showValue: boolean };
  readonly editable?: boolean;
  readonly order?: number;
  readonly displayFormat?: Format;
  readonly editorFormat?: Format;
  readonly nullText?: string;
  readonly meta?: Readonly<Record<string, unknown>>;
}
