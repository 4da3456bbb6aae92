import { afterAll, beforeAll, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";

let plant;
beforeAll(async () => {
  plant = await testPlant();
  await plant.apply("material.define", { code: "salt", unit: "kg" });
});
afterAll(() => plant.close());

const receipt = (name) => ({ name, material: "salt", quantity: "1" });

test("a plant's role grants exactly its rights, and an edit counts at once", async () => {
  await plant.apply("role.define", { name: "Storekeeper", rights: ["lots.receive"] });
  const keeper = await plant.person("keeper", "Storekeeper");
  await keeper.apply("lot.receive", receipt("A"));
  expect((await keeper.request("GET", "/api/lots")).status).toBe(403);
  const pull = await keeper.get("/api/sync/pull?protocol=1");
  expect(pull.changes).toEqual([]);

  await plant.apply("role.define", { name: "storekeeper", rights: ["lots.read"], version: 1 });
  expect((await keeper.refused("lot.receive", receipt("B"))).code).toBe("forbidden");
  expect((await keeper.lot("A")).quantity).toBe("1");
});

test("a group's members hold its roles for as long as they are in it", async () => {
  const inspector = await plant.person("inspector", "quality");
  const group = { name: "Night shift", roles: ["operator"] };
  await plant.apply("group.define", { ...group, members: [inspector.id] });
  expect((await inspector.get("/api/session")).user.roles).toEqual(["operator", "quality"]);
  await inspector.apply("lot.receive", receipt("C"));
  await plant.apply("group.define", { ...group, members: [] });
  expect((await inspector.refused("lot.receive", receipt("D"))).code).toBe("forbidden");
});

test("built-in roles cannot be changed, and an unknown role cannot be given", async () => {
  const edit = await plant.refused("role.define", { name: "Operator", rights: [] });
  expect(edit.message).toContain("built-in role");
  expect((await plant.refused("role.define", { name: "All", rights: ["*"] })).code).toBe(
    "input.invalid",
  );
  const person = { login: "x", name: "X", password: "a long password", roles: ["Wizard"] };
  expect((await plant.refused("person.create", person)).message).toBe("There is no role Wizard.");
});
