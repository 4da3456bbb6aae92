import { afterAll, beforeAll, describe, expect, test } from "vitest";
import ExcelJS from "exceljs";
import { routes } from "@/lib/server/api";
import { features } from "@/lib/server/features";
import { command, testPlant } from "@/lib/testing/plant";
import { bareTablet } from "@/lib/testing/tablet";
import { isDeclared } from "./feeds";
import { treatments } from "./treatments";

// Every fact of a restricted lot holds one of these.
// A number counts only from its first digit, since hashes are random ones.
const marker = /zzq|\b7391|\b3\.917/i;
// Master data is not restricted, so the material's code is a marker only where lots are listed.
const material = "SPICE";

let plant, cleared, tablet, holders;
const uncleared = {};
const ids = {};

const receive = (name, code, more) =>
  plant.apply("lot.receive", { name, material: code, quantity: "100", ...more });
const names = async (who, query = "") =>
  (await who.get(`/api/lots?${query}`)).lots.map(({ name }) => name);

// FLOUR-1 + ZZQ-SPICE → ZZQ-DOUGH → (split) ZZQ-HALF → BREAD-1 → Deli
beforeAll(async () => {
  plant = await testPlant();
  for (const code of ["FLOUR", material, "DOUGH", "BREAD"]) {
    await plant.apply("material.define", { code, unit: "kg" });
  }
  await receive("FLOUR-1", "FLOUR", { number: "SHARED" });
  await receive("ZZQ-TWIN", material, { number: "SHARED" });
  const expires = new Date(Date.now() + 5 * 86_400_000).toISOString().slice(0, 10);
  const facts = { number: "zzq-number", supplier: "Zzq Mills", quantity: "7391.5", expires };
  await receive("ZZQ-SPICE", material, facts);
  ({ run: ids.run } = await plant.apply("run.record", {
    operation: "Mix zzq",
    inputs: [
      { lot: "FLOUR-1", quantity: "40" },
      { lot: "ZZQ-SPICE", quantity: "3.917" },
    ],
    outputs: [{ name: "ZZQ-DOUGH", material: "DOUGH", quantity: "43.917" }],
  }));
  await plant.apply("lot.split", {
    lot: "ZZQ-DOUGH",
    into: [{ name: "ZZQ-HALF", quantity: "20" }],
  });
  await plant.apply("run.record", {
    operation: "Bake",
    inputs: [{ lot: "ZZQ-HALF", quantity: "13.917" }],
    outputs: [{ name: "BREAD-1", material: "BREAD", quantity: "12" }],
  });
  await plant.apply("lot.start", { name: "ZZQ-PALLET" });
  const packed = { parent: "ZZQ-PALLET" };
  await plant.apply("lot.associate", { ...packed, children: ["ZZQ-TWIN", "BREAD-1"] });
  await plant.apply("lot.disassociate", { ...packed, children: ["BREAD-1"] });
  await plant.apply("lot.ship", { lines: [{ lot: "BREAD-1", quantity: "2" }], customer: "Deli" });
  await plant.apply("lot.ship", {
    lines: [{ lot: "ZZQ-DOUGH", quantity: "3.917" }],
    customer: "Zzq Foods",
    reference: "NOTE-zzq",
  });
  await plant.apply("lot.hold", { lots: ["ZZQ-DOUGH"], reason: "Zzq smells" });
  ({ job: ids.job } = await plant.apply("label.print", { lots: ["ZZQ-SPICE"], output: "pdf" }));
  ids.lot = (await plant.lot("ZZQ-DOUGH")).id;
  ids.file = crypto.randomUUID();
  const upload = `/api/attachments?id=${ids.file}&kind=lot&record=${ids.lot}&name=zzq.txt`;
  expect((await plant.request("POST", upload, "zzq certificate")).status).toBe(200);

  cleared = await plant.person("cleared", "quality");
  for (const role of ["operator", "supervisor", "quality"]) {
    uncleared[role] = await plant.person(role, role);
  }
  // It may read all that an administrator can, so that no route is closed just by its right.
  await plant.apply("role.define", {
    name: "reader",
    rights: plant.plant.rights.filter((right) => right !== "tags.manage"),
  });
  uncleared["holder of every right"] = await plant.person("reader", "reader");
  tablet = await bareTablet(plant, "Floor");
  holders = [cleared.id];
  await plant.apply("tag.define", { code: "A", name: "Recipe", materials: [material], holders });
  await plant.apply("tag.define", { code: "B", name: "Trial", holders });
  await plant.apply("lot.tag", { tag: "B", lots: ["ZZQ-DOUGH"] });
});
afterAll(() => plant.close());

