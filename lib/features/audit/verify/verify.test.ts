import { cp, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { features } from "@/lib/server/features";
import { loadSamplePlant } from "@/lib/server/sample/load";
import { signSampleRuns } from "@/lib/server/sample/sign-offs";
import { testPlant } from "@/lib/testing/plant";
import { keyFile } from "../chain/files";
import { sealEntries } from "../chain/seal";
import { historyOf } from "../history";
import { checkJob } from "../jobs";
import { verify } from "./verify";

const history = historyOf(features);
let site;

beforeAll(async () => {
  site = await testPlant();
  await loadSamplePlant(site.plant);
  await signSampleRuns(site.plant);
  await site.apply("lot.receive", { name: "LAST", material: "SUGAR", quantity: "7" });
  await sealEntries(site.plant, history.sealed);
});
afterAll(() => site.close());

/** Checks the plant as the database's owner left it, triggers off, and then undoes that. */
async function verifyAfter(sql) {
  const undo = new Error("undo");
  let report;
  await site.plant.database
    .transaction(async (queries) => {
      const tables = [...history.sealed.map(({ table }) => table), "seals"];
      const switchTo = (state) =>
        queries.raw(tables.map((table) => `alter table ${table} ${state} trigger user;`).join(""));
      await switchTo("disable");
      await queries.raw(sql);
      await switchTo("enable");
      const database = { snapshot: (work) => work(queries) };
      report = await verify({ database, folder: site.plant.folder }, history);
      throw undo;
    })
    .catch((error) => expect(error).toBe(undo));
  return report;
}

const seqOf = async (sql) => Number((await site.sql(`select (${sql}) as seq`))[0].seq);
const faultsOf = ({ faults }) =>
  faults.map(({ code, entry, values }) => [code, entry, values.part]);

test("the untouched sample plant passes, with every entry sealed", async () => {
  const entries = await seqOf("select count(*) from commands");
  expect(await seqOf("select count(*) from signatures")).toBeGreaterThan(0);
  expect(await verify(site.plant, history)).toEqual({
    sealed: entries,
    unsealed: 0,
    faultCount: 0,
    faults: [],
    remarks: [],
  });
});

test("every kind of work in the sample plant shows its values in the trail", async () => {
  const { entries } = await site.get("/api/audit/export?format=json");
  const silent = entries.filter(({ changes }) => changes.length === 0).map(({ type }) => type);
  // Giving a password changes no record.
  expect([...new Set(silent)]).toEqual(["signature.prove"]);
});

describe("verify names the first bad record when the database's owner", () => {
  test("changes a quantity, even with the balance made to match", async () => {
    const seq = await seqOf("select command_seq from lots where name = 'LAST'");
    const report = await verifyAfter(`
      update movements set quantity = 8 where command_seq = ${seq};
      update lots set quantity = 8 where name = 'LAST'`);
    expect(faultsOf(report)).toEqual([["rows-changed", seq, "movements"]]);
  });

  test("changes a balance alone", async () => {
    const { faults } = await verifyAfter("update lots set quantity = 8 where name = 'LAST'");
    expect(faults).toEqual([
      { code: "balance", entry: null, values: { lot: "LAST", stored: "8", computed: "7" } },
    ]);
  });

  test("changes a link", async () => {
    const seq = await seqOf("select min(command_seq) from links");
    const report = await verifyAfter(`
      update links set lot_id = (select id from lots where name = 'LAST')
      where command_seq = ${seq} and role = 'input'`);
    expect(faultsOf(report)).toEqual([["rows-changed", seq, "links"]]);
  });

  test("takes a link out of the trace by marking it as reversed", async () => {
    const report = await verifyAfter(
      "update links set reversed_by = 1 where command_seq = (select min(command_seq) from links)",
    );
    expect(faultsOf(report)).toContainEqual(["rows-changed", 1, "links.reversed_by"]);
  });

  test("changes a signature", async () => {
    const seq = await seqOf("select min(command_seq) from signatures");
    const report = await verifyAfter(
      `update signatures set signer_name = 'Someone else' where command_seq = ${seq}`,
    );
    expect(faultsOf(report)).toContainEqual(["rows-changed", seq, "signatures"]);
    expect(report.faults[0].entry).toBe(seq);
  });

  test("changes two audit entries", async () => {
    const report = await verifyAfter("update commands set actor_name = 'X' where seq in (30, 9)");
    expect(faultsOf(report)).toEqual([
      ["entry-changed", 9, "commands"],
      ["entry-changed", 30, "commands"],
    ]);
  });

  test("deletes a middle entry, with or without its seal", async () => {
    const entry = "delete from commands where seq = 9;";
    expect(faultsOf(await verifyAfter(entry))).toEqual([["entry-removed", 9, undefined]]);
    const report = await verifyAfter(`${entry} delete from seals where command_seq = 9`);
    expect(report.faults).toContainEqual({
      code: "links-removed",
      entry: 10,
      values: { count: 1 },
    });
  });

  test("deletes the last entry, with its seal and all that it wrote", async () => {
    const seq = await seqOf("select max(seq) from commands");
    const count = await seqOf("select count(*) from commands");
    const { faults } = await verifyAfter(`
      delete from commands where seq = ${seq};
      delete from seals where command_seq = ${seq};
      delete from movements where command_seq = ${seq};
      delete from lots where command_seq = ${seq}`);
    expect(faults).toMatchObject([
      { code: "tail-removed", values: { head: count, last: count - 1 } },
    ]);
  });

  test("gives an entry the seal of another", async () => {
    const report = await verifyAfter(`
      update seals set content = (select content from seals where command_seq = 8)
      where command_seq = 9`);
    expect(faultsOf(report)).toContainEqual(["link-forged", 9, undefined]);
  });

  test.each(["name = 'OTHER'", "expires = '2099-01-01'", "status = 'scrapped'", "unit = 'g'"])(
    "sets a lot's %s",
    async (change) => {
      const seq = await seqOf("select command_seq from lots where name = 'LAST'");
      const report = await verifyAfter(`update lots set ${change} where name = 'LAST'`);
      expect(faultsOf(report)).toEqual([["rows-changed", seq, "lots"]]);
    },
  );

  test("changes a lot that has changed before, or its count of holds", async () => {
    const { faults } = await verifyAfter(`
      update lots set expires = '2099-01-01' where id = (select lot_id from lot_changes limit 1);
      update lots set open_holds = 1 where name = 'LAST'`);
    expect(faults.map(({ code }) => code)).toEqual(["lot-state", "lot-state"]);
  });

  test("adds rows under an entry that never was, for a lot that never was", async () => {
    const report = await verifyAfter(`
      insert into imported_pairs
      select gen_random_uuid(), id, gen_random_uuid(), 99999 from lots where name = 'LAST'`);
    expect(faultsOf(report)).toEqual([
      ["reference", 99999, "imported_pairs"],
      ["rows-orphaned", 99999, "imported_pairs"],
    ]);
  });

  test("drops a table's protection", async () => {
    const report = await verifyAfter("drop trigger keeps_history on movements");
    expect(faultsOf(report)).toEqual([["guard", null, "movements"]]);
  });
});

test("a column added to a sealed table, or another time zone, breaks no seal", async () => {
  const report = await verifyAfter(
    "alter table links add column note text; set local timezone = 'Asia/Tokyo'",
  );
  expect(report.faults).toEqual([]);
});

test("a missing or foreign key is named, and nothing is sealed with it", async () => {
  const folder = await mkdtemp(path.join(tmpdir(), "lotline-key-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  const elsewhere = { database: site.plant.database, folder };
  const codes = async () => (await verify(elsewhere, history)).faults.map(({ code }) => code);

  expect(await sealEntries(elsewhere, history.sealed)).toBe("key-missing");
  expect(await codes()).toEqual(["key-missing"]);
  await cp(keyFile(site.plant.folder), keyFile(folder));
  expect(await codes()).toEqual([]);
  await writeFile(keyFile(folder), "ab".repeat(32));
  expect(await sealEntries(elsewhere, history.sealed)).toBe("key-wrong");
  expect(await codes()).toEqual(["key-wrong"]);
});

test("the unsealed tail is reported, and imported lots of unknown quantity pass", async () => {
  const columns = { input_lot: ["OLD-1"], output_lot: ["OLD-2"] };
  await site.apply("links.import", { files: [{ name: "links.csv", rows: [2], columns }] });
  const before = await verify(site.plant, history);
  expect(before).toMatchObject({ unsealed: 1, faults: [], remarks: [{ code: "unsealed" }] });
  await sealEntries(site.plant, history.sealed);
  expect(await verify(site.plant, history)).toMatchObject({ unsealed: 0, faults: [] });

  const { faults } = await verifyAfter("update lots set quantity = 0 where name = 'OLD-1'");
  expect(faults).toMatchObject([{ code: "balance", values: { lot: "OLD-1" } }]);
});

test("the schedule checks once a day, keeps its report in words, and raises an alert", async () => {
  const seq = await seqOf("select command_seq from lots where name = 'LAST'");
  await site.tamper(`update movements set site = 'X' where command_seq = ${seq}`);
  await checkJob(history).run(site.plant);
  await checkJob(history).run(site.plant);

  const message = `Entry ${seq} (Receive a lot, admin): its stock movements were changed, added to or removed.`;
  const { reports } = await site.get("/api/audit/checks");
  expect(reports).toMatchObject([{ askedBy: null, faultCount: 1, faults: [{ message }] }]);
  expect(JSON.stringify(await site.get("/api/alerts"))).toContain("integrity-failed");
});
