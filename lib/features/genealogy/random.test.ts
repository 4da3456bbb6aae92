import { afterAll, beforeAll, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";
import { reachedFrom } from "@/lib/testing/plant-model";
import { randomPlant } from "@/lib/testing/random-plant";
import { directions } from "./schemas";

let plant;
beforeAll(async () => {
  plant = await testPlant();
});
afterAll(() => plant.close());

async function expectTraces(model, names, more = "") {
  for (const name of names) {
    for (const direction of directions) {
      const trace = await plant.get(`/api/trace?lot=${name}&direction=${direction}${more}`);
      const reached = reachedFrom(model, name, direction);
      expect(trace.lots.map((lot) => lot.name).sort(), `${direction} from ${name}`).toEqual(
        reached,
      );
      expect(
        trace.shipments.map(({ lot, customer, quantity }) => [lot, customer, +quantity]).sort(),
      ).toEqual(model.shipments.filter(([lot]) => lot === name || reached.includes(lot)).sort());
      for (const lot of [...trace.roots, ...trace.lots].filter((each) => !each.isContainer)) {
        const { inStock, parent } = model.lots.get(lot.name);
        expect(lot).toMatchObject({ quantity: String(inStock), parent });
      }
    }
  }
}

test.each([1, 2])(
  "random plant %i gives the traces of an independent walk, now and as it was halfway",
  async (seed) => {
    const { model, history } = await randomPlant(plant, seed);
    expect(new Set(history.map(({ step }) => step)).size).toBeGreaterThan(11);
    await expectTraces(model, model.lots.keys());

    const middle = history[history.length >> 1];
    const [{ time }] = await plant.sql(
      "select to_json(recorded_at) #>> '{}' as time from commands where id = $1",
      [middle.id],
    );
    await expectTraces(middle.model, middle.model.lots.keys(), `&asOf=${encodeURIComponent(time)}`);
  },
);
