import { parse } from "csv-parse/sync";
import ExcelJS from "exceljs";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { fillBakery } from "@/bench/support/bakery";
import { streamsAtOnce } from "@/lib/db/stream";
import { testPlant } from "@/lib/testing/plant";
import { openTrace } from "./scope";
import wholeAnswer from "./sql/whole-answer.sql";
import { jsonOf, streamTrace } from "./trace";

// Of 3,900 batches, salt-0 goes into 1,300. A batch is ten lots and ships two of them.
let plant;
let database;
beforeAll(async () => {
  plant = await testPlant();
  database = plant.plant.database;
  await fillBakery({ submit: plant.submit, database }, 0.039);
}, 60_000);
afterAll(() => plant.close());

const salt = "lot=salt-0&direction=forward";
const fetchRoute = (route) => fetch(plant.url + route, { headers: plant.credentials });
const busyConnections = () => database.pool.totalCount - database.pool.idleCount;

test("one salt lot reaches all of its 1,300 batches", async () => {
  const { lots, shipments } = await plant.get(`/api/trace?${salt}`);
  expect(
    lots
      .map(({ name }) => name)
      .filter((name) => /^dough-\d+$/.test(name))
      .sort(),
  ).toEqual(Array.from({ length: 1300 }, (_, batch) => `dough-${batch}`).sort());
  expect(lots).toHaveLength(13_000);
  expect(shipments).toHaveLength(2600);
});

test("the rows that a trace reads follow its answer, not the plant", async () => {
  const read = await database.snapshot(async (queries) => {
    const count = async () => {
      const [{ rows }] = await queries.raw(
        "select sum(seq_tup_read + idx_tup_fetch)::integer as rows from pg_stat_xact_user_tables",
      );
      return rows;
    };
    const before = await count();
    await (await openTrace(queries, { lot: ["flour-5"], direction: "forward" })).rows(wholeAnswer);
    return (await count()) - before;
  });
  // The plant has 40,000 lots and 90,000 links, and the answer 100 lots.
  expect(read).toBeGreaterThan(100);
  expect(read).toBeLessThan(1500);
});

test("the view is small, and its totals and quantities cover the whole answer", async () => {
  const { totals, drawing, tables } = await plant.get("/api/trace/view?lot=salt-0");
  expect(totals).toEqual({ roots: 1, lots: 13_000, held: 0, shipments: 2600, customers: 40 });
  expect(drawing.boxes.length).toBeLessThan(16);
  expect(drawing.boxes[2]).toMatchObject({ count: 1300, name: "dough", status: "complete" });
  expect(drawing.arrows[0].amounts).toEqual([{ quantity: "650", unit: "kg" }]);
  expect(tables.lots).toMatchObject({ total: 13_001, rows: { length: 50, 0: { isRoot: true } } });
  expect(tables.containers.total).toBe(1300);
});

test("a table is filtered, sorted and paged over all its rows", async () => {
  const rows = (query) => plant.get(`/api/trace/rows?${salt}&${query}`);
  expect(
    await rows("table=lots&status=shipped&sort=name&descending=true&offset=1&limit=1"),
  ).toMatchObject({
    total: 1300,
    rows: [{ name: "case-998-1" }],
  });
  expect((await rows("table=lots&filter=TRIM-129")).total).toBe(11);
  expect((await rows("table=lots&filter=%25")).total).toBe(0);
  expect((await rows("table=lots&sort=quantity&descending=true&limit=1")).rows).toMatchObject([
    { name: "salt-0", quantity: "100" },
  ]);
  expect((await rows("table=shipments&filter=dn-324")).total).toBe(8);
});

test("the files hold every row", async () => {
  const csv = await (await fetchRoute(`/api/trace/export?${salt}&format=csv`)).text();
  expect(parse(csv, { columns: true })).toHaveLength(13_001);

  const file = await fetchRoute("/api/trace/export?lot=flour-5&direction=forward&format=xlsx");
  const workbook = await new ExcelJS.Workbook().xlsx.load(await file.arrayBuffer());
  const dataRows = (name) => workbook.getWorksheet(name).actualRowCount - 1;
  // Each of ten batches follows 16 links, and none of them is reworked.
  expect(["Lots", "Links", "Shipments", "Containers"].map(dataRows)).toEqual([101, 160, 20, 10]);
});

test("an answer that loses its database midway fails, and is never whole JSON", async () => {
  const request = { lot: ["salt-0"], direction: "forward" };
  const chunks = streamTrace(database, request, plant.plant.wording(), jsonOf);
  let text = String((await chunks.next()).value);
  await plant.sql(`
    select pg_terminate_backend(pid) from pg_stat_activity
    where datname = current_database() and pid <> pg_backend_pid() and query like 'fetch%'`);
  const readOn = async () => {
    for await (const chunk of chunks) text += chunk;
  };
  await expect(readOn()).rejects.toThrow();
  expect(() => JSON.parse(text)).toThrow();
  expect(busyConnections()).toBe(0);
});

test("a reader who leaves gives the connection back", async () => {
  const { body } = await fetchRoute(`/api/trace?${salt}`);
  await body.cancel();
  await vi.waitFor(() => expect(busyConnections()).toBe(0), { timeout: 20_000 });
});

test("slow readers take turns, and leave connections for commands", async () => {
  const request = { lot: ["flour-5"], direction: "forward" };
  const streams = Array.from({ length: 20 }, () =>
    streamTrace(database, request, plant.plant.wording(), jsonOf),
  );
  const firstChunks = streams.map((stream) => stream.next());
  await Promise.all(firstChunks.slice(0, streamsAtOnce));
  expect(busyConnections()).toBe(streamsAtOnce);
  await plant.apply("lot.receive", { name: "meanwhile", material: "salt", quantity: "1" });
  for (const stream of streams) await stream.return();
  for (const { value } of await Promise.all(firstChunks))
    expect(String(value)).toContain("flour-5");
});
