const juiceTank = "Orchard Works/Warehouse/Juice tank";
const syrupTank = "Orchard Works/Warehouse/Syrup tank";
const pan = "Orchard Works/Kitchen/Glaze pan";

function delivery(name: string, material: string, quantity: string, location: string): object {
  return { name, material, quantity, location, supplier: "Sample Pressing" };
}

/** A FIFO tank and a Blend tank with two deliveries each, and an operation that draws on both. */
export const sampleStorage: { type: string; input: unknown }[] = [
  ...[
    { code: "LEMON", name: "Lemon juice", unit: "L" },
    { code: "SYRUP", name: "Glucose syrup", unit: "L" },
    { code: "GLAZE", name: "Lemon glaze", unit: "L" },
  ].map((input) => ({ type: "material.define", input })),
  ...[
    { path: juiceTank, level: "storage-unit" },
    { path: syrupTank, level: "storage-unit" },
    { path: pan, level: "line" },
  ].map((input) => ({ type: "equipment.define", input })),
  { type: "storage.define", input: { location: juiceTank, mode: "fifo" } },
  {
    type: "storage.define",
    input: { location: syrupTank, mode: "blend", blendPrefix: "SYR-MIX-" },
  },
  {
    type: "operation.define",
    input: {
      code: "GLAZE",
      name: "Boil lemon glaze",
      equipment: [pan],
      slots: [
        { name: "Juice", role: "input", material: "LEMON", location: juiceTank },
        { name: "Syrup", role: "input", material: "SYRUP", location: syrupTank },
        {
          name: "Glaze",
          role: "output",
          material: "GLAZE",
          source: "combine",
          linked: ["Juice", "Syrup"],
          prefix: "GLZ",
        },
      ],
    },
  },
  ...[
    delivery("LEM-1", "LEMON", "100", juiceTank),
    delivery("LEM-2", "LEMON", "300", juiceTank),
    delivery("SYR-1", "SYRUP", "400", syrupTank),
    delivery("SYR-2", "SYRUP", "250", syrupTank),
  ].map((input) => ({ type: "lot.receive", input })),
];
