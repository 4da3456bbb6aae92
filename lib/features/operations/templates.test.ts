import { afterAll, beforeAll, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";
import { testTablet } from "@/lib/testing/tablet";
import { operationTable, stepTemplateTable } from "./replica";
import { toOperationInput, withTemplate } from "./templates";

let plant;
const agent = { name: "Agent", role: "input", materialClass: "cleaners", unit: "L" };
beforeAll(async () => {
  plant = await testPlant();
  for (const code of ["acid", "lye", "milk"])
    await plant.apply("material.define", { code, unit: "L" });
  await plant.apply("equipment.define", { path: "Site/Area/Vat" });
  const define = (code, members, parent) =>
    plant.apply("class.define", { kind: "material", code, name: code, members, parent });
  await define("liquids", ["milk"]);
  await define("cleaners", ["lye"], "liquids");
  await define("acids", ["acid"], "cleaners");
  await plant.apply("step-template.define", { code: "clean", name: "Clean", slots: [agent] });
});
afterAll(() => plant.close());

const copy = (choice) => ({
  code: "brew",
  name: "Brew",
  equipment: ["Vat"],
  steps: [{ name: "Wash", template: { code: "clean", version: 1 } }],
  slots: choice
    ? [{ ...agent, materialClass: undefined, ...choice, step: "Wash", templateSlot: "Agent" }]
    : [],
});

test.each([
  [{ materialClass: "cleaners" }, undefined],
  [{ materialClass: "acids" }, undefined],
  [{ material: "acid" }, undefined],
  [{ materialClass: "liquids" }, "step-template.widened"],
  [{ material: "milk" }, "step-template.widened"],
  [{ materialClass: "soaps" }, "class.unknown"],
  [undefined, "step-template.slot-missing"],
])("a copy with %j is answered with %s", async (choice, code) => {
  expect((await plant.send("operation.define", copy(choice))).error?.code).toBe(code);
});

test("an updated copy takes the template's changes, and stays narrowed", async () => {
  await plant.apply("operation.define", copy({ material: "acid" }));
  const slots = [{ ...agent, quantity: "5" }];
  await plant.apply("step-template.define", {
    code: "clean",
    name: "Clean",
    slots,
    people: [{ name: "Washer" }],
  });
  const tablet = await testTablet(plant, await plant.person("operator", "operator"));
  const current = async (table) =>
    (await tablet.view.all(table)).find(({ isCurrent }) => isCurrent);

  const updated = withTemplate(
    await current(operationTable),
    await current(stepTemplateTable),
    await tablet.view.all(stepTemplateTable),
  );
  await plant.apply(
    "operation.define",
    toOperationInput(updated, (id) => id),
  );
  await tablet.sync();
  expect(await current(operationTable)).toMatchObject({
    steps: [{ name: "Wash", template: { code: "clean", version: 2 } }],
    slots: [{ material: "acid", materialClass: null, quantity: "5" }],
    people: [{ name: "Washer", step: "Wash" }],
  });
});
