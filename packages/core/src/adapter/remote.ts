import { formatPath, overlaps, parsePath, type Path } from '../paths/path.js';
import { isObject, read } from '../paths/read.js';
import { defaultOptionsOf } from '../run/default-options.js';
import { demandKnownSets, mergeOptions, settingsOf, type ValidateOptions } from '../run/options.js';
import { demandValidator } from '../standards/validator-argument.js';
import { factsFor } from '../tree/facts.js';
import type { ChainNode, Condition, Describable, RuleNode, RuleTree } from '../tree/nodes.js';
import { placedSteps } from '../tree/placed-steps.js';
import { rewriteTree } from '../tree/rewrite.js';
import { chainsOf, templatesOf } from '../tree/traverse.js';
import { fromTree } from '../validator/from-tree.js';
import { write } from '../values/copy.js';
import { fieldErrors, type FieldError } from './problem-details.js';
import { refusingStoredFiles } from './uploads.js';

/** What a form posts, as JSON, to have one field checked. */
export interface RemoteRequest {
  /** The field, such as `username` or `lines[2].sku`. */
  readonly path: string;
  /** Its value and those of the fields that `remote(...)` names, each under its whole path. */
  readonly values: Readonly<Record<string, unknown>>;
}

export interface RemoteVerdict {
  readonly isValid: boolean;
  readonly errors: FieldError[];
  readonly warnings: FieldError[];
}

export type RemoteAnswer =
  | { readonly status: 200; readonly body: RemoteVerdict }
  | { readonly status: 400; readonly body: { readonly code: 'VAL_NOT_REMOTE'; readonly message: string } };

const LONGEST_PATH = 256;
const NEVER: Condition = { test: () => false, negated: false, async: false };

/**
 * Answers a form's live check. Only the chains marked `remote` at the requested path run, and their model holds only
 * the fields that they name. Values are coerced, since they come from a form.
 *
 * @example
 * const { status, body } = await answerRemoteCheck(validator, request.body, { locale, context, signal });
 */
export async function answerRemoteCheck<Context>(
  validator: Describable,
  request: unknown,
  options: Pick<ValidateOptions<Context>, 'context' | 'locale' | 'signal' | 'ruleSets' | 'coerce'> = {},
): Promise<RemoteAnswer> {
  demandValidator(validator, 'answerRemoteCheck');
  const { context, locale, signal, ruleSets } = settingsOf(mergeOptions(defaultOptionsOf(validator), options));
  demandKnownSets(ruleSets, factsFor(validator).sets);
  // The browser sends numbers in the plain notation, whatever the validator expects of other text.
  const { coerce } = settingsOf(mergeOptions({ coerce: true }, options));
  const { path: text, values } = isObject(request) ? request : { path: undefined, values: undefined };
  const path = concretePath(text);
  if (!path || !isObject(values)) return refusal('The body must be { "path": "...", "values": { ... } }.');

  const marked = new Map<RuleTree, Set<ChainNode>>();
  for (const { chain, tree, step, path: at } of placedSteps(validator, { near: path, ruleSets })) {
    if (chain.remote && chain.steps.includes(step) && at.length === path.length) {
      if (overlaps(at, path)) marked.set(tree, (marked.get(tree) ?? new Set<ChainNode>()).add(chain));
    }
  }
  if (marked.size === 0) return refusal('No rule at this path is marked remote().');

  const verdicts: RemoteVerdict[] = [];
  for (const [tree, chains] of marked) {
    const base = path.slice(0, path.length - [...chains][0]!.path.length);
    const fields = [...chains].flatMap((chain) => [...(chain.compute ? [] : [chain.path]), ...chain.remote!]);
    const model = assemble(fields, (field) => read(values, formatPath([...base, ...field])));
    // Objects even for indices, since an index from the request can be huge.
    const root = base.reduceRight((inner: object, key) => ({ [key]: inner }), model);
    const own = fromTree({ ...pruned(tree, chains, fields), before: [], after: [], templates: templatesOf(tree) });
    const mounted = refusingStoredFiles(base.length > 0 ? mountedAt(base, own) : own);
    const settings = { context, locale, signal, coerce, ruleSets: '*' };
    const { isValid, errors, warnings } = await mounted.validateAsync(root, settings);
    verdicts.push({ isValid, errors: fieldErrors(errors), warnings: fieldErrors(warnings) });
  }
  // Several variants can mark one path. Only the whole model says which of them applies, so any may pass the value.
  return { status: 200, body: verdicts.find((verdict) => verdict.isValid) ?? verdicts[0]! };
}

const refusal = (message: string): RemoteAnswer => ({ status: 400, body: { code: 'VAL_NOT_REMOTE', message } });

function concretePath(text: unknown): Path | undefined {
  try {
    const path = typeof text === 'string' && text.length <= LONGEST_PATH ? parsePath(text) : [null];
    return path.includes(null) ? undefined : (path as Path);
  } catch {
    return undefined;
  }
}

/** A model with just these fields. The paths come from the rules, never from the request. */
function assemble(fields: readonly Path[], valueOf: (field: Path) => unknown): object {
  const model = {};
  for (const field of fields) {
    const value = valueOf(field);
    if (value === undefined) continue;
    let holder: unknown = model;
    for (const [depth, key] of field.entries()) {
      if (typeof holder !== 'object' || holder === null) break;
      const container = typeof field[depth + 1] === 'number' ? [] : {};
      write(holder, key, depth === field.length - 1 ? value : (read(holder, key) ?? container));
      holder = read(holder, key);
    }
  }
  return model;
}

/** The marked chains under their conditions. The fields' other chains are switched off, and still say how to bind. */
function pruned(tree: RuleTree, marked: ReadonlySet<ChainNode>, fields: readonly Path[]): RuleTree {
  const hasMarked = (node: RuleNode): boolean => chainsOf([node]).some((chain) => marked.has(chain));
  const rule = (node: RuleNode, original: RuleNode): readonly RuleNode[] => {
    if (node.kind === 'include') return node.tree.rules;
    if (node.kind === 'set') return node.rules;
    if (node.kind === 'when') return hasMarked(original) ? [node] : [...node.rules, ...node.otherwise];

    const isSent = !node.compute && fields.some((field) => formatPath(field) === formatPath(node.path));
    // A chain that a marked one depends on is its guard: a lookup must not get what that would refuse.
    if (marked.has(original as ChainNode) || (isSent && hasMarked(original))) return [node];
    const off: RuleNode = { kind: 'when', condition: NEVER, rules: [{ ...node, dependents: [] }], otherwise: [] };
    return isSent ? [off, ...node.dependents] : node.dependents;
  };
  return rewriteTree(tree, { rule });
}

/** Hands the value at `base` to the validator. */
function mountedAt(base: Path, validator: Describable): ReturnType<typeof fromTree> {
  const step = { kind: 'child' as const, validator: () => validator, conditions: [], warning: false, stop: false };
  const listeners = { before: [], after: [] };
  const chain: ChainNode = {
    kind: 'chain',
    path: base,
    cleaners: [],
    steps: [step],
    cascade: 'continue',
    dependents: [],
    ...listeners,
  };
  return fromTree({ name: 'Remote', rules: [chain], templates: [], ...listeners });
}
