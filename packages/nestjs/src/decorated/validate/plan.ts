import type { Libraries } from '../libraries.js';
import type { Constraint, Model, ValidationMetadata } from '../metadata.js';
import { ancestry, MetadataWatch } from '../watch.js';
import type { OwnChecks } from './own-checks.js';
import { shortcutFor, type Shortcut } from './shortcuts.js';

/** The options that choose which decorators run. */
export interface Selection {
  readonly always: boolean;
  readonly strictGroups: boolean;
  readonly groups: readonly string[] | undefined;
}

export interface Check {
  readonly metadata: ValidationMetadata;
  readonly hasCondition: boolean;
  /** Set if the check needs no container. An application's class is asked for each time. */
  readonly fixed: { readonly name: string | undefined; readonly instance: Constraint } | undefined;
  readonly shortcut: Shortcut | undefined;
  /** Whether the shortcut may be taken. It is found out by the first call. */
  isOwn: boolean | undefined;
}

/** One property's decorators, by the stage in which they run. */
export interface Property {
  readonly key: string;
  readonly conditions: readonly { readonly metadata: ValidationMetadata; readonly isOptional: boolean }[];
  readonly defined: readonly Check[];
  readonly checks: readonly Check[];
  readonly nested: readonly ValidationMetadata[];
  readonly awaitsPromise: boolean;
  /** Those that have a `context`: of `@IsDefined`, and of the rest. */
  readonly definedContexts: readonly ValidationMetadata[];
  readonly contexts: readonly ValidationMetadata[];
}

export interface ClassPlan {
  readonly name: string;
  readonly watch: MetadataWatch;
  /** No decorator runs, which `forbidUnknownValues` refuses. */
  readonly isUnknown: boolean;
  /** By key, in an ordinary object, so that the whitelist lets through the same inherited names. */
  readonly byKey: Readonly<Record<string, readonly unknown[] | undefined>>;
  readonly properties: readonly Property[];
  readonly nestedKeys: readonly string[];
}

export function planClass(model: Model, libraries: Libraries, own: OwnChecks, selection: Selection): ClassPlan {
  const { validations } = libraries;
  const { always, strictGroups, groups } = selection;
  const all = validations.getTargetValidationMetadatas(model, undefined, always, strictGroups, groups);
  const byKey = validations.groupByPropertyName(all);
  const properties = Object.entries(byKey).map(([key, list]) => planProperty(key, list, libraries, own));
  return {
    name: model.name,
    watch: new MetadataWatch([validations.validationMetadatas], ancestry(model)),
    isUnknown: all.length === 0,
    byKey,
    properties,
    nestedKeys: properties.filter(({ nested }) => nested.length > 0).map(({ key }) => key),
  };
}

function planProperty(
  key: string,
  list: readonly ValidationMetadata[],
  libraries: Libraries,
  own: OwnChecks,
): Property {
  const ofType = (wanted: string): ValidationMetadata[] => list.filter(({ type }) => type === wanted);
  const checksOf = (type: string): Check[] => ofType(type).map((metadata) => planCheck(metadata, libraries, own));
  const rest = list.filter(({ type }) => type !== 'isDefined' && type !== 'whitelistValidation');
  return {
    key,
    conditions: ofType('conditionalValidation').map((metadata) => ({ metadata, isOptional: own.isOptional(metadata) })),
    defined: checksOf('isDefined'),
    checks: checksOf('customValidation'),
    nested: ofType('nestedValidation'),
    awaitsPromise: ofType('promiseValidation').length > 0,
    definedContexts: ofType('isDefined').filter(({ context }) => context),
    contexts: [...rest, ...ofType('customValidation')].filter(({ context }) => context),
  };
}

function planCheck(metadata: ValidationMetadata, { validations, hasValidateIf }: Libraries, own: OwnChecks): Check {
  const [first, second] = validations.getTargetValidatorConstraints(metadata.constraintCls);
  const isFixed = first && !second && own.isWrapper(metadata);
  return {
    metadata,
    hasCondition: hasValidateIf && Boolean(metadata.validateIf),
    fixed: isFixed ? { name: first.name, instance: new metadata.constraintCls() } : undefined,
    shortcut: isFixed ? shortcutFor(metadata) : undefined,
    isOwn: undefined,
  };
}
