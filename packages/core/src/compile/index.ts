import type { ModelPlan } from '../plan/nodes.js';
import type { Shape } from '../plan/shape.js';
import type { Mode, Settings } from '../run/options.js';
import type { Pending } from '../run/pending.js';
import type { ValidationResult } from '../run/result.js';
import type { Sink } from '../run/sink.js';
import { emitBound } from './binding.js';
import { js } from './code.js';
import { emitModel, unitFor } from './model.js';
import { Program } from './program.js';

// The compiler writes a plan, with its binding, as one function for one set of options. Each emitter has its
// counterpart in `walk` or `bind`, which says what it must do.

/** A whole run. One that can wait is given a sink and leaves its value there; any other makes a sink only if it needs one. */
export type Runner<Outcome = ValidationResult<unknown> | Pending> = (
  input: unknown,
  settings: Settings,
  sink?: Sink,
) => Outcome;

/** What there is to compile. `shape` is set if the input must be bound. */
export interface Job {
  readonly plan: ModelPlan;
  readonly shape: Shape | undefined;
  readonly mode: Mode;
  readonly isLabelled: boolean;
}

/** `walk` is the same run in the walker, for the rare cases that are left to it. It gives undefined where code generation is forbidden. */
function compile<Outcome>(
  { plan, shape, mode, isLabelled }: Job,
  canWait: boolean,
  walk: Runner<Outcome>,
): Runner<Outcome> | undefined {
  const program = new Program(mode, canWait);
  const walked = js`${program.use(walk, 'walk')}(input, settings, given)`;
  const main = program.functionFor(program, plan.tree.name, (name, code) =>
    code.block(js`function ${name}(input, settings, given)`, () => {
      const unit = unitFor(program, code, plan);
      const guard = code.reserve();
      code.do(js`const depth = 0`);
      code.do(js`let sink = given ?? UNOPENED`);
      const sink = { name: js`sink`, opened: canWait ? js`sink` : js`(sink = openRun(sink, settings, ${isLabelled}))` };
      const bound = shape
        ? emitBound({ unit, code, sink, trail: [], depth: 0, around: [] }, shape, js`input`, 'input')
        : js`input`;
      const result = canWait ? js`sink.run.value` : code.let('result', bound);
      if (canWait) code.do(js`${result} = ${bound}`);

      const emitRules = (exit = js`return`): void => {
        if (mode.unknownKeys === 'reject') {
          // Compiled rules start from a sink that is not full.
          const rest = js`walkModel(${program.use(plan, 'plan')}, ${bound}, undefined, 0, sink)`;
          code.if(js`sink.isFull`, () =>
            canWait ? code.do(js`return ${rest}`) : [rest, exit].forEach((one) => code.do(one)),
          );
        }
        const model = { plan, input: bound, owner: js`undefined`, route: [], depth: 0 };
        emitModel({ unit, code, sink, exit }, model, ({ value }) => code.do(js`${result} = ${value}`));
      };
      if (canWait) emitRules();
      else {
        code.leavable('rules', emitRules);
        code.if(
          js`sink === UNOPENED`,
          js`return { isValid: true, value: ${result}, errors: [], warnings: [], truncated: false }`,
        );
        code.do(js`sink.run.value = ${result}`);
        code.do(js`return conclude(sink.run)`);
      }
      if (unit.height > 0) guard.if(js`settings.maxDepth < ${unit.height}`, js`return ${walked}`);
    }),
  );
  return program.build(js`input, settings, given`, js`${main}(input, settings, given)`, walked);
}

export type Compiler = typeof compile;
export const compiler: Compiler | undefined = compile;
