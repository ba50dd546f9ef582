import type { PlannedPipeline } from '../run/plan.js';
import { shortcutOf } from '../run/shortcut.js';
import { patternCode } from './fixed-width.js';
import { literal, type Program } from './program.js';

const MOST_FIELDS = 20;

function testsOf(pipeline: PlannedPipeline, name: string, program: Program): string[] {
  const { type, tests, marks } = shortcutOf(pipeline);
  return tests.map((test, index) => {
    const written = index > 0 && type === 'string' && patternCode(pipeline.steps[marks[index]!]!, name);
    return written || `${program.use(test)}(${name})`;
  });
}

/**
 * For a value that goes to a flat validator, one expression that is true only if all is well. A loop over valid elements
 * then runs nothing else. It uses the variable `field`.
 */
export function quickPass(pipeline: PlannedPipeline, value: string, program: Program): string | undefined {
  const { type, child, marks } = shortcutOf(pipeline);
  if (marks.at(-1)! + 1 < pipeline.steps.length || type !== 'object' || !child || child.rules.length > MOST_FIELDS)
    return undefined;
  const fields = child.rules.flatMap((rule) => {
    const key = literal(rule.key!);
    return [
      `(field=${value}[${key}],${program.use(Object.prototype)}[${key}]===undefined)`,
      ...testsOf(rule.pipeline!, 'field', program),
    ];
  });
  return [...testsOf(pipeline, value, program), ...fields].join('&&');
}
