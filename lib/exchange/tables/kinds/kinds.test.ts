import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { consoleActor } from "@/lib/kernel/actor";
import { limits } from "@/lib/kernel/limits";
import { testPlant } from "@/lib/testing/plant";
import { tableKinds } from "../catalogue";
import { tableExporters } from "../exporters";
import { importTables } from "../import-tables";
import { inspect } from "../inspect";
import { template } from "../template";
import { worded } from "../testing/reading";

const bakery = {
  materials: `Item Code,Description,UOM,Shelf life days
    flour,"=Wheat; @fine",KG,180
    salt,'+Sea salt,g,
    bread,Bread,ea,3`,
  equipment: `path,id,level,capacity
    Plant/Bake/Oven,OV1,line,2
    Plant / Store,,Storage Zone,
    Plant,P1,site,`,
  people: `User ID,Full name,Role,active
    ana,Ana Ruiz,"Operator, quality",yes
    bob,Bob Gone,supervisor,no`,
  bills: `bill,material,quantity,component,component quantity,component unit
    B1,bread,10,flour,4500,g
    B1,bread,,salt,80,`,
  orders: `order,material,quantity,unit,due,bill,equipment
    0042,bread,200,,31/12/2026,B1,OV1
    0043,flour,2.5,t,,,`,
  stock: `lot,material,quantity,unit,supplier,expires,location,status
    0099,flour,25000,g,Mill,2027-01-31,Plant/Store,
    7,flour,10.5,,,,,hold
    7,salt,500,,,,,`,
  links: `input_lot,input_material,input_quantity,input_unit,output_lot,output_material,time
    0099,flour,4.5,kg,L1,bread,2026-03-14T08:00:00.25Z
    7,salt,80,g,L1,bread,2026-03-14T08:00:00.25Z
    OLD,rye,,,L2,bread,`,
  shipments: `lot,material,customer,quantity,unit,reference,time
    L1,bread,-Corner Shop,6,ea,D1,2026-03-15T06:00:00Z
    L1,bread,Hotel,,,,2026-03-15T07:00:00Z`,
};

let site;
beforeAll(async () => {
  site = await testPlant();
});
afterAll(() => site.close());

function send(files, options, plant = site.plant) {
  const sources = Object.entries(files).map(([name, text]) => ({ name, bytes: Buffer.from(text) }));
  return importTables(sources, { plant, actor: consoleActor, ...options });
}

async function load(...args) {
  const report = await send(...args);
  expect(report.faults.first.map(worded)).toEqual([]);
  for (const { key } of report.notes) expect(site.plant.wording().has(key)).toBe(true);
  return report;
}

const applied = async () =>
  (await site.sql("select count(*)::int from commands where status = 'applied'"))[0].count;

/** The faults in words, after checking that nothing was saved. */
async function faultsIn(files, options) {
  const before = await applied();
  const { faults } = await send(files, options);
  expect(await applied()).toBe(before);
  return faults.first.map(worded);
}

const touched = ({ counts }) =>
  Object.values(counts).reduce((all, { added, changed }) => all + added + changed, 0);

async function bytesOf(chunks) {
  const all = [];
  for await (const chunk of chunks) all.push(chunk);
  return Buffer.concat(all);
}

function exported(name, format = "csv", job = {}) {
  const exporter = tableExporters.find((each) => each.name === name);
  return bytesOf(exporter.write({ plant: site.plant, actor: consoleActor, format, ...job }));
}

const linesOf = async (name, job) =>
  (await exported(name, "csv", job)).toString().trim().split("\r\n").slice(1);

