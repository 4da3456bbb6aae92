import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";
import { canReadPdf, download, pdfPages } from "../../reports/testing/read-reports";

let site, ana, run;
const hold = randomUUID();

const trail = async (query) =>
  (await site.get(`/api/audit/entries?${new URLSearchParams(query)}`)).entries;
const types = async (query) => (await trail(query)).map(({ type }) => type).reverse();
const lines = ({ changes }) =>
  changes.map((change) => `${change.record} | ${change.field} | ${change.old} → ${change.new}`);

beforeAll(async () => {
  site = await testPlant();
  ana = await site.person("ana", "supervisor");
  await site.apply("equipment.define", { path: "Site/Mixer" });
  await site.apply("material.define", { code: "flour", unit: "kg", name: "Flour" });
  await site.apply("material.define", { code: "FLOUR", unit: "kg", name: "Wheat flour" });
  await site.apply("material.define", { code: "dough", unit: "kg" });
  await site.apply("lot.receive", { name: "F1", material: "flour", quantity: "10" });
  await site.apply("lot.receive", { name: "F2", material: "flour", quantity: "5" });
  ({ run } = await ana.apply("run.record", {
    equipment: "Mixer",
    inputs: [{ lot: "F1", quantity: "4" }],
    outputs: [{ name: "D1", material: "dough", quantity: "4" }],
  }));
  await ana.apply("run.correct", {
    run,
    reason: "Misread the scale",
    inputs: [{ lot: "F1", quantity: "4.5" }],
  });
  await site.apply("lot.hold", { lots: ["F2"], reason: "Torn bag" }, hold);
  await site.apply("command.reverse", { command: hold, reason: "Wrong bag" });
  await site.apply("lot.move", { lots: ["F1", "F2"], location: "Site/Mixer" });
});
afterAll(() => site.close());

test("an entry says who did what and when, with the values before and after", async () => {
  const [correction, record] = await trail({ run });
  expect(correction).toMatchObject({
    action: "Correct a run",
    who: "Person ana",
    login: "ana",
    reason: "Misread the scale",
    isCorrection: true,
    time: expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:.]+Z$/),
    changes: [
      { record: "Run input F1", field: "Quantity", old: "4", new: "4.5", unit: "kg" },
      { record: "Lot F1", field: "Quantity", old: "6", new: "5.5", unit: "kg" },
    ],
  });
  expect(lines(record)).toEqual(
    expect.arrayContaining(["Lot F1 | Quantity | 10 → 6", "Lot D1 | Quantity | null → 4"]),
  );
});

test("master data shows only what changed, however its code was typed", async () => {
  const [edit, creation] = await trail({ record: "material:Flour" });
  expect(lines(edit)).toEqual(["Material FLOUR | Name | Flour → Wheat flour"]);
  expect(lines(creation)).toContain("Material flour | Unit | null → kg");
});

test("a reversed entry stays, and each names the other", async () => {
  const [, reversal, held] = await trail({ lot: "F2" });
  expect(held.reversedBy).toBe(reversal.number);
  expect(lines(held)).toEqual(["Lot F2 | Hold | null → Torn bag"]);
  expect(lines(reversal)).toEqual([
    `Entry ${held.number} | Reversed | No → Yes`,
    "Lot F2 | Hold | Torn bag → null",
  ]);
});

test("a lot's trail shows its own part of a command on many lots", async () => {
  const [move] = await trail({ lot: "f2" });
  expect(lines(move)).toEqual(["Lot F2 | Location | null → Mixer"]);
  expect(lines((await trail({ lot: "D1" }))[1])).toContain("Lot F1 | Quantity | 10 → 6");
});

test("entries are filtered by lot, run, equipment, user, action, period and corrections", async () => {
  expect(await types({ lot: "F1" })).toEqual([
    "lot.receive",
    "run.record",
    "run.correct",
    "lot.move",
  ]);
  expect(await types({ lot: "D1" })).toEqual(["run.record", "run.correct"]);
  expect(await types({ equipment: "Site/Mixer" })).toEqual([
    "equipment.define",
    "run.record",
    "run.correct",
  ]);
  expect(await types({ user: "ana", action: "run.record" })).toEqual(["run.record"]);
  expect(await types({ user: "ana", action: "lot.move" })).toEqual([]);
  const eve = await site.person("eve", "operator");
  await eve.request("POST", "/api/session/password", {
    current: eve.password,
    password: "another long phrase",
  });
  expect(await types({ record: `person:${eve.id}` })).toEqual(
    expect.arrayContaining(["person.create", "password.change"]),
  );
  expect(await types({ corrections: "only" })).toEqual(["run.correct", "command.reverse"]);
  expect(await types({ lot: "F1", equipment: "Mixer", corrections: "only" })).toEqual([
    "run.correct",
  ]);

  await site.tamper(
    "update commands set recorded_at = '2020-03-01T10:00:00Z' where type = 'lot.hold'",
  );
  expect(await types({ from: "2020-03-01T10:00:00Z", to: "2020-03-02T00:00:00Z" })).toEqual([
    "lot.hold",
  ]);
  expect(await types({ to: "2020-03-01T10:00:00Z" })).toEqual([]);
});

