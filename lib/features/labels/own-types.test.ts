import { afterAll, beforeAll, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";
import { arrange } from "./drawing/arrange";

const fields = [
  { name: "Taken by", required: true },
  { name: "Weight", property: "net", required: true },
  { name: "Remark" },
];
const sample = { name: "Sample", subject: "lot", fields };
const plain = { type: "lot", widthMm: 100, heightMm: 50, symbology: "datamatrix", fields: [] };
const layout = { ...plain, ownType: "sample", dataFields: ["Taken by", "Weight", "Remark"] };

let plant;
beforeAll(async () => {
  plant = await testPlant();
  await plant.apply("material.define", { code: "JAM", unit: "kg" });
  await plant.apply("property.define", { kind: "lot", name: "Net", type: "decimal", unit: "g" });
  const jam = { material: "JAM", quantity: "1" };
  await plant.apply("lot.receive", { ...jam, name: "A", properties: { Net: "340.5" } });
  await plant.apply("lot.receive", { ...jam, name: "B" });
  await plant.apply("label.define-type", sample);
  await plant.apply("label.define-template", { name: "Jar", layout, isDefault: true });
});
afterAll(() => plant.close());

const refusal = async (type, input) => (await plant.refused(type, input)).message;
async function printed(input) {
  const { job } = await plant.apply("label.print", { output: "pdf", ...input });
  return plant.get(`/api/labels/jobs/${job}`);
}

test("a plant's own type prints typed values and the lot's, and leaves the lot default alone", async () => {
  const data = [{ name: "taken by", value: "Ana" }];
  const { labels } = await printed({ lots: ["A"], ownType: "Sample", data });
  const { lines } = arrange(layout, labels[0].values, plant.plant.wording());
  expect(lines.map(({ text }) => text)).toEqual(["A", "Taken by: Ana", "Weight: 340.5 g"]);

  expect((await printed({ lots: ["A"] })).labels[0].values.data).toBeUndefined();
  const { templates } = await plant.get("/api/labels/setup");
  const defaults = templates.filter(({ isDefault, layout }) => isDefault && layout.type === "lot");
  expect(defaults.map(({ name }) => name)).toEqual(["Jar", "Lot 100 × 50 mm"]);
});

test("a location's label takes typed values", async () => {
  await plant.apply("equipment.define", { path: "Site/Rack" });
  await plant.apply("label.define-type", {
    name: "Rack",
    subject: "location",
    fields: [{ name: "Load" }],
  });
  const rack = { ...plain, type: "location", ownType: "Rack", dataFields: ["Load"] };
  await plant.apply("label.define-template", { name: "Rack", layout: rack });
  const data = [{ name: "Load", value: "2 t" }];
  const { labels } = await printed({
    type: "location",
    template: "Rack",
    locations: ["Rack"],
    data,
  });
  expect(labels[0].values.data).toEqual(data);
});

test("a print that lacks a required value, or brings a stray one, says which", async () => {
  const print = (lot, ...names) =>
    refusal("label.print", {
      output: "pdf",
      template: "Jar",
      lots: [lot],
      data: names.map((name) => ({ name, value: "x" })),
    });
  expect(await print("A")).toBe("Enter Taken by for this label.");
  expect(await print("B", "Taken by")).toBe("B has no value for Net, which this label needs.");
  expect(await print("A", "Taken by", "Weight")).toBe(
    "This template takes no typed value for Weight.",
  );
});

test("types and templates cannot come apart", async () => {
  const template = (more) =>
    refusal("label.define-template", { name: "X", layout: { ...layout, ...more } });
  expect(await template({ type: "pallet" })).toBe("There is no label type sample for pallets.");
  expect(await template({ dataFields: ["Hue"] })).toBe("This label type has no data field Hue.");
  for (const change of [{ subject: "pallet" }, { fields: fields.slice(1) }]) {
    expect(await refusal("label.define-type", { ...sample, ...change })).toContain("template Jar");
  }
  const unknown = { ...sample, fields: [...fields, { name: "Hue", property: "Hue" }] };
  expect(await refusal("label.define-type", unknown)).toBe(
    "Lots have no text or number property Hue.",
  );
});
