import { Problem } from "@/lib/kernel/errors";

/** Turns Ctrl-C or SIGTERM into a failure of `work`, so that it can clear up after itself. */
export async function interruptibly<Result>(
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const stopping = new AbortController();
  for (const name of ["SIGINT", "SIGTERM"]) process.on(name, () => stopping.abort());
  try {
    return await work(stopping.signal);
  } catch (error) {
    throw stopping.signal.aborted ? new Problem("backup.interrupted") : error;
  }
}