/** Requests to a GET route, about hidden lots and about their neighbours. */
function requestsTo({ path, query }) {
  if (path.includes(":")) {
    return [...Object.values(ids), "1"].map((id) => path.replace(/:\w+/g, id));
  }
  const fields = Object.keys((query?.in ?? query)?.shape ?? {});
  const choices = {
    lot: ["FLOUR-1", "BREAD-1", "SHARED", "ZZQ-DOUGH", "%20zzq-spice", ids.lot],
    record: [ids.lot, "ZZQ-DOUGH"],
    kind: ["lot"],
    run: [ids.run],
    direction: ["forward", "backward"],
    table: ["lots", "shipments", "containers"],
    format: ["csv", "xlsx", "json"],
    text: ["NOTE"],
    protocol: ["1"],
  };
  const queries = Object.entries(choices)
    .filter(([field]) => fields.includes(field))
    .reduce(
      (all, [field, values]) =>
        all.flatMap((rest) => values.map((each) => `${rest}&${field}=${each}`)),
      [""],
    );
  return [path, ...queries.filter(Boolean).map((each) => `${path}?${each.slice(1)}`)];
}

async function textOf(response) {
  if (!response.headers.get("content-type").includes("spreadsheet")) return response.text();
  const workbook = await new ExcelJS.Workbook().xlsx.load(await response.arrayBuffer());
  return JSON.stringify(workbook.worksheets.map((sheet) => sheet.getSheetValues()));
}

/** The routes whose answer to this reader holds a marker that the request did not. */
async function sweep({ credentials }, swept) {
  const found = new Set();
  for (const route of swept) {
    for (const request of requestsTo(route)) {
      const response = await fetch(plant.url + request, { headers: credentials });
      expect(response.status, request).toBeLessThan(500);
      const asked = response.ok ? "" : (request.match(/zzq-\w+/i)?.[0] ?? "");
      const text = (await textOf(response))
        .replaceAll(asked, "")
        // Ids, times and cursors are random digits and letters.
        .replace(/[0-9a-f-]{36}|restricted-\w+|\d\d:\d\d:[\d.]+|"cursor":"[^"]*"/g, "");
      // The server's status has sizes and durations, whose digits are random too.
      const sought = route.path === "/api/status" ? /zzq/i : marker;
      if (sought.test(text)) found.add(route.path);
    }
  }
  return [...found];
}

describe("the sweep of every GET route", () => {
  // One never ends and says only "changed"; the other is all numbers.
  const skipped = ["/api/sync/events", "/api/metrics"];
  const swept = routes.filter(({ method, path }) => method === "GET" && !skipped.includes(path));

  test.each(["operator", "supervisor", "quality", "holder of every right"])(
    "shows no marker to an uncleared %s",
    async (role) => expect(await sweep(uncleared[role], swept)).toEqual([]),
    120_000,
  );

  test("shows markers to a cleared person", async () => {
    const paths = `lots lots/expiring lots/steps lots/shipments stock runs runs/:id holds commands
      trace trace/view trace/rows trace/export trace/recent trace/groups sync/pull attachments
      attachments/:id labels/jobs labels/jobs/:id audit/entries recall batch-record`
      .split(/\s+/)
      .map((path) => `/api/${path}`);
    const chosen = swept.filter(({ path }) => paths.includes(path));
    expect((await sweep(cleared, chosen)).toSorted()).toEqual(paths.toSorted());
  }, 120_000);
});

test("every route and feed that is declared exists, and every feed is declared", () => {
  const known = routes.map(({ method, path }) => `${method} ${path}`);
  expect([...treatments.keys()].filter((route) => !known.includes(route))).toEqual([]);
  const feeds = features.flatMap((feature) => feature.feeds ?? []);
  expect(feeds.filter((feed) => !isDeclared(feed)).map(({ table }) => table)).toEqual([]);
});

