import { sees } from '../tree/callbacks.js';
import type { Condition, ModelCallback, ValueCallback } from '../tree/nodes.js';
import { and, call, Code, js, not } from './code.js';
import { emitAttempt, exitIfFull, inFunction } from './flow.js';
import { ownerOfModel, runOf, siteOf, use, type At, type ValueAt } from './position.js';

/** The call of a user's function of a value: `(value, model, run)`. A `run` that it cannot see is not made. */
export function callWithValue(at: ValueAt, callback: ValueCallback, hint: string): Code {
  const view = sees(callback, 2) ? js`viewOf(${runOf(at)}, ${siteOf(at)})` : undefined;
  return call(use(at, callback, hint), at.value, at.model.value, view);
}

/** The call of a user's function of the model: `(model, run)`. */
export function callWithModel(at: At, callback: ModelCallback, hint: string): Code {
  const owner = sees(callback, 1) ? ownerOfModel(at) : undefined;
  return call(
    use(at, callback, hint),
    at.model.value,
    owner && js`new RunView(${runOf(at.model)}, ${at.model.value}, ${owner}, ${owner})`,
  );
}

/** Refuses a promise from a sync callback. Only an object can be one. */
export function emitRefusal({ code }: Pick<At, 'code'>, result: Code, method: string, instead?: string): void {
  code.if(
    js`typeof ${result} === 'object'`,
    call(js`refusePromise`, result, js`${method}`, instead === undefined ? undefined : js`${instead}`),
  );
}

/** Asks a function of the model, unless it has been asked about this model, and goes on with its answer. */
export function emitAnswer<Position extends At>(
  at: Position,
  { callback, async, method }: { readonly callback: ModelCallback; readonly async: boolean; readonly method: string },
  then: (answer: Code, at: Position) => void,
): void {
  const { code, model } = at;
  const answers = async ? model.answers.async : model.answers.sync;
  if (!answers.has(callback)) answers.set(callback, model.declarations.let(`${method} answer`, js`UNASKED`));
  const answer = answers.get(callback)!;
  const asking = callWithModel(at, callback, method);

  if (async) {
    const result = at.unit.program.names.fresh('result');
    code.if(js`${answer} === UNASKED`, js`${answer} = schedule(${runOf(model)}, () => ${asking})`);
    code.block(js`return andThen(${answer}, (${result}) =>`, () => then(result, inFunction(at)), js`);`);
    return;
  }
  code.if(js`${answer} === UNASKED`, () => {
    emitAttempt({ code, sink: model.sink }, () => code.do(js`${answer} = ${asking}`), answer);
    emitRefusal(at, answer, method);
  });
  then(answer, at);
}

/** Writes `then` for when the condition holds, and `otherwise` for when it does not. If it throws, neither runs. */
export function emitCondition<Position extends At>(
  at: Position,
  { test, negated, async }: Condition,
  then: (at: Position) => void,
  otherwise?: (at: Position) => void,
): void {
  emitAnswer(at, { callback: test, async, method: negated ? 'unless' : 'when' }, (answer, inner) => {
    const { code } = inner;
    const [isAnswered, holds] = [js`${answer} !== THREW`, negated ? not(answer) : answer];
    // Others may have filled the sink in the meantime.
    if (async) exitIfFull(inner);
    if (!otherwise) code.if(and(isAnswered, holds), () => then(inner));
    else
      code.if(isAnswered, () =>
        code.if(
          holds,
          () => then(inner),
          () => otherwise(inner),
        ),
      );
  });
}
