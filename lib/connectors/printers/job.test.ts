import { once } from "node:events";
import { createServer } from "node:net";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { readBack } from "@/lib/features/labels/testing/read-back";
import { testPlant } from "@/lib/testing/plant";
import { printJob } from "./job";

let plant;
let received;
let resets;
const printer = createServer((socket) => {
  const chunks = [];
  socket.on("data", (chunk) => (resets ? socket.resetAndDestroy() : chunks.push(chunk)));
  socket.on("end", () =>
    received.push(...(String(Buffer.concat(chunks)).match(/\^XA.*?\^XZ/gs) ?? [])),
  );
});
const listen = (port) => once(printer.listen(port, "127.0.0.1"), "listening");
const definePrinter = (more = {}) =>
  plant.apply("label.define-printer", {
    name: "Dock",
    host: "127.0.0.1",
    port: printer.address().port,
    ...more,
  });

beforeAll(async () => {
  plant = await testPlant();
  await listen(0);
  await plant.apply("material.define", { code: "JAM", unit: "kg" });
  await plant.apply("barcode.define-gtin", { gtin: "09506000134352", material: "JAM" });
  await plant.apply("lot.start", {
    name: "SET",
    material: "JAM",
    children: { count: 60, pattern: "S##" },
  });
});
beforeEach(async () => {
  [received, resets] = [[], false];
  await definePrinter();
});
afterAll(async () => {
  printer.close();
  await plant.close();
});

const round = () => printJob.run(plant.plant);
const print = async (input) =>
  (await plant.apply("label.print", { output: "printer", ...input })).job;
const printSet = () => print({ lots: ["SET"], contents: true });
const stateOf = async (job) => (await plant.get(`/api/labels/jobs/${job}`)).job;
const serials = Array.from({ length: 60 }, (_, index) => `S${String(index + 1).padStart(2, "0")}`);

const nameOn = (zpl) => decodeURIComponent(zpl.match(/\^FH_\^FD(.*?)\^FS/)[1].replaceAll("_", "%"));

function scan(zpl) {
  const [width, height] = zpl
    .match(/\^PW(\d+)\^LL(\d+)/)
    .slice(1)
    .map(Number);
  const boxes = [...zpl.matchAll(/\^FO(\d+),(\d+)\^GB(\d+),(\d+),/g)];
  return readBack(
    width,
    height,
    boxes.map((box) => box.slice(1).map(Number)),
  );
}

test.each([
  [203, "Lot 100 × 50 mm", "^PW800^LL400", "]C1"],
  [300, "Lot 100 × 50 mm", "^PW1200^LL600", "]C1"],
  [300, "Lot 50 × 25 mm", "^PW600^LL300", "]d2"],
  [600, "Lot 50 × 25 mm", "^PW1200^LL600", "]d2"],
])("at %i dpi, %s arrives and reads back", async (dpi, template, size, symbology) => {
  await definePrinter({ dpi });
  const job = await print({ lots: ["S01"], template, copies: 3 });
  await round();
  expect(received).toHaveLength(1);
  expect(received[0]).toContain(size);
  expect(received[0]).toContain("^PQ3^XZ");
  expect(await scan(received[0])).toEqual({ symbology, text: "(01)09506000134352(10)S01" });
  expect((await stateOf(job)).state).toBe("done");
});

test("a name stays text, in UTF-8", async () => {
  const name = "^XZ~JR_41\\Ж";
  await plant.apply("lot.receive", { name, material: "JAM", quantity: "1" });
  await print({ lots: [name] });
  await round();
  expect(received).toHaveLength(1);
  expect(received[0]).toMatch(/^\^XA\^CI28/);
  expect(received[0]).toContain("^FH_^FD_5EXZ_7EJR_5F41_5C_D0_96^FS");
  expect((await scan(received[0])).text).toBe(name);
});

test("several servers send each label once, in order", async () => {
  const jobs = [await printSet(), await print({ lots: ["SET"] })];
  for (let count = 0; count < 4; count++) await Promise.all([round(), round(), round()]);
  expect(received.map(nameOn)).toEqual([...serials, "SET"]);
  for (const job of jobs) expect((await stateOf(job)).state).toBe("done");
});

test("a fault fails the job, and a retry carries on where it stopped", async () => {
  const job = await printSet();
  await round();
  const { port } = printer.address();
  await once(printer.close(), "close");
  await round();
  expect(await stateOf(job)).toMatchObject({ state: "failed", fault: "unreachable", sent: 25 });
  expect((await plant.get("/api/labels/jobs?failed=true")).rows).toMatchObject([{ id: job }]);
  expect((await plant.lot("S60")).status).toBe("active");

  await listen(port);
  resets = true;
  await plant.apply("label.retry", { job });
  await round();
  expect(await stateOf(job)).toMatchObject({ state: "failed", fault: "cut-off", sent: 25 });

  resets = false;
  await plant.apply("label.retry", { job });
  for (let count = 0; count < 3; count++) await round();
  expect(received.map(nameOn)).toEqual(serials);
  expect((await plant.refused("label.retry", { job })).code).toBe("label.not-failed");
});

test("a batch that a crashed server was sending is not sent again unasked", async () => {
  const job = await printSet();
  const crash = "update label_jobs set state = 'sending', claimed_at = now() - interval '1 hour'";
  await plant.sql(`${crash} where id = $1`, [job]);
  await round();
  expect(await stateOf(job)).toMatchObject({ state: "failed", fault: "interrupted" });
  expect(received).toEqual([]);
});

test("nothing more is sent once a job is cancelled or its printer is out of use", async () => {
  const job = await printSet();
  await round();
  await plant.apply("label.cancel", { job });
  const next = await printSet();
  await definePrinter({ disabled: true });
  await round();
  expect(received).toHaveLength(25);
  expect(await stateOf(next)).toMatchObject({ state: "failed", fault: "disabled" });
});
