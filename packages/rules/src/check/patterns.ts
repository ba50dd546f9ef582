import { limits } from '../limits.js';
import * as recheck from './recheck.cjs';

// Everyday patterns such as /^\S+@\S+\.\S+$/ reach the third degree.
const HIGHEST_DEGREE = 3;
const MILLISECONDS = 10_000;
const MOST_REMEMBERED = 1000;
const verdicts = new Map<string, string | undefined>();

/** Why a pattern cannot be stored, if it cannot. It throws for one that is no regular expression. */
export function patternFault(source: string, flags = ''): string | undefined {
  if (source.length > limits.patternLength) return `The pattern is longer than ${limits.patternLength} characters.`;
  const key = `${new RegExp(source, flags)}`;
  // In a browser there is no analyser, and no server to protect.
  if (typeof recheck.load !== 'function') return undefined;
  if (!verdicts.has(key)) {
    if (verdicts.size >= MOST_REMEMBERED) verdicts.clear();
    verdicts.set(key, analyse(source, flags));
  }
  return verdicts.get(key);
}

function analyse(source: string, flags: string): string | undefined {
  if (flags.includes('v')) return 'The flag v is not supported. Use u.';
  const tokens = source.match(/\\[pPu]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]|\(\?<?[=!]|\{\d+(?:,\d*)?\}|./gs) ?? [];
  if (tokens.some((token) => /^\\[1-9k]$/.test(token))) return 'A stored pattern cannot have a back reference.';

  for (const part of plainParts(tokens)) {
    const options = { checker: 'automaton', timeout: MILLISECONDS } as const;
    const verdict = recheck.load().checkSync(part, flags.replace(/[^imsu]/g, ''), options);
    if (verdict.status === 'unknown') return 'The pattern is too intricate to be shown safe. Split it into several.';
    const { complexity } = verdict;
    if (complexity.type === 'exponential' || (complexity.type === 'polynomial' && complexity.degree > HIGHEST_DEGREE)) {
      return `The pattern can take ${complexity.summary} time, since its repetitions can match the same text in many ways.`;
    }
  }
  return undefined;
}

/**
 * recheck's exact analysis takes no lookarounds or word boundaries, and unrolls counts; its fallback guesses, for seconds.
 * So each lookaround is analysed as a pattern of its own, and long counts as repetitions without end. An assertion that
 * is taken out could have failed the match and made it backtrack, so each part is given an end that can fail.
 */
function plainParts(tokens: readonly string[]): string[] {
  const parts: string[] = [];
  const open = [{ text: '', looks: false }];
  let closed = '';
  for (const [index, token] of tokens.entries()) {
    if (token.startsWith('(')) open.push({ text: '', looks: token.length > 1 });
    else if (token === ')') {
      const { text, looks } = open.pop()!;
      if (looks) parts.push(text);
      open.at(-1)!.text += closed = looks ? '(?:)' : `(${text})`;
    } else if (/^\{\d/.test(token)) open.at(-1)!.text += widened(token, tokens[index - 1] === ')' ? closed : undefined);
    else if (!/^\\[bB]$/.test(token)) open.at(-1)!.text += token;
  }
  return [open[0]!.text, ...parts].map((part) => `^(?:${part})\\0`);
}

/** `group` is what the count repeats, if that is a group. Counts inside each other multiply, so they are long too. */
function widened(count: string, group: string | undefined): string {
  const [least = 0, most = least] = count
    .slice(1, -1)
    .split(',')
    .map((bound) => Number(bound || Infinity));
  if (most <= 1 || (most <= 4 && !group?.includes('){'))) return count;
  if (least === most && !group) return '{4}';
  return least === 0 ? '*' : '+';
}
