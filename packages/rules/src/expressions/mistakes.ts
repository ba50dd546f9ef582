import { SyntaxFault } from '../errors.js';

/** What people write who know SQL, Python or a spreadsheet, and what it is here. */
const SPELLINGS: [written: RegExp, instead: string][] = [
  [/\bis\s+not\b|\bnot\s+equals?\b|<>|=\/=|≠/i, '!='],
  [/\bnot\s+in\b/i, '!contains([a, b], field)'],
  [/\bin\b/i, 'contains([a, b], field)'],
  [/\b(?:and|und|et)\b/i, '&&'],
  [/\b(?:or|oder|ou)\b/i, '||'],
  [/\bnot\b/i, '!'],
  [/=>|≥/, '>='],
  [/=<|≤/, '<='],
  [/\b(?:is|equals?)\b|(?<![=!<>])=(?!=)/i, '=='],
];

const QUOTED = /'(?:\\.|[^'\\])*'?|"(?:\\.|[^"\\])*"?/gs;
const BARE_DATE = /\b(?:\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4})\b/;

/** For a text that could not be parsed, a better account than the parser's, if a common mistake is where it gave up. */
export function commonMistake(source: string, { position, fault }: SyntaxFault): SyntaxFault | undefined {
  const code = source.replace(QUOTED, (text) => '"'.repeat(text.length));
  // In brackets the parser takes each word for a value, and then complains at the opening one.
  const isFurtherOn = fault.code === 'expression.manyValues';
  /** The match that has the position in it, or that only spaces part from it. */
  const near = (pattern: RegExp): RegExpExecArray | undefined =>
    [...code.matchAll(new RegExp(pattern, `${pattern.flags}g`))].find(
      ({ index, 0: found }) =>
        (index <= position || isFurtherOn) && code.slice(index + found.length, position).trim() === '',
    );

  const date = near(BARE_DATE);
  if (date) return new SyntaxFault('expression.date', date.index);
  const comma = near(/(?<=\d),(?=\d)/);
  if (comma) return new SyntaxFault('expression.decimalComma', comma.index);
  for (const [written, instead] of SPELLINGS) {
    const match = near(written);
    if (match) return new SyntaxFault('expression.spelling', match.index, { found: match[0], instead });
  }
  return undefined;
}
