// The ready-made script: it checks each form that carries its rules.

import type { Rule } from '@val/core';
import { runnerFor } from '@val/core/tree';
import { unpackRules } from '@val/rules/browser';
import type { Payload } from '../payload.js';
import type { Rules } from './check.js';
import { all } from './dom.js';
import { guard } from './guard.js';
import { attachmentOf, goLive, payloadOf } from './live.js';

const guarded = new WeakSet<HTMLFormElement>();

function start(form: HTMLFormElement | null | undefined): void {
  if (!form || attachmentOf(form)) return;
  const payload = payloadOf(form);
  if (payload?.packed) return startChecks(form, payload);
  // A form from `renderForm`, or with fields from `renderField`, whose checks are left to the server.
  if (!guarded.has(form) && (form.matches('.val-form') || all(form, '.val-field')[0])) {
    guarded.add(form);
    guard(form);
  }
}

function startChecks(form: HTMLFormElement, payload: Payload): void {
  let rules: Rules;
  let count: number;
  // The page's own checks are in a global list, so that its script can come before or after this one.
  const current = (): Rules => {
    const { valChecks: checks = [] } = globalThis as { valChecks?: Rule<never, object>[] };
    if (count !== checks.length) {
      const tree = unpackRules(payload.packed!, { checks });
      [rules, count] = [{ tree, run: runnerFor(tree) }, checks.length];
    }
    return rules;
  };
  goLive(form, current, payload);
}

const startAll = (): void => all<HTMLFormElement>(document, 'form').forEach(start);

if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', startAll);
else startAll();
// For a form that is added later.
document.addEventListener('focusin', ({ target }) => start((target as Element).closest?.('form')), true);