test("pages hold every entry once", async () => {
  const numbers = [];
  for (let cursor = ""; cursor !== null;) {
    const page = await site.get(`/api/audit/entries?limit=3${cursor && `&cursor=${cursor}`}`);
    numbers.push(...page.entries.map(({ number }) => number));
    cursor = page.next;
  }
  const stored = await site.sql("select seq::integer from commands order by seq desc");
  expect(numbers).toEqual(stored.map(({ seq }) => seq));
});

test("a mistyped record is named, and is never an empty trail", async () => {
  for (const [query, message] of [
    ["?lot=F9", "There is no lot F9."],
    ["?run=nonsense", "There is no run nonsense."],
    ["?user=bob", "There is no user bob."],
    ["/99999", "The audit trail has no entry 99999."],
  ]) {
    const { status, body } = await site.request("GET", `/api/audit/entries${query}`);
    expect([status, body.error.message]).toEqual([404, message]);
  }
});

test("commands that keep no ledger give old and new values too", async () => {
  const latest = async () => lines((await trail({ limit: 1 }))[0]);
  await ana.apply("equipment.reserve", { equipment: ["Mixer"] });
  expect(await latest()).toContain("Equipment Mixer | Reserved by | null → Person ana");
  await ana.apply("equipment.release", { equipment: ["Mixer"] });
  expect(await latest()).toContain("Equipment Mixer | Status | Reserved → Available");
  await ana.apply("account.set-language", { language: "es" });
  expect(await latest()).toEqual(["Account Person ana | Language | null → es"]);
});

test("an export holds every change, even of an entry with very many", async () => {
  const children = { count: 300, pattern: "{parent}-###" };
  await site.apply("lot.start", { name: "P", material: "flour", children });
  const { entries } = await site.get("/api/audit/export?format=json");
  const stored = await site.sql("select seq::integer from commands order by seq");
  expect(entries.map(({ number }) => number)).toEqual(stored.map(({ seq }) => seq));
  expect(entries.at(-1).input.children).toEqual(children);
  const created = entries.at(-1).changes.filter(({ field }) => field === "Created");
  expect(new Set(created.map(({ record }) => record)).size).toBe(301);
  expect((await trail({ limit: 1 }))[0].hasMoreChanges).toBe(true);
});

test("an export misses no lot of an entry that moves each lot twice", async () => {
  const names = Array.from({ length: 120 }, (_, n) => `W${n}`);
  await site.apply("lot.start", { name: "W", material: "flour", children: { names } });
  const line = (lot) => ({ lot, quantity: "0.25" });
  await site.apply("run.record", {
    inputs: names.flatMap((lot) => [line(lot), line(lot)]),
    outputs: [{ name: "D2", material: "dough", quantity: "60" }],
  });
  const { entries } = await site.get("/api/audit/export?format=json&action=run.record");
  expect(lines(entries.at(-1))).toEqual(
    expect.arrayContaining(names.map((name) => `Lot ${name} | Quantity | 1 → 0.5`)),
  );
});

test.skipIf(!canReadPdf)(
  "the PDF gives times in the reader's zone, with reasons and earlier values",
  async () => {
    const route = "/api/audit/export?format=pdf&timeZone=Asia/Tokyo";
    const pdf = async (query) => pdfPages(await download(site, `${route}&${query}`)).join();
    expect(await pdf("action=lot.hold")).toMatch(/2020-03-01 19:00:00.*\+09:00/s);
    const text = await pdf("corrections=only");
    for (const part of ["Corrections only", "Misread the scale", "6 kg", "5.5 kg"]) {
      expect(text).toContain(part);
    }
  },
);

test("a refusal is an entry too, whatever was sent", async () => {
  const operator = await site.as("operator");
  await operator.refused("material.define", { code: "salt", unit: "kg" });
  await operator.refused("no {such} type", ["run"]);
  const [unknown, forbidden] = await trail({ limit: 2 });
  expect(forbidden).toMatchObject({ status: "refused", who: "operator", changes: [] });
  expect((await site.get(`/api/audit/entries/${unknown.number}`)).input).toEqual(["run"]);

  await operator.request("GET", "/api/audit/entries");
  expect(lines((await trail({ limit: 1 }))[0])).toContain("Attempt | Right | null → audit.read");
});
