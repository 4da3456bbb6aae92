import { deviceHeader } from "@/lib/kernel/device";
import { newIdentity } from "@/lib/sync/client/storage";
import { protocolVersion, type PullReply } from "@/lib/sync/protocol";
import { decodeCursor, encodeCursor } from "@/lib/sync/server/cursor";
import { benchScale, fillBakery } from "./support/bakery";
import type { BenchCase } from "./support/case";
import { withServer, type Server } from "./support/server";
import { elapsedMs, median } from "./support/timing";

const warmUps = 20;
const samples = 200;

export const emptyPull: BenchCase = {
  name: "empty-pull",
  run: () =>
    withServer((small) =>
      withServer(async (large) => {
        const few = await upToDateTablet(small, 0.001);
        const many = await upToDateTablet(large, benchScale);
        const rounds = [];
        for (let n = 0; n < warmUps + samples; n++) {
          rounds.push({ few: await elapsedMs(few), many: await elapsedMs(many) });
        }
        const measured = rounds.slice(warmUps);
        return [
          {
            work: "A pull with nothing new, in a plant of a million lots",
            value: median(measured.map((round) => round.many)),
            unit: "ms",
            baseline: { name: "of a thousand", value: median(measured.map((round) => round.few)) },
            target: { atMostTimes: 1.5 },
          },
        ];
      }),
    ),
};

/** Gives a function that pulls once, and throws if anything came. */
async function upToDateTablet(server: Server, scale: number): Promise<() => Promise<void>> {
  await fillBakery(server, scale);
  // Commands stamp the lots that they write, and the pull's index holds only those.
  await server.database.raw("update lots set stamp = pg_current_xact_id()");
  await server.database.raw("vacuum analyze lots");
  const identity = newIdentity();
  await server.api("/api/devices/pair-directly", { ...identity, name: "Bench" });
  const pull = (cursor: string): Promise<PullReply> => {
    const query = { protocol: String(protocolVersion), sentAt: new Date().toISOString(), cursor };
    const headers = { [deviceHeader]: identity.credential };
    return server.api(`/api/sync/pull?${new URLSearchParams(query)}`, undefined, headers);
  };

  let cursor = afterLastPage((await pull("")).cursor);
  return async () => {
    const reply = await pull(cursor);
    if (reply.reset || reply.changes.length > 0) throw new Error("The pull was not empty");
    cursor = reply.cursor;
  };
}

/** The cursor that fetching every page would end with. */
function afterLastPage(text: string): string {
  const cursor = decodeCursor(text);
  if (!cursor?.page) return text;
  const { until } = cursor.page;
  return encodeCursor({ ...cursor, page: undefined, since: until, shown: until });
}
