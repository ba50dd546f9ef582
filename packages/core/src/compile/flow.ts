import { Code, js } from './code.js';
import type { At } from './position.js';

// The shapes of control flow that every emitter needs, each for code that waits and for code that does not.

/** The spot at the start of a new function, which is left by returning. */
export const inFunction = <Position extends At>(at: Position): Position => ({
  ...at,
  exit: js`return`,
  end: js`return`,
});

export function exitIfFull({ code, exit }: At): void {
  code.if(js`sink.isFull`, exit);
}

/** Writes `then` to run when `first` is over, even if that filled the sink or had to wait. */
export function emitInTurn<Position extends At>(
  at: Position,
  isWaiting: boolean,
  first: (at: Position) => void,
  then: (at: Position) => void,
): void {
  const { code } = at;
  if (isWaiting) {
    const inner = inFunction(at);
    code.blocks(
      js`return inTurn(() =>`,
      () => first(inner),
      js`, () =>`,
      () => then(inner),
      js`);`,
    );
    return;
  }
  code.leavable('rules', (exit) => first({ ...at, exit }));
  then(at);
  exitIfFull(at);
}

/** A call that gives what it waits for, if it may wait. */
export function emitCall({ code }: At, isWaiting: boolean, called: Code): void {
  code.do(isWaiting ? js`return ${called}` : called);
}

/** Code that calls a function of the user's. */
export function emitAttempt({ code, run }: At, body: () => void, result?: Code): void {
  code.blocks(js`try`, body, js` catch (error)`, () => {
    code.do(result ? js`${result} = ${run}.deferError(error)` : js`${run}.deferError(error)`);
  });
}

/** Writes parts that are begun in order and overlap. The first, if it does not wait, simply runs ahead of the others. */
export function emitOverlap<Position extends At>(
  at: Position,
  parts: readonly { readonly waits: boolean; readonly emit: (at: Position) => void }[],
): void {
  const { code } = at;
  const ahead = parts.findIndex((part) => part.waits);
  exitIfFull(at);
  for (const part of parts.slice(0, ahead)) part.emit(at);
  const rest = parts.slice(ahead);
  if (rest.length === 1) return rest[0]!.emit(at);

  const part = at.unit.program.names.fresh('part');
  const body = (): void =>
    rest.forEach(({ emit }, index) => code.if(js`${part} === ${index}`, () => emit(inFunction(at))));
  code.block(js`return overlap(sink, ${rest.length}, (sink, ${part}) =>`, body, js`);`);
}
