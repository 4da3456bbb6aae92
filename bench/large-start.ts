import { setTimeout as sleep } from "node:timers/promises";
import { deviceHeader } from "@/lib/kernel/device";
import { newIdentity } from "@/lib/sync/client/storage";
import { protocolVersion, type PushReply } from "@/lib/sync/protocol";
import { idPrefix } from "./baselines/ids";
import { withSession } from "./baselines/session";
import insertPallet from "./baselines/sql/insert-pallet.sql";
import postPallet from "./baselines/sql/post-pallet.sql";
import { asCommand } from "./baselines/transaction";
import { rate, type BenchCase } from "./support/case";
import { factory, mixing, palletStart } from "./support/factory";
import { digestRows, requireSameRows, type RowDigests } from "./support/same-rows";
import { command, withServer, type Server } from "./support/server";
import { elapsedMs } from "./support/timing";

const pallet = { name: "P", trays: 790, units: 1_000 };
const start = palletStart(pallet.name, pallet.trays, pallet.units);
const stationPauseMs = 200;

export const largeStart: BenchCase = {
  name: "large-start",
  async run() {
    const bare = await withServer(insertBare);
    return withServer(async (server) => {
      await server.submit(factory);
      const starting = elapsedMs(() => server.submit([start]));
      const [startMs, answersMs] = await Promise.all([starting, workAtStation(server, starting)]);
      const memoryMb = await server.peakMemoryMb();
      requireSameRows(await startedRows(server), bare.rows);
      const reverse = command("command.reverse", { command: start.id, reason: "Mistake" });
      const reverseMs = await elapsedMs(() => server.submit([reverse]));
      return [
        {
          work: "Start 790,000 units on three levels",
          value: startMs,
          unit: "ms",
          baseline: { name: "bare inserts", value: bare.ms },
          target: { atMostTimes: 1.5 },
        },
        rate("… as a rate", 1 + pallet.trays * (1 + pallet.units), "lots", startMs),
        { work: "… peak memory of Node.js", value: memoryMb, unit: "MB", target: { under: 400 } },
        {
          work: `… slowest of ${answersMs.length} answers to a station`,
          value: Math.max(...answersMs),
          unit: "ms",
          baseline: { name: "the start", value: startMs },
          target: { atMostTimes: 0.1 },
        },
        { work: "… reversing it", value: reverseMs, unit: "ms" },
      ];
    });
  },
};

async function insertBare(server: Server): Promise<{ ms: number; rows: RowDigests }> {
  await server.submit(factory);
  const ms = await withSession(server.database, (session) =>
    elapsedMs(() =>
      asCommand(session, start, async (claim) => {
        const values = { ...claim, ...pallet, prefix: idPrefix(start.id, "started") };
        await session.row(insertPallet, values);
        await session.row(postPallet, values);
      }),
    ),
  );
  return { ms, rows: await startedRows(server) };
}

/** A station's run may come first and take the number that the start has in the other plant. */
function startedRows({ database }: Server): Promise<RowDigests> {
  return digestRows(database, ["lots", "movements"], {
    where: `command_seq = (select seq from commands where id = '${start.id}')`,
    ignoring: ["command_seq"],
  });
}

/** Pushes one run after another, as a tablet does, until the other work ends. Times each answer. */
async function workAtStation(server: Server, otherWork: Promise<unknown>): Promise<number[]> {
  const [sender] = await server.database.raw<{ id: string }>(
    "select actor_id as id from commands order by seq desc limit 1",
  );
  const identity = newIdentity();
  await server.api("/api/devices/pair-directly", { ...identity, name: "Mixer" });
  const author = { id: sender?.id, name: "bench" };
  const push = async (n: number): Promise<void> => {
    const sentAt = new Date().toISOString();
    const body = {
      protocol: protocolVersion,
      sentAt,
      commands: [{ ...mixing(n), author, deviceTime: sentAt }],
    };
    const { results } = await server.api<PushReply>("/api/sync/push", body, {
      [deviceHeader]: identity.credential,
    });
    if (results[0]?.status !== "applied") throw new Error(results[0]?.error?.message);
  };
  const answersMs: number[] = [];
  await sleep(stationPauseMs);
  do answersMs.push(await elapsedMs(() => push(answersMs.length)));
  while (await Promise.race([otherWork.then(() => false), sleep(stationPauseMs, true)]));
  return answersMs;
}
