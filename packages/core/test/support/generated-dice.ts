import type fc from 'fast-check';

/** Seeded choices. */
export class Dice {
  constructor(private readonly random: fc.Random) {}

  chance(share: number) {
    return this.random.nextInt(0, 999) < share * 1000;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.random.nextInt(0, items.length - 1)]!;
  }

  /** Takes one of the ways, each as often as its weight says. */
  weighted<T>(...ways: [weight: number | boolean, take: () => T][]): T {
    return this.pick(ways.flatMap(([weight, take]) => Array<() => T>(Number(weight)).fill(take)))();
  }

  some<T>(least: number, most: number, make: () => T): T[] {
    return Array.from({ length: this.random.nextInt(least, most) }, make);
  }

  /** A list that holds the item now and then, to be spread into another. */
  maybe<T>(share: number, make: () => T): T[] {
    return this.chance(share) ? [make()] : [];
  }

  draw<T>(arbitrary: fc.Arbitrary<T>): T {
    return arbitrary.generate(this.random, undefined).value;
  }
}
