import { Validator, type Path } from '@val/core';
import { takesFiles } from '@val/core/adapter';
import { chainsOf, humanise, readPath, type PathPattern, type Template } from '@val/core/tree';
import { nestedModelsOf, wireNamesOf } from '../peers/class-transformer.js';
import { perValidator, withTree, type AnyValidator } from '../validators/combine.js';

// Errors speak of what the client sent: the name of an argument or an upload, and the name in `@Expose({ name })`.

// A client may choose what an upload is called, and classes may nest each other without end.
const MOST_VARIANTS = 32;
const DEEPEST_LABEL = 3;

const variantsOf = perValidator(() => new Map<unknown, AnyValidator>());

/** The validator with more labels. A label that its rules or the locale give still wins. */
function labelled(validator: AnyValidator, key: unknown, labels: () => Template[]): AnyValidator {
  const variants = variantsOf(validator);
  // A copy of the rules would go round a subclass's own way to run them.
  const isPlain = validator.validateAsync === Validator.prototype.validateAsync;
  if (isPlain && !variants.has(key) && variants.size < MOST_VARIANTS)
    variants.set(key, withLabels(validator, labels()));
  return variants.get(key) ?? validator;
}

function withLabels(validator: AnyValidator, labels: readonly Template[]): AnyValidator {
  if (labels.length === 0) return validator;
  const own = validator.describe();
  const lowest = { kind: 'include', tree: { ...own, rules: [], before: [], after: [], templates: labels } } as const;
  return withTree(validator, { ...own, rules: [lowest, ...own.rules] });
}

/** Whether the rules are for an upload or for JSON text. A form may have several, so their errors name the field. */
export const readsFormField = perValidator(
  (validator) =>
    takesFiles(validator) ||
    chainsOf(validator.describe().rules).some(({ cleaners }) => cleaners.some(({ kind }) => kind === 'json')),
);

/** Messages call the value as a whole by this name, in place of "Value". */
export const calledBy = (name: string | undefined, validator: AnyValidator): AnyValidator =>
  name ? labelled(validator, name, () => [{ path: [], label: humanise(name.slice(0, 256)) }]) : validator;

export const withWireLabels = (model: object, validator: AnyValidator): AnyValidator =>
  labelled(validator, model, () => wireLabels(model, [], DEEPEST_LABEL));

function wireLabels(model: unknown, base: PathPattern, levels: number): Template[] {
  const own = [...wireNamesOf(model)].map(([key, name]) => ({ path: [...base, key] as Path, label: humanise(name) }));
  const nested = (levels > 0 ? nestedModelsOf(model) : []).flatMap(([key, type]) => [
    ...wireLabels(type, [...base, key], levels - 1),
    ...wireLabels(type, [...base, key, null], levels - 1),
  ]);
  return [...own, ...nested];
}

/** Gives, for a path within an instance that class-transformer made, the path in what the client sent. */
export function wirePathsIn(instance: unknown): (path: Path) => Path {
  const byClass = new Map<unknown, ReadonlyMap<string, string>>();
  return (path) => {
    let holder = instance;
    return path.map((key) => {
      const model: unknown = Object(holder).constructor;
      holder = readPath(holder, [key]);
      return (byClass.get(model) ?? byClass.set(model, wireNamesOf(model)).get(model)!).get(`${key}`) ?? key;
    });
  };
}
