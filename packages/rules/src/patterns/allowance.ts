// Work is counted and not timed, so a slow or busy machine stops no more patterns than a quick one. A unit is about 10 ns.
const PER_CHARACTER = 10;
const RESERVE = 1_400_000;
/** With less than this, a text is not even tried, since stopping costs more. */
const LEAST = 1000;
const REGAINED_PER_MILLISECOND = 2000;

/** Counts work. It throws once there has been too much, which `withinLimit` catches. */
export type Spend = (units: number) => void;
export type Work = (spend: Spend) => boolean;

const STOP = Symbol();

/** What the work answers, or undefined if it had to be stopped; and the units that it left. */
export function withinLimit(limit: number, work: Work): [answer: boolean | undefined, left: number] {
  let left = Math.floor(limit);
  try {
    const answer = work((units) => {
      left -= units;
      if (left < 0) throw STOP;
    });
    return [answer, left];
  } catch (error) {
    if (error !== STOP) throw error;
    return [undefined, 0];
  }
}

/** Does some work on a text of this length. The answer is undefined if the work had to be stopped. */
export type Allowance = (length: number, work: Work) => boolean | undefined;

/**
 * The work that one pattern may do. Each text brings a share by its length, and all texts draw on one reserve, so a
 * thousand short texts cost no more than one long one. A text gets half of the reserve, which leaves some for the next.
 */
export function allowance(): Allowance {
  let reserve = RESERVE;
  let lastUse = 0;
  return (length, work) => {
    const now = Date.now();
    const half = Math.min(RESERVE, reserve + Math.abs(now - lastUse) * REGAINED_PER_MILLISECOND) / 2;
    const limit = half + length * PER_CHARACTER;
    const [answer, left] = limit < LEAST ? [undefined, limit] : withinLimit(limit, work);
    reserve = half + left;
    lastUse = now;
    return answer;
  };
}
