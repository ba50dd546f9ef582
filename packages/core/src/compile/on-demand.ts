import type { ModelPlan } from '../plan/nodes.js';
import { conclude } from '../run/conclude.js';
import { DEFAULTS } from '../run/options.js';
import type { ValidationResult } from '../run/result.js';
import { Sink } from '../run/sink.js';
import { RunState } from '../run/state.js';
import { walkModel } from '../walk/rules.js';
import { js } from './code.js';
import { emitModel, unitFor } from './model.js';
import { Program } from './program.js';

// To make the state of a run takes as long as to check a small model. So a call without options has code of its own,
// which starts with a sink that is only read, and makes the state when it first has something to report or to pass on.

/** Checks an input that needs no binding, with the default options. */
export type CompiledCall = (input: unknown) => ValidationResult<unknown>;

export function compileCall(plan: ModelPlan, isLabelled: boolean): CompiledCall | undefined {
  const unopened = new RunState(DEFAULTS, undefined, isLabelled).sink;
  const open = (sink: Sink, input: unknown): Sink =>
    sink === unopened ? new RunState(DEFAULTS, input, isLabelled).sink : sink;
  const walk = (input: unknown): Sink => {
    const sink = open(unopened, input);
    walkModel(plan, input, undefined, 0, sink);
    return sink;
  };

  const program = new Program();
  const check = program.functionFor(plan, plan.tree.name, (name, code) => {
    const unit = { ...unitFor(program, code, false, plan), hasDefaults: true };
    const sink = js`(sink = ${program.use(open, 'open')}(sink, model))`;
    code.block(js`function ${name}(model, depth, sink)`, () => {
      emitModel(
        { unit, code, sink, run: js`${sink}.run`, exit: js`return sink` },
        { plan, value: js`model`, owner: js`undefined`, route: [], depth: 0 },
      );
      code.do(js`return sink`);
    });
  });
  const compiled = js`${check}(input, 0, ${program.use(unopened, 'unopened')})`;
  const entry = program.build<typeof walk>(js`input`, compiled, js`${program.use(walk, 'walk')}(input)`);
  if (!entry) return undefined;

  return (input) => {
    const sink = entry(input);
    return sink === unopened
      ? { isValid: true, value: input, errors: [], warnings: [], truncated: false }
      : conclude(sink.run);
  };
}
