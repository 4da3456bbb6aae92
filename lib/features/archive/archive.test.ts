import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compile } from "@/lib/engine/compiler/compile";
import { dayMs } from "@/lib/kernel/dates";
import { features } from "@/lib/server/features";
import { definitionsOf } from "@/lib/server/open-plant";
import { expectLedgerToBalance } from "@/lib/testing/ledger";
import { holdTransaction } from "@/lib/testing/locks";
import { command, testPlant } from "@/lib/testing/plant";
import { applySigned } from "@/lib/testing/signing";
import { bareTablet } from "@/lib/testing/tablet";
import { sealEntries } from "../audit/chain/seal";
import { historyOf } from "../audit/history";
import { verify } from "../audit/verify/verify";
import { archiveDue } from "./job";
import mirrorTables from "./routines/mirror-tables.sql";
import { archivedTables } from "./tables";
import { archivedNames, archiveNow, finishRun } from "./testing/archiving";

const history = historyOf(features);
let site, quality, operator;

beforeAll(async () => {
  site = await testPlant();
  for (const code of ["flour", "salt"]) await site.apply("material.define", { code, unit: "kg" });
  await site.apply("equipment.define", { path: "Site/Line" });
  quality = await site.person("quinn", "quality");
  operator = await site.person("olga", "operator");
});
afterAll(async () => {
  await expectLedgerToBalance(site);
  await site.close();
});

const receive = (name, material = "flour", id = randomUUID()) =>
  site.apply("lot.receive", { name, material, quantity: "10" }, id);
const ship = (lot, id = randomUUID()) =>
  site.apply("lot.ship", { lines: [{ lot }], customer: `Buyer of ${lot}` }, id);
const shipped = async (name, material) => {
  await receive(name, material);
  await ship(name);
};
const setRule = (rule) =>
  site.apply("archive.define-rule", { name: "Old", kind: "lots", days: 0, ...rule });
const preview = async (rule) =>
  (await site.request("POST", "/api/archive/preview", { kind: "lots", days: 0, ...rule })).body;
const count = async (from) => (await site.sql(`select count(*)::integer from ${from}`))[0].count;
const liveMovements = (name) =>
  count(`only movements join lots on id = lot_id and name = '${name}'`);
async function faults() {
  await sealEntries(site.plant, history.sealed);
  return (await verify(site.plant, history)).faults.map(({ code }) => code);
}

describe("rules", () => {
  test("with none, nothing runs and no live table gains an archive", async () => {
    await shipped("A1");
    await archiveDue(site.plant, Date.now() + 400 * dayMs);
    expect((await site.refused("archive.start", {})).code).toBe("archive.no-rule");
    expect(await site.get("/api/archive")).toMatchObject({ nextAt: null, lastRun: null });
    await setRule({ days: 1 });
    expect(await archiveNow(site)).toMatchObject({ lots: 0, rows: 0 });
    expect(await count("pg_inherits")).toBe(0);
  });

  test.each([
    [{ days: -1 }, "input.invalid"],
    [{ kind: "scans", endings: ["used"] }, "input.invalid"],
    [{ materials: ["rye"] }, "archive.unknown-material"],
    [{ version: 0 }, "record.exists"],
  ])("%j is refused", async (rule, code) => {
    const input = { name: "OLD", kind: "lots", days: 0, ...rule };
    expect((await site.refused("archive.define-rule", input)).code).toBe(code);
  });

  test("conditions choose by age, material and ending, as the preview says", async () => {
    await shipped("A2", "salt");
    await receive("A3", "salt");
    await site.apply("lot.scrap", { lot: "A3", quantity: "10", reason: "Wet" });
    expect(await preview({ days: 1 })).toMatchObject({ ready: 0, recent: 3 });
    const rule = { materials: ["SALT"], endings: ["shipped"] };
    expect(await preview(rule)).toMatchObject({ ready: 1, other: 2 });
    await setRule(rule);
    expect(await archiveNow(site)).toMatchObject({ lots: 1, entries: 2 });
    expect(await archivedNames(site)).toEqual(["A2"]);
    expect([await liveMovements("A1"), await liveMovements("A2")]).toEqual([2, 0]);

    const { entries } = await site.get("/api/audit/entries?action=archive.finish");
    expect(entries[0].changes).toContainEqual(expect.objectContaining({ field: "Lots", new: "1" }));
  });

  test("age counts from the last work on a lot", async () => {
    const shift = (days, types) =>
      site.tamper(
        "update commands set recorded_at = recorded_at + $1 * interval '24 hours' where type = any($2)",
        [days, types],
      );
    await shift(-10, ["lot.receive"]);
    expect(await preview({ days: 9 })).toMatchObject({ ready: 0, recent: 2 });
    await shift(-10, ["lot.ship"]);
    expect(await preview({ days: 9 })).toMatchObject({ ready: 1, recent: 1 });
    expect(await preview({ days: 11 })).toMatchObject({ ready: 0 });
    await shift(10, ["lot.receive", "lot.ship"]);
  });

  test("two servers start a scheduled run once, and share its work", async () => {
    await setRule({});
    await site.apply("site.set-time-zone", { timeZone: "Asia/Tokyo" });
    await site.apply("archive.schedule", { time: "04:15" });
    const { nextAt, lastRun } = await site.get("/api/archive");
    expect(nextAt).toMatch(/T19:15:00/);
    const onBoth = (nowMs) => Promise.all([1, 2].map(() => archiveDue(site.plant, nowMs)));
    await onBoth(Date.parse(nextAt) - 1);
    expect((await site.get("/api/archive")).lastRun).toEqual(lastRun);
    await onBoth(Date.parse(nextAt));
    expect((await site.refused("archive.start", {})).code).toBe("archive.running");
    await onBoth();
    expect(await finishRun(site)).toMatchObject({
      number: lastRun.number + 1,
      lots: 2,
      startedBy: "Lotline",
    });
  });
});

