import type { Libraries } from '../libraries.js';
import type { Constraint, ConstraintMetadata } from '../metadata.js';

// class-validator wraps each of its own checks in a class, and asks the container for that class on every call. Its
// default container searches a list, and Nest's answers with an exception, so asking takes longer than checking.

/** The name of those classes, which a minifier changes. The storage is left as it was. */
export function wrapperNameIn({ validator, validations }: Libraries): string {
  class Probe {}
  (Reflect.get(validator, 'IsString') as () => PropertyDecorator)()(Probe.prototype, 'probe');
  const { constraintCls } = validations.validationMetadatas.get(Probe)![0]!;
  validations.validationMetadatas.delete(Probe);
  validations.constraintMetadatas.delete(constraintCls);
  return constraintCls.name;
}

/**
 * A constraint that may be such a wrapper. The name proves nothing, so the container is asked as usual. Its answer is
 * used again only if it is an instance of that very class, which takes no arguments and has no properties.
 */
export class ReusedConstraint implements ConstraintMetadata {
  readonly name: string | undefined;
  #kept: Constraint | undefined;

  constructor(
    private readonly metadata: ConstraintMetadata,
    private readonly type: unknown,
  ) {
    this.name = metadata.name;
  }

  get instance(): Constraint {
    return this.#kept ?? this.#ask();
  }

  #ask(): Constraint {
    const { instance } = this.metadata;
    if (instance?.constructor === this.type && Reflect.ownKeys(instance).length === 0) this.#kept = instance;
    return instance;
  }
}
