import fc from "fast-check";
import pg from "pg";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { consoleActor } from "@/lib/kernel/actor";
import { testPlant } from "@/lib/testing/plant";
import { importTables } from "../import-tables";
import { worded } from "../testing/reading";

let site;
const historyTables = ["lots", "movements", "activities", "links", "imported_pairs"];
const clear = () =>
  site.tamper(`${historyTables.map((table) => `delete from ${table};`).join("")}`);

beforeAll(async () => {
  site = await testPlant();
  await site.apply("material.define", { code: "Flour", unit: "kg" });
});
beforeEach(clear);
afterAll(() => site.close());

const header =
  "input_material,input_lot,output_material,output_lot,input_quantity,output_quantity,run,time";

/** Each file is a list of rows under `header`. */
async function send(files, options) {
  const sources = files.map((rows, index) => ({
    name: `${index + 1}.csv`,
    bytes: Buffer.from([header, ...rows].join("\n")),
  }));
  return importTables(sources, { plant: site.plant, actor: consoleActor, ...options });
}

/** Gives how many records of each sort were added, and the notes on lots. */
async function load(...files) {
  const { faults, counts, notes } = await send(files);
  expect(faults.first).toEqual([]);
  for (const { key } of notes) expect(site.plant.wording().has(key)).toBe(true);
  return {
    ...Object.fromEntries(Object.entries(counts).map(([sort, { added }]) => [sort, added])),
    notes: notes
      .map(({ key, row }) => ({ code: key.split(".").at(-1), row }))
      .filter(({ code }) => !["short-row", "zone"].includes(code)),
  };
}

const refused = async (...files) => (await send(files)).faults.first.map(worded).join(" ");
const nothing = { materials: 0, lots: 0, activities: 0, links: 0 };
const noteCodes = ({ notes }) => notes.map(({ code }) => code);
const receive = (name, number) =>
  site.apply("lot.receive", { name, number, material: "Flour", quantity: "50" });
const names = async () => (await site.sql("select name from lots")).map(({ name }) => name).sort();
const contents = () =>
  Promise.all(
    [...historyTables, "materials"].map((table) =>
      site.sql(`select t::text from ${table} t order by 1`),
    ),
  );

async function edges() {
  const rows = await site.sql(`
    select concat_ws(' ', input.name, '>', output.name, used.quantity) as edge
    from links used
    join links made on made.activity_id = used.activity_id and made.role = 'output'
    join lots input on input.id = used.lot_id
    join lots output on output.id = made.lot_id
    where used.role = 'input'`);
  return rows.map(({ edge }) => edge).sort();
}

describe("a receipt that was reversed", () => {
  async function receiveByMistake(name, number) {
    const input = { name, number, material: "Flour", quantity: "5" };
    const { id } = await site.send("lot.receive", input);
    await site.apply("command.reverse", { command: id, reason: "Mistyped" });
  }

  test.each([
    ["7", "flour"],
    ["7", ""],
    ["L7", "flour"],
    ["L7", ""],
  ])("named %s leaves the history of “%s” 7 to its replacement", async (name, material) => {
    await receiveByMistake(name, "7");
    await receive("L7", "7");
    await load([`${material},7,dough,D1`]);
    expect(await edges()).toEqual(["L7 > D1"]);
  });

  test("gives its name to a new lot", async () => {
    await receiveByMistake("7", "7");
    expect(await load(["flour,7,dough,D1"])).toMatchObject({ lots: 2 });
    expect(await edges()).toEqual(["7 > D1"]);
    expect(await site.lot("7")).toMatchObject({ origin: "imported", status: "complete" });
  });
});

