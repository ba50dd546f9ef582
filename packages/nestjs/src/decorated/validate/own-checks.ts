import type { Libraries } from '../libraries.js';
import type { Constraint, ValidationArguments, ValidationMetadata } from '../metadata.js';

type Sample = { readonly metadata: ValidationMetadata; readonly constraint: Constraint | undefined };

/** What one of the library's decorators registers. The storage is left as it was. */
function sampleOf({ validator, validations }: Libraries, decorator: string, ...args: unknown[]): Sample {
  class Probe {}
  (Reflect.get(validator, decorator) as (...args: unknown[]) => PropertyDecorator)(...args)(Probe.prototype, 'probe');
  const metadata = validations.validationMetadatas.get(Probe)![0]!;
  validations.validationMetadatas.delete(Probe);
  validations.constraintMetadatas.delete(metadata.constraintCls);
  return { metadata, constraint: metadata.constraintCls && new metadata.constraintCls() };
}

// The getter, the check, the class that wraps the check, and `watchCall`.
const FRAMES = 4;

/** Calls a check, and notes the places in the source through which it first comes to read its constraints. */
function watchCall(
  constraint: Constraint,
  value: unknown,
  args: ValidationArguments,
): { verdict: unknown; trace: string | undefined } {
  let trace: string | undefined;
  const watched = {
    ...args,
    get constraints() {
      trace ??= String(new Error().stack)
        .split('\n')
        .slice(1, FRAMES + 1)
        .join('\n');
      return args.constraints;
    },
  };
  const verdict = constraint.validate(value, watched);
  return { verdict, trace };
}

/**
 * Tells class-validator's own checks from an application's. A name proves nothing, since anyone may register an
 * `isEmail`, and the function is hidden in a closure.
 */
export class OwnChecks {
  readonly #wrapperSource: string;
  readonly #optionalSource: string;
  readonly #traces = new Map<string, string | undefined>();

  constructor(private readonly libraries: Libraries) {
    this.#wrapperSource = String(sampleOf(libraries, 'IsString').metadata.constraintCls);
    this.#optionalSource = String(sampleOf(libraries, 'IsOptional').metadata.constraints![0]);
  }

  /** Whether the class is one that `registerDecorator` made around an object. It has no state, and no container knows it. */
  isWrapper({ constraintCls }: ValidationMetadata): boolean {
    return (
      typeof constraintCls === 'function' && Function.prototype.toString.call(constraintCls) === this.#wrapperSource
    );
  }

  isOptional({ constraints }: ValidationMetadata): boolean {
    const condition = constraints?.[0];
    return typeof condition === 'function' && Function.prototype.toString.call(condition) === this.#optionalSource;
  }

  /**
   * Makes a call that is due anyway, so that an application's check is never called for the sake of this. The check is
   * the library's if it reads its constraints at the same place in the same file as that of `decorator` does.
   */
  callAndIdentify(
    constraint: Constraint,
    value: unknown,
    args: ValidationArguments,
    decorator: string,
  ): { verdict: unknown; isOwn: boolean } {
    const { verdict, trace } = watchCall(constraint, value, args);
    return { verdict, isOwn: trace !== undefined && trace === this.#traceOf(decorator) };
  }

  #traceOf(decorator: string): string | undefined {
    if (!this.#traces.has(decorator)) {
      const [trace, other] = [decorator, 'IsIn'].map((name) => {
        const { metadata, constraint } = sampleOf(this.libraries, name, []);
        return watchCall(constraint!, 0, {
          constraints: metadata.constraints,
          targetName: '',
          property: '',
          object: {},
          value: 0,
        }).trace;
      });
      // Where stack traces are turned off or cut short, two different checks leave the same one.
      this.#traces.set(decorator, trace === other ? undefined : trace);
    }
    return this.#traces.get(decorator);
  }
}
