import type { PipelinePlan, StepPlan } from '../plan/nodes.js';
import { changesValue } from '../plan/steps.js';
import { hasNumberKeys } from '../tree/declared-type.js';
import type { ValueCallback } from '../tree/nodes.js';
import { callWithValue, emitRefusal } from './callbacks.js';
import { Code, js, or } from './code.js';
import { emitFailure, stepName } from './failures.js';
import { emitAttempt, emitInTurn, emitOverlap, emitOverlapping } from './flow.js';
import { siteOf, waits, type At, type SiteParts, type ValueAt, type Values } from './position.js';
import { emitHadFailed, emitKeeping, type Subject } from './steps.js';
import { hasType, isThere } from './value-types.js';
import { differs, emitOnSite, emitUpdate } from './values.js';

/** Writes the steps of the element at `index` in the list `items`. */
type EmitSteps = (at: At, pipeline: PipelinePlan, subject: Omit<Subject, 'visible'>, items: Code, index: Code) => void;

/** Writes the code for one element, given its value, the list that has it, its position and its key. */
type EmitElement = (at: At, value: Code, items: Code, index: Code, key: Code) => void;

/** A loop or a tuple. The elements are copied when the first of them changes. */
export function emitElements(at: ValueAt, step: StepPlan<'each' | 'tuple'>): void {
  const { code } = at;
  const hadFailed = emitHadFailed(at, step);
  const copy = (isNeeded: boolean): Code | undefined =>
    isNeeded ? code.let(`${at.name} copy`, js`undefined`) : undefined;
  const copies = { value: copy(changesValue(step)), visible: copy(step.converts && step.parses) };

  const emitSteps: EmitSteps = (here, pipeline, subject, items, index) =>
    emitKeeping(here, pipeline, { ...subject, hadFailed }, (made) => {
      for (const view of ['value', 'visible'] satisfies (keyof Values)[]) {
        if (!copies[view] || made[view] === subject.value) continue;
        code.if(
          differs(made[view], subject.value),
          js`(${copies[view]} ??= ${items}.slice())[${index}] = ${made[view]}`,
        );
      }
    });
  const emit = (here: ValueAt): void =>
    step.kind === 'tuple' ? emitTuple(here, step, emitSteps) : emitLoop(here, step, emitSteps);
  if (!copies.value) return emit(at);

  const { value, visible = js`undefined` } = copies;
  emitInTurn(at, waits(at, step), emit, (here) =>
    code.if(or(value, copies.visible), () => {
      const rebuild = (): void =>
        emitOnSite(
          here,
          step,
          false,
          (site) => js`updateElements(${stepName(at, step)}, ${site}, ${value}, ${visible}, ${here.sink.opened})`,
        );
      if (copies.visible) rebuild();
      else code.if(hasType(at.value, 'array'), () => emitUpdate(here, step, { value, visible: value }), rebuild);
    }),
  );
}

function emitLoop(at: ValueAt, step: StepPlan<'each'>, emitSteps: EmitSteps): void {
  const { code } = at;
  const pipeline = step.pipelines[0]!;
  const { place } = pipeline;
  const name = `${at.name} item`;
  const isList = step.node.over === 'items';

  // An empty list, as the leaves of a tree have, needs no site.
  code.under(isList && js`${at.value}.length !== 0`, () => {
    const list = code.const(`${at.name} site`, siteOf(at));
    const emitElement: EmitElement = (here, element, items, index, key) => {
      const value = code.const(name, element);
      const site = (): SiteParts => ({ up: list, index, key });
      const subject = { name, place, route: isList && at.route ? [...at.route, index] : undefined, value, site };
      const isSelected = emitFilters({ ...at, ...here, ...subject }, step.node.where);
      code.under(isSelected, () => emitSteps({ ...here, isRepeated: true }, pipeline, subject, items, index));
    };
    if (waits(at, pipeline) || (!isList && changesValue(step)) || hasNumberKeys(step.node))
      emitListedLoop(at, step, emitElement);
    else if (isList) emitItemLoop(at, emitElement);
    else emitEntryLoop(at, step, emitElement);
  });
}

function emitItemLoop(at: ValueAt, emitElement: EmitElement): void {
  const { code, value } = at;
  const items = code.const(
    'items',
    at.type === 'array' ? value : js`Array.isArray(${value}) ? ${value} : [...${value}]`,
  );
  emitCounting(at, items, (index) => emitElement(at, js`${items}[${index}]`, items, index, index));
}

function emitCounting({ code, unit }: At, items: Code, body: (index: Code) => void): void {
  const index = unit.program.names.fresh('index');
  code.block(js`for (let ${index} = 0; ${index} < ${items}.length; ${index}++)`, () => body(index));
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
    emitElement(at, step.node.over === 'keys' ? key : js`${entries}[${name}]`, entries, index, key);
  });
}

/** A loop over the elements as a list, for those that overlap and for a record that may have to be copied. */
function emitListedLoop(at: ValueAt, step: StepPlan<'each'>, emitElement: EmitElement): void {
  const elements = at.code.const('elements', js`elementsOf(${stepName(at, step)}, ${at.value})`);
  const items = js`${elements}.items`;
  const body = (here: At, index: Code): void =>
    emitElement(
      here,
      js`${items}[${index}]`,
      items,
      index,
      step.node.over === 'items' ? index : js`${elements}.keys[${index}]`,
    );
  if (waits(at, step.pipelines[0]!)) emitOverlapping<At>(at, js`${items}.length`, 'index', body);
  else emitCounting(at, items, (index) => body(at, index));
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

function emitTuple(at: ValueAt, step: StepPlan<'tuple'>, emitSteps: EmitSteps): void {
  const { code } = at;
  code.if(js`${at.value}.length > ${step.pipelines.length}`, () =>
    emitFailure(at, step, js`failStep`, undefined, false),
  );

  const slots = step.pipelines.map((pipeline, index) => ({
    waits: waits(at, pipeline),
    emit(here: At): void {
      const name = `${at.name} slot`;
      const value = code.const(name, js`${at.value}[${index}]`);
      const site = (): SiteParts => ({ up: siteOf(at) });
      const subject = { name, place: pipeline.place, route: at.route && [...at.route, index], value, site };
      emitSteps(here, pipeline, subject, at.value, js`${index}`);
    },
  }));
  emitOverlap<At>(at, slots);
}
