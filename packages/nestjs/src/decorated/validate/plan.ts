import type { Libraries } from '../libraries.js';
import type { Model, ValidationMetadata } from '../metadata.js';
import { ancestry, MetadataWatch } from '../watch.js';
import { ReusedConstraint } from './reused-constraint.js';

/** The options that choose which decorators run. */
export interface Selection {
  readonly always: boolean;
  readonly strictGroups: boolean;
  readonly groups: readonly string[] | undefined;
}

export interface Check {
  readonly metadata: ValidationMetadata;
  readonly hasCondition: boolean;
  /** Set if the container need not be asked each time, as it is for an application's class. */
  readonly reused: ReusedConstraint | undefined;
}

/** One property's decorators, by the stage in which they run. */
export interface Property {
  readonly key: string;
  readonly conditions: readonly ValidationMetadata[];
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

export function planClass(model: Model, libraries: Libraries, wrapperName: string, selection: Selection): ClassPlan {
  const { validations } = libraries;
  const { always, strictGroups, groups } = selection;
  const all = validations.getTargetValidationMetadatas(model, undefined, always, strictGroups, groups);
  const byKey = validations.groupByPropertyName(all);
  const properties = Object.entries(byKey).map(([key, list]) => planProperty(key, list, libraries, wrapperName));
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
  wrapperName: string,
): Property {
  const ofType = (wanted: string): ValidationMetadata[] => list.filter(({ type }) => type === wanted);
  const checksOf = (type: string): Check[] =>
    ofType(type).map((metadata) => planCheck(metadata, libraries, wrapperName));
  const rest = list.filter(({ type }) => type !== 'isDefined' && type !== 'whitelistValidation');
  return {
    key,
    conditions: ofType('conditionalValidation'),
    defined: checksOf('isDefined'),
    checks: checksOf('customValidation'),
    nested: ofType('nestedValidation'),
    awaitsPromise: ofType('promiseValidation').length > 0,
    definedContexts: ofType('isDefined').filter(({ context }) => context),
    contexts: [...rest, ...ofType('customValidation')].filter(({ context }) => context),
  };
}

function planCheck(
  metadata: ValidationMetadata,
  { validations, hasValidateIf }: Libraries,
  wrapperName: string,
): Check {
  const [first, second] = validations.getTargetValidatorConstraints(metadata.constraintCls);
  const mayBeWrapper =
    first && !second && metadata.constraintCls.name === wrapperName && metadata.constraintCls.length === 0;
  return {
    metadata,
    hasCondition: hasValidateIf && Boolean(metadata.validateIf),
    reused: mayBeWrapper ? new ReusedConstraint(first, metadata.constraintCls) : undefined,
  };
}
