import type { Part } from './syntax.js';

/** `RegExp` makes a step in a few nanoseconds. */
const STEPS_PER_CHARACTER = 64;

/** The most steps that backtracking can take in a part, and the most times that it can come out at the part's end. */
interface WorstCase {
  readonly steps: number;
  readonly ways: number;
}

function worstCase(part: Part, length: number, backwards = false): WorstCase {
  switch (part.kind) {
    case 'look':
      return { steps: worstCase(part.body, length, part.behind).steps, ways: 1 };
    case 'sequence':
    case 'choice': {
      const [first, second] = [worstCase(part.first, length, backwards), worstCase(part.second, length, backwards)];
      const [a, b] = backwards ? [second, first] : [first, second];
      if (part.kind === 'choice') return { steps: a.steps + b.steps, ways: a.ways + b.ways };
      return { steps: a.steps + a.ways * b.steps, ways: a.ways * b.ways };
    }
    case 'repeat': {
      const body = worstCase(part.body, length, backwards);
      const rounds = Math.min(part.max, part.min + length);
      const paths = body.ways ** rounds;
      return { steps: (rounds + 1) * paths * body.steps, ways: (rounds - part.min + 1) * paths };
    }
    default:
      return { steps: part.cost / 2, ways: 1 };
  }
}

const startsWithCaret = (part: Part): boolean =>
  part.kind === 'sequence' ? startsWithCaret(part.first) : part.kind === 'edge' && part.native.source === '^';

/** Gives a test of whether `RegExp` itself is sure to be quick with a pattern, on any text of a length. */
export function quickLengths(pattern: Part, { sticky, multiline }: RegExp): (length: number) => boolean {
  const hasOneStart = sticky || (!multiline && startsWithCaret(pattern));
  const isQuick = (length: number): boolean =>
    worstCase(pattern, length).steps * (hasOneStart ? 1 : length) <= STEPS_PER_CHARACTER * length;

  // The answer is worked out once for each power of two.
  const answers: boolean[] = [];
  return (length) => {
    const bits = 32 - Math.clz32(length);
    return (answers[bits] ??= isQuick(2 ** bits));
  };
}
