import type { Block, ChainPlan, RulePlan, WhenPlan } from '../plan/nodes.js';
import { isPlainChain } from '../plan/plan.js';
import { isRunning } from '../tree/traverse.js';
import { emitCondition } from './callbacks.js';
import { emitChain } from './chain.js';
import { js, not } from './code.js';
import { emitOverlap, exitIfFull, inFunction } from './flow.js';
import { emitFinishingListeners, emitListened, soleMember } from './listeners.js';
import { MOST_STEPS, sizeOf } from './model.js';
import { emitSentPass, emitUnlessPassing, isOptional, MANY_OPTIONAL } from './pretests.js';
import { waits, type At } from './position.js';

export function emitBlock(at: At, block: Block): void {
  if (!waits(at, block)) return emitStraight(at, block.rules);
  const rows = inRows(block.rules, (rule) => !rule.waits);
  emitOverlap(
    at,
    rows.map((row) => ({ waits: row[0]!.waits, emit: (here: At) => emitStraight(here, row) })),
  );
}

/** Splits rules so that neighbours which suit are in one row, and any other is alone in its own. */
function inRows(rules: readonly RulePlan[], suits: (rule: RulePlan) => boolean): RulePlan[][] {
  const rows: RulePlan[][] = [];
  for (const rule of rules) {
    const row = rows.at(-1);
    if (row && suits(rule) && suits(row[0]!)) row.push(rule);
    else rows.push([rule]);
  }
  return rows;
}

function emitRow(at: At, row: readonly RulePlan[]): void {
  const emit = (): void => row.forEach((rule) => emitRule(at, rule));
  if (at.isRepeated && !at.giveUp && row.length > 1 && row.every(isPlainChain)) emitUnlessPassing(at, row, emit);
  else emit();
}

/** Rules one after the other. */
function emitStraight(at: At, rules: readonly RulePlan[]): void {
  const optional = at.model.plan.converts ? [] : rules.filter(isPlainChain).filter(isOptional);
  if (optional.length < MANY_OPTIONAL) return emitInFunctions(at, rules);
  // Their errors must stay in the written order, so each row of them is skipped by itself.
  const hasPassed = emitSentPass(at, optional);
  for (const row of inRows(rules, (rule) => optional.includes(rule as ChainPlan)))
    at.code.under(optional.includes(row[0] as ChainPlan) && not(hasPassed), () => emitInFunctions(at, row));
}

/** Too many rules for one function are halved, and each half is a function. */
function emitInFunctions(at: At, rules: readonly RulePlan[]): void {
  if (rules.length < 2 || sizeOf(rules) <= 2 * MOST_STEPS) {
    return inRows(rules, isPlainChain).forEach((row) => emitRow(at, row));
  }
  const middle = rules.length >> 1;
  for (const half of [rules.slice(0, middle), rules.slice(middle)]) {
    at.code.block(js`(() =>`, () => emitInFunctions(inFunction(at), half), js`)();`);
    exitIfFull(at);
  }
}

function emitRule(outer: At, rule: RulePlan): void {
  emitFinishingListeners(outer, rule.groupMembers, (at) => {
    switch (rule.kind) {
      case 'chain':
        return emitChain(at, rule);
      case 'when':
        return emitWhen(at, rule);
      case 'set':
        return isRunning(rule.names, at.unit.program.mode.ruleSets) ? emitBlock(at, rule.block) : undefined;
      case 'include':
        return emitListened(at, soleMember(rule.group), at.model.value, (here) => emitBlock(here, rule.block));
    }
  });
}

function emitWhen(at: At, { condition, block, otherwise }: WhenPlan): void {
  const emitOtherwise = otherwise.rules.length > 0 ? (here: At): void => emitBlock(here, otherwise) : undefined;
  emitCondition(at, condition, (here) => emitBlock(here, block), emitOtherwise);
}
