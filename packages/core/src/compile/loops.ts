import type { StepPlan } from '../plan/nodes.js';
import type { ValueCallback } from '../tree/nodes.js';
import { callWithValue, emitRefusal } from './callbacks.js';
import { Code, js } from './code.js';
import { emitFailure, stepName } from './failures.js';
import { emitAttempt, emitOverlap, inFunction } from './flow.js';
import { emitHadFailed } from './nesting.js';
import { siteOf, waits, type At, type SiteParts, type ValueAt } from './position.js';
import { emitPipeline } from './steps.js';
import { isThere } from './value-types.js';

/** Writes the code for one element, given its value, position and key. */
type EmitElement = (at: At, value: Code, index: Code, key: Code) => void;

export function emitLoop(at: ValueAt, step: StepPlan<'each'>): void {
  // An empty list, as the leaves of a tree have, needs no site.
  at.code.under(step.node.over === 'items' && js`${at.value}.length !== 0`, () => emitElements(at, step));
}

function emitElements(at: ValueAt, step: StepPlan<'each'>): void {
  const { code } = at;
  const pipeline = step.pipelines[0]!;
  const { place } = pipeline;
  const name = `${at.name} item`;
  const hadFailed = emitHadFailed(at, step);
  const list = code.const(`${at.name} site`, siteOf(at));

  const emitElement: EmitElement = (here, element, index, key) => {
    const value = code.const(name, element);
    const site = (): SiteParts => ({ up: list, index, key });
    const route = step.node.over === 'items' && at.route ? [...at.route, index] : undefined;
    const subject = { name, place, route, value, site, hadFailed };
    const isSelected = emitFilters({ ...at, ...here, ...subject }, step.node.where);
    code.under(isSelected, () => emitPipeline({ ...here, isRepeated: true }, pipeline.steps, subject));
  };
  if (waits(at, pipeline)) emitOverlappingLoop(at, step, emitElement);
  else if (step.node.over === 'items') emitItemLoop(at, emitElement);
  else emitEntryLoop(at, step, emitElement);
}

function emitItemLoop(at: ValueAt, emitElement: EmitElement): void {
  const { code, value } = at;
  const items =
    at.type === 'array' ? value : code.const('items', js`Array.isArray(${value}) ? ${value} : [...${value}]`);
  const index = at.unit.program.names.fresh('index');
  code.block(js`for (let ${index} = 0; ${index} < ${items}.length; ${index}++)`, () =>
    emitElement(at, js`${items}[${index}]`, index, index),
  );
}

/** `for...in` is the quick way through a record. A Map goes the same way, as the list of its values. */
function emitEntryLoop(at: ValueAt, step: StepPlan<'each'>, emitElement: EmitElement): void {
  const { code, value } = at;
  const keys = code.const('mapKeys', js`isMap(${value}) ? [...${value}.keys()] : undefined`);
  const entries = code.const('entries', js`${keys} ? [...${value}.values()] : ${value}`);
  const isBare = code.const('isBare', js`Object.getPrototypeOf(${entries}) === Object.prototype && !isPolluted()`);
  const index = code.let('index', js`-1`);
  const name = at.unit.program.names.fresh('key');
  code.block(js`for (const ${name} in ${entries})`, () => {
    code.if(js`!${isBare} && !Object.hasOwn(${entries}, ${name})`, js`continue`);
    code.do(js`${index}++`);
    const key = js`${keys} ? ${keys}[${index}] : ${name}`;
    emitElement(at, step.node.over === 'keys' ? key : js`${entries}[${name}]`, index, key);
  });
}

function emitOverlappingLoop(at: ValueAt, step: StepPlan<'each'>, emitElement: EmitElement): void {
  const { code } = at;
  const elements = code.const('elements', js`elementsOf(${stepName(at, step)}, ${at.value})`);
  const index = at.unit.program.names.fresh('index');
  const key = step.node.over === 'items' ? index : js`${elements}.keys[${index}]`;
  const body = (): void => emitElement(inFunction(at), js`${elements}.items[${index}]`, index, key);
  code.block(js`return overlap(sink, ${elements}.items.length, (sink, ${index}) =>`, body, js`);`);
}

/** Gives whether the filters select the element. One that is missing, or that a filter trips over, is selected. */
function emitFilters(at: ValueAt, where: readonly ValueCallback[]): Code | undefined {
  if (where.length === 0) return undefined;
  const { code } = at;
  const isSelected = code.let('isSelected', js`true`);
  const ask = (test: ValueCallback): void => {
    code.do(js`${isSelected} = ${callWithValue(at, test, 'where')}`);
    emitRefusal(at, isSelected, 'where', 'mustAsync');
  };
  code.if(isThere(at.value), () =>
    emitAttempt(at, () => where.forEach((test, index) => code.under(index > 0 && isSelected, () => ask(test)))),
  );
  return isSelected;
}

export function emitTuple(at: ValueAt, step: StepPlan<'tuple'>): void {
  const { code } = at;
  const hadFailed = emitHadFailed(at, step);
  code.if(js`${at.value}.length > ${step.pipelines.length}`, () =>
    emitFailure(at, step, js`failStep`, undefined, false),
  );

  const slots = step.pipelines.map(({ place, steps, waits: mayWait }, index) => ({
    waits: at.unit.canWait && mayWait,
    emit(here: At): void {
      const name = `${at.name} slot`;
      const value = code.const(name, js`${at.value}[${index}]`);
      const site = (): SiteParts => ({ up: siteOf(at) });
      emitPipeline(here, steps, { name, place, route: at.route && [...at.route, index], value, site, hadFailed });
    },
  }));
  if (slots.some((slot) => slot.waits)) emitOverlap<At>(at, slots);
  else for (const slot of slots) slot.emit(at);
}
