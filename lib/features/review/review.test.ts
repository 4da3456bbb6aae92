import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { command } from "@/lib/testing/plant";
import { floor } from "./testing/floor";
import { unsettledWork } from "./unsettled";

let plant, flour;
beforeAll(async () => {
  plant = await floor();
  flour = await plant.receive("F1", "10");
});
afterAll(() => plant.close());

test("every item is listed once, whatever its input holds", async () => {
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom("F1", "1.5", flour.id, { id: flour.id }, "x".repeat(9000)),
  );
  const fields = (names, each) => fc.dictionary(fc.constantFrom(...names), each);
  const line = fields(["id", "lot", "name", "slot", "quantity", "unit", "serials", "ids"], value);
  const input = fields(
    "run operation version equipment lot lots name inputs outputs parent children into".split(" "),
    fc.oneof(value, line, fc.array(line, { maxLength: 3 })),
  );
  const type = fc.constantFrom("lot.receive", "run.begin", "lot.hold", "no.such");
  const commands = fc
    .sample(fc.tuple(type, fc.oneof(value, input, input)), { seed: 14, numRuns: 150 })
    .map(([type, input]) => command(type, input));
  await plant.tablet()(...commands);
  await plant.settle();

  const listed = new Set();
  for (let query = ""; query !== undefined;) {
    const { items, next } = await plant.get(`/api/review-items?limit=50${query}`);
    for (const { id, dependants } of items) {
      expect(listed.has(id)).toBe(false);
      for (const each of [{ id }, ...dependants]) listed.add(each.id);
    }
    query = next ? `&cursor=${next}` : undefined;
  }
  expect(listed).toEqual(new Set(commands.map(({ id }) => id)));
  expect(await unsettledWork(plant.plant.database)).toHaveLength(150);
});

test.each(["", "/decided"])("supervisors and quality read /api/review-items%s", async (list) => {
  const readers = [plant.supervisor, await plant.as("quality"), plant.operator, plant.anonymous];
  const replies = await Promise.all(
    readers.map((each) => each.request("GET", `/api/review-items${list}`)),
  );
  expect(replies.map(({ status }) => status)).toEqual([200, 200, 403, 401]);
});
