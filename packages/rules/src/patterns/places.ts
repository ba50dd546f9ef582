import type { Leaf, Look, Part, Repeat } from './syntax.js';

/** A place in a pattern that a match can be at. Counts are written out, so `a{3}` has three places for its `a`. */
export class Place {
  #onward: readonly Place[] | undefined;

  constructor(
    readonly id: number,
    /** What the text must have for the match to go on. */
    readonly needs: Leaf | Look | undefined,
    private readonly findOnward: () => readonly Place[],
  ) {}

  /** They are made when a text first leads here, so a count of a million costs nothing until then. */
  get onward(): readonly Place[] {
    return (this.#onward ??= this.findOnward());
  }
}

/** The first and the last place of a pattern, for a text that is read in the given direction. */
export function placesOf(pattern: Part, backwards: boolean): { start: Place; end: Place } {
  let count = 0;
  const fork = (onward: () => readonly Place[]): Place => new Place(count++, undefined, onward);

  function enter(part: Part, then: Place): Place {
    switch (part.kind) {
      case 'sequence': {
        const [first, second] = backwards ? [part.second, part.first] : [part.first, part.second];
        return enter(first, enter(second, then));
      }
      case 'choice':
        return fork(() => [enter(part.first, then), enter(part.second, then)]);
      case 'repeat':
        return afterRounds(part, 0, then);
      default:
        return new Place(count++, part, () => [then]);
    }
  }

  function afterRounds(repeat: Repeat, rounds: number, then: Place): Place {
    const { body, min, max } = repeat;
    if (rounds === max) return then;
    return fork(() => {
      const isLoop = max === Infinity && rounds + 1 >= min;
      const round: Place = enter(body, isLoop ? fork(() => [round, then]) : afterRounds(repeat, rounds + 1, then));
      return rounds >= min ? [round, then] : [round];
    });
  }

  const end = fork(() => []);
  return { start: enter(pattern, end), end };
}
