import { matches } from '../checks/text.js';
import type { PlannedStep } from '../run/plan.js';

const WIDEST = 16;
// A class of printable ASCII, \d, \w, an escaped sign or a plain character; then an exact count, if any.
const ATOM = /(\[(?!\^)(?:\\[dw.-]|[ -Z^-~])+\]|\\[dw$()*+./?-]|[\w #,:;=@-])(?:\{(\d\d?)\})?/y;

/**
 * Writes a short pattern such as `/^[A-Z]{3}-\d{4}$/` as tests of characters, which take less time than the call into
 * the RegExp engine. The RegExp itself says which characters pass. Any other pattern gives undefined.
 */
function fixedWidthCode({ source, flags }: RegExp, text: string): string | undefined {
  if (flags !== '' || source[0] !== '^' || !source.endsWith('$')) return undefined;
  const atoms: string[] = [];
  for (ATOM.lastIndex = 1; ATOM.lastIndex !== source.length - 1;) {
    const match = ATOM.exec(source);
    if (!match) return undefined;
    for (let count = Number(match[2] ?? 1); count > 0; count--) atoms.push(match[1]!);
  }
  if (atoms.length > WIDEST) return undefined;

  const ascii = String.fromCharCode(...Array(128).keys());
  const tests = atoms.map((atom, at) => {
    const runs = [...ascii.matchAll(new RegExp(`(?:${atom})+`, 'g'))];
    return `&&(${runs.map((run) => `${text}.charCodeAt(${at})-${run.index}>>>0<${run[0].length}`).join('||')})`;
  });
  return `${text}.length===${atoms.length}${tests.join('')}`;
}

/** The code for a step that is `matches` with such a pattern. `text` names a variable that holds a string. */
export const patternCode = ({ node, params }: PlannedStep, text: string): string | undefined =>
  node.kind === 'check' && node.rule === matches ? fixedWidthCode(params.pattern as RegExp, text) : undefined;
