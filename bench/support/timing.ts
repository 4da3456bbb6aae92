export async function elapsedMs(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

/** Of an even number, the higher of the middle two. */
export function median(values: readonly number[]): number {
  const middle = values.toSorted((a, b) => a - b)[values.length >> 1];
  if (middle === undefined) throw new Error("Nothing was measured");
  return middle;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The median of each, after one run to warm up. Taking turns spreads other load over all. */
export async function inTurns<Name extends string>(
  samples: number,
  works: Record<Name, () => Promise<unknown>>,
): Promise<Record<Name, number>> {
  const timed = Object.entries<() => Promise<unknown>>(works).map(([name, work]) => ({
    name,
    work,
    times: [] as number[],
  }));
  for (let turn = 0; turn <= samples; turn++) {
    for (const { work, times } of timed) times.push(await elapsedMs(work));
  }
  const medians = timed.map(({ name, times }) => [name, median(times.slice(1))]);
  return Object.fromEntries(medians) as Record<Name, number>;
}
