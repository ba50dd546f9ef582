import { overlaps, type Path } from '../paths/path.js';
import { RunState } from './state.js';

/** How a path stands to the `only` option: to be checked, on the way to something that is, or neither. */
export function relationToOnly(run: RunState, path: Path): 'within' | 'above' | undefined {
  const near = run.settings.only?.filter((pattern) => overlaps(pattern, path));
  if (!near || near.some((pattern) => pattern.length <= path.length)) return 'within';
  return near.length > 0 ? 'above' : undefined;
}
