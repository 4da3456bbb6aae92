import { randomUUID } from "node:crypto";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { connect } from "@/lib/db/database";
import { restorePlant } from "@/lib/server/backups/restore-plant";
import { features } from "@/lib/server/features";
import { loadSamplePlant } from "@/lib/server/sample/load";
import { signSampleRuns } from "@/lib/server/sample/sign-offs";
import { emptyDatabase, testPlant } from "@/lib/testing/plant";
import { randomPlant } from "@/lib/testing/random-plant";
import { sealEntries } from "../audit/chain/seal";
import { historyOf } from "../audit/history";
import { verify } from "../audit/verify/verify";
import { takeBackup } from "../backups/copy/take";
import { recordKinds } from "./schemas";
import { archivedTables, archiveName } from "./tables";
import { archivedNames, archiveNow } from "./testing/archiving";

const seeds = [11, 12];
const everyNthLot = 10;
const history = historyOf(features);
const run = randomUUID();
let site;
const models = [];

beforeAll(async () => {
  site = await testPlant();
  await loadSamplePlant(site.plant);
  await signSampleRuns(site.plant);
  for (const seed of seeds) models.push((await randomPlant(site, seed, 50)).model);
  await makeInspectedLot();
  // Most of the sample's stock goes too, so that station runs can move.
  const stock = await site.sql(`
    select name from lots where name !~ '^[0-9]+-' and parent_id is null and open_holds = 0
    order by name`);
  for (const [index, { name }] of stock.entries()) {
    if (index % 9 > 0) await site.send("lot.terminate", { lots: [name], reason: "Old" });
  }
  await site.refused("lot.hold", { lots: ["Nothing"], reason: "Typo" });
  await site.person("ann", "operator");
  const scan = { time: new Date().toISOString(), text: "X", results: [] };
  await site.apply("barcode.log", { scans: [scan] });
  for (const kind of recordKinds) {
    await site.apply("archive.define-rule", { name: kind, kind, days: 0 });
  }
}, 120_000);
afterAll(() => site.close());

/** One lot with the kinds of history that the other plants lack. */
async function makeInspectedLot() {
  await site.apply("material.define", { code: "brine", unit: "kg" });
  const statuses = [{ name: "New" }, { name: "Passed" }];
  const transitions = [{ verb: "Pass", from: "New", to: "Passed" }];
  await site.apply("status.define", {
    name: "Brine",
    materials: ["brine"],
    initial: "New",
    statuses,
    transitions,
  });
  await site.apply("equipment.define", { path: "Site/Pan" });
  const slots = [{ name: "Out", role: "output", material: "brine" }];
  await site.apply("operation.define", { code: "PAN", name: "Pan", equipment: ["Pan"], slots });
  const sections = [{ title: "Checks", items: [{ text: "Stir" }, { text: "Taste" }] }];
  await site.apply("instruction.define", { code: "WI", name: "Boiling", sections });
  await site.apply("instruction.assign", { operation: "PAN", instructions: ["WI"] });
  await site.apply("workflow.define", {
    code: "W",
    name: "W",
    steps: [{ name: "Pan", operation: "PAN" }],
  });

  await site.apply("run.begin", { run, operation: "PAN", equipment: "Pan" });
  for (const item of [1, 2])
    await site.apply("instruction.confirm", { run, instruction: "WI", item });
  await site.apply("run.end", {
    run,
    inputs: [],
    outputs: [{ slot: "Out", name: "0-BRINE", quantity: "5" }],
  });
  const lots = ["0-BRINE"];
  await site.apply("status.change", { lots, verb: "Pass" });
  await site.apply("workflow.place", { lots, workflow: "W", step: "Pan", reason: "Again" });
  await site.apply("label.print", { lots, output: "pdf" });
  await site.apply("lot.terminate", { lots, reason: "Old" });
}

