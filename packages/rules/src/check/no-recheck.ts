// What this package's `browser` field puts in the place of recheck.cts.

export const load = undefined;
