import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { fold } from "@/lib/kernel/names";
import { convert } from "@/lib/kernel/units";
import { testPlant } from "@/lib/testing/plant";

let plant;
let units;
beforeAll(async () => {
  plant = await testPlant();
  units = Object.fromEntries(
    (await plant.sql("select * from units")).map((unit) => [unit.code, unit]),
  );
});
afterAll(() => plant.close());

async function bothWays(quantity, from, to) {
  const [row] = await plant.sql("select fn.convert_between($1, $2, $3) as value", [
    quantity,
    from,
    to,
  ]);
  expect(convert(quantity, units[from], units[to])).toBe(row.value);
  return row.value;
}

test.each([
  ["1", "lb", "kg", "0.45359237"],
  ["16", "oz", "lb", "1"],
  ["1", "kg", "lb", "2.204622621849"],
  ["100", "°C", "°F", "212"],
  ["0", "°F", "°C", "-17.777777777778"],
  ["0.0000000005", "g", "kg", "0"],
  ["0.0000000015", "g", "kg", "0.000000000002"],
  ["0.0000000025", "g", "kg", "0.000000000002"],
  ["1", "kg", "L", null],
])("%s %s in %s is %s, on tablet and server", async (quantity, from, to, expected) => {
  expect(await bothWays(quantity, from, to)).toBe(expected);
});

test("any mass converts to the nearest 12 decimals of the exact ratio", async () => {
  // The international pound is 453.59237 g exactly, and has 16 ounces.
  const nanograms = {
    t: 10n ** 15n,
    kg: 10n ** 12n,
    mg: 10n ** 6n,
    lb: 453_592_370_000n,
    oz: 28_349_523_125n,
  };
  const unit = fc.constantFrom(...Object.keys(nanograms));
  const property = fc.asyncProperty(
    fc.bigInt(0n, 10n ** 29n),
    unit,
    unit,
    async (scaled, from, to) => {
      const digits = scaled.toString().padStart(13, "0");
      const result = await bothWays(`${digits.slice(0, -12)}.${digits.slice(-12)}`, from, to);
      const [whole, fraction = ""] = result.split(".");
      const error =
        BigInt(whole + fraction.padEnd(12, "0")) * nanograms[to] - scaled * nanograms[from];
      expect(2n * (error < 0n ? -error : error)).toBeLessThanOrEqual(nanograms[to]);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a plant adds a unit, and no unit's conversion can change", async () => {
  const sack = { code: "sack", name: "Sack", dimension: "mass", factor: "25" };
  await plant.apply("unit.define", sack);
  await plant.apply("material.define", { code: "salt", unit: "kg" });
  const received = await plant.apply("lot.receive", {
    name: "S",
    material: "salt",
    quantity: "3",
    unit: "sack",
  });
  expect(received).toMatchObject({ quantity: "75", unit: "kg" });

  await plant.apply("unit.define", { code: "kg", name: "Kilo", dimension: "mass", factor: "1" });
  expect((await plant.refused("unit.define", { ...sack, factor: "20" })).code).toBe("unit.fixed");
  expect((await plant.refused("material.define", { code: "SALT", unit: "g" })).code).toBe(
    "material.unit-in-use",
  );
});

test("an edit of a stale version is refused, and the audit entry holds old and new", async () => {
  await plant.apply("material.define", { code: "oil", unit: "L", version: 0 });
  await plant.apply("material.define", { code: "oil", unit: "L", name: "Olive oil", version: 1 });
  const stale = await plant.refused("material.define", {
    code: "oil",
    unit: "L",
    name: "X",
    version: 1,
  });
  expect(stale.code).toBe("record.changed");
  expect(stale.details.rows[0].current.name).toBe("Olive oil");

  const [{ changes }] = await plant.sql(
    "select changes from commands where input ->> 'name' = 'Olive oil'",
  );
  expect(changes).toMatchObject([
    { record: "material", old: { name: "oil" }, new: { name: "Olive oil" } },
  ]);
});

test("tablet and server agree on which names are the same", async () => {
  const names = ["Lot-A7", "ÉCLAIR", "STRAßE", "ΟΔΟΣ", "İI", "ПАРТИЯ 7", "批次A"];
  const folded = await plant.sql("select fold(name) from unnest($1::text[]) name", [names]);
  expect(folded.map((row) => row.fold)).toEqual(names.map(fold));
  expect(fold("E\u0301CLAIR")).toBe("éclair");
});
