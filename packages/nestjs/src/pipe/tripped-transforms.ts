import { createValidator, type Failure, type Locale, type Path } from '@val/core';
import { isRecord } from './instances.js';

// Past this many trials the search stops, and names the places that it has come to.
const MOST_TRIALS = 500;

/** Fails at each path of its input, so that the labels and the language are core's. */
const refusing = createValidator<Path[]>((v) =>
  v
    .ruleFor((paths) => paths)
    .custom((paths, run) => {
      for (const path of paths) run.addError({ path, code: 'transform' });
    }),
);

/**
 * The places in a value at which `transform` throws a TypeError, as `value.trim()` does on a number. class-transformer
 * does not say where it was, so each part is tried alone. With none, the error came from something else.
 */
export function trippedTransforms(
  transform: (value: unknown) => unknown,
  root: unknown,
  locale: Locale,
): readonly Failure[] {
  let trials = 0;

  function trips(value: unknown): boolean {
    trials++;
    try {
      transform(value);
      return false;
    } catch (error) {
      return Object(error).name === 'TypeError';
    }
  }

  /** `wrap` puts a value at the path, in a model that has nothing else. */
  function placesIn(value: unknown, path: Path, wrap: (value: unknown) => unknown): Path[] {
    const isList = Array.isArray(value);
    if ((!isList && !isRecord(value)) || trips(wrap(isList ? [] : {}))) return [path];
    const below: Path[] = [];
    for (const [key, inner] of Object.entries(value)) {
      if (trials > MOST_TRIALS) break;
      const wrapInner = (part: unknown): unknown => wrap(isList ? [part] : { [key]: part });
      if (trips(wrapInner(inner))) below.push(...placesIn(inner, [...path, isList ? Number(key) : key], wrapInner));
    }
    return below.length > 0 ? below : [path];
  }

  return trips(root)
    ? refusing.validate(
        placesIn(root, [], (value) => value),
        { locale },
      ).errors
    : [];
}
