/** Choices that follow from a seed, by Park and Miller's generator. */
export class Dice {
  #state: number;

  constructor(seed: number) {
    // Small seeds would all start with small numbers.
    this.#state = 1 + ((seed * 2_654_435_761) % 2_147_483_646);
  }

  /** A whole number from `least` to `most`. */
  between(least: number, most: number): number {
    this.#state = (this.#state * 48_271) % 2_147_483_647;
    return least + Math.floor((this.#state / 2_147_483_647) * (most - least + 1));
  }

  chance(percent: number): boolean {
    return this.between(1, 100) <= percent;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)]!;
  }

  some<T>(least: number, most: number, make: (at: number) => T): T[] {
    return Array.from({ length: this.between(least, most) }, (_, at) => make(at));
  }
}
