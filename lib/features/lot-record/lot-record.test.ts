import { afterAll, beforeAll, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";

let plant;
beforeAll(async () => {
  plant = await testPlant();
  await plant.apply("material.define", { code: "M", unit: "kg" });
});
afterAll(() => plant.close());

const receive = (name) => plant.apply("lot.receive", { name, material: "M", quantity: "12" });
const consume = (lot, quantity, name) =>
  plant.send("run.record", {
    operation: `Make ${name}`,
    inputs: [{ lot, quantity }],
    outputs: [{ name, material: "M", quantity }],
  });

test("a lot's runs and history mark what was reversed and what was corrected", async () => {
  await receive("A");
  await plant.apply("command.reverse", {
    command: (await consume("A", "4", "F1")).id,
    reason: "No",
  });
  const { output } = await consume("A", "10", "F2");
  const inputs = [{ lot: "A", quantity: "9" }];
  await plant.apply("run.correct", { run: output.run, inputs, reason: "Misread" });

  expect((await plant.get("/api/lots/steps?lot=a")).steps).toMatchObject([
    { name: "Make F2", role: "input", quantity: "9", correctedFrom: "10", reversed: false },
    { name: "Make F1", role: "input", quantity: "4", correctedFrom: null, reversed: true },
  ]);
  expect((await plant.get("/api/commands?lot=A")).commands).toMatchObject([
    { type: "run.correct", reason: "Misread", mayReverse: false },
    { type: "run.record", reversedBy: null },
    { type: "run.record", reversedBy: { reason: "No" } },
    { type: "lot.receive" },
  ]);
  const first = await plant.get("/api/lots/steps?lot=A&limit=1");
  const second = await plant.get(`/api/lots/steps?lot=A&limit=1&cursor=${first.next}`);
  expect(second).toMatchObject({ steps: [{ name: "Make F1" }], next: null });
  expect((await plant.get("/api/lots/steps?lot=F2&measured=true")).steps).toEqual([]);
});

test("a container shows the shipments of its contents, and they name the container", async () => {
  await receive("B");
  await plant.apply("lot.start", { name: "PALLET" });
  await plant.apply("lot.associate", { parent: "PALLET", children: ["B"] });
  await plant.apply("lot.ship", { lines: [{ lot: "PALLET" }], customer: "X", reference: "DN" });
  for (const lot of ["B", "PALLET"]) {
    expect((await plant.get(`/api/lots/shipments?lot=${lot}`)).shipments).toMatchObject([
      { lot: "B", container: "PALLET", customer: "X", reference: "DN", quantity: "12" },
    ]);
  }
  expect((await plant.request("GET", "/api/lots/shipments?lot=nope")).status).toBe(404);
});