test("history makes lots, materials and one activity per output, and no stock", async () => {
  const output = await load([
    "flour,0099,rye-dough,D1,4,10,Mix,2026-03-14 08:00",
    "sea-salt,S,rye-dough,D1,6,10,Knead,2026-03-14 09:00",
    "flour,0099,rye-dough,D2",
  ]);
  expect(output).toEqual({ materials: 2, lots: 4, activities: 2, links: 3, notes: [] });
  expect(await edges()).toEqual(["0099 > D1 4", "0099 > D2", "S > D1 6"]);
  expect(await site.lot("0099")).toMatchObject({
    number: "0099",
    material: "Flour",
    quantity: null,
    origin: "imported",
  });
  expect(await site.sql("select from movements")).toEqual([]);
  expect(await site.sql("select unit from materials where code = 'sea-salt'")).toEqual([
    { unit: null },
  ]);
  expect(
    await site.sql(`select name, activities.kind, (ended_at - began_at)::text as took, quantity::text
      from activities join links on activity_id = id and role = 'output' where name is not null`),
  ).toEqual([{ name: "Knead, Mix", kind: "import", took: "01:00:00", quantity: "10" }]);
});

test("a dry run gives the same answer and writes nothing", async () => {
  const rows = ["spelt,1,loaf,2"];
  const before = [await contents(), await site.sql("select count(*) from commands")];
  const report = await send([rows], { dryRun: true });
  expect([await contents(), await site.sql("select count(*) from commands")]).toEqual(before);
  expect(report.changes).toMatchObject([{ action: "add", name: "1 → 2", row: 2 }]);
  expect(await send([rows])).toEqual(report);
});

test("quality may import and an operator may not; ragged columns are refused", async () => {
  const files = [{ name: "erp", rows: [1], columns: { input_lot: ["A"], output_lot: ["B"] } }];
  expect((await (await site.as("operator")).refused("links.import", { files })).code).toBe(
    "forbidden",
  );
  const ragged = { files: [{ ...files[0], rows: [1, 2] }] };
  expect((await site.refused("links.import", ragged)).code).toBe("input.invalid");
  for (const at of ["1", "0,0", "", "-0"]) {
    const columns = { input_lot: { values: "A", at }, output_lot: ["B"] };
    const packed = { files: [{ ...files[0], columns }] };
    expect((await site.refused("links.import", packed)).code).toBe("input.invalid");
  }
  expect(await (await site.as("quality")).apply("links.import", { files })).toMatchObject({
    links: 1,
  });
});

