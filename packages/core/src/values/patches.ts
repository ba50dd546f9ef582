import type { Segment } from '../paths/path.js';
import { isMap, isSet, read } from '../paths/read.js';
import { shallowCopy, write } from './copy.js';

/** Values to put in place of others. An address has a Set's element by its index, and a Map's by its key. */
export class Patches {
  #own: { readonly value: unknown } | undefined;
  #below: Map<unknown, Patches> | undefined;

  put(address: readonly unknown[], value: unknown): void {
    this.#at(address).#own = { value };
  }

  /** Applies what is below an address to the value there, and removes it. */
  take(address: readonly unknown[], value: unknown): unknown {
    const patches = address.reduce<Patches | undefined>((outer, key) => outer && outer.#below?.get(key), this);
    if (!patches) return value;
    const patched = patches.#applyBelow(value);
    patches.#below = undefined;
    return patched;
  }

  /** A patched copy. Each container on the way to a patch is copied once. */
  applyTo(value: unknown): unknown {
    return this.#applyBelow(this.#own ? this.#own.value : value);
  }

  #at(address: readonly unknown[]): Patches {
    return address.reduce<Patches>((outer, key) => {
      const below = (outer.#below ??= new Map<unknown, Patches>());
      return below.get(key) ?? below.set(key, new Patches()).get(key)!;
    }, this);
  }

  #applyBelow(value: unknown): unknown {
    if (!this.#below || typeof value !== 'object' || value === null) return value;
    if (isSet(value)) return new Set(this.#applyBelow([...value]) as unknown[]);
    if (isMap(value)) {
      const copy = new Map(value);
      for (const [key, patches] of this.#below) copy.set(key, patches.applyTo(value.get(key)));
      return copy;
    }
    const copy = shallowCopy(value);
    for (const [key, patches] of this.#below) write(copy, key as Segment, patches.applyTo(read(copy, key as Segment)));
    return copy;
  }
}
