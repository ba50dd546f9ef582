// A page has no server to protect, and the rules that it gets from `toRules` may have any pattern that code can.
export const refusesUnbounded: boolean = false;
