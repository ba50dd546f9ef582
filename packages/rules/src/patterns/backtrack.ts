import type { Spend } from './allowance.js';
import { fits, widthAt, type Part, type Repeat } from './syntax.js';

/** A text to search, and how. */
export interface Search {
  readonly text: string;
  readonly unicode: boolean;
  /** The match must start where the search does. */
  readonly sticky: boolean;
}

/** What is left to match: a part, and then the rest. */
interface Task {
  readonly part: Part;
  readonly rest: Task | undefined;
  /** For a repetition, the rounds that it has made and where the last of them started. */
  readonly rounds: number;
  readonly roundStart: number;
}

const STEP = 4;

const task = (part: Part, rest?: Task, rounds = 0, roundStart = -1): Task => ({ part, rest, rounds, roundStart });

/** Whether the pattern matches. It tries the same ways in the same order as `RegExp`, but counts its steps. */
export function backtrack(pattern: Part, { text, unicode, sticky }: Search, spend: Spend, from = 0): boolean {
  function matchesAt(whole: Part, start: number, backwards?: boolean): boolean {
    // The ways that are still open, with the place of each. The last is tried first.
    const ways: (Task | undefined)[] = [task(whole)];
    const places = [start];

    const open = (way: Task | undefined, at: number): void => {
      ways.push(way);
      places.push(at);
    };

    const repeat = (part: Repeat, { rest, rounds, roundStart }: Task, at: number): void => {
      // A round that was not needed must take some text.
      if (rounds > part.min && at === roundStart) return;
      if (rounds >= part.min && !part.lazy) open(rest, at);
      if (rounds < part.max) open(task(part.body, task(part, rest, rounds + 1, at)), at);
      if (rounds >= part.min && part.lazy) open(rest, at);
    };

    while (ways.length > 0) {
      spend(STEP);
      const way = ways.pop();
      const at = places.pop()!;
      if (!way) return true;
      const { part, rest } = way;
      switch (part.kind) {
        case 'character': {
          const to = backwards ? at - widthAt(text, at - 2, unicode) : at + widthAt(text, at, unicode);
          if (to >= 0 && fits(part, text, Math.min(at, to))) open(rest, to);
          break;
        }
        case 'edge':
          spend(part.cost);
          if (fits(part, text, at)) open(rest, at);
          break;
        case 'look':
          if (matchesAt(part.body, at, part.behind) !== part.negated) open(rest, at);
          break;
        case 'sequence':
          open(backwards ? task(part.second, task(part.first, rest)) : task(part.first, task(part.second, rest)), at);
          break;
        case 'choice':
          open(task(part.second, rest), at);
          open(task(part.first, rest), at);
          break;
        case 'repeat':
          repeat(part, way, at);
      }
    }
    return false;
  }

  for (let at = from; at <= (sticky ? from : text.length); at += widthAt(text, at, unicode)) {
    if (matchesAt(pattern, at)) return true;
  }
  return false;
}
