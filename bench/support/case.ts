export interface BenchCase {
  /** What `npm run bench -- NAME` calls it. */
  name: string;
  run(): Promise<Figure[]>;
}

/** One row of the table. */
export interface Figure {
  work: string;
  value: number;
  /** Such as "ms", "MB" or "lots/s". */
  unit: string;
  /** Measured in the same run, in the same unit. */
  baseline?: { name: string; value: number };
  target?: Target;
}

export type Target =
  /** The most that the value may be, as a multiple of the baseline. */
  | { atMostTimes: number }
  /** The least that the baseline may be, as a multiple of the value. */
  | { timesFaster: number }
  /** A limit on the value itself. */
  | { under: number };

export function rate(work: string, count: number, things: string, elapsedMs: number): Figure {
  return { work, value: (count / elapsedMs) * 1_000, unit: `${things}/s` };
}