describe("a whole plant, in files of every kind", () => {
  test("is previewed without a trace, and then saved as previewed", async () => {
    const before = await applied();
    const shuffled = Object.fromEntries(Object.entries(bakery).toReversed());
    const preview = await load(shuffled, { dryRun: true });
    expect(await applied()).toBe(before);
    expect(Object.entries(preview.counts).map(([sort, { added }]) => `${sort} ${added}`)).toEqual([
      ...["materials 4", "equipment 3", "people 2", "bills 1", "orders 2", "stock 3"],
      ...["links 3", "lots 3", "activities 2", "shipments 2"],
    ]);
    const shown = (name) =>
      preview.changes.find((each) => each.name === name).fields.map(({ to }) => to);
    expect(shown("0043")).toEqual(["flour", "2500", "kg"]);
    expect(shown("0099 → L1").sort()).toEqual(["2026-03-14T08:00:00.25Z", "4.5", "kg"]);
    expect(await load(shuffled)).toEqual(preview);
  });

  test("holds what the files said", async () => {
    expect(await linesOf("materials")).toEqual([
      "bread,Bread,ea,3",
      `flour,"'=Wheat;' @fine",kg,180`,
      "rye,rye,,",
      "salt,'+Sea salt,g,",
    ]);
    expect(await linesOf("equipment")).toEqual([
      "Plant,P1,site,1",
      "Plant/Bake,Bake,area,1",
      "Plant/Bake/Oven,OV1,line,2",
      "Plant/Store,Store,storage-zone,1",
    ]);
    expect(await linesOf("people")).toEqual([
      'ana,Ana Ruiz,"operator; quality",yes,no',
      "bob,Bob Gone,supervisor,no,no",
    ]);
    expect(await linesOf("bills")).toEqual([
      "B1,bread,10,ea,flour,4.5,kg,yes",
      "B1,bread,10,ea,salt,80,g,yes",
    ]);
    expect(await linesOf("orders")).toEqual([
      "0042,bread,200,ea,2026-12-31,,B1,Plant/Bake/Oven,released",
      "0043,flour,2500,kg,,,,,released",
    ]);
    expect(await site.lot("0099")).toMatchObject({
      ...{ number: "0099", quantity: "25", unit: "kg", supplier: "Mill" },
      ...{ expires: "2027-01-31", location: "Plant/Store" },
    });
    expect(await site.lot("flour-7")).toMatchObject({ number: "7", status: "hold" });
    const recall = await site.get("/api/recall?lot=7&material=salt");
    expect(recall.shipments).toMatchObject([
      { lot: "L1", customer: "-Corner Shop", quantity: "6", reference: "D1" },
      { lot: "L1", customer: "Hotel", quantity: null },
    ]);
  });

  test("changes nothing the second time, even after its stock was used and moved", async () => {
    await site.apply("run.record", {
      inputs: [{ lot: "0099", quantity: "5" }],
      outputs: ["R1", "R2"].map((name) => ({ name, material: "bread", quantity: "2" })),
    });
    await site.apply("lot.move", { lots: ["0099"], location: "Plant/Bake" });
    await site.apply("lot.ship", { lines: [{ lot: "R1" }], customer: "Café" });
    await site.apply("lot.start", { name: "TRAY", material: "bread", children: { names: ["U1"] } });
    await site.apply("material.define", { code: "'=x", unit: "kg", name: '="1"' });
    expect(touched(await load(bakery))).toBe(0);
  });

  test.each(["csv", "xlsx"])("exports as %s, and imports back unchanged", async (format) => {
    for (const { name } of tableExporters) {
      const report = await load({ [name]: await exported(name, format) });
      expect([name, touched(report)]).toEqual([name, 0]);
      expect(Object.values(report.counts)[0].unchanged).toBeGreaterThan(0);
    }
  });

  test("moves to an empty plant through its exports", async () => {
    const other = await testPlant();
    try {
      const files = {};
      for (const { name } of tableKinds) files[name] = await exported(name, "xlsx");
      await load(files, {}, other.plant);
      for (const { name } of tableKinds) {
        // A lot that a run has made is a received one there, and so no longer active.
        const lines = async (job) =>
          (await linesOf(name, job)).map((line) => line.replace(/active$/, "complete")).sort();
        expect(await lines({ plant: other.plant })).toEqual(await lines());
      }
    } finally {
      await other.close();
    }
  });

  test("exports only the records or the trace asked for", async () => {
    expect(await linesOf("orders", { only: ["0043"] })).toHaveLength(1);
    const lotIds = [(await site.lot("salt-7")).id];
    expect(await linesOf("links", { lotIds })).toEqual([
      "salt-7,salt,80,g,L1,bread,,,,2026-03-14T08:00:00.25Z",
    ]);
    expect((await linesOf("lots", { lotIds })).map((line) => line.split(",")[0])).toEqual([
      "L1",
      "salt-7",
    ]);
    // The five kilograms went into both.
    expect(await linesOf("links", { only: ["R2"] })).toEqual([
      expect.stringMatching(/^0099,flour,,,R2,bread,2,ea,/),
    ]);
  });
});

