import assert from "node:assert/strict";
import type { TraceView } from "@/lib/features/genealogy/graph/schemas";
import type { Trace } from "@/lib/features/genealogy/schemas";
import { idsIn, walk } from "@/lib/features/genealogy/walk";
import { answerByLot, bareRead, findByLot, listNames } from "./baselines/trace";
import { benchScale, fillBakery, type Bakery } from "./support/bakery";
import type { BenchCase, Figure } from "./support/case";
import { withServer, type Server } from "./support/server";
import { elapsedMs, inTurns } from "./support/timing";

const largeSamples = 3;
const smallSamples = 200;

const route = (path: string, ...lots: string[]): string =>
  `/api/trace${path}direction=forward&${lots.map((lot) => `lot=${lot}`).join("&")}`;
const counted = (count: number): string => count.toLocaleString("en");

export const trace: BenchCase = {
  name: "trace",
  run: () =>
    withServer(async (server) => {
      const bakery = await fillBakery(server, benchScale);
      return [
        ...(await largeTrace(server, bakery)),
        await smallTrace(server, bakery),
        ...(await extremes(server, bakery)),
      ];
    }),
};

async function largeTrace(server: Server, { large }: Bakery): Promise<Figure[]> {
  const { database } = server;
  const answer = await server.api<Trace>(route("?", large));
  const rootId = answer.roots[0]?.id ?? "";
  const lotIds = [...answer.roots, ...answer.lots].map(({ id }) => id);
  const activityIds = answer.activities.map(({ id }) => id);
  const [lotList, activityList] = [`{${lotIds.join()}}`, `{${activityIds.join()}}`];
  const works = {
    find: async () => idsIn((await walk(database, [rootId], "forward")).lot_ids),
    findByLot: () => findByLot(database, rootId),
    whole: () => server.download(route("?", large)),
    wholeByLot: () => answerByLot(database, rootId),
    bare: () => bareRead(database, lotList, activityList),
    view: () => server.download(route("/view?", large)),
  };

  assert.deepEqual((await works.find()).sort(), [...(await works.findByLot())].sort());
  assertSameAnswer(JSON.parse(await works.wholeByLot()) as Trace, answer);
  const { lots, links, activities, shipments } = await works.bare();
  assert.deepEqual(
    [lots, links, activities, shipments].map((rows) => rows?.length),
    [lotIds, answer.links, activityIds, answer.shipments].map((rows) => rows.length),
  );

  const ms = await inTurns(largeSamples, works);
  const size = counted(answer.lots.length);
  const whole = { work: "Its whole answer through HTTP", value: ms.whole, unit: "ms" };
  return [
    {
      work: `Finding the ${size} lots of a trace`,
      value: ms.find,
      unit: "ms",
      baseline: { name: "a query per lot", value: ms.findByLot },
      target: { timesFaster: 15 },
    },
    {
      ...whole,
      baseline: { name: "a query per lot", value: ms.wholeByLot },
      target: { timesFaster: 4 },
    },
    {
      ...whole,
      baseline: { name: "a bare read of its rows", value: ms.bare },
      target: { atMostTimes: 3 },
    },
    { ...whole, target: { under: 1_000 } },
    {
      work: "Its folded graph and the first page of its tables",
      value: ms.view,
      unit: "ms",
      baseline: { name: "the whole answer", value: ms.whole },
      target: { atMostTimes: 2 },
    },
  ];
}

function assertSameAnswer(baseline: Trace, answer: Trace): void {
  const sorted = (rows: object[]): string[] =>
    rows.map((row) => JSON.stringify(Object.entries(row).sort())).sort();
  for (const part of ["roots", "lots", ...listNames] as const) {
    const isSame = sorted(baseline[part]).join() === sorted(answer[part]).join();
    assert(isSame, `The baseline gives other ${part}`);
  }
}

function smallTrace(large: Server, { small: lot }: Bakery): Promise<Figure> {
  return withServer(async (small) => {
    // A trial at a small scale still needs the batches of that trace.
    await fillBakery(small, Math.max(0.001, benchScale / 100));
    const path = route("?", lot);
    const { lots } = await large.api<Trace>(path);
    assert.equal((await small.api<Trace>(path)).lots.length, lots.length);
    const ms = await inTurns(smallSamples, {
      large: () => large.download(path),
      small: () => small.download(path),
    });
    return {
      work: `A trace of ${lots.length} lots in that plant`,
      value: ms.large,
      unit: "ms",
      baseline: { name: "in a hundredth of it", value: ms.small },
      target: { atMostTimes: 1.5 },
    };
  });
}

async function extremes(server: Server, { deep, huge }: Bakery): Promise<Figure[]> {
  const { totals } = await server.api<TraceView>(route("/view?", ...huge));
  const size = counted(totals.lots);
  const paths = {
    "The whole answer for a tank heel and all its batches": route("?", deep),
    "Its folded graph": route("/view?", deep),
    [`The whole answer for ${size} lots`]: route("?", ...huge),
    "Their folded graph": route("/view?", ...huge),
    "Their CSV file": route("/export?format=csv&", ...huge),
    "Their workbook": route("/export?format=xlsx&", ...huge),
  };
  const figures: Figure[] = [];
  for (const [work, path] of Object.entries(paths)) {
    figures.push({ work, value: await elapsedMs(() => server.download(path)), unit: "ms" });
  }
  const work = "The server's peak memory through all these traces";
  return [
    ...figures,
    { work, value: await server.peakMemoryMb(), unit: "MB", target: { under: 400 } },
  ];
}
