import type { Audience, Seat } from '../plan/nodes.js';
import { Code, js } from './code.js';
import { emitCall, emitInTurn, exitIfFull } from './flow.js';
import { ownerOfModel, use, type At } from './position.js';

/** The variable of an audience's watch. That of a shared property is made at the top of its model. */
function watchOf(at: At, audience: Audience): Code {
  const { model } = at;
  const made = js`new Watch(${use(at, audience, 'audience')}, ${model.run}, ${model.value}, ${ownerOfModel(at)})`;
  if (!audience.isShared) return at.code.const('watch', made);
  if (!model.watches.has(audience)) model.watches.set(audience, model.declarations.const('watch', made));
  return model.watches.get(audience)!;
}

/** Writes rules between the before-listeners and the after-listeners of their model or property, if it has any. */
export function emitWatched(at: At, seat: Seat | undefined, value: Code, body: (at: At) => void): void {
  if (!seat) return body(at);
  const { canWait } = at.unit;
  const watch = watchOf(at, seat.audience);
  const before = at.code.const('errors', js`sink.count`);
  const close = (spot: At): void => emitCall(spot, canWait, js`${watch}.close(${seat.index}, ${at.sink}, ${before})`);
  if (!canWait) {
    at.code.do(js`${watch}.open(${value})`);
    return emitInTurn(at, false, body, close);
  }
  const open = (spot: At): void => emitCall(spot, true, js`${watch}.open(${value})`);
  const afterOpen = (spot: At): void => {
    exitIfFull(spot);
    body(spot);
  };
  emitInTurn(at, true, (spot) => emitInTurn(spot, true, open, afterOpen), close);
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
