import { testPlant } from "@/lib/testing/plant";

/** A plant with a few materials, and short ways to drive it. Amounts are `{lot: quantity}`. */
export async function kitchen() {
  const plant = await testPlant();
  for (const [code, unit] of Object.entries({ salt: "kg", mix: "kg", part: "ea" })) {
    await plant.apply("material.define", { code, unit });
  }
  for (const path of ["Site/Hall/Mixer", "Site/Hall/Oven", "Site/Store"]) {
    await plant.apply("equipment.define", { path });
  }
  const lines = (amounts) =>
    Object.entries(amounts).map(([lot, quantity]) => ({ lot, quantity: String(quantity) }));
  const runInput = (from, to, more) => ({
    inputs: lines(from),
    outputs: lines(to).map(({ lot, quantity }) => ({ name: lot, material: "mix", quantity })),
    ...more,
  });
  return {
    ...plant,
    runInput,
    receive: (name, quantity, more) =>
      plant.apply("lot.receive", { name, material: "salt", quantity: String(quantity), ...more }),
    run: (from, to, more, id) => plant.apply("run.record", runInput(from, to, more), id),
    ship: (amounts, customer, id) =>
      plant.apply("lot.ship", { lines: lines(amounts), customer }, id),
    /** `pairs` are [input, output]. */
    importLinks: (pairs, columns) =>
      plant.apply("links.import", {
        files: [
          {
            name: "links.csv",
            rows: pairs.map((_, index) => index + 2),
            columns: {
              input_lot: pairs.map(([lot]) => lot),
              output_lot: pairs.map(([, lot]) => lot),
              ...columns,
            },
          },
        ],
      }),
    recall: (query, part = "") => plant.get(`/api/recall${part}?${new URLSearchParams(query)}`),
    statuses: (...names) => Promise.all(names.map(async (name) => (await plant.lot(name)).status)),
  };
}

/** Salt S goes into B1, of which some ships to X, and into B2, which is packed into C1 for Y. */
export async function saltExample(plant) {
  await plant.receive("S", 100, { location: "Store" });
  await plant.run({ S: 30 }, { B1: 500 });
  await plant.run({ S: 20 }, { B2: 400 });
  await plant.apply("lot.scrap", { lot: "S", quantity: "5", reason: "Damp" });
  await plant.ship({ B1: 200 }, "X");
  await plant.run({ B2: 400 }, { C1: 400 });
  await plant.ship({ C1: 400 }, "Y");
}
