import { joinPaths } from '../paths/path.js';
import type { ListenerGroup, GroupMember } from '../plan/nodes.js';
import { Code, js } from './code.js';
import { emitCall, emitInTurn, exitIfFull } from './flow.js';
import { ownerOfModel, pathCode, runOf, use, type At } from './position.js';

/** The path in the events of a model or property. Where the code knows the model's route, it needs no site. */
function eventPath(at: At, group: ListenerGroup): Code {
  const { model } = at;
  if (!model.route) return js`pathOfEvent(${use(at, group, 'group')}, ${ownerOfModel(at)})`;
  if (model.route.length === 0) return js`${group.path}`;
  model.path ??= model.declarations.const('path', pathCode(model.route));
  return group.path === '' ? model.path : js`${model.path} + ${joinPaths('.', group.path).slice(1)}`;
}

/** The events of a shared group. They are made at the top of its model. */
export function eventsOf(at: At, group: ListenerGroup): Code {
  const { model } = at;
  if (!model.events.has(group)) {
    const made = js`new GroupEvents(${use(at, group, 'group')}, ${eventPath(at, group)}, ${runOf(model)})`;
    model.events.set(group, model.declarations.const('events', made));
  }
  return model.events.get(group)!;
}

/** The calls that come before and after the rules of a group's member. */
function callsFor(at: At, { group, index }: GroupMember, value: Code): { open: Code; close: Code } {
  const { code, model } = at;
  const errors = js`errorsSince(${at.sink.name}, ${code.const('errors', js`${at.sink.name}.count`)})`;
  if (group.isShared) {
    const events = eventsOf(at, group);
    return {
      open: js`${events}.open(${model.value}, ${value})`,
      close: js`${events}.close(${model.value}, ${index}, ${errors})`,
    };
  }
  const about = js`${use(at, group, 'group')}, ${model.value}, ${code.const('path', eventPath(at, group))}, ${value}`;
  return {
    open: js`tellBefore(${about}, ${runOf(model)})`,
    close: js`tellAfter(${about}, ${errors}, ${runOf(model)})`,
  };
}

/** Writes rules between the before-listeners and the after-listeners of their model or property, if it has any. */
export function emitListened(at: At, groupMember: GroupMember | undefined, value: Code, body: (at: At) => void): void {
  if (!groupMember) return body(at);
  const { canWait } = at.unit.program;
  const { open, close } = callsFor(at, groupMember, value);
  const emitOpen = (here: At): void => emitCall(here, canWait, open);
  const emitClose = (here: At): void => emitCall(here, canWait, close);
  if (!canWait) {
    emitOpen(at);
    return emitInTurn(at, false, body, emitClose);
  }
  const afterOpen = (here: At): void => {
    exitIfFull(here);
    body(here);
  };
  emitInTurn(at, true, (here) => emitInTurn(here, true, emitOpen, afterOpen), emitClose);
}

/** The one member of a model's own group. */
export const soleMember = (group: ListenerGroup | undefined): GroupMember | undefined => group && { group, index: 0 };

/** Writes a body, and then marks these chains as over, those that it skipped too. */
export function emitFinishingListeners(at: At, groupMembers: readonly GroupMember[], body: (at: At) => void): void {
  const last = groupMembers.at(-1);
  if (!last) return body(at);
  const { canWait } = at.unit.program;
  const skip = (here: At, { group, index }: GroupMember): void =>
    emitCall(here, canWait, js`${eventsOf(here, group)}.skip(${at.model.value}, ${index})`);
  if (canWait)
    emitInTurn(
      at,
      true,
      (here) => emitFinishingListeners(here, groupMembers.slice(0, -1), body),
      (here) => skip(here, last),
    );
  else emitInTurn(at, false, body, (here) => groupMembers.forEach((groupMember) => skip(here, groupMember)));
}
