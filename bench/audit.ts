import { rm } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { keyFile } from "@/lib/features/audit/chain/files";
import type { IntegrityReport } from "@/lib/features/audit/schemas";
import { rate, type BenchCase, type Figure } from "./support/case";
import { factory, mixing } from "./support/factory";
import { command, withServer, type Server } from "./support/server";
import { measureSubcommand } from "./support/subcommand";
import { elapsedMs, median } from "./support/timing";

const runsPerRound = 4_000;
const runsPerBatch = 50;
const rounds = 3;
const growth = 10;
const count = (runs: number): string => runs.toLocaleString("en");

export const audit: BenchCase = {
  name: "audit",
  run: () => withServer((sealing) => withServer((unsealed) => measure(sealing, unsealed))),
};

async function measure(server: Server, baseline: Server): Promise<Figure[]> {
  for (const each of [server, baseline]) await stock(each);
  // Nothing switches sealing off, but a server without the key cannot seal.
  await untilSealed(baseline);
  await rm(keyFile(baseline.folder));

  const [sealedMs, unsealedMs]: [number[], number[]] = [[], []];
  let small: Check | undefined;
  for (let round = 0; round < rounds; round++) {
    unsealedMs.push(await elapsedMs(() => record(baseline, round)));
    sealedMs.push(await elapsedMs(() => record(server, round).then(() => untilSealed(server))));
    small ??= await check(server);
  }
  for (let round = rounds; round < growth; round++) await record(server, round);
  await untilSealed(server);
  const large = await check(server);

  const name = `among ${count(runsPerRound)}`;
  return [
    {
      work: `${count(runsPerRound)} runs in batches of 50, until all are sealed`,
      value: median(sealedMs),
      unit: "ms",
      baseline: { name: "with no sealing", value: median(unsealedMs) },
      target: { atMostTimes: 1.3 },
    },
    {
      work: `Verify, per 1,000 entries, among ${count(runsPerRound * growth)} runs`,
      value: large.msPerThousand,
      unit: "ms",
      baseline: { name, value: small?.msPerThousand ?? NaN },
      target: { atMostTimes: 1.2 },
    },
    rate("… as a rate", 1_000, "entries", large.msPerThousand),
    {
      work: "… its peak memory",
      value: large.memoryMb,
      unit: "MB",
      baseline: { name, value: small?.memoryMb ?? NaN },
      target: { atMostTimes: 1.2 },
    },
  ];
}

async function stock(server: Server): Promise<void> {
  await server.submit(factory);
  const lots = ["flour", "water"].flatMap((material) =>
    Array.from({ length: 20 }, (_, n) => `${material}-${n}`),
  );
  await server.submit(
    lots.map((lot) => command("lot.adjust", { lot, quantity: "1000000", reason: "Count" })),
  );
}

async function record(server: Server, round: number): Promise<void> {
  for (let first = 0; first < runsPerRound; first += runsPerBatch) {
    const offset = round * runsPerRound + first;
    await server.submit(Array.from({ length: runsPerBatch }, (_, n) => mixing(offset + n)));
  }
}

async function untilSealed({ database }: Server): Promise<void> {
  const isSealed =
    "select (select count(*) from commands) = (select max(position) from seals) as yes";
  while (!(await database.raw<{ yes: boolean }>(isSealed))[0]?.yes) await sleep(20);
}

interface Check {
  msPerThousand: number;
  memoryMb: number;
}

async function check(server: Server): Promise<Check> {
  const times: number[] = [];
  for (let turn = 0; turn < 3; turn++) {
    const began = performance.now();
    const { sealed, faultCount } = await server.api<IntegrityReport>("/api/audit/checks", {});
    if (faultCount > 0) throw new Error("The check failed on an untouched plant");
    times.push(((performance.now() - began) / sealed) * 1_000);
  }
  return { msPerThousand: median(times), memoryMb: await memoryOfVerify(server) };
}

/** In a process of its own, since the server's peak would be that of recording the runs. */
async function memoryOfVerify({ folder }: Server): Promise<number> {
  return (await measureSubcommand(["verify", "--data", folder])).memoryMb;
}