test("a change shows old and new, and an empty cell keeps its value", async () => {
  const { changes } = await load({
    orders: "order,material,quantity,due\n0042,BREAD,250,",
    people: "login,name,roles\nANA,Ana Ruiz,quality",
    bills: "bill,material,component,component_quantity\nb1,bread,flour,5",
  });
  expect(changes.map(({ action, fields }) => [action, ...fields])).toEqual([
    ["change", { field: "roles", from: "operator; quality", to: "quality" }],
    ["change", { field: "component", from: "flour × 4.5; salt × 80", to: "flour × 5" }],
    ["change", { field: "quantity", from: "200", to: "250" }],
  ]);
  expect(await linesOf("orders", { only: ["0042"] })).toEqual([
    "0042,bread,250,ea,2026-12-31,,B1,Plant/Bake/Oven,released",
  ]);
  expect(await linesOf("bills")).toEqual(["B1,bread,10,ea,flour,5,kg,yes"]);
});

test("a unit's everyday name is read as that unit, with a note", async () => {
  const materials = "code,unit\nlid,PCS\nlard,lbs";
  expect((await load({ materials }, { dryRun: true })).notes.map(worded)).toEqual([
    expect.stringContaining("“PCS” is read as the unit ea"),
    expect.stringContaining("“lbs” is read as the unit lb"),
  ]);
});

test("stock without an expiry date is said to get its whole shelf life", async () => {
  const materials = "code,unit,shelf_life_days\nmilk,L,7";
  const stock = "lot,material,quantity\nN1,salt,1\nN2,flour,1\nN3,milk,1";
  expect((await load({ materials, stock }, { dryRun: true })).notes.map(worded)).toEqual([
    expect.stringMatching(/row 3: .* shelf life from today.* 2 such cases/),
  ]);
});

test("stock joins a lot that history has made, once", async () => {
  const stock = "lot,material,quantity,location,supplier\nL2,bread,12,Store,Us";
  expect((await load({ stock })).counts.stock).toMatchObject({ changed: 1 });
  expect(await site.lot("L2")).toMatchObject({ quantity: "12", location: "Plant/Store" });
  expect(touched(await load({ stock }))).toBe(0);
  const again = { name: "L2", material: "bread", quantity: "1", joinsHistory: true };
  expect((await site.refused("lot.receive", again)).code).toBe("lot.name-taken");
  const { balance } = await site.get("/api/recall?lot=OLD");
  expect(balance.find(({ lot }) => lot === "L2")).toMatchObject({ received: "12", inStock: "12" });
});

test("an imported person has no password until two people give them a code", async () => {
  const login = (password) =>
    site.anonymous.request("POST", "/api/login", { login: "ana", password });
  expect((await login("")).status).not.toBe(200);
  const [admin, witness] = [await site.person("ada", "admin"), await site.person("wil", "admin")];
  const [{ id }] = await site.sql("select id from accounts where login = 'ana'");
  const { body } = await admin.request("POST", "/api/password-resets", {
    id,
    reason: "First password",
    witness: { login: "wil", password: witness.password },
  });
  const reset = { login: "ana", code: body.code, password: "chosen by her alone" };
  await site.anonymous.request("POST", "/api/login/reset", reset);
  expect((await login(reset.password)).status).toBe(200);
});

