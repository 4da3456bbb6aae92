import { randomUUID } from "node:crypto";
import { cp, mkdtemp, rm, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { features } from "@/lib/server/features";
import { startJobs } from "@/lib/server/jobs";
import { testPlant } from "@/lib/testing/plant";
import { historyOf } from "../history";
import { sealJob } from "../jobs";
import { verify } from "../verify/verify";
import { keyFile } from "./files";
import { continueChain, sealEntries } from "./seal";

const history = historyOf(features);
let site, secondServer;
const seal = (plant = site.plant) => sealEntries(plant, history.sealed);
const check = (plant = site.plant) => verify(plant, history);
const receive = (name) => site.apply("lot.receive", { name, material: "salt", quantity: "9" });
const sound = { unsealed: 0, faults: [] };

beforeAll(async () => {
  site = await testPlant();
  await site.apply("material.define", { code: "salt", unit: "kg" });
  await site.apply("equipment.define", { path: "Site/Bay" });
  await seal();
  const folder = await mkdtemp(path.join(tmpdir(), "lotline-second-"));
  await cp(keyFile(site.plant.folder), keyFile(folder));
  secondServer = { database: site.plant.database, folder };
});
afterAll(async () => {
  await site.close();
  await rm(secondServer.folder, { recursive: true });
});

test("the key is in the data folder, for its owner alone", async () => {
  expect((await stat(keyFile(site.plant.folder))).mode & 0o077).toBe(0);
});

test("an entry that commits after later ones is sealed too", async () => {
  let slow;
  await site.plant.database.transaction(async (queries) => {
    [{ seq: slow }] = await queries.raw(`
      insert into commands (
        id, type, version, input, fingerprint, actor_id, actor_name, status, recorded_at, occurred_at)
      values (gen_random_uuid(), 'slow.work', 1, '{}', '', gen_random_uuid(), '', 'applied', now(), now())
      returning seq`);
    for (const name of ["A", "B"]) {
      await receive(name);
      await seal();
    }
  });
  await seal();
  const last = await site.sql("select command_seq from seals order by position desc limit 1");
  expect(last).toEqual([{ command_seq: slow }]);
  expect(await check()).toMatchObject(sound);
});

test("two servers that seal while work goes on make one chain", async () => {
  await Promise.all(
    Array.from({ length: 12 }, async (_, n) => {
      await receive(`C${n}`);
      expect(await seal(n % 2 ? secondServer : site.plant)).toBeUndefined();
    }),
  );
  const [{ entries }] = await site.sql("select count(*)::integer as entries from commands");
  expect(await check()).toMatchObject({ ...sound, sealed: entries });
  expect(await check(secondServer)).toMatchObject(sound);
});

test("a server seals its last entries as it stops", async () => {
  const stop = startJobs(site.plant, [{ ...sealJob(history), everyMs: 3_600_000 }]);
  await receive("FINAL");
  await stop();
  expect(await check()).toMatchObject(sound);
});

test("honest work never breaks a seal, whenever it is sealed", async () => {
  const lot = fc.nat(3);
  const step = fc.record({ kind: fc.nat(9), a: lot, b: lot, seals: fc.boolean() });
  const reason = "Checked";
  let round = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 12, maxLength: 12 }), async (steps) => {
      const name = (n) => `R${round}-${n}`;
      const done = [];
      round++;
      for (const n of [0, 1]) await receive(name(n));
      for (const { kind, a, b, seals } of steps) {
        const made = [{ name: name(b), material: "salt", quantity: "2" }];
        const run = done.findLast(({ output }) => output.run)?.output.run;
        const [type, input] = [
          ["run.record", { inputs: [{ lot: name(a % 2), quantity: "1" }], outputs: made }],
          ["run.correct", { run, reason, inputs: [{ lot: name(a % 2), quantity: "3" }] }],
          ["lot.receive", { name: name(a), material: "salt", quantity: "1" }],
          ["lot.hold", { lots: [name(a)], reason }],
          ["lot.release", { lots: [name(a)], reason }],
          ["lot.move", { lots: [name(a)], location: "Site/Bay" }],
          ["lot.ship", { lines: [{ lot: name(a) }], customer: "Shop" }],
          ["lot.associate", { parent: name(a), children: [name(b)] }],
          ["command.reverse", { command: done.at(-1)?.id ?? randomUUID(), reason }],
          ["command.reverse", { command: done.at(-2)?.id ?? randomUUID(), reason }],
        ][kind];
        const result = await site.send(type, input);
        if (result.status === "applied") done.push(result);
        if (seals) await seal();
      }
      await seal();
      expect(await check()).toMatchObject(sound);
    }),
    { seed: 11, numRuns: 6, endOnFailure: true },
  );
});

test("reversing a run's saves, which lifts their marks, breaks no seal", async () => {
  const slots = [
    { name: "In", role: "input", material: "salt" },
    { name: "Out", role: "output", material: "salt" },
  ];
  await site.apply("operation.define", { code: "dry", name: "Dry", equipment: ["Bay"], slots });
  await receive("WET");
  for (const saves of [["run.end"], ["run.update", "run.update", "run.end"]]) {
    const run = randomUUID();
    const ids = saves.map(() => randomUUID());
    await site.apply("run.begin", { run, operation: "dry", equipment: "Bay" });
    for (const [n, type] of saves.entries()) {
      const quantity = String(n + 1);
      const inputs = [{ slot: "In", lot: "WET", quantity }];
      await site.apply(
        type,
        { run, inputs, outputs: [{ slot: "Out", name: "DRY", quantity }] },
        ids[n],
      );
    }
    for (const command of ids.reverse()) {
      await seal();
      await site.apply("command.reverse", { command, reason: "Slip" });
      expect((await check()).faults).toEqual([]);
    }
  }
});

test("a database that lost its tail is sealed again only with the gap on record", async () => {
  const acceptance = { acceptedBy: "Dana", reason: "Restored after a disk fault" };
  await expect(continueChain(site.plant, acceptance)).rejects.toMatchObject({
    code: "audit.no-gap",
  });
  await site.apply("material.define", { code: "lost", unit: "kg" });
  await seal();
  await seal(secondServer);
  const { sealed } = await check();
  await site.tamper(`
    delete from commands where seq = (select command_seq from seals where position = ${sealed});
    delete from seals where position = ${sealed}`);

  await receive("AFTER");
  const job = sealJob(history);
  await job.run(site.plant);
  await job.run(site.plant);
  const { reports } = await site.get("/api/audit/checks");
  expect(reports).toMatchObject([{ sealed: sealed - 1, faults: [{ code: "tail-removed" }] }]);
  expect(reports[0].faults[0].message).toContain("put back to an earlier copy");

  await continueChain(site.plant, acceptance);
  expect(await seal(secondServer)).toBeUndefined();
  const gap = { code: "gap", values: { ...acceptance, lostThrough: sealed, kept: sealed - 1 } };
  expect(await check()).toMatchObject({ ...sound, remarks: [gap] });

  await site.tamper(`delete from seals where position > ${sealed}`);
  expect((await check(secondServer)).faults).toMatchObject([{ code: "tail-removed" }]);
});
