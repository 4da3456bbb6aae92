import { afterAll, beforeAll, expect, test } from "vitest";
import { startEngine } from "@/lib/engine/engine";
import { consoleActor } from "@/lib/kernel/actor";
import { features } from "@/lib/server/features";
import { definitionsOf } from "@/lib/server/open-plant";
import { command, testPlant } from "@/lib/testing/plant";

let plant;
beforeAll(async () => {
  plant = await testPlant();
  await plant.apply("material.define", { code: "phone", unit: "ea" });
  await plant.apply("equipment.define", { path: "Site/Dock" });
});
afterAll(() => plant.close());

const tables = [
  "commands",
  "lots",
  "movements",
  "lot_changes",
  "holds",
  "held_lots",
  "reversals",
  "links",
];
const lot = (name, quantity) => ({ name, material: "phone", quantity });

/** Each kind of everyday work on a few lots of its own, and then its reversal, latest first. */
function everydayWork(name, units = 3) {
  const [stock, made, tray, box] = ["stock", "made", "tray", "box"].map((is) => `${name} ${is}`);
  const work = [
    command("lot.receive", lot(stock, "10")),
    command("run.record", { inputs: [{ lot: stock, quantity: "2" }], outputs: [lot(made, "2")] }),
    command("lot.split", { lot: stock, into: [{ name: `${name} part`, quantity: "1" }] }),
    command("lot.start", { ...lot(tray), children: { count: units, pattern: "{parent} #" } }),
    command("lot.start", { name: box }),
    command("lot.associate", { parent: box, children: [tray, made] }),
    command("lot.move", { lots: [box], location: "Dock" }),
    command("lot.hold", { lots: [box], reason: "Check" }),
    command("lot.release", { lots: [box], reason: "Fine" }),
    command("lot.ship", { lines: [{ lot: box }], customer: "Shop" }),
    command("lot.terminate", { lots: [stock], reason: "Old" }),
  ];
  const undoing = work.map(({ id }) => command("command.reverse", { command: id, reason: "No" }));
  return [...work, ...undoing.toReversed()];
}

test("small commands read no more rows once the plant has grown under their cached plans", async () => {
  const { database } = plant.plant;
  // PostgreSQL first gathers statistics by itself after some fifty changes to a table.
  await plant.submit(["One", "Two", "Three"].flatMap((name) => everydayWork(name)));
  await plant.sql("analyze");

  // One transaction keeps one connection's plans, and has row counters of its own.
  await database.transaction(async ({ raw }) => {
    const engine = await startEngine({ ...database, raw }, definitionsOf(features));
    const counters = () =>
      raw(
        `select relname as table, (seq_tup_read + coalesce(idx_tup_fetch, 0))::int as rows
           from pg_stat_xact_user_tables where relname = any($1) order by relname`,
        [tables],
      );
    async function rowsReadBy(commands) {
      const before = await counters();
      const outcomes = await engine.submit(commands, { actor: consoleActor });
      expect(outcomes.map(({ refusal }) => refusal).filter(Boolean)).toEqual([]);
      return (await counters()).map(({ table, rows }, n) => [table, rows - before[n].rows]);
    }

    const young = Object.fromEntries(await rowsReadBy(everydayWork("Young")));
    expect(young.lots).toBeGreaterThan(0);
    await plant.submit(everydayWork("Large", 500));
    await plant.submit(Array.from({ length: 12 }, (_, n) => everydayWork(`Day ${n}`)).flat());

    const grown = await rowsReadBy(everydayWork("Grown"));
    expect(grown.filter(([table, rows]) => rows > young[table] + 10)).toEqual([]);
  });
});
