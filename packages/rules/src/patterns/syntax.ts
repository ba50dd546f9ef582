/** A regular expression as a tree. Its leaves are left to `RegExp`, so that classes and flags mean what they mean there. */
export type Part = Leaf | Look | Couple | Repeat;

/** One character, or an edge that takes none, such as `^`, `\b` or the empty pattern. */
export interface Leaf {
  readonly kind: 'character' | 'edge';
  /** It is sticky. */
  readonly native: RegExp;
  /** The units of work that a test of it takes. */
  readonly cost: number;
}

export interface Look {
  readonly kind: 'look';
  readonly body: Part;
  readonly behind: boolean;
  readonly negated: boolean;
}

export interface Couple {
  readonly kind: 'sequence' | 'choice';
  readonly first: Part;
  readonly second: Part;
}

export interface Repeat {
  readonly kind: 'repeat';
  readonly body: Part;
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
}

// Under the flag u, these escapes are longer: a property, a code point and a surrogate pair.
const UNICODE_ESCAPE = /\\[pPu]\{.*?\}|\\u[dD][89abAB]\w\w\\u[dD][c-fC-F][\da-fA-F]{2}|/.source;
// An escape, a class, the start of a group, a count, or any other character. A `\c` with no letter is a backslash and a c.
const TOKEN =
  /\\(?:c[a-zA-Z]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|0[0-7]{0,2}|[^c])|\[(?:\\.|[^\]\\])*\]|\((?:\?(?:<?[=!]|:|<.*?>)?)?|(?:[*+?]|\{\d+(?:,\d*)?\})\??|./
    .source;
const LONG_LIST = 40;
const COUNT = /^(?:[*+?]|\{(\d+)(,?)(\d*)\})(\?)?/;

/** The tree of a pattern. There is none for one with a back reference, flags on a group, or the flag v. */
export function parsePattern({ source, flags, unicode }: RegExp): Part | undefined {
  const tokens: string[] = source.match(unicode ? RegExp(UNICODE_ESCAPE + TOKEN, 'gsu') : RegExp(TOKEN, 'gs'))!;
  if (flags.includes('v') || tokens.some((token) => /^(?:\\[1-9k]|\(\?)$/.test(token))) return undefined;
  const leaves: Record<string, Leaf> = {};

  const leaf = (token: string): Leaf =>
    (leaves[token] ??= {
      kind: /^(?:[$^]|\\[bB]|\(.*)?$/s.test(token) ? 'edge' : 'character',
      native: RegExp(token === '\\' ? '\\\\' : token, `${flags.replace(/[gy]/g, '')}y`),
      cost: 2 + (token.length >> 5),
    });

  const isOptionOver = (): boolean => /^[|)]$/.test(tokens[0]!);

  /** Reads up to the end of the group, and past its closing bracket. */
  function group(): Part {
    const inside = tokens.slice(0, tokens.indexOf(')'));
    const body = choice();
    if (inside.length < LONG_LIST || inside.some((token) => token[0] === '(' || COUNT.test(token))) return body;
    // A list of words cannot be slow, and `RegExp` sees far sooner than we do that none of them is at a place.
    const [ahead, behind] = [leaf(`(?=${inside.join('')})`), leaf(`(?<=${inside.join('')})`)];
    return { kind: 'sequence', first: ahead, second: { kind: 'sequence', first: body, second: behind } };
  }

  function choice(): Part {
    const first = isOptionOver() ? leaf('') : sequence();
    return tokens.shift() === '|' ? { kind: 'choice', first, second: choice() } : first;
  }

  function sequence(): Part {
    const first = counted(atom(tokens.shift()!));
    return isOptionOver() ? first : { kind: 'sequence', first, second: sequence() };
  }

  function atom(token: string): Part {
    if (token[0] !== '(') return leaf(token);
    const body = group();
    return /[=!]$/.test(token) ? { kind: 'look', body, behind: token[2] === '<', negated: token.endsWith('!') } : body;
  }

  function counted(body: Part): Part {
    const [count, least, comma, most, lazy] = COUNT.exec(tokens[0]!) ?? [];
    if (!count) return body;
    tokens.shift();
    const min = Number(least ?? count[0] === '+');
    const max = count[0] === '?' ? 1 : Number((comma ? most : least) || Infinity);
    return { kind: 'repeat', body, min, max, lazy: !!lazy };
  }

  tokens.push(')');
  return group();
}

/** Whether the leaf matches the text at this place. */
export function fits({ native }: Leaf, text: string, at: number): boolean {
  native.lastIndex = at;
  return native.test(text);
}

/** How many UTF-16 units the character that starts at this place has. Only the flag u joins two. */
export const widthAt = (text: string, at: number, unicode: boolean): number =>
  unicode && text.codePointAt(at)! > 0xffff ? 2 : 1;
