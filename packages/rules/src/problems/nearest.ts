import type { Params } from '@val/core';

const LONGEST = 64;
const MOST_COMPARED = 1000;

/** Whether one slip of the fingers turns one into the other: a letter more, less or wrong, or two that are swapped. */
function isSlip(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [x, y] = [a.slice(same), b.slice(same)];
  const swapped = x[0] === y[1] && x[1] === y[0] && x.slice(2) === y.slice(2);
  return x.slice(1) === y.slice(1) || x.slice(1) === y || x === y.slice(1) || swapped;
}

/** The parameter `suggestion`, if the word looks like a mistyped one of the candidates. */
export function suggesting(word: unknown, candidates: readonly unknown[]): Params {
  if (typeof word !== 'string' || word.length > LONGEST) return {};
  const wanted = word.trim().toLowerCase();
  const texts = candidates.slice(0, MOST_COMPARED).filter((candidate) => typeof candidate === 'string');
  const suggestion =
    texts.find((text) => text.toLowerCase() === wanted) ??
    texts.find((text) => Math.max(text.length, wanted.length) > 2 && isSlip(wanted, text.toLowerCase()));
  return suggestion === undefined ? {} : { suggestion };
}
