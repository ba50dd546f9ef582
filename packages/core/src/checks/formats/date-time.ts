const ISO_8601 =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d{1,30}))?)?(?:Z|([+-])(\d\d)(?::?(\d\d))?)?)?$/i;
const RFC_3339 = /^.{10}T\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/i;

/** Reads an ISO 8601 date or date-time. No offset means UTC. A day or time that does not exist gives undefined. */
export function parseDate(text: string): Date | undefined {
  const match = ISO_8601.exec(text);
  if (!match) return undefined;
  const part = (at: number): number => Number(match[at] ?? 0);
  const date = new Date(0);
  date.setUTCFullYear(part(1), part(2) - 1, part(3));
  if (date.getUTCMonth() !== part(2) - 1 || Math.max(part(4), part(9)) > 23 || Math.max(part(5), part(10)) > 59)
    return undefined;

  const offset = (part(9) * 60 + part(10)) * (match[8] === '-' ? -1 : 1);
  date.setUTCHours(part(4), part(5) - offset);
  // A leap second exists only at the end of a UTC day.
  if (part(6) > (date.getUTCHours() === 23 && date.getUTCMinutes() === 59 ? 60 : 59)) return undefined;
  date.setUTCSeconds(part(6), Number((match[7] ?? '').padEnd(3, '0').slice(0, 3)));
  return date;
}

/** `full-date` of RFC 3339. */
export const isIsoDate = (text: string): boolean => text.length === 10 && parseDate(text) !== undefined;

/** `date-time` of RFC 3339: with seconds and an offset. */
export const isIsoDateTime = (text: string): boolean => parseDate(text) !== undefined && RFC_3339.test(text);
