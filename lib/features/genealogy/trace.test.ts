import { parse } from "csv-parse/sync";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { limits } from "@/lib/kernel/limits";
import { testPlant } from "@/lib/testing/plant";

let plant;
beforeAll(async () => {
  plant = await testPlant();
  for (const code of ["FLOUR", "SALT", "DOUGH"]) {
    await plant.apply("material.define", { code, unit: "kg" });
  }
});
afterAll(() => plant.close());

const names = (lots) => lots.map(({ name }) => name).sort();
const trace = (lot, direction, more = "") =>
  plant.get(`/api/trace?${new URLSearchParams({ lot, direction })}${more}`);
const receive = (name, more = {}) =>
  plant.apply("lot.receive", { name, material: "FLOUR", quantity: "100", ...more });
const input = (lot, quantity = "1", into = undefined) => ({ lot, quantity, into });
const output = (name, more = {}) => ({ name, material: "DOUGH", quantity: "10", ...more });
const run = (inputs, outputs, more = {}) => plant.apply("run.record", { inputs, outputs, ...more });
const linkRows = ({ links }) =>
  links.map(({ role, lot, quantity, into }) => [role, lot, quantity, into]).sort();

describe("following links", () => {
  test("two lots of one material both show, each with its own quantity", async () => {
    await plant.apply("equipment.define", { path: "Site/Mixer" });
    await receive("A");
    await receive("B");
    const where = { operation: "Mix", equipment: "Site/Mixer" };
    await run([input("A", "4"), input("B", "6")], [output("F")], where);

    const backward = await trace("F", "backward");
    expect(names(backward.roots)).toEqual(["F"]);
    expect(backward.lots).toMatchObject([
      { name: "A", quantity: "96", unit: "kg", unconfirmed: false },
      { name: "B", quantity: "94" },
    ]);
    expect(linkRows(backward)).toEqual([
      ["input", "A", "4", null],
      ["input", "B", "6", null],
      ["output", "F", "10", null],
    ]);
    expect(backward.activities).toMatchObject([
      { id: backward.links[0].activity, kind: "run", name: "Mix", equipment: "Site/Mixer" },
    ]);
    expect(backward.warnings).toEqual([]);
    for (const lot of ["A", "B"]) {
      const forward = await trace(lot, "forward");
      expect(names(forward.lots)).toEqual(["F"]);
      expect(forward.links.map((link) => link.lot)).toEqual([lot, "F"]);
    }
  });

  test("a rework loop ends, lists each lot once, and reaches the shipment", async () => {
    await receive("LOOP-A");
    await run([input("LOOP-A", "10")], [output("LOOP-B")]);
    const rework = output("LOOP-A", { material: "FLOUR", quantity: "2", rework: true });
    await run([input("LOOP-B", "2")], [rework]);
    const lines = [{ lot: "LOOP-B", quantity: "8" }];
    await plant.apply("lot.ship", { lines, customer: "X", reference: "DN-1" });

    const answer = await trace("LOOP-A", "forward");
    expect(names(answer.lots)).toEqual(["LOOP-B"]);
    expect(answer.links).toHaveLength(4);
    expect(answer.shipments).toMatchObject([
      { lot: "LOOP-B", customer: "X", quantity: "8", unit: "kg", reference: "DN-1" },
    ]);
    await plant.sql("update shipments set reversed_by = 1 where reference = 'DN-1'");
    expect((await trace("LOOP-A", "forward")).shipments).toEqual([]);
  });

  test("a part recorded against one unit goes into that unit only", async () => {
    for (const name of ["C1", "C2", "GLUE"]) await receive(name);
    const parts = [input("C1", "1", "U1"), input("C2", "1", "U2"), input("GLUE")];
    await run(parts, [output("U1"), output("U2")]);

    expect(linkRows(await trace("C1", "forward"))).toEqual([
      ["input", "C1", "1", "U1"],
      ["output", "U1", "10", null],
    ]);
    expect(names((await trace("GLUE", "forward")).lots)).toEqual(["U1", "U2"]);
    expect(names((await trace("U2", "backward")).lots)).toEqual(["C2", "GLUE"]);
  });

  test("a container's trace covers its contents, and neighbours stay unrelated", async () => {
    await receive("RAW");
    await receive("NEIGHBOUR");
    await run([input("RAW")], [output("UNIT")]);
    await plant.sql(`
      insert into lots (id, command_seq, created_at, is_container, name, status, origin)
      select md5(name)::uuid, 1, now(), true, name, 'active', 'started'
      from unnest(array['BOX', 'PALLET', 'TRAY']) name;
      update lots set parent_id = md5('BOX')::uuid where name in ('UNIT', 'NEIGHBOUR');
      update lots set parent_id = md5('PALLET')::uuid where name = 'BOX';
      insert into lot_changes (command_seq, lot_id, old_parent_id, new_parent_id, old_status, new_status)
      select 1, id, md5('TRAY')::uuid, parent_id, status, status from lots where name = 'UNIT'`);

    const forward = await trace("RAW", "forward");
    expect(names(forward.lots)).toEqual(["UNIT"]);
    expect(forward.containers).toEqual([
      { lot: "UNIT", container: "BOX", present: true },
      { lot: "BOX", container: "PALLET", present: true },
      { lot: "UNIT", container: "TRAY", present: false },
    ]);
    const backward = await trace("PALLET", "backward");
    expect(names(backward.lots)).toEqual(["BOX", "NEIGHBOUR", "RAW", "UNIT"]);
    expect(backward.warnings).toEqual([]);
    expect((await trace("TRAY", "backward")).lots).toEqual([]);
  });
});

