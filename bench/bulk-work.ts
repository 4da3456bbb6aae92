import { bulkSteps, perRow, type BulkStep, type Round } from "./baselines/per-row";
import { withSession } from "./baselines/session";
import type { BenchCase, Figure } from "./support/case";
import { factory } from "./support/factory";
import { digestRows, requireSameRows, type RowDigests } from "./support/same-rows";
import { command, withServer, type Server } from "./support/server";
import { elapsedMs, median, sum } from "./support/timing";

type Times = Record<BulkStep, number[]>;

const smallRounds = ["A", "B", "C"].map((name) => roundOf(name, 10_000));
const boxes = ["A", "B", "C", "D", "E", "F"].map((name) =>
  command("lot.start", { name: `${name} box`, location: "Site/Store" }),
);

export const bulkWork: BenchCase = {
  name: "bulk-work",
  async run() {
    const baseline = await withServer(async (server) => {
      await server.submit([...factory, ...boxes]);
      const times = await withSession(server.database, (session) =>
        timeRounds(smallRounds, (step, round) => perRow[step](session, round)),
      );
      return { times, rows: await writtenRows(server) };
    });
    return withServer(async (server) => {
      await server.submit([...factory, ...boxes]);
      const send = (step: BulkStep, round: Round): Promise<unknown> =>
        server.submit([round.commands[step]]);
      const small = await timeRounds(smallRounds, send);
      requireSameRows(await writtenRows(server), baseline.rows);
      const largeRounds = ["D", "E", "F"].map((name) => roundOf(name, 100_000));
      const large = await timeRounds(largeRounds, send);
      return [
        ...compare("10,000", small, "row by row", baseline.times, { timesFaster: 10 }),
        ...compare("100,000", large, "at 10,000", small, { atMostTimes: 12 }),
      ];
    });
  },
};

function roundOf(tray: string, count: number): Round {
  const units = Array.from({ length: count }, (_, n) => `${tray}-${n + 1}`);
  const box = `${tray} box`;
  const children = { count, pattern: "{parent}-#" };
  const location = "Site/Store";
  return {
    tray,
    box,
    units,
    commands: {
      start: command("lot.start", { name: tray, material: "phone", location, children }),
      move: command("lot.move", { lots: units, location: "Site/Dock" }),
      associate: command("lot.associate", { parent: box, children: units }),
      terminate: command("lot.terminate", { lots: units, reason: "Obsolete" }),
    },
  };
}

async function timeRounds(
  rounds: readonly Round[],
  work: (step: BulkStep, round: Round) => Promise<unknown>,
): Promise<Times> {
  const times: Times = { start: [], move: [], associate: [], terminate: [] };
  for (const round of rounds) {
    for (const step of bulkSteps) times[step].push(await elapsedMs(() => work(step, round)));
  }
  return times;
}

function writtenRows({ database }: Server): Promise<RowDigests> {
  return digestRows(database, ["lots", "movements", "lot_changes"], { ignoring: ["position"] });
}

/** The four together, and then each alone. */
function compare(
  size: string,
  times: Times,
  name: string,
  baseline: Times,
  target: Figure["target"],
): Figure[] {
  const figure = (work: string, steps: readonly BulkStep[]): Figure => ({
    work,
    value: sum(steps.map((step) => median(times[step]))),
    unit: "ms",
    baseline: { name, value: sum(steps.map((step) => median(baseline[step]))) },
    target,
  });
  return [
    figure(`Four commands on ${size} lots`, bulkSteps),
    ...bulkSteps.map((step) => figure(`… ${step}`, [step])),
  ];
}
