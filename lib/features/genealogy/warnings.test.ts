import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { bareTablet } from "@/lib/testing/tablet";
import { floor, run, work } from "../review/testing/floor";

let plant;
beforeAll(async () => void (plant = await floor()));
afterAll(() => plant.close());

const trace = (lot, direction = "forward", more = "") =>
  plant.get(`/api/trace?lot=${lot}&direction=${direction}${more}`);
const marked = (lots) =>
  lots.map(({ name, unconfirmed }) => name + (unconfirmed ? "?" : "")).sort();
const codes = ({ warnings }) => warnings.map(({ code }) => code);

test("work in review shows as unconfirmed until it is decided, and discarded work as a warning", async () => {
  const a = await plant.receive("A", "10");
  await plant.receive("ELSE", "1");
  const q = run(a, "6", "Q");
  const r = run(q.made, "6", "R");
  const shipping = work("lot.ship", { lines: [{ lot: r.made, quantity: "5" }], customer: "X" });
  await plant.tablet()(run(a, "8", "P"));
  expect(await plant.tablet()(q, r, shipping)).toEqual(["in-review", "waiting", "waiting"]);

  const answer = await trace("A");
  expect(marked(answer.lots)).toEqual(["P", "Q?", "R?"]);
  expect(
    answer.links
      .filter((link) => link.unconfirmed)
      .map((link) => `${link.role} ${link.lot} ${link.quantity}`)
      .sort(),
  ).toEqual(["input A 6", "input Q 6", "output Q 6", "output R 6"]);
  expect(answer.shipments).toMatchObject([{ lot: "R", customer: "X", unconfirmed: true }]);
  expect(answer.warnings).toMatchObject([{ code: "review.unconfirmed", lots: ["A", "Q", "R"] }]);
  const { totals, drawing } = await plant.get("/api/trace/view?lot=A");
  expect(totals).toMatchObject({ lots: 3, customers: 1 });
  expect(drawing.arrows.filter(({ mark }) => mark === "unconfirmed")).toHaveLength(4);
  expect(drawing.boxes.every((box) => box.lot ?? box.activity)).toBe(true);
  expect((await trace("ELSE")).warnings).toMatchObject([
    { code: "review.open", values: { count: 3 } },
  ]);

  await plant.decide("discard", [shipping, r, q]);
  const after = await trace("A");
  expect(marked(after.lots)).toEqual(["P"]);
  expect(after.warnings).toMatchObject([{ code: "review.discarded", lots: ["A"] }]);
  expect(codes(await trace("ELSE"))).toEqual([]);
});

test("refused rework leads on through what is recorded of its lot, in both directions", async () => {
  const [scrap, base] = [await plant.receive("TRIM", "1"), await plant.receive("BASE", "9")];
  await plant.tablet()(run(base, "2", "LOAF"));
  const rework = work("run.record", {
    inputs: [{ lot: scrap, quantity: "2" }],
    outputs: [{ name: "BASE", material: "flour", quantity: "2", rework: true }],
  });
  expect(await plant.tablet()(rework)).toEqual(["in-review"]);
  expect(marked((await trace("TRIM")).lots)).toEqual(["BASE?", "LOAF?"]);
  expect(marked((await trace("LOAF", "backward")).lots)).toEqual(["BASE", "TRIM?"]);
  await plant.decide("deviation", [rework]);
  expect(marked((await trace("TRIM")).lots)).toEqual(["BASE", "LOAF"]);
});

test("refused packing relates no lots, but the pallet's refused shipment reaches them", async () => {
  const [box, neighbour] = [await plant.receive("BOX", "3"), await plant.receive("NEXT", "3")];
  await plant.apply("lot.start", { name: "PALLET" });
  const children = [box, neighbour, { id: randomUUID() }];
  const packing = work("lot.associate", { parent: "PALLET", children });
  const shipping = work("lot.ship", { lines: [{ lot: "PALLET" }], customer: "Y" });
  expect(await plant.tablet()(packing, shipping)).not.toContain("applied");
  const answer = await trace("BOX");
  expect(answer.lots).toEqual([]);
  expect(answer.shipments).toMatchObject([{ lot: "BOX", customer: "Y", unconfirmed: true }]);
  await plant.decide("discard", [shipping, packing]);
});

test("only a lot that nothing received, started or made has an unknown origin", async () => {
  await plant.apply("lot.start", { name: "K", material: "flour", children: { names: ["S1"] } });
  expect(codes(await trace("K", "backward"))).toEqual([]);

  await plant.tablet()(run(await plant.receive("OLD", "1"), "1", "NEW"));
  await plant.tamper("update lots set origin = 'imported' where name in ('OLD', 'NEW')");
  expect((await trace("NEW", "backward")).warnings).toMatchObject([
    { code: "origin.unknown", lots: ["OLD"], message: expect.stringContaining("origin of OLD.") },
  ]);
});

test("it names tablets that are silent or hold unsent work", async () => {
  const [, busy] = [await bareTablet(plant, "Quiet"), await bareTablet(plant, "Busy")];
  expect(codes(await trace("ELSE"))).toEqual([]);
  await plant.sql(
    `insert into device_reports (device_id, contact_at, unsent, clock_offset_ms)
    values ($1, now(), 4, 0)`,
    [busy.id],
  );
  expect(
    (await trace("ELSE", "forward", "&silentSince=2999-01-01T00:00:00Z")).warnings,
  ).toMatchObject([
    { code: "tablets.unsent", tablets: [{ name: "Busy", unsent: 4 }] },
    { code: "tablets.silent", message: expect.stringContaining("Quiet has not reported") },
  ]);
});