describe("matching lots", () => {
  test("a reversed receipt gives way to the one that replaced it", async () => {
    const mistake = { name: "RV", number: "RV-9", material: "FLOUR", quantity: "1" };
    const { id } = await plant.send("lot.receive", mistake);
    await plant.apply("command.reverse", { command: id, reason: "Wrong amount" });
    expect((await trace("RV-9", "forward")).roots).toMatchObject([{ status: "terminated" }]);

    await receive("RV", { number: "RV-9" });
    expect((await trace("RV-9", "forward")).roots).toMatchObject([{ name: "RV", quantity: "100" }]);
  });

  const ask = (query) => plant.request("GET", `/api/trace?direction=forward&${query}`);
  const roots = async (query) => names((await ask(query)).body.roots);
  beforeAll(async () => {
    await receive("n7", { number: "N7" });
    await receive("Salt-1", { material: "SALT", number: "N7" });
    await receive("Étuvé", { number: "only" });
  });

  test("names and numbers match together, ignoring case", async () => {
    expect(await roots("lot=ÉTUVÉ")).toEqual(["Étuvé"]);
    expect(await roots("lot=ONLY&lot=étuvé&lot=salt-1")).toEqual(["Salt-1", "Étuvé"]);
  });

  test("several matches are refused with the candidates, until narrowed", async () => {
    const { status, body } = await ask("lot=N7");
    expect(status).toBe(409);
    expect(names(body.error.details.candidates)).toEqual(["Salt-1", "n7"]);
    expect(body.error.message).toContain("Salt-1 (SALT)");
    expect(await roots("lot=N7&material=salt")).toEqual(["Salt-1"]);
    expect(await roots("lot=N7&material=flour")).toEqual(["n7"]);
    expect(await roots("lot=N7&by=name")).toEqual(["n7"]);
    expect(await roots("lot=N7&by=number")).toEqual(["Salt-1", "n7"]);
  });

  test.each([
    ["lot=Salt-1&lot=nope", "No lot has the name or supplier number nope."],
    ["lot=only&by=name", "No lot has the name only."],
    ["lot=Salt-1&by=number", "No lot has the supplier number Salt-1."],
    ["lot=Salt-1&material=FLOUR", "No lot of FLOUR has the name or supplier number Salt-1."],
    ["lot=%25", "No lot has the name or supplier number %."],
  ])("%s is not found", async (query, message) => {
    expect(await ask(query)).toMatchObject({ status: 404, body: { error: { message } } });
  });

  test("a bad query names its fault", async () => {
    const undirected = await plant.request("GET", "/api/trace?lot=n7");
    expect(undirected.status).toBe(400);
    expect(undirected.body.error.message).toContain("direction");
    const tooMany = await ask("lot=a&".repeat(limits.traceRoots + 1));
    expect(tooMany.body.error.message).toContain(`limit of ${limits.traceRoots}`);
  });

  test("every built-in role may trace, and a stranger may not", async () => {
    for (const route of ["/api/trace?lot=Salt-1&direction=forward", "/api/trace/recent"]) {
      expect((await plant.anonymous.request("GET", route)).status).toBe(401);
      for (const role of ["operator", "supervisor", "quality"]) {
        expect((await (await plant.as(role)).request("GET", route)).status).toBe(200);
      }
    }
  });
});

