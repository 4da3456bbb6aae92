import { afterAll, beforeAll, expect, test } from "vitest";
import { turn, work, workshop } from "../workflows/testing/workshop";

let shop;
beforeAll(async () => (shop = await workshop()));
afterAll(() => shop.close());

const define = (code, more) =>
  shop.apply("message.define", { code, text: `Mind ${code}`, ...more });
const shown = async (input) =>
  ((await shop.apply("run.record", input)).messages ?? []).map(({ code }) => code);
const status = async (lot) => (await shop.lot(lot)).status;

test("a message appears for its material, order, step or lot, and for no other", async () => {
  await shop.apply("order.define", { code: "P1", material: "FRAME", quantity: "1" });
  await shop.apply("lot.receive", { name: "BOLTS", material: "BOLT", quantity: "9" });
  await shop.start("A", { order: "P1" });
  await shop.start("B", { children: { names: ["B1"] } });
  await define("material", { material: "bolt" });
  await define("order", { order: "p1", record: false });
  await define("step", { workflow: "frame", step: "weld" });
  await define("lot", { lot: "b1" });
  await define("off", { material: "FRAME", active: false });

  expect(await shown(work("CUT", ["A"]))).toEqual(["order"]);
  expect(await shown(work("CUT", ["B"]))).toEqual(["lot"]);
  const inputs = [{ lot: "BOLTS", quantity: "1" }];
  expect(await shown(work("WELD", ["A"], { inputs }))).toEqual(["material", "order", "step"]);

  await define("step", { workflow: "FRAME", step: "Weld", text: "Reworded", active: false });
  const { rows } = await shop.get("/api/work-messages/history?lot=A");
  expect(rows).toMatchObject([{ message: "step", text: "Mind step" }]);
});

test("a hold falls on the matching lot, and not on its neighbour in the run", async () => {
  await shop.start("C");
  await shop.start("D");
  await define("inspect", { lot: "C", hold: true });
  await shown(work("CUT", ["C", "D"]));
  expect([await status("C"), await status("D")]).toEqual(["hold", "active"]);
  await shop.apply("lot.release", { lots: ["C"], reason: "Inspected" });
  expect(await status("C")).toBe("active");
});

test("a hold on an input covers what it went into", async () => {
  await shop.apply("lot.receive", { name: "BAR", material: "STEEL", quantity: "9" });
  await define("trial", { material: "STEEL", hold: true });
  await shown(turn("CUT", { BAR: 1 }, "E"));
  expect([await status("BAR"), await status("E")]).toEqual(["hold", "hold"]);
});

test.each([
  [{}, "exactly one"],
  [{ material: "BOLT", lot: "A" }, "exactly one"],
  [{ workflow: "FRAME", step: "Paint" }, "no step Paint"],
  [{ material: "BOLT", mailTo: ["a@example.com\r\nBcc: b@example.com"] }, "not a mail address"],
])("a message is refused with the cause: %#", async (fields, cause) => {
  const { message } = await shop.refused("message.define", { code: "X", text: "X", ...fields });
  expect(message).toContain(cause);
});

test("operators can neither edit messages nor read addresses", async () => {
  const operator = await shop.as("operator");
  expect((await operator.refused("mail.retry", {})).code).toBe("forbidden");
  for (const path of ["/api/mail", "/api/work-messages"]) {
    expect((await operator.request("GET", path)).status).toBe(403);
  }
});

test("a run that is saved several times meets a message once", async () => {
  await shop.apply("material.define", { code: "GLUE", unit: "kg" });
  await shop.apply("equipment.define", { path: "Annex/Hall/Press" });
  const slots = [{ name: "Glue", role: "input", material: "GLUE" }];
  await shop.apply("operation.define", { code: "BOND", name: "Bond", equipment: ["Press"], slots });
  await shop.apply("lot.receive", { name: "POT", material: "GLUE", quantity: "9" });
  await define("fumes", { material: "GLUE" });

  const run = crypto.randomUUID();
  const using = (quantity) => ({
    run,
    inputs: [{ slot: "Glue", lot: "POT", quantity }],
    outputs: [],
  });
  await shop.apply("run.begin", { run, operation: "BOND", equipment: "Press" });
  await shop.apply("run.update", using("1"));
  await shop.apply("run.update", using("2"));
  await shop.apply("run.end", using("3"));
  expect((await shop.get("/api/work-messages/history?lot=POT")).rows).toHaveLength(1);
});
