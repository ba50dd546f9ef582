import type { Rule } from '@val/core';
import type { Template } from '@val/core/tree';

/**
 * Rules as JSON.
 *
 * @example
 * const rules: RuleDocument = { version: 1, fields: [{ name: 'age', type: 'integer', rules: ['required'] }] };
 */
export interface RuleDocument extends StoredModel {
  readonly $schema?: string;
  readonly version: 1;
  readonly name?: string;
  readonly fields: readonly Entry[];
  /** Models that are used in several places, or inside themselves. */
  readonly definitions?: Readonly<Record<string, StoredModel>>;
  readonly lookups?: Readonly<Record<string, readonly LookupItem[]>>;
  /** The checks here that are Val's own, even if the application supplies one of the same name. */
  readonly builtIn?: readonly string[];
  /** What the validator checks and this document cannot. */
  readonly serverOnly?: readonly ServerOnlyRule[];
}

export interface ServerOnlyRule {
  readonly path: string;
  readonly check: string;
  readonly reason: string;
}

/** An object's rules: its `fields`, or the name of a `definition`, where `#` is the document itself. */
export interface StoredModel {
  /** For people and language models. On a field these two are the field's own. */
  readonly description?: string;
  readonly examples?: readonly unknown[];
  readonly fields?: readonly Entry[];
  /** Fields that have no entry, and that expressions and arguments may read all the same. */
  readonly otherFields?: readonly string[];
  readonly definition?: string;
  /** On a field, its own. On the document or a definition, the default for its fields. */
  readonly cascade?: 'stop' | 'continue';
}

export type Entry = StoredField | StoredGroup;

/** Expressions. The rule runs if every `when` is truthy and no `unless` is. */
export interface Guarded {
  readonly when?: string | readonly string[];
  readonly unless?: string | readonly string[];
}

export interface StoredGroup {
  readonly when?: string;
  readonly unless?: string;
  readonly ruleSet?: string | readonly string[];
  /** Its condition is not in the document, so it never runs. */
  readonly serverOnly?: true;
  readonly fields: readonly Entry[];
  readonly otherwise?: readonly Entry[];
}

export type FieldType = 'text' | 'integer' | 'number' | 'boolean' | 'date' | 'reference' | 'object' | 'list';

/** The rules of one value: a field, or each item of one. */
export interface StoredValue extends StoredModel, Guarded {
  readonly type?: FieldType;
  /** For a reference: the name of its list. */
  readonly lookup?: string;
  readonly label?: string;
  /** An expression that gives the label in messages. */
  readonly labelFrom?: string;
  readonly clean?: readonly StoredCleaner[];
  readonly rules?: readonly (string | StoredRule)[];
  readonly items?: StoredValue;
  readonly values?: StoredValue;
  readonly keys?: StoredValue;
  /** For items, values and keys: which of them are checked. */
  readonly where?: string | readonly string[];
}

export const PLAIN_CLEANERS = [
  'trim',
  'toLowerCase',
  'toUpperCase',
  'normalize',
  'blankAsNull',
  'json',
  'serverOnly',
] as const;

export type StoredCleaner =
  | (typeof PLAIN_CLEANERS)[number]
  | { readonly default: unknown; readonly forNull?: boolean }
  | { readonly normalize: 'NFC' | 'NFD' | 'NFKC' | 'NFKD' };

export interface Display extends Omit<Template, 'path' | 'hidden'> {
  readonly hidden?: boolean | Template['hidden'];
}

export interface StoredField extends Omit<StoredValue, 'where'>, Display {
  /** A path such as `address.zip`; `''` for the model itself. */
  readonly name: string;
  /** The label in this entry's messages alone. */
  readonly messageLabel?: string;
  /** An expression whose result is checked, or false for one that only the server can work out. */
  readonly compute?: string | false;
  readonly reportAs?: string;
  readonly remote?: readonly string[];
  readonly dependents?: readonly Entry[];
}

/** A check. A built-in one has its parameters beside `check`; your own has them under `params`. */
export interface StoredRule extends Guarded {
  readonly check: string;
  readonly params?: Readonly<Record<string, unknown>>;
  readonly message?: string;
  readonly code?: string;
  readonly state?: unknown;
  readonly warning?: boolean;
  readonly stopOnFail?: boolean;
  /** It does not run. `'conditional'` says that on the server it does not always run either. */
  readonly serverOnly?: true | 'conditional';
  /** The type that the server reads the value as, which still holds where the check does not run. */
  readonly readAs?: string;
  readonly [parameter: string]: unknown;
}

/** A rule, seen as one that may hold further rules. It has at most one of these members. */
export interface NestingRule extends StoredRule {
  readonly model?: StoredModel;
  readonly cases?: Readonly<Record<string, StoredModel>>;
  readonly items?: StoredValue;
  readonly slots?: readonly StoredValue[];
  readonly alternatives?: readonly StoredValue[];
}

export type LookupItem = string | number | { readonly value: string | number; readonly label?: string };

/** What a document names and the application supplies. */
export interface Supplies {
  /** Your own checks: a list, in which each goes by its code, or an object by name. */
  readonly checks?: readonly Rule<never, object>[] | Readonly<Record<string, Rule<never, object>>>;
  /** The lists that reference fields name. They replace the document's own. */
  readonly lookups?: Readonly<Record<string, readonly LookupItem[]>>;
}
