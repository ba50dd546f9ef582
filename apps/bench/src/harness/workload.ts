/** Validates one input, reads every message, and gives the number of errors. */
export type Check = (input: unknown) => number | Promise<number>;

/** What a contender can do, by task. Each is set up when a workload first needs it, and may turn out to be beyond it. */
export type Library = Readonly<Record<string, () => Check | undefined>>;

export interface Workload {
  readonly task: string;
  /** How many errors each input has. */
  readonly errors: number;
  readonly pool: () => unknown[];
  /** How many times the usual warm-up it needs. */
  readonly warmUps?: number;
}

export type Workloads = Readonly<Record<string, Workload>>;

/** Different inputs, each fresh from `JSON.parse` as a request's body is. */
export const pool = (size: number, make: (n: number) => unknown) => (): unknown[] =>
  Array.from({ length: size }, (_, n) => JSON.parse(JSON.stringify(make(n))));

/** Counts errors by reading the message of each. */
export function countMessages(errors: readonly { readonly message?: string | undefined }[]): number {
  let count = 0;
  for (const { message } of errors) if (message!.length > 0) count++;
  return count;
}
