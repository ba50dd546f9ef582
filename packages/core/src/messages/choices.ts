import type { Locale } from '../locales/locale.js';
import { read } from '../paths/read.js';
import type { Params } from '../tree/rule.js';
import { MOST_LISTED } from './render.js';

/** Whether the message for this code names values that the field can have. */
export const showsChoices = (code: string): boolean => /^(?:oneOf|notOneOf|equalTo|notEqualTo)$/.test(code);

/**
 * An error's parameters for its message, with the locale's label in place of each value that has one, as a form shows
 * it: `'plan=team': 'Gruppe'`. `paths` are the ways to write the error's path, the most exact first.
 */
export function labelChoices(params: Params, paths: readonly string[], { labels = {} }: Locale): Params {
  // The choices of a list's elements may also be labelled under the list.
  const places = [...paths, ...paths.map((path) => path.replace(/\[\]$/, ''))];
  const labelled = (value: unknown): unknown => {
    if (Object(value) === value) return value;
    return places.map((place) => read(labels, `${place}=${String(value)}`)).find(Boolean) ?? value;
  };
  const { values, other } = params;
  if (Array.isArray(values)) return { ...params, values: values.slice(0, MOST_LISTED + 1).map(labelled) };
  return other === undefined ? params : { ...params, other: labelled(other) };
}
