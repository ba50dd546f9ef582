const WIDEST = 32;
// A class of printable ASCII, \d, \w, an escaped sign or a plain character; then an exact count, if any.
const ATOM = /(\[(?!\^)(?:\\[dw.-]|[ -Z^-~])+\]|\\[dw$()*+./?-]|[\w #,:;=@-])(?:\{(\d\d?)\})?/y;

/**
 * Turns a pattern such as `/^[A-Z]{3}-\d{4}$/` into a table look-up, which spares the call into the RegExp engine.
 * The RegExp itself fills the table. Any other pattern gives undefined.
 */
export function fixedWidthTest({ source, flags }: RegExp): ((text: string) => boolean) | undefined {
  if (flags !== '' || source[0] !== '^' || !source.endsWith('$')) return undefined;
  const atoms: string[] = [];
  for (ATOM.lastIndex = 1; ATOM.lastIndex !== source.length - 1;) {
    const match = ATOM.exec(source);
    if (!match) return undefined;
    for (let count = Number(match[2] ?? 1); count > 0; count--) atoms.push(match[1]!);
  }
  const width = atoms.length;
  if (width > WIDEST) return undefined;

  // For each ASCII character, one bit for each position that allows it.
  const allowed = new Int32Array(128);
  const ascii = String.fromCharCode(...allowed.keys());
  atoms.forEach((atom, at) => {
    for (const { index } of ascii.matchAll(new RegExp(atom, 'g'))) allowed[index]! |= 1 << at;
  });
  return (text) => {
    if (text.length !== width) return false;
    for (let at = 0; at < width; at++) {
      const code = text.charCodeAt(at);
      if (code > 127 || ((allowed[code]! >> at) & 1) === 0) return false;
    }
    return true;
  };
}
