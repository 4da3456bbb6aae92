import { afterAll, beforeAll, expect, test } from "vitest";
import { turn, work, workshop } from "../workflows/testing/workshop";

let shop;
beforeAll(async () => {
  shop = await workshop();
  await shop.apply("lot.receive", { name: "BAR", material: "STEEL", quantity: "1000" });
});
afterAll(() => shop.close());

const run = (input) => shop.apply("run.record", input);
const refusal = async (type, input) => (await shop.refused(type, input)).code;
const order = (code, more) =>
  shop.apply("order.define", { code, material: "FRAME", quantity: "20", ...more });
const produced = async (code) =>
  (await shop.get("/api/orders")).orders.find((each) => each.code === code).produced;

test("raw material enters the order's workflow, and counts when it has finished", async () => {
  await order("P1", { workflow: "FRAME" });
  const skipping = turn("WELD", { BAR: 8 }, "P1-A", { order: "P1" });
  expect(await refusal("run.record", skipping)).toBe("workflow.not-begun");
  await run(turn("CUT", { BAR: 8 }, "P1-A", { order: "p1" }));
  await run(turn("WELD", { "P1-A": 8 }, "P1-B"));
  expect(await shop.progress("P1-B")).toMatchObject({ order: "P1", step: "Test" });
  expect(await produced("P1")).toBe("0");
  await run(turn("TEST", { "P1-B": 7 }, "P1-C"));
  expect(await produced("P1")).toBe("7");
});

test("a started lot counts once, even if it is sent back and finishes again", async () => {
  await order("P2", { workflow: "FRAME" });
  const children = { count: 4, pattern: "{parent}-#" };
  await shop.apply("lot.start", { name: "T", material: "FRAME", order: "P2", children });
  for (const operation of ["CUT", "WELD", "TEST"]) await run(work(operation, ["T"]));
  expect(await produced("P2")).toBe("4");
  await shop.apply("workflow.place", { lots: ["T"], workflow: "FRAME", step: "Test", reason: "?" });
  expect(await produced("P2")).toBe("0");
  await run(work("TEST", ["T"]));
  expect(await produced("P2")).toBe("4");
  await shop.apply("lot.disassociate", { parent: "T", children: ["T-1"] });
  expect((await shop.progress("T-1")).order).toBe("P2");
});

test("an order without a workflow counts its runs' products, and rework only once", async () => {
  await order("P3");
  await run(turn("CUT", { BAR: 5 }, "P3-A", { order: "P3" }));
  await run(turn("REPAIR", { "P3-A": 2 }, "P3-B", { order: "P3" }));
  expect(await produced("P3")).toBe("5");
});

test("a run is refused for an order that is not released, or not its lots'", async () => {
  await order("P4", { state: "planned" });
  const early = await shop.refused("run.record", turn("CUT", { BAR: 1 }, "X", { order: "P4" }));
  expect(early.message).toBe("The order P4 is not released yet.");
  await order("P5");
  await order("P6");
  await shop.start("L5", { order: "P5" });
  await shop.start("L6", { order: "P6" });
  expect(await refusal("run.record", work("CUT", ["L5"], { order: "P6" }))).toBe("order.differs");
  expect(await refusal("run.record", turn("CUT", { L5: 1, L6: 1 }, "X"))).toBe("order.differs");
  await run(work("CUT", ["L5", "L6"]));
  const changed = { code: "P5", material: "BOLT", quantity: "1" };
  expect(await refusal("order.define", changed)).toBe("order.material-fixed");
});

test("a lot takes its material's default bill, and keeps that version", async () => {
  const bill = { material: "FRAME", lines: [{ material: "bolt", quantity: "4.0" }] };
  await shop.apply("bill.define", { code: "STD", ...bill });
  await shop.apply("bill.define", { code: "LIGHT", ...bill });
  await shop.start("B1");
  await shop.start("B2", { bill: "light" });
  await shop.apply("bill.define", { code: "STD", ...bill, quantity: "2" });
  await run(turn("CUT", { BAR: 1 }, "B3"));
  expect(await Promise.all(["B1", "B2", "B3"].map(shop.progress))).toMatchObject([
    { bill: "STD", billVersion: 1 },
    { bill: "LIGHT", billVersion: 1 },
    { bill: "STD", billVersion: 2 },
  ]);
  const second = { code: "LIGHT", ...bill, isDefault: true };
  expect(await refusal("bill.define", second)).toBe("bill.default-taken");
  const bolts = { name: "B4", material: "BOLT", quantity: "1", bill: "STD" };
  expect(await refusal("lot.receive", bolts)).toBe("bill.wrong-material");
  const { bills } = await shop.get("/api/bills");
  expect(bills[0].lines).toEqual([{ material: "BOLT", quantity: "4" }]);
});

test("only supervisors change orders, and never over each other's edit", async () => {
  const input = { code: "P7", material: "FRAME", quantity: "1", version: 0 };
  const operator = await shop.as("operator");
  expect((await operator.refused("order.define", input)).code).toBe("forbidden");
  await (await shop.as("supervisor")).apply("order.define", input);
  expect(await refusal("order.define", input)).toBe("record.exists");
});