describe("names", () => {
  test("a number that collides, in the file or the plant, takes its material", async () => {
    await receive("R1", "8");
    await receive("9", "other");
    await load(["salt,7,dough,7", "salt,8,dough,9", "SALT,x,dough,10", "salt,X,Dough,10"]);
    expect(await edges()).toEqual(["salt-7 > dough-7", "salt-8 > dough-9", "x > 10"]);
    expect(await site.lot("salt-7")).toMatchObject({ number: "7", material: "salt" });
  });

  test("where material-number is taken or too long, the lots still stay apart", async () => {
    await receive("salt-7");
    const long = "n".repeat(120);
    await load([
      "salt,7,dough,7",
      "a-b,c,a,b-c",
      "x,c,x,b-c",
      `salt,${long},dough,${long}`,
      "y,x-c,y,z",
    ]);
    const suffixed = (await names()).filter((name) => /~[0-9a-f]{8}$/.test(name));
    expect(suffixed.map((name) => name.slice(0, -9))).toEqual([
      "a-b-c",
      "a-b-c",
      `dough-${long}`.slice(0, 111),
      "salt-7",
      `salt-${long}`.slice(0, 111),
      "x-c",
    ]);
    expect(await names()).toHaveLength(11);
  });

  test("a live lot is found by material and number or name, and keeps its stock", async () => {
    await receive("R1", "S-77");
    await receive("R2");
    expect(await load(["flour,s-77,,B,5", "flour,r2,,B,5", "flour,R1,,C"])).toMatchObject({
      lots: 2,
    });
    expect(await edges()).toEqual(["R1 > B 5", "R1 > C", "R2 > B 5"]);
    expect(await site.lot("R1")).toMatchObject({ quantity: "50" });
  });

  test("two deliveries with one number are not chosen between, and no file is kept", async () => {
    await receive("R1", "7");
    await receive("R2", "7");
    const before = await contents();
    expect(await refused(["new,A,,B"], [",A,,C", "flour,7,,C"])).toBe(
      "2.csv, row 3, column “input_lot”: several lots of Flour have the number 7. Give the lot’s name instead.",
    );
    expect(await contents()).toEqual(before);
  });

  test("without a material: by name, else by a sole number, else a new lot", async () => {
    await receive("R1", "5");
    await receive("R2", "R1");
    const output = await load([
      ",r1,,A",
      ",5,,B",
      ",6,,C",
      "salt,6,,D",
      "salt,7,dough,7",
      ",7,,E",
      ",salt-7,,F",
    ]);
    expect(await edges()).toEqual([
      "6 > C",
      "6 > D",
      "7 > E",
      "R1 > A",
      "R1 > B",
      "salt-7 > F",
      "salt-7 > dough-7",
    ]);
    expect(await site.lot("7")).toMatchObject({ material: null });
    expect(output.notes).toMatchObject([
      { code: "made-unknown", row: 7 },
      { code: "taken-by-name", row: 2 },
    ]);
  });

  test("a lot of unknown material is not merged with a later one, and that is said", async () => {
    await load([",A,,B"]);
    expect(noteCodes(await load(["dough,B,,C"]))).toEqual(["kept-apart"]);
    expect(await edges()).toEqual(["A > B", "dough-B > C"]);
  });

  test("a lot that is its own input is kept as rework, and that is said", async () => {
    expect(noteCodes(await load(["dough,A,dough,a"]))).toEqual(["own-input"]);
    expect(await edges()).toEqual(["A > A"]);
  });
});

describe("importing again", () => {
  test("changes nothing, even after the numbers have come to fit other lots", async () => {
    await receive("R1", "5");
    await receive("R2", "6");
    const rows = [",5,,A,1", "flour,6,,A", "salt,7,,A"];
    await load(rows);
    await receive("5");
    await receive("R3", "6");
    await load(["sugar,7,,B"]);
    const before = await contents();
    expect(await load(rows.toReversed())).toMatchObject(nothing);
    expect(await contents()).toEqual(before);
  });

  test("a later file adds an input to the same activity", async () => {
    await load([",A,,C"]);
    expect(await load([",B,,C"])).toMatchObject({ lots: 1, activities: 0, links: 1 });
    expect(await edges()).toEqual(["A > C", "B > C"]);
  });

  test("equal amounts in one file are additions, and overlapping files are not", async () => {
    const bag = ",A,,C,25";
    expect(noteCodes(await load([bag, bag, ",B,,C", ",B,,C"], [bag]))).toEqual(["repeated"]);
    expect(await load([",A,,C,25.0", ",A,,C"])).toMatchObject(nothing);
    await load([bag, bag, ",A,,C,3"]);
    expect(await edges()).toEqual(["A > C 25", "A > C 25", "A > C 3", "B > C"]);
  });

  test("another quantity is refused rather than added or dropped", async () => {
    await load([",A,,C,10,30"]);
    expect(await refused([",A,,C,12"])).toContain("1.csv, row 2, column “input_quantity”");
    expect(await refused([",A,,D,1"], [",A,,D,2"])).toContain("2.csv, row 2");
    expect(await refused([",B,,C,,31"])).toContain("row 2, column “output_quantity”: 31 is not");
    expect(await refused([",A,,E", ",B,,E,,5", ",C,,E,,6"])).toMatch(/^1.csv, row 4, [^“]*“[^“]*$/);
  });

  test("what a live run recorded is not doubled, and the run gains no input", async () => {
    await receive("R1");
    await site.apply("run.record", {
      inputs: [{ lot: "R1", quantity: "4" }],
      outputs: ["P", "Q"].map((name) => ({ name, material: "Flour", quantity: "2" })),
    });
    expect(await load([",R1,,P,2"])).toMatchObject(nothing);
    await load([",old,,P"]);
    expect(await edges()).toEqual(["R1 > P 4", "R1 > Q 4", "old > P"]);
  });

  test("any rows, in any parts, give each distinct pair once", async () => {
    // A number that is the lot's own material-number would mean that lot by name.
    const lot = fc
      .tuple(
        fc.constantFrom("a", "A", "a-b", "b"),
        fc.constantFrom("c", "C", "b-c", "a-c", "a-b-c"),
      )
      .filter(([material, number]) => !number.startsWith(`${material.toLowerCase()}-`));
    const part = fc.array(
      fc.tuple(lot, lot).map((pair) => pair.flat().join(",")),
      { minLength: 1, maxLength: 8 },
    );
    const property = fc.asyncProperty(
      fc.array(part, { minLength: 1, maxLength: 3 }),
      async (parts) => {
        await clear();
        for (const rows of parts) await load(rows);
        expect(await load(parts.flat().toReversed())).toMatchObject(nothing);
        const stored = await site.sql(`
        select lower(concat_ws(',', input.material, input.number, output.material, output.number)) as row
        from links used
        join links made on made.activity_id = used.activity_id and made.role = 'output'
        join lots input on input.id = used.lot_id
        join lots output on output.id = made.lot_id
        where used.role = 'input'`);
        const expected = new Set(parts.flat().map((row) => row.toLowerCase()));
        expect(stored.map(({ row }) => row).sort()).toEqual([...expected].sort());
      },
    );
    await fc.assert(property, { seed: 317, numRuns: 30 });
  });
});

