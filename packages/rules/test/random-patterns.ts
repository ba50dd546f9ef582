import fc from 'fast-check';

// Random patterns from all of the syntax that can be stored, and short texts that often match them.

const LEAVES = String.raw`a a b b A k ſ é 😀 - . . \d \w \W \s \S \n \t \0 \01 \x61 \u0061 \u{61} \u{1F600} \ud83d \ud83d\ude00 \cJ \c \p \p{L} \P{Lu} \. \/ \\ \- \z { } ] [ab] [^a] [a-z] [^] [] [\]\\] [\b] [(|)] [\d-a] [😀] [\1] ^ ^ $ $ \b \B`;
const COUNTS = '* + ? *? +? ?? {2} {0} {1,} {0,2} {2,3}? {,2}';
const OPENERS = '( (?: (?: (?<name> (?= (?! (?<= (?<!';

const among = (list: string) => fc.constantFrom(...list.split(' '));

const { source } = fc.letrec<{ source: string; term: string }>((tie) => ({
  source: fc
    .array(fc.array(tie('term'), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((options) => options.map((terms) => terms.join('')).join('|')),
  term: fc
    .tuple(
      fc.oneof(
        { maxDepth: 3 },
        { weight: 12, arbitrary: among(LEAVES) },
        { weight: 6, arbitrary: fc.tuple(among(OPENERS), tie('source')).map(([open, inner]) => `${open}${inner})`) },
        fc.constant(`(?:${'aaa|kkk|'.repeat(5)}ab|b$|^a|😀)`),
      ),
      fc.oneof(fc.constant(''), among(COUNTS)),
    )
    .map((parts) => parts.join('')),
}));

function compiled([text, flags]: [string, string[]]): RegExp | undefined {
  try {
    return new RegExp(text, flags.join(''));
  } catch {
    return undefined;
  }
}

export const patterns = fc
  .tuple(source, fc.subarray('g i m s u y'.split(' ')))
  .map(compiled)
  .filter((pattern) => pattern !== undefined);

const character = fc.constantFrom(
  ...'a a a b b A K k s é 1 - . ] { c \\ 😀 \ud83d \n \r \u2028 \u212a \0'.split(' '),
  ' ',
);

export const texts = fc.array(fc.string({ unit: character, maxLength: 7 }), { minLength: 8, maxLength: 8 });
