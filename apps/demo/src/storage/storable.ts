import type { Chain } from '@val/core';

/** SQLite ends a text at a NUL character when it reads it back, and UTF-8 has no place for half a surrogate pair. */
// oxlint-disable-next-line no-control-regex -- NUL is the point
export const storable = <T>(chain: Chain<T, string>): unknown => chain.matches(/^[^\0\p{Cs}]*$/u).withCode('storable');