describe("with any fault nothing is saved, and", () => {
  test("every row at fault is named, with its column", async () => {
    const stock = `Batch,Item,Qty,UOM,Location,status
      N1,flour,1,,,
      N2,spelt,1,,,hold
      N3,flour,1,,Cellar,
      N4,flour,1,L,,
      N1,flour,1,,,
      0099,flour,3,,,
      N5,flour,,,,`;
    expect(await faultsIn({ stock })).toEqual([
      expect.stringMatching(/^stock, row 3, column “Item”: .*spelt/),
      expect.stringMatching(/^stock, row 4, column “Location”: .*Cellar/),
      expect.stringMatching(/^stock, row 5, column “UOM”: .*kg/),
      expect.stringMatching(/^stock, row 6, column “Batch”: .*also in stock, row 2/),
      expect.stringMatching(/^stock, row 7, column “Qty”: this lot exists already/),
      expect.stringMatching(/^stock, row 8, column “Qty”: the cell is empty/),
    ]);
  });

  test.each([
    ["code,unit\nx,kg\nX,g", /row 3, column “code”.*row 2, with other values/],
    ["code,unit\nflour,L", /row 2, column “unit”/],
    ["code,unit\nx,sack", /row 2, column “unit”.*sack/],
    ["path,level\nA,room", /row 2, column “level”.*storage-zone/],
    ["login,name,roles\nz,Z,chef", /row 2, column “roles”.*chef/],
    ["order,material,quantity\nO,bread,0", /row 2, column “quantity”/],
    ["order,material,quantity,due\nO,bread,1,03/04/2026", /column “due”.*--date-order/],
    ["bom,material,component,component qty\nB,bread,salt,1\nB,bread,oil,1", /row 3.*“component”/],
    ["bom,material,component,component qty\nB,bread,salt,1\nB,flour,salt,1", /row 3.*“material”/],
    [bakery.shipments.replace(",6,", ",7,"), /row 2, column “quantity”: this shipment is already/],
  ])("%j is explained", async (file, message) => {
    expect(await faultsIn({ good: "code,unit\nyeast,g", file })).toEqual([
      expect.stringMatching(message),
    ]);
  });

  test.each([
    ["material.define", "code,unit\nyeast,g"],
    ["lot.receive", "lot,material,quantity\nG1,flour,1"],
    ["links.import", "input_lot,output_lot\nG2,G3"],
  ])("a signature that %s needs is not got round", async (action, file) => {
    const slots = [{ role: "quality", meaning: "Approved" }];
    await site.apply("scenario.define", { code: action, name: action, slots });
    await site.apply("guard.set", { action, scenario: action });
    expect(await faultsIn({ other: "path\nAnnex", file })).toEqual([
      expect.stringMatching(/file.*needs signatures/),
    ]);
    await site.apply("guard.set", { action, scenario: null });
  });

  test("rights are those of the commands", async () => {
    const actor = { ...consoleActor, rights: ["lots.receive"] };
    await expect(send({ people: bakery.people }, { actor, dryRun: true })).rejects.toMatchObject({
      code: "forbidden",
    });
    const stock = "lot,material,quantity,status\nH1,flour,1,hold";
    expect(await faultsIn({ stock }, { actor })).toEqual([expect.stringMatching(/row 2.*right/)]);
  });
});

test("more records than an atomic batch takes are still all or nothing", async () => {
  const count = limits.commandsPerAtomicBatch + 1;
  const rows = ["code,unit", ...Array.from({ length: count }, (_, n) => `M${n},kg`)].join("\n");
  expect(await faultsIn({ rows: `${rows}\nlast,sack` })).toHaveLength(1);
  expect((await load({ rows })).counts.materials.added).toBe(count);
  const [audited] = await site.sql(
    "select count(*)::int from commands where type = 'material.define' and input ->> 'code' ~ '^M'",
  );
  expect(audited.count).toBe(count);
});

test.each(tableKinds)("the templates of $name are told as that kind", async ({ name, fields }) => {
  for (const format of ["csv", "xlsx"]) {
    const seen = await inspect({ name, bytes: await bytesOf(template(name, format)) });
    expect(seen).toMatchObject({ kind: name, columns: fields.map((field) => field.name) });
  }
  const labels = [`tables.kinds.${name}`, ...fields.map((field) => `tables.fields.${field.name}`)];
  expect(labels.filter((key) => !site.plant.wording().has(key))).toEqual([]);
});
