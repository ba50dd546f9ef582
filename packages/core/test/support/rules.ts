import { createValidator, type Chain, type ValidationResult, type Validator } from '@val/core';

export const rules = (build: (v: Validator<any, any>) => unknown) => createValidator<any, any>(build);

/** A validator with one chain, on the property `x`. */
export const onX = (build: (chain: Chain<any, any>) => unknown) => rules((v) => build(v.ruleFor('x')));

/** The errors as `path:code`. */
export const found = (result: ValidationResult<unknown>) => result.errors.map(({ path, code }) => `${path}:${code}`);

export const messages = (result: ValidationResult<unknown>) => result.errors.map(({ message }) => message);

export const misuse = (code: string) => ({ name: 'ValError', code });

export function thrownBy(action: () => unknown): any {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

/** A promise that the test settles, so that no test depends on timing. */
export function gate<T = void>() {
  let open!: (value: T) => void;
  let fail!: (error: unknown) => void;
  const passed = new Promise<T>((resolve, reject) => ([open, fail] = [resolve, reject]));
  return { passed, open, fail };
}

export const settle = () => new Promise((resolve) => setImmediate(resolve));
