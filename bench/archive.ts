import { setTimeout as sleep } from "node:timers/promises";
import type { ArchiveOverview } from "@/lib/features/archive/schemas";
import type { CommandDocument } from "@/lib/kernel/outcome";
import { benchScale } from "./support/bakery";
import { rate, type BenchCase, type Figure } from "./support/case";
import { factory, mixing } from "./support/factory";
import { command, withServer, type Server } from "./support/server";
import { elapsedMs, inTurns } from "./support/timing";

const lots = Math.round(20_000 * benchScale);
const runsPerBatch = 50;
const count = lots.toLocaleString("en");

export const archive: BenchCase = {
  name: "archive",
  run: () => withServer((archived) => withServer((live) => measure(archived, live))),
};

async function measure(archived: Server, live: Server): Promise<Figure[]> {
  for (const server of [archived, live]) await makeChain(server);
  const { ms, longestWaitMs } = await archiveUnderLoad(archived);
  for (const { database } of [archived, live]) await database.raw("vacuum analyze");

  const compare = async (
    work: string,
    act: (server: Server) => Promise<unknown>,
  ): Promise<Figure> => {
    const times = await inTurns(9, { archived: () => act(archived), live: () => act(live) });
    const baseline = { name: "with no archive", value: times.live };
    return { work, value: times.archived, unit: "ms", baseline };
  };
  let mixed = 0;
  return [
    rate(`Archiving ${count} lots, with its pauses`, lots, "lots", ms),
    { work: "… the slowest command meanwhile", value: longestWaitMs, unit: "ms" },
    await compare(`Trace through ${count} archived lots`, (server) =>
      server.download("/api/trace?lot=heel-0&by=name&direction=forward"),
    ),
    await compare("… its recall", (server) => server.download("/api/recall?lot=heel-0&by=name")),
    await compare("The batch record and audit trail of one of them", async (server) => {
      await server.download("/api/batch-record?lot=heel-1");
      await server.download("/api/audit/entries?lot=heel-1");
    }),
    await compare("The first pages of lots, runs, commands and the audit trail", async (server) => {
      for (const list of ["lots", "runs", "commands", "audit/entries"]) {
        await server.download(`/api/${list}`);
      }
    }),
    await compare("50 runs in a plant with an archive", (server) =>
      server.submit(Array.from({ length: runsPerBatch }, () => mixing(mixed++))),
    ),
  ];
}

/** Each run uses up the lot before, so all but the last are finished. */
async function makeChain(server: Server): Promise<void> {
  const heel = (n: number): object => ({ name: `heel-${n}`, material: "dough", quantity: "1" });
  const step = (n: number): CommandDocument =>
    command("run.record", {
      inputs: [{ lot: `heel-${n}`, quantity: "1" }],
      outputs: [heel(n + 1)],
    });
  await server.submit([...factory, command("lot.receive", heel(0))]);
  for (let first = 0; first < lots; first += runsPerBatch) {
    const length = Math.min(runsPerBatch, lots - first);
    await server.submit(Array.from({ length }, (_, n) => step(first + n)));
  }
}

async function archiveUnderLoad(server: Server): Promise<{ ms: number; longestWaitMs: number }> {
  await server.submit([
    command("archive.define-rule", { name: "All", kind: "lots", days: 0 }),
    command("archive.start", {}),
  ]);
  let longestWaitMs = 0;
  for (let n = 0; ; n++) {
    const receipt = command("lot.receive", { name: `new-${n}`, material: "flour", quantity: "1" });
    longestWaitMs = Math.max(longestWaitMs, await elapsedMs(() => server.submit([receipt])));
    const { lastRun } = await server.api<ArchiveOverview>("/api/archive");
    if (lastRun?.endedAt) {
      if (lastRun.lots !== lots) throw new Error(`${lastRun.lots} lots moved. ${lastRun.error}`);
      return { ms: Date.parse(lastRun.endedAt) - Date.parse(lastRun.startedAt), longestWaitMs };
    }
    await sleep(50);
  }
}
