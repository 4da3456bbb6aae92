import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { command, testPlant } from "@/lib/testing/plant";
import { bareTablet } from "@/lib/testing/tablet";

let plant;
beforeAll(async () => {
  plant = await testPlant();
  await plant.apply("material.define", { code: "flour", name: "Wheat flour", unit: "kg" });
  await plant.apply("equipment.define", { path: "Site/Sieve" });
  await plant.apply("operation.define", {
    code: "SIFT",
    name: "Sift",
    equipment: ["Site/Sieve"],
    slots: [
      { name: "Raw", role: "input", material: "flour" },
      { name: "Fine", role: "output", material: "flour" },
    ],
  });
  await plant.apply("lot.receive", { name: "F1", material: "flour", quantity: "10" });
});
afterAll(() => plant.close());

test("a run shows its operation, people, device times and lots", async () => {
  const operator = await plant.person("olga", "operator");
  const run = randomUUID();
  const [began, ended] = ["2026-01-05T08:00:00.000Z", "2026-01-05T09:30:00.000Z"];
  const inputs = [{ slot: "Raw", lot: "F1", quantity: "4.50" }];
  const outputs = [{ slot: "Fine", name: "S1", quantity: "4.25" }];
  const tablet = await bareTablet(plant);
  await tablet.push(operator, [
    {
      ...command("run.begin", { run, operation: "SIFT", equipment: "Sieve" }),
      deviceTime: began,
    },
    { ...command("run.end", { run, inputs, outputs }), deviceTime: ended },
  ]);
  expect(await operator.get(`/api/runs/${run}`)).toMatchObject({
    signOff: null,
    run: {
      name: "Sift",
      operation: "SIFT",
      version: 1,
      equipment: "Site/Sieve",
      status: "ended",
      began: { by: "Person olga", deviceTime: began },
      ended: { by: "Person olga", deviceTime: ended },
      lots: [
        {
          role: "input",
          slot: "Raw",
          name: "F1",
          material: "Wheat flour",
          quantity: "4.5",
          unit: "kg",
        },
        { role: "output", slot: "Fine", name: "S1", quantity: "4.25", kind: "product" },
      ],
    },
  });
});

test("runs are listed newest first, and paging is not upset by a new one", async () => {
  const record = (operation) =>
    plant.apply("run.record", {
      operation,
      inputs: [],
      outputs: ["c", "a", "b"].map((end) => ({
        name: operation + end,
        material: "flour",
        quantity: "1",
      })),
    });
  for (const name of ["R1", "R2", "R3"]) await record(name);
  const first = await plant.get("/api/runs?limit=2");
  await record("R4");
  const second = await plant.get(`/api/runs?limit=1&cursor=${first.next}`);
  expect([...first.runs, ...second.runs].map(({ name }) => name)).toEqual(["R3", "R2", "R1"]);
  expect(first.runs[0].outputs).toEqual({ names: ["R3a", "R3b"], total: 3 });
});

test.each([randomUUID(), "not-an-id"])("an unknown run is a 404 that says so (%#)", async (id) => {
  const { status, body } = await plant.request("GET", `/api/runs/${id}`);
  expect([status, body.error.code]).toEqual([404, "run.not-found"]);
});
