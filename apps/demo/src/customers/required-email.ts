import type { Rule } from '@val/core';

/** A check written as a class. It imports nothing at run time, so the browser loads this same file. */
export class RequiredEmail implements Rule<string | null | undefined> {
  readonly code = 'requiredEmail';
  readonly type = 'string';
  readonly seesMissing = true;
  readonly endsChain = true;

  test(value: string | null | undefined): boolean {
    return value?.includes('@') === true;
  }
}
