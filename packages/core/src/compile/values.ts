import type { Changes, StepPlan } from '../plan/nodes.js';
import { changesValue } from '../plan/steps.js';
import { Code, js } from './code.js';
import { emitCall, emitInTurn, exitIfFull } from './flow.js';
import { siteOf, type ValueAt, type Values } from './position.js';
import { Writer } from './writer.js';

// A value that steps may change is a variable, in which each step leaves its result for the next.

/** Declares the variables for a value that starts as `start`, and may change in these ways. */
export function emitValues(code: Writer, name: string, start: Code, changes: Changes): Values {
  const value = changesValue(changes) ? code.let(name, start) : start;
  if (!changes.converts) return { value, visible: start };
  return { value, visible: changes.parses ? code.let(`${name} visible`, start) : value };
}

export const differs = (value: Code, original: Code): Code => js`!Object.is(${value}, ${original})`;

/** As `update`: takes over what a step has made. */
export function emitUpdate({ code, value, visible }: ValueAt, step: Changes, made: Values): void {
  if (step.converts && visible !== value) code.do(js`${visible} = merge(${value}, ${visible}, ${made.visible})`);
  if (changesValue(step)) code.do(js`${value} = ${made.value}`);
}

/** Writes the call of a function that leaves its result in the value's site. */
export function emitOnSite(at: ValueAt, step: StepPlan, isWaiting: boolean, callWith: (site: Code) => Code): void {
  const { code, value, visible } = at;
  const site = code.const(`${at.name} site`, siteOf(at));
  if (visible !== value) code.do(js`${site}.visible = ${visible}`);
  const readBack = (): void => {
    if (changesValue(step)) code.do(js`${value} = ${site}.value`);
    if (step.converts && visible !== value) code.do(js`${visible} = ${site}.visible`);
  };
  emitInTurn(at, isWaiting, (here) => emitCall(here, isWaiting, callWith(site)), readBack);
  if (!isWaiting) exitIfFull(at);
}
