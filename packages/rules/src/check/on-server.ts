/** Whether a pattern whose work cannot be bounded is refused. A browser's bundle gets in-browser.ts in this file's place. */
export const refusesUnbounded: boolean = true;
