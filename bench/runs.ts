import { admit } from "@/lib/engine/admit";
import { commandKey } from "@/lib/engine/define";
import { consoleActor } from "@/lib/kernel/actor";
import type { CommandDocument } from "@/lib/kernel/outcome";
import { features } from "@/lib/server/features";
import { definitionsOf } from "@/lib/server/open-plant";
import { withSession } from "./baselines/session";
import { stepByStep } from "./baselines/step-by-step";
import { rate, type BenchCase } from "./support/case";
import { factory, mixing } from "./support/factory";
import { digestRows, requireSameRows, type RowDigests } from "./support/same-rows";
import { withServer, type Server } from "./support/server";
import { elapsedMs, median } from "./support/timing";

interface Measured {
  ms: number;
  rows: RowDigests;
}

const runsPerRound = 1_000;
const runsPerBatch = 50;
const rounds = [0, 1, 2].map((round) =>
  Array.from({ length: runsPerRound }, (_, n) => mixing(round * runsPerRound + n)),
);

export const runs: BenchCase = {
  name: "runs",
  async run() {
    const baseline = await withServer(recordStepByStep);
    const { ms, rows } = await withServer(recordInBatches);
    requireSameRows(rows, baseline.rows);
    return [
      {
        work: "1,000 two-input runs, in batches of 50",
        value: ms,
        unit: "ms",
        baseline: { name: "step by step", value: baseline.ms },
        target: { timesFaster: 5 },
      },
      rate("… as a rate", runsPerRound, "runs", ms),
    ];
  },
};

function recordInBatches(server: Server): Promise<Measured> {
  return measure(server, async (round) => {
    for (let first = 0; first < round.length; first += runsPerBatch) {
      await server.submit(round.slice(first, first + runsPerBatch));
    }
  });
}

function recordStepByStep(server: Server): Promise<Measured> {
  const definition = definitionsOf(features).commands.find(({ type }) => type === "run.record");
  if (!definition) throw new Error("run.record is not defined");
  const commands = new Map([[commandKey(definition), definition]]);
  const record = stepByStep(definition);
  const actor = { ...consoleActor, name: "bench" };
  return withSession(server.database, (session) =>
    measure(server, async (round) => {
      for (const run of round) await record(session, await admit(run, commands, { actor }));
    }),
  );
}

async function measure(
  server: Server,
  record: (round: CommandDocument[]) => Promise<void>,
): Promise<Measured> {
  await server.submit(factory);
  const times: number[] = [];
  for (const round of rounds) times.push(await elapsedMs(() => record(round)));
  const tables = ["lots", "movements", "activities", "runs", "links"];
  return { ms: median(times), rows: await digestRows(server.database, tables) };
}
