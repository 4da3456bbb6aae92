import { afterAll, beforeAll, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";

let plant;
const list = (kind, code, more = "") =>
  plant.get(`/api/revisions/${kind}/${encodeURIComponent(code)}${more}`);

/** Each kind's definition, and where its record shows the mark that tells revisions apart. */
const kinds = {
  operation: [(name) => ({ name, equipment: ["Mixer"], slots: [] }), ({ name }) => name],
  workflow: [(name) => ({ name, steps: [{ name: "Mix", operation: "MIX" }] }), ({ name }) => name],
  instruction: [
    (name) => ({ name, sections: [{ title: "Start", items: [{ text: "Look" }] }] }),
    ({ name }) => name,
  ],
  bill: [
    (quantity) => ({ material: "JAM", quantity, lines: [{ material: "SUGAR", quantity: "1" }] }),
    ({ quantity }) => quantity,
  ],
};

beforeAll(async () => {
  plant = await testPlant();
  for (const code of ["JAM", "SUGAR"]) await plant.apply("material.define", { code, unit: "kg" });
  await plant.apply("equipment.define", { path: "Site/Mixer" });
  await plant.apply("operation.define", { code: "MIX", ...kinds.operation[0]("Mix") });
});
afterAll(() => plant.close());

test.each(Object.keys(kinds))("a copied %s names its origin, and one is current", async (kind) => {
  const [content, markOf] = kinds[kind];
  const type = `${kind}.define`;
  const ana = await plant.person(`ana-${kind}`, "admin");
  const began = Date.now();
  await plant.apply(type, { code: "A", ...content("10"), version: 0 });
  await ana.apply(type, { code: "A", ...content("20"), version: 1 });
  const copiedFrom = { code: "a", version: 1 };
  await plant.apply(type, { code: "a", ...content("10"), version: 2, copiedFrom });
  await plant.apply(type, { code: "B/2 %", ...content("10"), version: 0, copiedFrom });

  const origin = { code: "A", version: 1 };
  const { revisions } = await list(kind, "a");
  expect(
    revisions.map((each) => [each.version, each.isCurrent, each.copiedFrom, markOf(each.record)]),
  ).toEqual([
    [3, true, origin, "10"],
    [2, false, null, "20"],
    [1, false, null, "10"],
  ]);
  expect(revisions[1].who).toBe(`Person ana-${kind}`);
  expect(Date.parse(revisions[1].when)).toBeGreaterThanOrEqual(began);
  expect((await list(kind, "B/2 %")).revisions).toMatchObject([{ version: 1, copiedFrom: origin }]);

  const { next } = await list(kind, "A", "?limit=2");
  expect(await list(kind, "A", `?limit=2&cursor=${next}`)).toMatchObject({
    revisions: [{ version: 1 }],
    next: null,
  });

  const missing = { code: "A", ...content("30"), copiedFrom: { code: "A", version: 4 } };
  expect((await plant.refused(type, missing)).message).toBe("A has no version 4 to copy from.");
  expect((await list(kind, "A")).revisions).toHaveLength(3);
});

test("an unknown record is said to be so, and each route checks its caller", async () => {
  const { status, body } = await plant.request("GET", "/api/revisions/bill/NOPE");
  expect([status, body.error.message]).toEqual([404, "There is no bill NOPE."]);
  expect((await plant.anonymous.request("GET", "/api/revisions/bill/A")).status).toBe(401);
  const operator = await plant.as("operator");
  for (const path of ["/api/plant/progress", "/api/plant/people"]) {
    expect((await operator.request("GET", path)).status).toBe(403);
  }
});
