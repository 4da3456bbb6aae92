import assert from "node:assert/strict";
import type { Trace } from "@/lib/features/genealogy/schemas";
import type { AffectedLot } from "@/lib/features/recall/schemas";
import { benchScale, fillBakery } from "./support/bakery";
import type { BenchCase, Figure } from "./support/case";
import { withServer, type Server } from "./support/server";
import { elapsedMs, inTurns } from "./support/timing";

const samples = 5;

export const recall: BenchCase = {
  name: "recall",
  run: () =>
    withServer(async (server) => {
      const { large } = await fillBakery(server, benchScale);
      return [...(await answers(server, large)), ...(await reports(server, large))];
    }),
};

async function answers(server: Server, lot: string): Promise<Figure[]> {
  const routes = {
    recall: `/api/recall?lot=${lot}`,
    trace: `/api/trace?direction=forward&lot=${lot}`,
  };
  const { balance } = await server.api<{ balance: AffectedLot[] }>(routes.recall);
  const { lots } = await server.api<Trace>(routes.trace);
  assert.equal(balance.length, lots.length + 1);
  assert(
    balance.every(({ difference }) => difference === "0"),
    "A balance does not close",
  );

  const ms = await inTurns(samples, {
    recall: () => server.download(routes.recall),
    trace: () => server.download(routes.trace),
    screen: async () => {
      await server.download(`/api/recall/overview?lot=${lot}`);
      await server.download(`/api/recall/rows?lot=${lot}&part=inStock&limit=25`);
    },
  });
  const baseline = { name: "the trace alone", value: ms.trace };
  const work = `A recall of ${lots.length.toLocaleString("en")} lots, with its mass balance`;
  return [
    { work, value: ms.recall, unit: "ms", baseline, target: { atMostTimes: 2 } },
    { work: "Its totals and the first page of its screen", value: ms.screen, unit: "ms", baseline },
  ];
}

async function reports(server: Server, lot: string): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [format, name] of Object.entries({ xlsx: "workbook", pdf: "PDF report" })) {
    const value = await elapsedMs(() =>
      server.download(`/api/recall/report?lot=${lot}&format=${format}`),
    );
    const work = `The server's peak memory, up to the end of that ${name}`;
    figures.push(
      { work: `Its ${name}`, value, unit: "ms" },
      { work, value: await server.peakMemoryMb(), unit: "MB", target: { under: 400 } },
    );
  }
  return figures;
}