test("a reversed run is left out, or shown marked, or seen as it was", async () => {
  await receive("RAW-12", { quantity: "12" });
  const mistake = { inputs: [input("RAW-12", "4")], outputs: [output("F1")] };
  const { id } = await plant.send("run.record", mistake);
  await plant.apply("lot.hold", { lots: ["RAW-12"], reason: "Smell" });
  const [{ time }] = await plant.sql("select to_json(now()) #>> '{}' as time");
  await plant.apply("lot.release", { lots: ["RAW-12"], reason: "Fine" });
  await plant.apply("command.reverse", { command: id, reason: "Wrong lot" });
  await run([input("RAW-12", "10")], [output("F2")]);

  expect(await trace("RAW-12", "forward")).toMatchObject({
    roots: [{ quantity: "2", status: "complete" }],
    lots: [{ name: "F2", reversed: false }],
  });
  const { lots, links } = await trace("RAW-12", "forward", "&reversed=true");
  expect(lots.map(({ reversed }) => reversed)).toEqual([true, false]);
  expect(links.map(({ quantity, reversed }) => [quantity, reversed])).toEqual([
    ["4", true],
    ["10", true],
    ["10", false],
    ["10", false],
  ]);
  const asOf = `&asOf=${encodeURIComponent(time)}`;
  expect(await trace("RAW-12", "forward", asOf)).toMatchObject({
    roots: [{ quantity: "8", status: "hold" }],
    lots: [{ quantity: "10", status: "complete", reversed: false }],
  });
  expect(await plant.request("GET", `/api/trace?lot=F2&direction=forward${asOf}`)).toMatchObject({
    status: 404,
    body: { error: { message: "F2 had not yet been recorded at that time." } },
  });
});

test("a shipment or an order stands for its lots", async () => {
  await receive("STOCK");
  await plant.apply("order.define", {
    code: "WO-7",
    material: "DOUGH",
    quantity: "50",
    state: "released",
  });
  await plant.apply("lot.start", {
    name: "FOR-1",
    material: "DOUGH",
    quantity: "1",
    order: "WO-7",
  });
  await run([input("STOCK")], [output("FOR-2")], { order: "WO-7" });
  const lines = [{ lot: "FOR-2" }, { lot: "STOCK", quantity: "1" }];
  await plant.apply("lot.ship", { lines, customer: "Z", reference: "WO-7/DN" });

  const roots = async (text, by) => names((await trace(text, "backward", `&by=${by}`)).roots);
  expect(await roots("wo-7", "order")).toEqual(["FOR-1", "FOR-2"]);
  expect(await roots("wo-7/dn", "shipment")).toEqual(["FOR-2", "STOCK"]);
  expect(await roots("wo-7/dn", "any")).toEqual(["FOR-2", "STOCK"]);
  expect((await plant.request("GET", "/api/trace?direction=forward&lot=WO-7")).status).toBe(404);
  expect((await plant.get("/api/trace/groups?text=wo-")).groups).toEqual([
    { by: "shipment", text: "WO-7/DN", detail: "Z" },
    { by: "order", text: "WO-7", detail: "DOUGH" },
  ]);
});

test("names stay text in a spreadsheet", async () => {
  await receive("=1+1", { number: 'a,"b"', supplier: "x;@y" });
  await run([input("=1+1")], [output("-2")]);
  await plant.apply("lot.ship", { lines: [{ lot: "-2" }], customer: "+Shop" });
  const query = new URLSearchParams({ lot: "=1+1", direction: "forward", format: "csv" });
  const file = await fetch(`${plant.url}/api/trace/export?${query}`, {
    headers: plant.credentials,
  });
  expect(parse(await file.text(), { columns: true })).toMatchObject([
    { name: "'=1+1", number: 'a,"b"', supplier: "x;'@y", quantity: "99", relation: "root" },
    { name: "'-2", customers: "'+Shop", relation: "reached" },
  ]);
});