describe("what stays live", () => {
  test("a lot that is in stock, held, recalled, in an open run or in review", async () => {
    for (const name of ["B-stock", "B-held", "B-run"]) await receive(name);
    await site.apply("lot.hold", { lots: ["B-held"], reason: "Doubt" });
    await site.apply("lot.scrap", { lot: "B-held", quantity: "10", reason: "Bad" });
    for (const name of ["B-recalled", "B-review"]) await shipped(name);
    await applySigned(quality, "recall.open", { lots: ["B-recalled"], reason: "Glass" });
    const slots = [{ name: "In", role: "input", material: "flour" }];
    await site.apply("operation.define", { code: "use", name: "Use", equipment: ["Line"], slots });
    const run = randomUUID();
    await site.apply("run.begin", { run, operation: "use", equipment: "Line" });
    await site.apply("run.update", {
      run,
      inputs: [{ slot: "In", lot: "B-run", quantity: "10" }],
      outputs: [],
    });
    const late = command("lot.scrap", { lot: "B-review", quantity: "1", reason: "Late" });
    await (await bareTablet(site)).push(operator, [late]);

    expect(await preview({})).toMatchObject({ ready: 0, held: 2, open: 3 });
    expect(await archiveNow(site)).toMatchObject({ lots: 0, rows: 0 });
  });

  test("the audit entry of a run, until the last of its lots has gone", async () => {
    await receive("C1");
    const id = randomUUID();
    const outputs = [{ name: "C2", material: "salt", quantity: "9" }];
    await site.apply("run.record", { inputs: [{ lot: "C1", quantity: "10" }], outputs }, id);
    const isLive = async () => (await count(`only commands where id = '${id}'`)) === 1;
    await archiveNow(site);
    expect([await archivedNames(site, "c1"), await isLive()]).toEqual([["C1"], true]);
    await ship("C2");
    await archiveNow(site);
    expect([await archivedNames(site, "of c2"), await isLive()]).toEqual([["C2"], false]);
  });
});