test("a trace keeps a hidden lot's place and links, and goes on through it", async () => {
  const path = "/api/trace?lot=FLOUR-1&direction=forward";
  const [whole, masked] = [await cleared.get(path), await uncleared.quality.get(path)];
  for (const part of ["lots", "links", "activities", "shipments", "containers"]) {
    expect(masked[part], part).toHaveLength(whole[part].length);
  }
  const blank = { status: "restricted", material: null, number: null, quantity: null, unit: null };
  expect(masked.lots).toMatchObject([blank, blank, { name: "BREAD-1", quantity: "10" }]);
  const [dough, half] = masked.lots.map(({ name }) => name);
  expect(masked.links.map(({ role, lot, quantity }) => [role, lot, quantity])).toEqual([
    ["input", "FLOUR-1", "40"],
    ["output", dough, null],
    ["input", dough, null],
    ["output", half, null],
    ["input", half, null],
    ["output", "BREAD-1", "12"],
  ]);
  expect(masked.shipments).toMatchObject([
    { lot: "BREAD-1", customer: "Deli", quantity: "2" },
    { lot: dough, customer: "restricted", quantity: null, reference: null },
  ]);

  const back = "lot=BREAD-1&direction=backward";
  const view = await uncleared.quality.get(`/api/trace/view?${back}`);
  expect(view.totals.lots).toBe(4);
  expect(JSON.stringify(view)).not.toContain(material);
  const filtered = await uncleared.quality.get(`/api/trace/rows?${back}&table=lots&filter=zzq`);
  expect(filtered.total).toBe(0);
});

test("a hidden lot starts no trace, and is in no list or total", async () => {
  const { quality } = uncleared;
  for (const start of ["ZZQ-DOUGH", "zzq-number", "NOTE-zzq&by=shipment"]) {
    const { body } = await quality.request("GET", `/api/trace?direction=forward&lot=${start}`);
    expect(body.error.code).toBe("trace.no-match");
  }
  expect(await names(quality)).toEqual(["BREAD-1", "FLOUR-1"]);
  const { byMaterial } = await quality.get("/api/stock");
  expect(byMaterial.map((total) => total.material)).toEqual(["BREAD", "FLOUR"]);
  expect((await quality.get("/api/lots/steps?lot=FLOUR-1")).steps).toMatchObject([
    { id: ids.run, name: null, quantity: "40" },
  ]);
});

test("a record that must be whole is refused, and the message names the missing tags", async () => {
  const { status, body } = await uncleared.quality.request("GET", "/api/audit/entries");
  expect([status, body.error.code]).toEqual([403, "restriction.needs-clearance"]);
  expect(body.error.message).toContain("needs clearance for Recipe, Trial");
});

test("a command cannot tell a hidden lot from one that does not exist", async () => {
  const { operator } = uncleared;
  const scrap = (lot) => operator.refused("lot.scrap", { lot, quantity: "9999", reason: "Test" });
  const absent = JSON.stringify(await scrap("NO-SUCH"));
  expect(JSON.stringify(await scrap(" ZZQ-SPICE "))).toBe(
    absent.replaceAll("NO-SUCH", "ZZQ-SPICE"),
  );
  expect(JSON.stringify(await scrap({ id: ids.lot }))).toBe(absent.replaceAll("NO-SUCH", ids.lot));
  const reprint = { job: ids.job, output: "pdf", reason: "Torn" };
  expect((await operator.refused("label.reprint", reprint)).code).toBe("restriction.involved");
});

test("a command that makes a hidden lot applies once, and its output is withheld", async () => {
  const sent = command("lot.receive", { name: "ZZQ-NEW", material, quantity: "1" });
  for (let sending = 0; sending < 2; sending++) {
    const [result] = await uncleared.operator.submit([sent]);
    expect([result.status, result.output]).toEqual(["applied", {}]);
    expect(result.message).not.toMatch(marker);
  }
});

