import { afterAll, beforeAll, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";
import { reachedFrom } from "@/lib/testing/plant-model";
import { randomPlant } from "@/lib/testing/random-plant";
import { exported, imported, reached, traceOf } from "./testing/events";

let source, copy;
beforeAll(async () => ([source, copy] = await Promise.all([testPlant(), testPlant()])));
afterAll(() => Promise.all([source.close(), copy.close()]));

const directions = ["forward", "backward"];
const sorted = (list) => list.map((each) => JSON.stringify(each)).sort();

/** Stock, status and place are the plant's present, which history does not carry. */
async function shapeOf(plant, name, direction) {
  const { lots, containers, shipments } = await traceOf(plant, name, direction);
  return {
    lots: sorted(lots.map((lot) => [lot.name, lot.material, lot.number, lot.parent])),
    containers: sorted(containers),
    shipments: sorted(shipments),
  };
}

test("a random plant gives the same traces after a round trip, in parts and whole", async () => {
  const { model, history } = await randomPlant(source, 8, 60);
  expect(new Set(history.map(({ step }) => step)).size).toBeGreaterThan(11);
  const names = [...model.lots.keys()];
  const reach = (name) => directions.flatMap((direction) => reachedFrom(model, name, direction));

  // The first arrives in an empty plant, and the others overlap it.
  for (const name of names.filter((each) => reach(each).length > 2).slice(-3)) {
    await imported(copy, await exported(source, name));
    for (const direction of directions) {
      expect(await shapeOf(copy, name, direction)).toEqual(await shapeOf(source, name, direction));
    }
  }
  await imported(copy, await exported(source));
  for (const name of names) {
    for (const direction of directions) {
      const shape = await shapeOf(copy, name, direction);
      expect(shape, `${direction} from ${name}`).toEqual(await shapeOf(source, name, direction));
      expect(shape.lots.map((lot) => JSON.parse(lot)[0]).sort()).toEqual(
        reachedFrom(model, name, direction),
      );
    }
  }
  const [shipped] = model.shipments[0];
  const recalled = async (plant) => {
    const { shipments } = await plant.get(`/api/recall?lot=${shipped}`);
    return sorted(shipments.map(({ lot, customer }) => [lot, customer]));
  };
  expect(await recalled(copy)).toEqual(await recalled(source));
  const totals = (plant) =>
    plant.sql(`
      select name, role, trim_scale(sum(links.quantity)) as total from links join lots on id = lot_id
      where links.reversed_by is null group by name, role order by name, role`);
  expect(await totals(copy)).toEqual(await totals(source));
});

test("names, GTINs, units and quantities survive, and a trace holds no other lot", async () => {
  const odd = 'Crème 100% "A"/1 #𝄞';
  const quantity = "123456789012345678.000000000001";
  await source.apply("unit.define", {
    code: "sack",
    name: "Sack",
    dimension: "mass",
    factor: "25",
  });
  await source.apply("material.define", { code: "salt", unit: "sack" });
  await source.apply("material.define", { code: "brine", unit: "L" });
  await source.apply("barcode.define-gtin", { gtin: "09506000134352", material: "brine" });
  await source.apply("lot.receive", { name: odd, material: "salt", quantity: "9", number: "0099" });
  await source.apply("lot.receive", { name: "Other", material: "salt", quantity: "9" });
  await source.apply("run.record", {
    inputs: [{ lot: odd, quantity: "2.5" }],
    outputs: [{ name: "BR-1", material: "brine", quantity }],
  });
  const text = await exported(source, "BR-1");
  expect(text).toContain(
    `{"epcClass":"https://id.gs1.org/01/09506000134352/10/BR-1","quantity":${quantity},"uom":"LTR"}`,
  );
  expect(text).not.toContain("Other");
  await imported(copy, text);
  expect(await traceOf(copy, "BR-1", "backward")).toMatchObject({
    lots: [{ name: odd, number: "0099", material: "salt" }],
    links: [
      { lot: odd, quantity: "2.5", unit: "sack" },
      { lot: "BR-1", quantity, unit: "L" },
    ],
  });
});

test("another plant's lot of the same name stays another lot", async () => {
  for (const plant of [source, copy]) {
    await plant.apply("material.define", { code: "oil", unit: "L" });
    await plant.apply("lot.receive", { name: "O1", material: "oil", quantity: "9" });
  }
  await source.apply("lot.split", { lot: "O1", into: [{ name: "O2", quantity: "1" }] });
  const { notes } = await imported(copy, await exported(source, "O2"));
  expect(notes).toEqual([expect.stringContaining("another lot here has this lot’s name")]);
  expect(await reached(copy, "O2", "backward")).toEqual([expect.stringMatching(/^O1~\w{8}$/)]);
  expect(await reached(copy, "O1", "forward")).toEqual([]);
});

test("an input does not reach an output that closed before its use began", async () => {
  const [early, late, closed, open] = ["Early", "Late", "Closed", "Open"];
  for (const name of [early, late]) {
    await source.apply("lot.receive", { name, material: "oil", quantity: "9" });
  }
  await source.apply("run.record", {
    inputs: [early, late].map((lot) => ({ lot, quantity: "1" })),
    outputs: [closed, open].map((name) => ({ name, material: "oil", quantity: "1" })),
  });
  // As a run leaves them that switches its output, and then its input.
  await source.tamper(
    `update links set boundary_seq = links.command_seq + array_position($1, name)
    from lots where id = lot_id and name = any($1)`,
    [[closed, late]],
  );
  await imported(copy, await exported(source, early, late));
  expect(await reached(copy, closed, "backward")).toEqual([early]);
  expect(await reached(copy, open, "backward")).toEqual([early, late]);
});
