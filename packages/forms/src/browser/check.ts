import type { Path, RuleTree, ValidateOptions, ValidationResult } from '@val/core';
import type { RemoteRequest } from '@val/core/adapter';
import { formatPath, readPath } from '@val/core/tree';
import type { FormMessage } from '../names.js';
import { coercionFor, modelFrom, plainEntries } from '../posted.js';
import { all, controlsNamed } from './dom.js';
import { placedChains } from './places.js';

export interface Rules {
  readonly tree: RuleTree;
  readonly run: (input: unknown, options: ValidateOptions) => ValidationResult<unknown>;
}

export interface Findings {
  readonly errors: readonly FormMessage[];
  readonly warnings: readonly FormMessage[];
  /** The remote checks that are worth asking for. */
  readonly requests: readonly RemoteRequest[];
  /** The paths at which rules report although no field has them: the model's, and those of `withPath` or a computed value. */
  readonly unbound: ReadonlySet<string>;
}

const isFileInput = (form: HTMLFormElement, path: string): boolean =>
  controlsNamed(form, path.replace(/\[\d+\]$/, '')).concat(controlsNamed(form, path))[0]?.type === 'file';

/** Checks what the form would post, as the server will read it. */
export function check(form: HTMLFormElement, rules: () => Rules, options: ValidateOptions): Findings {
  const data = new FormData(form);
  // A number or a date that the browser cannot read is posted as nothing. The user would lose it without a word.
  for (const input of all<HTMLInputElement>(form, 'input[name]:enabled'))
    if (input.validity.badInput) data.set(input.name, '?');
  const entries = [...data];
  const typed = modelFrom(plainEntries(entries));
  const coerce = coercionFor(entries, options.coerce);
  const requests = new Map<string, RemoteRequest>();
  const unbound = new Set(['']);
  try {
    const { tree, run } = rules();
    const result = run(typed, { ...options, coerce });
    const { warnings, value } = result;
    // The server may have a file from before, so here one is judged by its size and type alone.
    const errors = result.errors.filter(({ path, code }) => code === 'file' || !isFileInput(form, path));
    // The remote check reads plain numbers, which a hand-written form in the locale's notation does not hold.
    const toSend = (keys: Path): unknown => {
      const bound = readPath(value, keys);
      return coerce === 'locale' && /number|bigint/.test(typeof bound) ? `${bound as number}` : readPath(typed, keys);
    };
    for (const [chain, base] of placedChains(tree, value)) {
      const [path, reported] = [chain.path, chain.reportAs ?? chain.path].map((keys) =>
        formatPath([...base, ...keys]),
      ) as [string, string];
      if (chain.compute || chain.reportAs) unbound.add(reported);
      if (!chain.remote || errors.some((error) => error.path === reported)) continue;
      if (!chain.compute && readPath(value, [...base, ...chain.path]) == null) continue;
      const fields = [chain.path, ...chain.remote].map((keys) => [...base, ...keys]);
      const values = Object.fromEntries(fields.map((keys) => [formatPath(keys), toSend(keys)]));
      requests.set(path, { path, values: { ...requests.get(path)?.values, ...values } });
    }
    return { errors, warnings, requests: [...requests.values()], unbound };
  } catch (error) {
    // A rule that breaks here must not keep the form from the server.
    console.error(error);
    return { errors: [], warnings: [], requests: [], unbound };
  }
}
