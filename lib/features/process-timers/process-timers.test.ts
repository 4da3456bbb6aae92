import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { turn, work, workshop } from "../workflows/testing/workshop";

let shop;
beforeAll(async () => {
  shop = await workshop([
    { name: "Rust", start: "Cut", stop: "Weld", maxSeconds: 1_800 },
    {
      name: "Cure",
      start: "Glue",
      stop: "Test",
      minSeconds: 3_600,
      maxSeconds: 7_200,
      whenLate: "hold",
    },
  ]);
});
afterAll(() => shop.close());

const run = (minute, input) => shop.at(minute, "run.record", input);
const deadlines = async (lot) =>
  (await shop.progress(lot)).timers.map(({ latest }) => new Date(latest).toISOString());

async function glued(name, minute, more) {
  await shop.start(name, { step: "Glue", ...more });
  await run(minute, work("GLUE", [name]));
}

test("too early refuses the step, up to the very minute", async () => {
  await glued("A", 0);
  expect(await run(59, work("TEST", ["A"]))).toMatchObject({
    code: "process-timer.too-early",
    rows: [{ name: "A", timer: "Cure", minutes: 1 }],
  });
  expect(await run(60, work("TEST", ["A"]))).toMatchObject({ late: null });
  expect(await shop.progress("A")).toMatchObject({ step: null, timers: [] });
});

test("a run that began too early is refused however late it ends", async () => {
  await glued("B", 0);
  const id = randomUUID();
  await shop.at(40, "run.begin", { run: id, operation: "TEST", equipment: "Bench" });
  const ended = await shop.at(70, "run.end", { run: id, inputs: [], outputs: [], lots: ["B"] });
  expect(ended).toMatchObject({ code: "process-timer.too-early", rows: [{ minutes: 20 }] });
});

test("too late warns or holds, as the timer says", async () => {
  await shop.start("C");
  await run(0, work("CUT", ["C"]));
  expect((await run(31, work("WELD", ["C"]))).late).toMatchObject([{ timer: "Rust", hold: false }]);
  expect((await shop.lot("C")).status).toBe("active");

  await glued("D", 0);
  expect((await run(120, turn("TEST", { D: 1 }, "D1"))).late).toBeNull();
  await run(121, turn("TEST", { D: 1 }, "D2"));
  const lots = await Promise.all(["D", "D1", "D2"].map(shop.lot));
  expect(lots.map(({ status }) => status)).toEqual(["hold", "complete", "hold"]);
  expect((await shop.get("/api/overruns")).rows).toMatchObject([
    { lot: "D", timer: "Cure", held: true },
    { lot: "C", timer: "Rust", held: false },
  ]);
});

test("a path round the last step does not escape the timer", async () => {
  await shop.start("E");
  await run(0, work("CUT", ["E"], { nextStep: "Glue" }));
  await run(5, work("GLUE", ["E"]));
  expect((await run(70, work("TEST", ["E"]))).late).toMatchObject([{ timer: "Rust" }]);
});

test("lots that become one keep the sooner deadline", async () => {
  for (const [name, minute] of Object.entries({ F: 10, G: 0 })) {
    await shop.start(name);
    await run(minute, work("CUT", [name], { nextStep: "Glue" }));
  }
  await run(15, turn("GLUE", { F: 1, G: 1 }, "FG"));
  expect(await deadlines("FG")).toEqual([shop.minute(135), shop.minute(30)]);
});

test("a child follows its container's timer, after a confirmation if its own is sooner", async () => {
  await glued("RACK", 20, { children: { names: ["R1"] } });
  await glued("SOONER", 10);
  await glued("LATER", 30);
  await shop.apply("lot.associate", { parent: "RACK", children: ["LATER"] });
  const sooner = { parent: "RACK", children: ["SOONER"] };
  expect((await shop.refused("lot.associate", sooner)).code).toBe("process-timer.unconfirmed");
  await shop.apply("lot.associate", { ...sooner, confirmTimers: true });
  await shop.apply("lot.disassociate", { parent: "RACK", children: ["SOONER", "LATER", "R1"] });
  for (const lot of ["SOONER", "LATER", "R1"]) {
    expect(await deadlines(lot)).toEqual([shop.minute(140)]);
  }
});

test("placing a lot on another step does not reset its clock", async () => {
  await glued("H", 0);
  const placing = { lots: ["H"], workflow: "FRAME", step: "Repair", reason: "Crack" };
  await shop.apply("workflow.place", placing);
  expect(await deadlines("H")).toEqual([shop.minute(120)]);
});
