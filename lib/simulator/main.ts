// Dexie looks for IndexedDB as it loads, so this comes first.
import "fake-indexeddb/auto";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { runSeed, type Run } from "./run";
import { openServer } from "./server";

function wholeNumber(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError("Give a whole number from 1.");
  return Number(text);
}

const { first, seeds, journal } = new Command("npm run simulate --")
  .description(
    "Syncs simulated tablets through faults, and checks that no work is lost or doubled.",
  )
  .option("--first <N>", "the first seed", wholeNumber, 1)
  .option("--seeds <N>", "how many seeds to run", wholeNumber, 100)
  .option("--journal", "prints all that happens in each run")
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .parse()
  .opts<{ first: number; seeds: number; journal?: true }>();

function report(runs: readonly Pick<Run, "counts" | "failure">[]): void {
  const totals = new Map<string, number>();
  for (const [event, count] of runs.flatMap(({ counts }) => Object.entries(counts))) {
    totals.set(event, (totals.get(event) ?? 0) + count);
  }
  for (const event of [...totals.keys()].sort()) {
    console.log(`${String(totals.get(event)).padStart(8)}  ${event}`);
  }
  const failed = runs.filter(({ failure }) => failure !== undefined).length;
  console.log(`${runs.length - failed} seeds passed, ${failed} failed`);
  if (failed > 0 || runs.length < seeds) process.exitCode = 1;
}

const stop = new AbortController();
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stop.abort());

const folder = await mkdtemp(path.join(tmpdir(), "lotline-simulator-"));
try {
  const server = await openServer({ folder });
  const runs: Pick<Run, "counts" | "failure">[] = [];
  for (let seed = first; seed < first + seeds && !stop.signal.aborted; seed++) {
    const { counts, failure, journal: lines } = await runSeed(server, seed);
    runs.push({ counts, failure });
    if (journal) console.log(lines.join("\n"));
    if (failure !== undefined) {
      console.log(`Seed ${seed} failed: ${failure}`);
      console.log(`Repeat it with: npm run simulate -- --first ${seed} --seeds 1 --journal\n`);
    }
    if (runs.length % 100 === 0) console.error(`${runs.length} of ${seeds} seeds`);
  }
  await server.plant.close();
  report(runs);
} finally {
  await rm(folder, { recursive: true, force: true });
}
