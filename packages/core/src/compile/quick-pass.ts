import { hasText } from '../checks/presence.js';
import type { PlannedPipeline } from '../run/plan.js';
import { shortcutOf } from '../run/shortcut.js';
import { matchesSpaces, patternCode } from './fixed-width.js';
import { literal, type Program } from './program.js';

const MOST_FIELDS = 20;

function testsOf(pipeline: PlannedPipeline, name: string, program: Program): string[] {
  const { type, tests, marks } = shortcutOf(pipeline);
  const written = (index: number): string | undefined =>
    type === 'string' ? patternCode(pipeline.steps[index]!, name) : undefined;
  // Text that fits a pattern of visible characters needs no look at whether it is blank.
  const isVisible = pipeline.steps.some(
    (step, index) => written(index) && !matchesSpaces(step.params.pattern as RegExp),
  );
  return tests.flatMap((test, index) => {
    if (isVisible && test === hasText) return [];
    return [(index > 0 && written(marks[index]!)) || `${program.use(test)}(${name})`];
  });
}

/**
 * For a value that goes to a flat validator, one expression that is true only if all is well. A loop over valid elements
 * then runs nothing else. It uses the variable `field`.
 */
export function quickPass(pipeline: PlannedPipeline, value: string, program: Program): string | undefined {
  const { type, child, marks } = shortcutOf(pipeline);
  if (type !== 'object' || !child || marks.at(-1)! + 1 < pipeline.steps.length || child.rules.length > MOST_FIELDS)
    return undefined;
  const fields = child.rules.flatMap((rule) => {
    const key = literal(rule.path[0]!);
    return [
      `(field=${value}[${key}],${program.use(Object.prototype)}[${key}]===undefined)`,
      ...testsOf(rule.pipeline!, 'field', program),
    ];
  });
  return [...testsOf(pipeline, value, program), ...fields].join('&&');
}
