import { MARKER } from '../coerce/posted-numbers.js';
import type { ModelPlan } from '../plan/nodes.js';
import type { Shape } from '../plan/shape.js';
import type { Mode, Settings } from '../run/options.js';
import type { Sink } from '../run/sink.js';
import { emitBound } from './binding.js';
import { Code, js, or } from './code.js';
import { emitModel, unitFor } from './model.js';
import type { Unit } from './position.js';
import { MANY_OPTIONAL } from './pretests.js';
import { Program } from './program.js';
import type { Writer } from './writer.js';

// The compiler writes a plan, with its binding, as one function for one set of options. Each emitter has its
// counterpart in `walk` or `bind`, which says what it must do.

/**
 * A whole run. One that can wait is given a sink, leaves its value there, and gives what it waits for. Any other gives
 * its `RunState`, or just the valid value if it had no need of one.
 */
export type Runner = (input: unknown, settings: Settings, sink?: Sink) => unknown;

/** What there is to compile. `shape` is set if the input must be bound. */
export interface Job {
  readonly plan: ModelPlan;
  readonly shape: Shape | undefined;
  readonly mode: Mode;
  readonly isLabelled: boolean;
  /** The input goes through `modelFrom` first. */
  readonly readsForms: boolean;
}

/** `walk` is the same run in the walker, which is left the rare cases. It is all there is where code generation is forbidden. */
function compile(job: Job, canWait: boolean, walk: Runner): Runner {
  const program = new Program(job.mode, canWait);
  const walked = js`return ${program.use(walk, 'walk')}(input, settings, sink)`;
  let guards!: Writer;
  const entry = program.functionFor(program, job.plan.tree.name, (name, code) =>
    code.block(js`function ${name}(input, settings, sink)`, () => {
      const unit = unitFor(program, code, job.plan);
      guards = code.reserve();
      emitRun(unit, job);
      if (unit.height > 0) guards.if(js`settings.maxDepth < ${unit.height}`, walked);
    }),
  );
  const areInherited = program.finish();
  emitInheritanceGuard(program, areInherited, guards, walked);
  return program.build(entry) ?? walk;
}

/** V8 folds these tests away once it optimises their function, which it never does for that of a very large model. */
function emitInheritanceGuard(program: Program, tests: readonly Code[], code: Writer, walked: Code): void {
  if (tests.length < MANY_OPTIONAL) return tests.forEach((isInherited) => code.if(isInherited, walked));
  const isAnyInherited = program.functionFor(tests, 'isAnyInherited', (name, own) =>
    own.block(js`function ${name}()`, () => tests.forEach((isInherited) => own.if(isInherited, js`return true`))),
  );
  program.finish();
  code.if(js`${isAnyInherited}()`, walked);
}

function emitRun(unit: Unit, { plan, shape, mode, isLabelled, readsForms }: Job): void {
  const { program, code } = unit;
  const { canWait } = program;
  code.do(js`const depth = 0`);
  if (!canWait) code.do(js`sink ??= UNOPENED`);
  if (readsForms) {
    const mayBeForm = or(js`input?.constructor !== Object`, mode.coerce === true && js`input[${MARKER}] !== undefined`);
    code.if(mayBeForm, js`input = modelFrom(input, settings.coerce)`);
  }
  const sink = { name: js`sink`, opened: canWait ? js`sink` : js`(sink = openRun(sink, settings, ${isLabelled}))` };
  const bound = shape
    ? emitBound({ unit, code, sink, trail: [], depth: 0, around: [] }, shape, js`input`, 'input')
    : js`input`;
  const result = canWait ? js`sink.run.value` : code.let('result', bound);
  if (canWait) code.do(js`${result} = ${bound}`);

  const emitRules = (exit: Code): void => {
    if (mode.unknownKeys === 'reject') {
      // Compiled rules start from a sink that is not full. The walker still tells the listeners.
      const rest = js`walkModel(${program.use(plan, 'plan')}, ${bound}, undefined, 0, sink)`;
      code.if(js`sink.isFull`, canWait ? js`return ${rest}` : () => code.do(rest, exit));
    }
    const model = { plan, input: bound, owner: js`undefined`, route: [], depth: 0 };
    emitModel({ unit, code, sink, exit }, model, ({ value }) => code.do(js`${result} = ${value}`));
  };
  if (canWait) return emitRules(js`return`);
  code.leavable('rules', emitRules);
  code.if(js`sink === UNOPENED`, js`return ${result}`);
  code.do(js`sink.run.value = ${result}`, js`return sink.run`);
}

export type Compiler = typeof compile;
export const compiler: Compiler | undefined = compile;
