import { joinPaths } from '../paths/path.js';
import type { Audience, Seat } from '../plan/nodes.js';
import { Code, js } from './code.js';
import { emitCall, emitInTurn, exitIfFull } from './flow.js';
import { ownerOfModel, pathCode, use, type At } from './position.js';

/** The path in the events of a model or property. Where the code knows the model's route, it needs no site. */
function eventPath(at: At, audience: Audience): Code {
  const { model } = at;
  if (!model.route) return js`pathOfEvent(${use(at, audience, 'audience')}, ${ownerOfModel(at)})`;
  if (model.route.length === 0) return js`${audience.path}`;
  model.path ??= model.declarations.const('path', pathCode(model.route));
  return audience.path === '' ? model.path : js`${model.path} + ${joinPaths('.', audience.path).slice(1)}`;
}

/** The watch of a property that has several chains. It is made at the top of its model. */
function watchOf(at: At, audience: Audience): Code {
  const { model } = at;
  if (!model.watches.has(audience)) {
    const made = js`new Watch(${use(at, audience, 'audience')}, ${model.value}, ${eventPath(at, audience)}, ${model.run})`;
    model.watches.set(audience, model.declarations.const('watch', made));
  }
  return model.watches.get(audience)!;
}

/** The calls that come before and after the rules at a seat. */
function callsFor(at: At, { audience, index }: Seat, value: Code): { open: Code; close: Code } {
  const { code, model } = at;
  const errors = js`errorsSince(sink, ${code.const('errors', js`sink.count`)})`;
  if (audience.isShared) {
    const watch = watchOf(at, audience);
    return { open: js`${watch}.open(${value})`, close: js`${watch}.close(${index}, ${errors})` };
  }
  const about = js`${use(at, audience, 'audience')}, ${model.value}, ${code.const('path', eventPath(at, audience))}, ${value}`;
  return { open: js`tellBefore(${about}, ${model.run})`, close: js`tellAfter(${about}, ${errors}, ${model.run})` };
}

/** Writes rules between the before-listeners and the after-listeners of their model or property, if it has any. */
export function emitWatched(at: At, seat: Seat | undefined, value: Code, body: (at: At) => void): void {
  if (!seat) return body(at);
  const { canWait } = at.unit;
  const { open, close } = callsFor(at, seat, value);
  const emitOpen = (spot: At): void => emitCall(spot, canWait, open);
  const emitClose = (spot: At): void => emitCall(spot, canWait, close);
  if (!canWait) {
    emitOpen(at);
    return emitInTurn(at, false, body, emitClose);
  }
  const afterOpen = (spot: At): void => {
    exitIfFull(spot);
    body(spot);
  };
  emitInTurn(at, true, (spot) => emitInTurn(spot, true, emitOpen, afterOpen), emitClose);
}

/** The one seat of a model's own audience. */
export const seatOf = (audience: Audience | undefined): Seat | undefined => audience && { audience, index: 0 };

/** Writes a body, and then marks the chains at these seats as over, those that it skipped too. */
export function emitVacating(at: At, seats: readonly Seat[], body: (at: At) => void): void {
  const last = seats.at(-1);
  if (!last) return body(at);
  const { canWait } = at.unit;
  const skip = (spot: At, { audience, index }: Seat): void =>
    emitCall(spot, canWait, js`${watchOf(spot, audience)}.skip(${index})`);
  if (canWait)
    emitInTurn(
      at,
      true,
      (spot) => emitVacating(spot, seats.slice(0, -1), body),
      (spot) => skip(spot, last),
    );
  else emitInTurn(at, false, body, (spot) => seats.forEach((seat) => skip(spot, seat)));
}
