import { afterAll, beforeAll, expect, test } from "vitest";
import { command, testPlant } from "@/lib/testing/plant";

let plant;
beforeAll(async () => {
  plant = await testPlant();
  await plant.apply("material.define", { code: "flour", unit: "kg" });
});
afterAll(() => plant.close());

const receipt = (name) => ({ name, material: "flour", quantity: "1" });

test.each([
  ["A", { Atomic: true }, {}, "request: has no field “Atomic”."],
  ["B", { dryRun: true }, {}, "request: has no field “dryRun”."],
  ["C", {}, { atomic: true }, "commands[0]: has no field “atomic”."],
])("an unknown envelope field (%#) applies nothing", async (name, beside, inside, words) => {
  const commands = [{ ...command("lot.receive", receipt(name)), ...inside }];
  const { status, body } = await plant.request("POST", "/api/commands", { commands, ...beside });
  expect(status).toBe(400);
  expect(body.error.message).toContain(words);
  expect(await plant.lot(name)).toBeUndefined();
});

test("null for an optional field is refused, saying what to send", async () => {
  const { code, message } = await plant.refused("lot.receive", { ...receipt("D"), number: null });
  expect(code).toBe("input.invalid");
  expect(message).toBe("number: must not be null; give a value, or leave an optional field out.");
});

test("a null quantity never ships the whole lot", async () => {
  await plant.apply("lot.receive", receipt("E"));
  await plant.refused("lot.ship", { lines: [{ lot: "E", quantity: null }], customer: "Shop" });
  expect(await plant.lot("E")).toMatchObject({ quantity: "1" });
});
