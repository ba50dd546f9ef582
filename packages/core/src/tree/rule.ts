import type { ValueType } from '../values/value-types.js';
import type { Run } from './run.js';

export type Params = Readonly<Record<string, unknown>>;
export type JsonSchema = Record<string, unknown>;
export type JsonSchemaTarget = 'draft-2020-12' | 'draft-07' | 'openapi-3.0';

/** A check: what `defineRule` returns, or an instance of a class with these members. */
export interface Rule<V = unknown, P extends object = Params> {
  /** Names its errors and its message in a locale. */
  readonly code: string;
  /** The type that it applies to. Any other value gets a `type` error and does not reach `test`. */
  readonly type?: ValueType | (string & {});
  /** Passes by returning `true`. It gets `run` if it declares three parameters. */
  test(value: V, params: P, run: Run): boolean | PromiseLike<boolean>;
  /** Default parameters, which `use(rule, params)` overrides. */
  readonly params?: P;
  /** The template to use where the locale has none for the code. */
  readonly message?: string;
  /** `message` in other languages, by language tag. A locale's own text for the code wins. */
  readonly translations?: Readonly<Record<string, string>>;
  /** What the check means in JSON Schema. Without it the check is listed under `x-val-unchecked`. */
  readonly jsonSchema?: JsonSchema | { of(params: P, target: JsonSchemaTarget): JsonSchema | undefined }['of'];
  /** The JSON Schema accepts more than the check does, so the check is listed as unchecked too. */
  readonly approximate?: boolean;
  /** `test` returns a promise. */
  readonly async?: boolean;
  /** `test` also sees undefined and null, which other checks skip. */
  readonly seesMissing?: boolean;
  /** A failure ends the chain, as that of a presence or type check does. */
  readonly endsChain?: boolean;
  /** Set on Val's own checks. */
  readonly builtIn?: boolean;
  /** Whether the parameters make sense. Constants that do not are refused; looked-up values fail the check. */
  accepts?(params: P): boolean;
}

/** What the engine reads beyond a `Rule`. It is kept out of the public type so that it can change. */
export interface RuleTraits<V = unknown, P extends object = Params> {
  /** The type, where it follows from the constant parameters. */
  typeFor?(params: Partial<P>): ValueType | undefined;
  /** The type that binding reads text as, where it is not simply the type. */
  readAs?(params: Partial<P>): string | undefined;
  /** Marks a type check, whose modifiers also apply to its `type` error. It is what that error expects. */
  readonly expects?: string;
  /** The parameters as an error shows them. */
  show?(params: P): Params;
  /** Further parameters of an error, which depend on the value that failed. */
  explain?(value: V, params: P): Params;
  /** Picks a wording, such as `exact` for the message `length.exact`. `args` tell a field from a constant. */
  wording?(shown: Params, args?: Readonly<Record<string, { readonly kind: string }>>): string | undefined;
  /** It compares for equality: a missing argument is compared too, and a looked-up one is never shown. */
  readonly equality?: boolean;
  /** A quicker `test` for these constant parameters. */
  specialise?(params: P): ((value: V) => boolean) | undefined;
}

export type AnyRule = Rule & RuleTraits;

/** What a parameter holds. A `key` picks a part of each element, a `predicate` tests each, and `fields` are paths. */
type ParameterKind =
  | 'count'
  | 'number'
  | 'bound'
  | 'value'
  | 'values'
  | 'text'
  | 'texts'
  | 'flag'
  | 'pattern'
  | 'fields'
  | 'key'
  | 'predicate';

/** What ISO text names: a day or an instant, or a time of day. */
export type IsoOrder = 'date' | 'time';

/** What the builder and stored rules read from the definition of one of Val's own checks. */
export interface Signature {
  /** The kind of each parameter, with `?` if it is optional. A chain takes the others in order, and these by name. */
  readonly parameters?: Readonly<Record<string, ParameterKind | `${ParameterKind}?`>>;
  /** The text that it passes names a time. A later check in the chain with a parameter `iso` gets this for it. */
  readonly orders?: IsoOrder;
}

/**
 * One of Val's own checks.
 *
 * @example
 * checks.length.parameters; // { min: 'count', max: 'count' }
 */
export type BuiltInCheck = Rule & Signature & Pick<RuleTraits, 'readAs' | 'show'>;