async function questions() {
  const [{ now, middle }] = await site.sql(`
    select now(), percentile_disc(0.8) within group (order by recorded_at) as middle from commands`);
  const lots = await site.sql("select name from lots order by name");
  const runs = await site.sql("select id from runs order by ended_seq");
  const some = (_, index) => index % everyNthLot === 0;
  const { exports } = await site.get("/api/export");
  return [
    `/api/audit/export?format=json&to=${now}`,
    ...["/api/runs", "/api/stock", "/api/lots?limit=500", "/api/commands", "/api/barcodes/log"],
    ...["lot-state", "progress", "labels/jobs", "batch-record"].map(
      (of) => `/api/${of}?lot=0-BRINE`,
    ),
    `/api/runs/${run}/details`,
    ...exports
      .filter(({ takesLots }) => takesLots)
      .map(({ name, formats }) => `/api/export/${name}?format=${formats[0]}`),
    ...runs.filter(some).flatMap(({ id }) => [`/api/runs/${id}`, `/api/runs/${id}/details`]),
    ...lots.filter(some).flatMap(({ name }) => {
      const lot = `lot=${encodeURIComponent(name)}`;
      return [
        `/api/trace?${lot}&by=name&direction=forward&reversed=true`,
        `/api/trace?${lot}&by=name&direction=backward`,
        `/api/trace?${lot}&by=name&direction=forward&asOf=${middle}`,
        `/api/recall?${lot}&by=name`,
        `/api/batch-record?${lot}`,
        `/api/audit/export?format=json&${lot}`,
        `/api/lots/shipments?${lot}`,
      ];
    }),
  ];
}

/** Only the time of asking may differ, and the number of the latest entry, since a run adds two. */
async function answer(route, sinceTime) {
  const response = await fetch(site.url + route, { headers: site.credentials });
  const text = (await response.text())
    .replace(/"through":\d+,"latestSeal"/, "")
    .replace(/\d{4}-\d\d-\d\dT[\d:.]+(Z|\+00:00)/g, (time) =>
      Date.parse(time) >= sinceTime ? "now" : time,
    );
  return { status: response.status, text };
}

test("every reader gives the same answers before and after archiving", async () => {
  await sealEntries(site.plant, history.sealed);
  const routes = await questions();
  const sinceTime = Date.now();
  const before = [];
  for (const route of routes) before.push(await answer(route, sinceTime));
  const checked = await verify(site.plant, history);
  expect(checked.faults).toEqual([]);

  await archiveNow(site);

  for (const [index, route] of routes.entries()) {
    const after = await answer(route, sinceTime);
    expect
      .soft(after.text.split(/(?<=[,>\n])/), route)
      .toEqual(before[index].text.split(/(?<=[,>\n])/));
    if (!route.includes("asOf")) expect.soft(after.status, route).toBe(200);
  }
  expect(await verify(site.plant, history)).toMatchObject({
    faultCount: 0,
    sealed: checked.sealed,
  });
}, 300_000);

test("the lots that moved are those that the model has finished with", async () => {
  const archived = await archivedNames(site);
  for (const { lots } of models) {
    const stock = [...lots.values()].filter(({ isContainer }) => !isContainer);
    const finished = stock.filter(({ inStock }) => inStock === 0).map(({ name }) => name);
    expect(finished.length).toBeGreaterThan(5);
    expect(stock.map(({ name }) => name).filter((name) => archived.includes(name))).toEqual(
      finished,
    );
  }
});

test("the comparison covered rows in the archive, and rows that stayed", async () => {
  const empty = [];
  for (const each of archivedTables) {
    const [{ has }] = await site.sql(`select exists (select from ${archiveName(each)}) as has`);
    if (!has) empty.push(each.table);
  }
  expect(empty).toEqual([]);
  const [{ spanning }] = await site.sql(`
    select count(*)::integer as spanning from only links join archived_links using (activity_id)`);
  expect(spanning).toBeGreaterThan(10);
});

test("a backup brings the archive back, joined to the live tables and guarded", async () => {
  const scratch = await mkdtemp(path.join(tmpdir(), "lotline-archive-"));
  const empty = await emptyDatabase();
  const restored = { database: connect(empty.url), folder: path.join(scratch, "plant") };
  onTestFinished(async () => {
    await restored.database.close();
    await empty.drop();
    await rm(scratch, { recursive: true });
  });
  const { file } = await takeBackup(site.plant, path.join(scratch, "backup"));
  await restorePlant(file, { folder: restored.folder, databaseUrl: empty.url });

  const counts = "select tableoid::regclass::text, count(*) from links group by 1 order by 1";
  expect(await restored.database.raw(counts)).toEqual(await site.sql(counts));
  expect((await verify(restored, history)).faults).toEqual([]);
}, 120_000);
