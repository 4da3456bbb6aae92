import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { frameSteps, turn, work, workshop } from "./testing/workshop";

let shop;
beforeAll(async () => (shop = await workshop()));
afterAll(() => shop.close());

const run = (input) => shop.apply("run.record", input);
const refusal = async (type, input) => (await shop.refused(type, input)).code;
const tray = { children: { count: 3, pattern: "{parent}-#" } };

describe("a lot that is worked on", () => {
  test("takes its steps in order, and keeps its stock", async () => {
    await shop.start("A");
    expect((await shop.refused("run.record", work("WELD", ["A"]))).message).toBe(
      "A is waiting for the step Cut of FRAME, which is another operation.",
    );
    const steps = [];
    for (const operation of ["CUT", "WELD", "TEST"]) {
      await run(work(operation, ["A", "a"]));
      steps.push(await shop.step("A"));
    }
    expect(steps).toEqual(["Weld", "Test", null]);
    expect((await shop.lot("A")).quantity).toBe("10");
  });

  test("takes an alternative or a rework path only where there is one", async () => {
    await shop.start("B");
    const skipping = work("CUT", ["B"], { nextStep: "Test" });
    expect(await refusal("run.record", skipping)).toBe("workflow.no-path");
    await run(work("CUT", ["B"], { nextStep: "glue" }));
    await run(work("GLUE", ["B"]));
    await run(work("TEST", ["B"], { nextStep: "Repair" }));
    await run(work("REPAIR", ["B"]));
    const { history } = await shop.progress("B");
    expect(history.map(({ step }) => step)).toEqual(["Cut", "Glue", "Test", "Repair", "Test"]);
  });

  test("is traced from the parts that went into it, serial by serial", async () => {
    await shop.start("C", tray);
    await shop.apply("lot.receive", { name: "BOLTS", material: "BOLT", quantity: "9" });
    await run(work("CUT", ["C"], { inputs: [{ lot: "BOLTS", quantity: "3" }] }));
    const forward = await shop.get("/api/trace?lot=BOLTS&direction=forward");
    const names = forward.lots.map(({ name }) => name);
    expect(names).toEqual(expect.arrayContaining(["C-1", "C-2", "C-3"]));
    const backward = await shop.get("/api/trace?lot=C-2&direction=backward");
    expect(backward.lots.map(({ name }) => name)).toContain("BOLTS");
  });

  test("is refused while it, or a lot in it, is on hold", async () => {
    await shop.start("D", tray);
    await shop.apply("lot.hold", { lots: ["D-2"], reason: "Dent" });
    expect((await shop.refused("run.record", work("CUT", ["D"]))).message).toBe("D-2 is on hold.");
  });

  test("passes a step once when two stations race", async () => {
    await shop.start("E");
    const results = await Promise.all(
      [1, 2].map(() => shop.send("run.record", work("CUT", ["E"]))),
    );
    expect(results.map(({ status }) => status).sort()).toEqual(["applied", "refused"]);
    expect(await shop.step("E")).toBe("Weld");
  });
});

describe("a lot that is consumed", () => {
  test("hands its place to the product, while the rest of it waits", async () => {
    await shop.start("F");
    const input = turn("CUT", { F: 4 }, "F2");
    input.outputs.push({ name: "OFFCUT", material: "STEEL", quantity: "1", kind: "by-product" });
    await run(input);
    expect([await shop.step("F"), await shop.step("F2")]).toEqual(["Cut", "Weld"]);
    expect((await shop.progress("OFFCUT")).workflow).toBeNull();
  });

  test("cannot leave its workflow through a run that names no operation", async () => {
    await shop.start("G");
    const input = turn(undefined, { G: 1 }, "G2");
    expect(await refusal("run.record", input)).toBe("workflow.out-of-order");
  });
});

