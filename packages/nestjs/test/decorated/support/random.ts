/** A seeded source of choices (mulberry32). */
export class Random {
  constructor(private state: number) {}

  next() {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  chance = (share: number) => this.next() < share;
  below = (limit: number) => Math.floor(this.next() * limit);
  pick = <T>(choices: readonly T[]): T => choices[this.below(choices.length)]!;
  /** Up to `most` things. */
  some = <T>(most: number, make: () => T): T[] => Array.from({ length: this.below(most + 1) }, make);

  /** Each key with the given chance, and then with one of its values. */
  options(share: number, choices: Record<string, readonly unknown[]>): any {
    const chosen = Object.entries(choices).filter(() => this.chance(share));
    return Object.fromEntries(chosen.map(([key, values]) => [key, this.pick(values)]));
  }
}
