import { withinLimit } from '../patterns/allowance.js';
import { charactersIn } from '../patterns/automaton.js';
import { backtrack, type Search } from '../patterns/backtrack.js';
import { fits, parsePattern, type Leaf, type Part } from '../patterns/syntax.js';

// Val runs any pattern in bounded time. But a pattern also goes into JSON Schema and to other tools, which backtrack, so
// one that is slow there is a problem. It is found by trying texts that repeat what the pattern repeats.

/** A text that leads up to a repetition, and one that the repetition takes. */
type Probe = readonly [lead: string, repeated: string];

const ROUNDS = 16;
/** Twice the text takes a cubic pattern, as `^\S+@\S+\.\S+$` is, eight times the work. More than this is too much. */
const HIGHEST_GROWTH = 10;
const NEGLIGIBLE_WORK = 100_000;
const MOST_WORK = 1_000_000;
/** After this much work on one document, its other patterns have the benefit of the doubt. */
const MOST_WORK_IN_ALL = 10_000_000;
/** What finding the probes costs, for each character of a pattern. */
const WORK_PER_CHARACTER = 1000;
const MOST_SAMPLES = 20;
const LONGEST_SAMPLE = 64;

const PRINTABLE = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => index + 32));
const NOWHERE = parsePattern(/[^\s\S]/)!;

/** For each leaf, a character that it takes: the one that most other leaves take too. */
function charactersFor(tree: Part, { source }: RegExp): Map<Leaf, string> {
  const leaves = charactersIn(tree);
  const takers = [...new Set(`${PRINTABLE}\n\téяあ${source}`)].map((character) => ({
    character,
    leaves: leaves.filter((leaf) => fits(leaf, character, 0)),
  }));
  takers.sort((a, b) => a.leaves.length - b.leaves.length);
  return new Map(takers.flatMap(({ character, leaves: taking }) => taking.map((leaf) => [leaf, character] as const)));
}

/** Short texts that the part takes, one for each of its alternatives, and the probes for the repetitions in it. */
function explore(part: Part, characters: Map<Leaf, string>): { samples: string[]; probes: Probe[] } {
  switch (part.kind) {
    case 'character':
    case 'edge':
      return { samples: [characters.get(part) ?? ''], probes: [] };
    case 'look':
      return { samples: [''], probes: explore(part.body, characters).probes };
    case 'repeat': {
      const { samples, probes } = explore(part.body, characters);
      const times = (count: number): string[] =>
        samples.map((text) => text.repeat(Math.min(count, LONGEST_SAMPLE)).slice(0, LONGEST_SAMPLE));
      const own = part.max > 1 ? samples.filter(Boolean).map((text): Probe => ['', text]) : [];
      return { samples: fewOf([...times(part.min), ...times(part.min || 1)]), probes: [...own, ...probes] };
    }
    default: {
      const [a, b] = [explore(part.first, characters), explore(part.second, characters)];
      if (part.kind === 'choice')
        return { samples: fewOf([...a.samples, ...b.samples]), probes: [...a.probes, ...b.probes] };
      const [head, tail] = [a.samples[0]!, b.samples[0]!];
      return {
        samples: fewOf([...a.samples.map((text) => text + tail), ...b.samples.map((text) => head + text)]),
        probes: [...a.probes, ...b.probes.map(([lead, repeated]): Probe => [head + lead, repeated])],
      };
    }
  }
}

const fewOf = (texts: string[]): string[] => [...new Set(texts)].slice(0, MOST_SAMPLES);

/** The part with an end that fails, so that every way through it is tried. */
const failing = (part: Part): Part => ({ kind: 'sequence', first: part, second: NOWHERE });

/** Gives a test of whether a pattern is slow, to be used for the patterns of one document. */
export function slownessTest(): (pattern: RegExp) => boolean {
  let workInAll = 0;

  function workFor(tree: Part, search: Search, limit: number): number {
    if (workInAll > MOST_WORK_IN_ALL) return 0;
    const [answer, left] = withinLimit(limit, (spend) => backtrack(failing(tree), search, spend));
    workInAll += limit - left;
    return answer === undefined ? Infinity : limit - left;
  }

  return (pattern) => {
    const tree = workInAll <= MOST_WORK_IN_ALL && parsePattern(pattern);
    if (!tree) return false;
    workInAll += pattern.source.length * WORK_PER_CHARACTER;
    const { probes } = explore(tree, charactersFor(tree, pattern));
    return [...new Map(probes.map((probe) => [JSON.stringify(probe), probe])).values()].some(([lead, repeated]) => {
      const search = (rounds: number): Search => ({
        text: `${lead}${repeated.repeat(rounds)}\0`,
        unicode: pattern.unicode,
        sticky: true,
      });
      const work = workFor(tree, search(ROUNDS), MOST_WORK);
      const limit = Math.max(NEGLIGIBLE_WORK, work * HIGHEST_GROWTH);
      return work === Infinity || workFor(tree, search(2 * ROUNDS), limit) === Infinity;
    });
  };
}