test("a long file, which is sent packed, gives the same as its rows in short files", async () => {
  const rows = Array.from({ length: 240 }, (_, n) => {
    const batch = (n >> 2) % 50;
    const material = n % 3 ? "salt" : "";
    return `${material},${material}${n},dough,D${batch},${n % 5 ? n : ""},${batch},R${n % 2}\n`;
  });
  const stored = async () => [
    await edges(),
    await site.sql(`select lots.name, activities.name as run, links.quantity
      from links join lots on lots.id = lot_id join activities on activities.id = activity_id
      where role = 'output' order by 1`),
  ];
  await load(rows.slice(0, 120), rows.slice(120));
  const inParts = await stored();
  await clear();
  expect(await load(rows)).toMatchObject({ links: 240, activities: 50 });
  expect(await stored()).toEqual(inParts);
  expect(await refused([...rows, ",x,dough,D0,,7"])).toContain("row 482, column “output_quantity”");
});

describe("at the same time", () => {
  test("imports of the same rows add them once", async () => {
    const rows = Array.from({ length: 300 }, (_, n) => `salt,${n % 7},dough,${n}`);
    const outputs = await Promise.all([load(rows), load(rows.toReversed()), load(rows)]);
    expect(outputs.map((output) => output.links).sort()).toEqual([0, 0, 300]);
    expect(await names()).toHaveLength(307);
  });

  test("a lot that is being received becomes the import's input", async () => {
    const other = new pg.Client(site.databaseUrl);
    await other.connect();
    try {
      // Holding the audit table stops the receipt after its lot is written and before it commits.
      await other.query("begin; lock table commands in share mode");
      const waiting = async () =>
        (
          await site.sql(
            "select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'",
          )
        ).length;
      const receipt = receive("R1");
      await expect.poll(waiting, { timeout: 20_000 }).toBe(1);
      const imported = load(["flour,R1,,B"]);
      await expect.poll(waiting, { timeout: 20_000 }).toBe(2);
      await other.query("commit");
      await Promise.all([receipt, imported]);
    } finally {
      await other.end();
    }
    expect(await edges()).toEqual(["R1 > B"]);
    expect(await site.lot("R1")).toMatchObject({ origin: "received" });
  });
});
