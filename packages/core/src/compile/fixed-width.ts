import { and, Code, js, or } from './code.js';

const WIDEST = 16;
// A class of printable ASCII, \d, \w, an escaped sign or a plain character; then an exact count, if any.
const ATOM = /(\[(?!\^)(?:\\[dw.-]|[ -Z^-~])+\]|\\[dw$()*+./?-]|[\w #,:;=@-])(?:\{(\d\d?)\})?/y;
const ASCII = String.fromCharCode(...Array(128).keys());

/** What must stand at each position of the text, if the pattern is nothing but that. */
function atomsOf({ source, flags }: RegExp): string[] | undefined {
  if (flags !== '' || !source.startsWith('^') || !source.endsWith('$')) return undefined;
  const atoms: string[] = [];
  ATOM.lastIndex = 1;
  while (ATOM.lastIndex !== source.length - 1) {
    const [, atom, count = 1] = ATOM.exec(source) ?? [];
    if (atom === undefined) return undefined;
    atoms.push(...Array<string>(Number(count)).fill(atom));
  }
  return atoms.length <= WIDEST ? atoms : undefined;
}

/** Whether the character is one that the atom matches. The RegExp engine itself says which those are. */
function isAmong(character: Code, atom: string): Code {
  const ranges = [...ASCII.matchAll(new RegExp(`(?:${atom})+`, 'g'))];
  const isIn = ({ index, 0: { length } }: RegExpExecArray): Code =>
    // Unsigned, a code below the range's first is far above its length.
    length === 1 ? js`${character} === ${index}` : js`(${character} - ${index}) >>> 0 < ${length}`;
  return or(...ranges.map(isIn));
}

/**
 * Writes a short pattern such as `/^[A-Z]{3}-\d{4}$/` as tests of characters, which take less time than the call into
 * the RegExp engine. Any other pattern gives undefined.
 */
export function fixedWidthTest(pattern: RegExp, text: Code): Code | undefined {
  const atoms = atomsOf(pattern);
  const tests = atoms?.map((atom, at) => isAmong(js`${text}.charCodeAt(${at})`, atom));
  return tests && and(js`${text}.length === ${tests.length}`, ...tests);
}