describe("an archived lot", () => {
  const [receipt, shipment] = [randomUUID(), randomUUID()];
  beforeAll(async () => {
    await receive("D1", "flour", receipt);
    await ship("D1", shipment);
    for (const name of ["D2", "D3", "D4"]) await shipped(name);
    await archiveNow(site);
    expect(await count(`archived_commands where id in ('${receipt}', '${shipment}')`)).toBe(2);
  });

  test("keeps its name, and its commands' ids", async () => {
    const entries = await count("commands");
    expect(await receive("D1", "flour", receipt)).toMatchObject({ name: "D1" });
    const input = { name: "d1", material: "flour", quantity: "1" };
    expect((await site.refused("lot.receive", input, receipt)).code).toBe("command.id-reused");
    expect(await count("commands")).toBe(entries);
    expect((await site.refused("lot.receive", input)).code).toBe("lot.name-taken");
  });

  test("can have its shipment reversed", async () => {
    await site.apply("command.reverse", { command: shipment, reason: "Never left" });
    expect(await site.lot("D1")).toMatchObject({ quantity: "10", status: "complete" });
    expect((await site.get("/api/recall?lot=D1")).shipments).toEqual([]);
  });

  test("can come back up to what was shipped, and is archived again when it has gone", async () => {
    const back = (quantity) => site.send("lot.return", { lot: "D2", quantity, reason: "Unsold" });
    expect([(await back("11")).status, (await back("4")).status]).toEqual(["refused", "applied"]);
    const found = async () => (await site.get("/api/archive/lots?search=D2")).lots;
    expect(await found()).toMatchObject([{ status: "complete", hasLaterWork: true }]);
    await ship("D2");
    await archiveNow(site);
    expect(await found()).toMatchObject([{ status: "shipped", hasLaterWork: false }]);
    const { shipments } = await site.get("/api/lots/shipments?lot=D2");
    expect(shipments.map(({ quantity }) => quantity)).toEqual(["4", "10"]);
  });

  test("is reached by a recall, which holds what is returned", async () => {
    const opened = await applySigned(quality, "recall.open", { lots: ["D3"], reason: "Glass" });
    expect(opened).toMatchObject({ lots: 1, customers: 1 });
    await site.apply("lot.return", { lot: "D3", quantity: "2", reason: "Recalled" });
    expect(await site.lot("D3")).toMatchObject({ quantity: "2", status: "hold" });
  });

  test("takes a tablet's late work, or keeps it for review", async () => {
    const late = [
      command("lot.scrap", { lot: "D4", quantity: "5", reason: "Late" }),
      command("lot.return", { lot: "D4", quantity: "1", reason: "Late" }),
    ];
    const results = await (await bareTablet(site)).push(operator, late);
    expect(results.map(({ status }) => status)).toEqual(["in-review", "applied"]);
    expect(await faults()).toEqual([]);
  });

  test("is found a page at a time", async () => {
    const names = [];
    for (let cursor = ""; cursor !== null;) {
      const { lots, next } = await site.get(`/api/archive/lots?limit=4${cursor}`);
      names.push(...lots.map(({ name }) => name));
      cursor = next && `&cursor=${next}`;
    }
    expect(names.sort()).toEqual(["A1", "A2", "A3", "C1", "C2", "D1", "D2", "D3", "D4"]);
  });
});

describe("protection", () => {
  test.each([
    "delete from movements",
    "delete from archived_movements",
    "truncate archived_links",
    "update archived_movements set quantity = 1",
    "update archived_commands set actor_name = 'Nobody'",
    "set local lotline.archiving = on; delete from only movements",
    "set local lotline.archiving = on; delete from movements where tableoid <> 'movements'::regclass",
    "set local lotline.archiving = on; delete from archived_movements",
    "set local lotline.archiving = on; delete from lots",
  ])("the database refuses: %s", (sql) => expect(site.sql(sql)).rejects.toThrow(/never changed/));

  test("a copy that differs clears nothing, and fails the run", async () => {
    await shipped("E1");
    await site.sql(`
      create function spoil() returns trigger language plpgsql as $$
        begin new.customer := 'Someone else'; return new; end $$;
      create trigger spoil before insert on archived_shipments for each row execute function spoil()`);
    await site.apply("archive.start", {});
    expect(await finishRun(site)).toMatchObject({
      state: "failed",
      rows: 0,
      error: expect.stringContaining("no exact copy"),
    });
    expect(await liveMovements("E1")).toBe(2);
    await site.sql("drop function spoil cascade");
  });

  test("nothing moves while a command is under way", async () => {
    await site.apply("archive.start", {});
    const { entry } = compile(definitionsOf(features));
    const commit = await holdTransaction(site, `select ${entry}('{"commands": [], "ids": "{}"}')`);
    await archiveDue(site.plant);
    expect(await liveMovements("E1")).toBe(2);
    await commit();
    expect(await finishRun(site)).toMatchObject({ state: "done", lots: 1 });
  });

  test("the check finds a change to archived rows, and a guard that is off", async () => {
    const add = (quantity) =>
      site.tamper("update archived_shipments set quantity = quantity + $1", [quantity]);
    expect(await faults()).toEqual([]);
    await add(1);
    expect(await faults()).toContain("rows-changed");
    await add(-1);
    await site.sql("alter table archived_links disable trigger keeps_history");
    expect(await faults()).toEqual(["archive-guard"]);
    await site.sql("alter table archived_links enable trigger keeps_history");
  });

  test("a later version's columns and indexes reach the archive", async () => {
    await site.sql(
      "alter table shipments add carrier text; create index by_carrier on shipments (carrier)",
    );
    await site.sql(mirrorTables.text);
    expect(
      await count(
        "pg_indexes where tablename = 'archived_shipments' and indexdef like '%(carrier)'",
      ),
    ).toBe(1);
    await expect(site.sql("update archived_shipments set carrier = 'X'")).rejects.toThrow(
      /never changed/,
    );
  });

  test("no foreign key points at a table whose rows move", async () => {
    const tables = archivedTables.map(({ table }) => table);
    expect(
      await site.sql("select conname from pg_constraint where confrelid = any($1::regclass[])", [
        tables,
      ]),
    ).toEqual([]);
  });
});
