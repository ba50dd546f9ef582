import type { Path } from '../paths/path.js';
import type { Params } from './rule.js';

/** One error or warning. It never holds the rejected value, which may be a password. */
export interface Failure {
  /** Such as `lines[2].sku`; `''` for the model itself. */
  readonly path: string;
  readonly segments: Path;
  readonly code: string;
  readonly message: string;
  readonly params: Params;
  readonly state?: unknown;
}