describe("a tablet", () => {
  const pull = async (cursor = "") =>
    (
      await plant.request(
        "GET",
        `/api/sync/pull?protocol=1&cursor=${cursor}`,
        undefined,
        tablet.headers,
      )
    ).body;
  const lotsIn = ({ changes }) =>
    changes.flatMap(({ table, value }) => (table === "lots" && value ? value.name : [])).toSorted();

  test("learns nothing from a refusal, in its answer or its receipt", async () => {
    const work = command("lot.scrap", { lot: "ZZQ-SPICE", quantity: "9999", reason: "Test" });
    const [answer] = await tablet.push(uncleared.operator, [work]);
    expect(answer).toMatchObject({ status: "in-review", error: { code: "restriction.involved" } });
    const { reviewed, keepsakes } = await pull();
    expect(reviewed).toMatchObject([{ error: { code: "restriction.involved" } }]);
    const parts = keepsakes.receipts[0].receipt.split(".");
    const receipt = parts.map((part) => Buffer.from(part, "base64url").toString()).join();
    expect(receipt).toContain("restriction.involved");
    expect(receipt).not.toContain("ZZQ");
  });

  test("holds what its own tags allow, and starts afresh when that changes", async () => {
    const first = await pull();
    expect(lotsIn(first)).toEqual(["BREAD-1", "FLOUR-1"]);
    expect(first.lacksTags).toBe(true);
    await receive("ZZQ-MORE", material);
    const quiet = await pull(first.cursor);
    expect([quiet.reset, lotsIn(quiet)]).toEqual([false, []]);

    await plant.apply("lot.tag", { tag: "B", lots: ["BREAD-1"] });
    const narrower = await pull(quiet.cursor);
    expect([narrower.reset, lotsIn(narrower)]).toEqual([true, ["FLOUR-1"]]);
    await plant.apply("tag.define", { code: "B", holders: [...holders, tablet.id] });
    const wider = await pull(narrower.cursor);
    expect(lotsIn(wider)).toEqual(["BREAD-1", "FLOUR-1", "ZZQ-DOUGH", "ZZQ-HALF"]);
    await plant.apply("lot.untag", { tag: "B", lots: ["BREAD-1"] });
  });
});

test("work in review names no hidden lot in a trace", async () => {
  const work = command("run.record", {
    operation: "Zzq trial",
    inputs: [
      { lot: "FLOUR-1", quantity: "1" },
      { lot: "ZZQ-SPICE", quantity: "97391" },
    ],
    outputs: [{ name: "ZZQ-UNMADE", material, quantity: "7391" }],
  });
  expect(await tablet.push(uncleared.operator, [work])).toMatchObject([{ status: "in-review" }]);
  const traces = routes.filter(({ path }) => path.startsWith("/api/trace"));
  expect(await sweep(uncleared.quality, traces)).toEqual([]);
  const { lots } = await uncleared.quality.get("/api/trace?lot=FLOUR-1&direction=forward");
  expect(lots.filter(({ unconfirmed }) => unconfirmed)).toMatchObject([{ status: "restricted" }]);
}, 60_000);

test("a merge has the tags of all its sources, and a reader needs them all", async () => {
  for (const name of ["M-1", "M-2"]) await receive(name, "FLOUR");
  await plant.apply("lot.merge", { lots: ["M-1", "M-2"], name: "M-3" });
  const { operator } = uncleared;
  await plant.apply("tag.define", { code: "C", holders: [operator.id] });
  await plant.apply("lot.tag", { tag: "c", lots: ["M-1"] });
  await plant.apply("lot.tag", { tag: "B", lots: ["M-2"] });
  expect(await names(operator, "search=M-")).toEqual(["M-1"]);
  expect(await names(cleared, "search=M-")).toEqual(["M-2"]);
  expect((await plant.get("/api/lots/tags?lot=M-3")).tags).toMatchObject([
    { code: "C", from: "other-lot" },
    { code: "B", from: "other-lot" },
  ]);

  await plant.apply("lot.untag", { tag: "B", lots: ["M-2"] });
  expect(await names(operator, "search=M-")).toEqual(["M-1", "M-2", "M-3"]);
  const [{ changes }] = await plant.sql("select changes from commands order by seq desc limit 1");
  expect(changes).toMatchObject([{ record: "lot", old: { tags: ["B"] }, new: { tags: [] } }]);
});

test("set-up refuses an unknown tag, material or holder", async () => {
  const codeOf = async (type, input) => (await plant.refused(type, input)).code;
  expect(await codeOf("lot.tag", { tag: "X", lots: ["M-1"] })).toBe("tag.unknown");
  expect(await codeOf("tag.define", { code: "X", materials: ["NO"] })).toBe("material.unknown");
  expect(await codeOf("tag.define", { code: "X", holders: [ids.run] })).toBe("tag.unknown-holder");
});