describe("a container", () => {
  test("moves all in it with one row, and a lot that leaves takes a copy", async () => {
    const children = { count: 2, pattern: "{parent}-#", children: tray.children };
    await shop.start("H", { children });
    await run(work("CUT", ["H"]));
    expect(await shop.progress("H-2-3")).toMatchObject({ step: "Weld", follows: "H" });
    expect(
      await shop.sql("select name from lot_progress join lots on id = lot_id where name like 'H%'"),
    ).toEqual([{ name: "H" }]);
    expect(await refusal("run.record", work("WELD", ["H-2-3"]))).toBe("workflow.follows-parent");

    await shop.apply("lot.disassociate", { parent: "H", children: ["H-2"] });
    await run(work("WELD", ["H-2"]));
    expect([await shop.step("H-1-1"), await shop.step("H-2-3")]).toEqual(["Weld", "Test"]);
    const back = { parent: "H", children: ["H-2"] };
    expect(await refusal("lot.associate", back)).toBe("workflow.step-differs");
    await run(work("WELD", ["H"]));
    await shop.apply("lot.associate", back);
    expect((await shop.progress("H-2-3")).follows).toBe("H");
  });

  test("on no workflow moves the lots in it that are on one", async () => {
    await shop.apply("lot.start", { name: "CART" });
    await shop.start("I");
    await shop.start("J");
    await shop.apply("lot.associate", { parent: "CART", children: ["I", "J"] });
    await run(work("CUT", ["CART"]));
    expect([await shop.step("I"), await shop.step("J")]).toEqual(["Weld", "Weld"]);
    await run(work("WELD", ["I"]));
    expect(await refusal("run.record", work("WELD", ["CART"]))).toBe("workflow.out-of-order");
  });
});

describe("a workflow", () => {
  test("leaves lots on their version until a supervisor places them", async () => {
    const define = (steps) => shop.apply("workflow.define", { code: "V", name: "V", steps });
    await define(frameSteps);
    await shop.start("OLD", { workflow: "V" });
    await shop.start("OLD2", { workflow: "V" });
    await define([frameSteps[0], frameSteps[2]]);
    await shop.start("NEW", { workflow: "V" });
    const blend = turn("CUT", { OLD: 1, NEW: 1 }, "BLEND");
    expect(await refusal("run.record", blend)).toBe("workflow.mixed");
    await run(work("CUT", ["OLD", "NEW"]));
    expect([await shop.step("OLD"), await shop.step("NEW")]).toEqual(["Weld", "Glue"]);

    const placing = { lots: ["OLD"], workflow: "V", step: "Glue", reason: "Welder is down" };
    const operator = await shop.as("operator");
    expect((await operator.refused("workflow.place", placing)).code).toBe("forbidden");
    await (await shop.as("supervisor")).apply("workflow.place", placing);
    const { version, history } = await shop.progress("OLD");
    expect([version, history.at(-1).reason]).toEqual([2, "Welder is down"]);

    await shop.apply("workflow.place", { lots: ["OLD2"], workflow: null, reason: "Sample" });
    await run(work("TEST", ["OLD2"]));
  });

  const step = (name, more) => ({ name, operation: "CUT", ...more });
  const timer = { name: "T", start: "A", stop: "B", maxSeconds: 60 };
  const two = [step("A"), step("B")];
  test.each([
    [{ steps: [step("A"), step("a")] }, "two steps are named a"],
    [{ steps: [step("A", { next: "Z" })] }, "there is no step Z"],
    [{ steps: [step("A"), step("B", { next: "A" })] }, "round in a circle"],
    [{ steps: [step("A", { operation: "NONE" })] }, "NONE"],
    [{ steps: Array(201).fill(step("A")) }, "limit of 200"],
    [{ steps: two, timers: [{ ...timer, start: "B", stop: "A" }] }, "no path leads from B to A"],
    [{ steps: two, timers: [{ ...timer, minSeconds: 61 }] }, "above its maximum"],
  ])("is refused with the cause: %#", async (fields, cause) => {
    const { message } = await shop.refused("workflow.define", { code: "X", name: "X", ...fields });
    expect(message).toContain(cause);
  });
});
