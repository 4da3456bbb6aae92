import { afterAll, beforeAll, expect, test } from "vitest";
import { command, testPlant } from "@/lib/testing/plant";
import { routes } from "./api";
import { rightsTable } from "./testing/rights-table";

let site;
const callers = {};

beforeAll(async () => {
  site = await testPlant();
  await site.apply("role.define", { name: "visitor", rights: [] });
  callers["no login"] = site.anonymous;
  callers["no role"] = await site.as("visitor");
  for (const role of ["operator", "supervisor", "quality", "admin"]) {
    callers[role] = await site.as(role);
  }
});
afterAll(() => site.close());

const expected = (kind) =>
  rightsTable
    .flatMap((row) => (row[kind] ?? []).map((name) => `${name}: ${row.who.join(", ")}`))
    .sort();

/** A caller that gets as far as its input, which is empty, has passed the check of rights. */
async function isLetIn(caller, { method, path }) {
  const response = await fetch(site.url + path.replace(/:\w+/g, "x"), {
    method,
    headers: caller.credentials,
  });
  if (response.ok) return response.body?.cancel().then(() => true) ?? true;
  const { error } = await response.json();
  expect(response.status, `${method} ${path}`).toBeLessThan(500);
  return !["unauthenticated", "forbidden"].includes(error.code);
}

test("every route admits exactly those whom the table of rights names", async () => {
  const found = [];
  for (const route of routes) {
    const admitted = [];
    for (const [name, caller] of Object.entries(callers)) {
      if (await isLetIn(caller, route)) admitted.push(name);
    }
    found.push(`${route.method} ${route.path}: ${admitted.join(", ")}`);
  }
  expect(found.sort()).toEqual(expected("routes"));
});

test("every command admits exactly those whom the table of rights names", async () => {
  const types = [...site.plant.engine.commands.values()];
  const admitted = types.map(() => []);
  for (const [name, caller] of Object.entries(callers)) {
    const commands = types.map(({ type, version }) => ({ ...command(type, "none"), version }));
    const { status, body } = await caller.request("POST", "/api/commands", { commands });
    expect(status).toBe(name === "no login" ? 401 : 200);
    body.results?.forEach(({ error }, index) => {
      expect(["input.invalid", "forbidden", "command.unknown-type"]).toContain(error.code);
      if (error.code === "input.invalid") admitted[index].push(name);
    });
  }
  const found = types.map(({ type }, index) => `${type}: ${admitted[index].join(", ")}`);
  expect([...new Set(found)].sort()).toEqual(expected("commands"));
});
