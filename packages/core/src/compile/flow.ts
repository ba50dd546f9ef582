import { Code, js } from './code.js';
import { openSink, runOf, type At } from './position.js';

// The shapes of control flow that every emitter needs, each for code that waits and for code that does not.

/** The position at the start of a new function, which is left by returning. */
export const inFunction = <Position extends At>(at: Position): Position => ({
  ...at,
  exit: js`return`,
  end: js`return`,
  giveUp: undefined,
});

export function exitIfFull({ code, sink, exit }: At): void {
  code.if(js`${sink.name}.isFull`, exit);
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
  const mayBeFull = code.leavable('rules', (exit) => first({ ...at, exit }));
  then(at);
  if (mayBeFull) exitIfFull(at);
}

/** A call that gives what it waits for, if it may wait. */
export function emitCall({ code }: At, isWaiting: boolean, called: Code): void {
  code.do(isWaiting ? js`return ${called}` : called);
}

/** Code that calls a function of the user's. */
export function emitAttempt(at: Pick<At, 'code' | 'sink'>, body: () => void, result?: Code): void {
  const [code, run] = [at.code, runOf(at)];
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
  if (ahead < 0) return parts.forEach((part) => part.emit(at));
  exitIfFull(at);
  for (const part of parts.slice(0, ahead)) part.emit(at);
  const rest = parts.slice(ahead);
  if (rest.length === 1) return rest[0]!.emit(at);

  emitOverlapping(at, js`${rest.length}`, 'part', (here, part) =>
    rest.forEach(({ emit }, index) => code.if(js`${part} === ${index}`, () => emit(here))),
  );
}

/** Writes a body that runs `count` times, each with a fork of the sink, and does not wait for the one before. */
export function emitOverlapping<Position extends At>(
  at: Position,
  count: Code,
  hint: string,
  body: (at: Position, index: Code) => void,
): void {
  const [fork, index] = [at.unit.program.names.fresh('sink'), at.unit.program.names.fresh(hint)];
  const inner = { ...inFunction(at), sink: openSink(fork) };
  at.code.block(
    js`return overlap(${at.sink.opened}, ${count}, (${fork}, ${index}) =>`,
    () => body(inner, index),
    js`);`,
  );
}
