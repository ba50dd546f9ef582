// `@val/forms/browser`: live checks for pages that have a bundler.

import { isValidator, type RuleTree } from '@val/core';
import { defaultOptionsOf, runnerFor, type Describable } from '@val/core/tree';
import type { RuleDocument, Supplies } from '@val/rules';
import { parseExpressions, treeFromRules, unpackRules } from '@val/rules/browser';
import { demand, optionsOf } from '../options.js';
import type { LiveOptions, Payload } from '../payload.js';
import { goLive, payloadOf, type Attachment } from './live.js';
import { SERVER_CONTEXT, syncTree } from './sync-tree.js';

export type { Attachment };

export interface AttachOptions extends LiveOptions, Supplies {
  /** Reaches a validator's callbacks as `run.context`. Without it, those that read it are left to the server. */
  readonly context?: unknown;
}

type Source = Describable | RuleDocument | string;

function treeOf(source: Source | undefined, payload: Payload | undefined, supplies: Supplies): RuleTree {
  if (isValidator(source)) return source.describe();
  if (source === undefined && payload?.packed) return unpackRules(payload.packed, supplies);
  if (source === undefined && payload?.rules)
    return treeFromRules(payload.rules, { ...supplies, expressions: payload.expressions });
  const needs = 'a validator, a version 1 rule document, or a form that carries its rules';
  try {
    const rules = (typeof source === 'string' ? JSON.parse(source.replace(/^\uFEFF/, '')) : source) as RuleDocument;
    demand(rules?.version === 1, 'attach', needs);
    return treeFromRules(rules, { ...supplies, expressions: parseExpressions(rules, supplies) });
  } catch (error) {
    // The browser's reader trusts a document to have been checked, and trips over one that is malformed.
    demand(!(error instanceof TypeError || error instanceof SyntaxError), 'attach', `${needs} (${error as Error})`);
    throw error;
  }
}

/**
 * Checks a form on blur, then on input, and on submit, with the server's own messages. The rules are a validator, a rule
 * document or its text, or else those that the form carries. What cannot run in the browser is left to the server.
 *
 * @example
 * attach(document.querySelector('form')!, new SignupValidator(), { remote: '/signup/check' });
 */
export function attach(form: HTMLFormElement, validatorOrRules?: Source, given?: AttachOptions): Attachment {
  demand(form instanceof HTMLFormElement, 'attach', 'a form element');
  const options = optionsOf(given, 'attach');
  const payload = payloadOf(form);
  const tree = syncTree(treeOf(validatorOrRules, payload, options));
  const rules = { tree, run: runnerFor(tree) };
  const defaults = isValidator(validatorOrRules) && defaultOptionsOf(validatorOrRules);
  return goLive(form, () => rules, { context: SERVER_CONTEXT, ...defaults, ...payload, ...options });
}
