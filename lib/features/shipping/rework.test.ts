import { expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";

test("rework cannot put stock back inside a container that has shipped", async () => {
  const plant = await testPlant();
  await plant.apply("material.define", { code: "unit", unit: "ea" });
  const output = { name: "U1", material: "unit", quantity: "1" };
  await plant.apply("run.record", { inputs: [], outputs: [output] });
  await plant.apply("lot.start", { name: "PL1" });
  await plant.apply("lot.associate", { parent: "PL1", children: ["U1"] });
  await plant.apply("lot.ship", { lines: [{ lot: "PL1" }], customer: "X" });

  const error = await plant.refused("run.record", {
    inputs: [],
    outputs: [{ ...output, rework: true }],
  });
  expect(error.code).toBe("lot.rework-refused");
  expect(await plant.lot("PL1")).toMatchObject({ status: "shipped", quantity: "0" });
  await plant.close();
});
