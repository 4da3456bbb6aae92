import fc from "fast-check";
import { expect, test } from "vitest";
import { nameSchema } from "@/lib/kernel/names";
import { readBack } from "../testing/read-back";
import { arrange } from "./arrange";

const wording = { text: (_key, { value }) => value };
const gtin = "09506000134352";
const layout = (symbology, widthMm = 100, heightMm = 50) => ({
  ...{ type: "lot", symbology, widthMm, heightMm },
  fields: ["materialName"],
});

function scan(design, values) {
  const { x, y, moduleWidth, moduleHeight, marks } = arrange(design, values, wording).barcode;
  const rectangles = marks.map(([column, row, columns, rows]) =>
    [
      x + column * moduleWidth,
      y + row * moduleHeight,
      columns * moduleWidth,
      rows * moduleHeight,
    ].map((mm) => Math.round(mm * 8)),
  );
  return readBack(design.widthMm * 8, design.heightMm * 8, rectangles);
}

// ]C1 and ]d2 mark GS1 data; ]C0 and ]d1 mark plain text.
test.each([
  [
    "code128",
    { name: "AB-12", gtin, expires: "2027-12-31" },
    "]C1",
    `(01)${gtin}(17)271231(10)AB-12`,
  ],
  [
    "datamatrix",
    { name: "AB-12", gtin, expires: "2027-12-31" },
    "]d2",
    `(01)${gtin}(17)271231(10)AB-12`,
  ],
  ["code128", { name: "7", gtin, expires: "2099-01-01" }, "]C1", `(01)${gtin}(10)7`],
  ["code128", { name: "P", sscc: "106141411234567897" }, "]C1", "(00)106141411234567897"],
  ["code128", { name: "AB-12", expires: "2027-12-31" }, "]C0", "AB-12"],
  ["code128", { name: "LOT 12", gtin }, "]C0", "LOT 12"],
  ["code128", { name: "123456789012345678901", gtin }, "]C0", "123456789012345678901"],
  ["code128", { name: "^FNC1^^", gtin }, "]C0", "^FNC1^^"],
  ["code128", { name: "Партия-Ω-é", gtin }, "]d1", "Партия-Ω-é"],
  ["code128", { name: "x".repeat(120) }, "]d1", "x".repeat(120)],
  ["code128", { name: "Rack 1", locationId: "R1" }, "]C0", "R1"],
])("%s of %j reads back", async (symbology, values, mark, text) => {
  expect(await scan(layout(symbology), values)).toEqual({ symbology: mark, text });
});

test("any name reads back at any size, and its text is whole and on the label", async () => {
  const names = fc
    .oneof(fc.string({ maxLength: 40 }), fc.string({ unit: "grapheme", maxLength: 8 }))
    .map((text) => nameSchema.safeParse(text).data)
    .filter(Boolean);
  const sizes = fc.integer({ min: 20, max: 120 });
  const symbologies = fc.constantFrom("code128", "datamatrix");
  await fc.assert(
    fc.asyncProperty(names, symbologies, sizes, sizes, async (name, symbology, width, height) => {
      const design = layout(symbology, width, height);
      const values = { name, materialName: "Extra strong strawberry jam" };
      expect((await scan(design, values))?.text).toBe(name);
      const { lines } = arrange(design, values, wording);
      expect(lines.map(({ text }) => text).join("")).toBe(name + values.materialName);
      expect(Math.max(...lines.map(({ baseline }) => baseline))).toBeLessThan(height);
    }),
    { seed: 34, numRuns: 80 },
  );
}, 30_000);
