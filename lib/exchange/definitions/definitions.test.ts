import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { consoleActor } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import { loadSamplePlant } from "@/lib/server/sample/load";
import { testPlant } from "@/lib/testing/plant";
import { signRequest } from "@/lib/testing/signing";
import { sections } from "./sections";
import { appliedCommands, exported, imported } from "./testing/files";
import { moreSetUp, picture } from "./testing/set-up";

let source, target, file, cook;

const load = (lists, job) => imported(target, "set-up.json", JSON.stringify(lists), job);
const recordOf = (section, code) =>
  JSON.parse(file)[section].findLast((each) => each.code === code);
const actorWith = (...rights) => ({ ...consoleActor, rights });

beforeAll(async () => {
  [source, target] = await Promise.all([testPlant(), testPlant()]);
  await loadSamplePlant(source.plant);
  cook = await source.person("cook", "operator");
  const upload = await fetch(`${source.url}/api/instructions/pictures`, {
    method: "POST",
    headers: source.credentials,
    body: picture,
  });
  const { picture: sha256 } = await upload.json();
  for (const [type, input] of moreSetUp({ personId: cook.id, sha256 })) {
    await source.apply(type, input);
  }
  file = await exported(source, "definitions");
}, 120_000);
afterAll(() => Promise.all([source.close(), target.close()]));

describe("the sample plant's definitions", () => {
  test("fill every section, and hold nothing about accounts", async () => {
    const lists = JSON.parse(file);
    expect(Object.keys(lists)).toEqual([
      "lotline",
      "formatVersion",
      ...sections.map(({ name }) => name),
    ]);
    expect(lists.materials).toContainEqual({
      code: "PECTIN",
      name: "Pectin",
      unit: "kg",
      shelfLifeDays: 540,
    });
    const accounts = await source.sql("select id, secret_hash from accounts");
    const secrets = accounts.flatMap(({ id, secret_hash }) => [id, secret_hash ?? id]);
    expect([...secrets, cook.password].filter((secret) => file.includes(secret))).toEqual([]);
  });

  test("are previewed without a trace, then make an empty plant the same", async () => {
    const before = await appliedCommands(target);
    const preview = await imported(target, "a.json", file, { dryRun: true });
    expect(preview.faults).toEqual([]);
    expect(await appliedCommands(target)).toBe(before);

    const result = await imported(target, "a.json", file);
    expect(result).toMatchObject({ saved: true, counts: preview.counts, changes: preview.changes });
    expect(result.counts).toMatchObject({ materials: [17, 0, 0], bills: [3, 1, 0] });
    expect(await exported(target, "definitions")).toBe(file);

    // The export could leave the same thing out both times, so the tables are compared too.
    const tables = `units materials equipment operations step_templates workflows workflow_steps
      bills instructions operation_instructions properties state_machines material_machines gtins
      barcode_setup label_types label_templates label_printers roles signature_scenarios
      signature_guards work_messages site_time_zones storage_modes numbering_rules security_settings`;
    for (const table of tables.split(/\s+/)) {
      const rows = `select to_jsonb(each) - '{stamp,command_seq,next_blend,counter_id,first_saved_at}'::text[] as row
        from ${table} each order by 1`;
      expect(await target.sql(rows), table).toEqual(await source.sql(rows));
    }
    expect(await target.sql("select from signatures union all select from lots")).toEqual([]);
  });

  test("change nothing the second time, in either plant or format", async () => {
    const current = await exported(source, "definitions", { format: "current" });
    expect(JSON.parse(current).bills.map(({ code, revision }) => [code, revision])).toEqual([
      ["CASE-APR", undefined],
      ["Z", undefined],
      ["A", undefined],
    ]);
    for (const plant of [source, target]) {
      const before = await appliedCommands(plant);
      for (const text of [file, current, Buffer.from(`\uFEFF${file}`, "utf16le")]) {
        expect(await imported(plant, "a.json", text)).toMatchObject({ saved: true, changes: [] });
      }
      expect(await appliedCommands(plant)).toBe(before);
    }
  });
});

test("a record is matched whatever its case, and keeps the fields that are left out", async () => {
  const result = await load({ materials: [{ code: "pectin", name: "Apple pectin" }] });
  expect(result.changes).toMatchObject([
    { action: "change", row: 1, fields: [{ field: "name", from: "Pectin", to: "Apple pectin" }] },
  ]);
  expect(
    await target.sql("select name, shelf_life_days from materials where code = 'PECTIN'"),
  ).toEqual([{ name: "Apple pectin", shelf_life_days: 540 }]);
});

test("a file saved in Windows-1252 reads like one in UTF-8", async () => {
  const text = JSON.stringify({ materials: [{ code: "CAFÉ", unit: "kg" }] });
  await imported(target, "a.json", Buffer.from(text, "latin1"));
  expect((await imported(target, "a.json", text)).counts).toEqual({ materials: [0, 0, 1] });
});

test("a group keeps this plant's members", async () => {
  const groups = [{ name: "Office", roles: ["quality"], members: [] }];
  await imported(source, "a.json", JSON.stringify({ groups }));
  expect(await source.sql("select roles, members from role_groups")).toEqual([
    { roles: ["quality"], members: [cook.id] },
  ]);
});

test("a saved revision is locked, and the next one is added once", async () => {
  const mix = { ...recordOf("operations", "MIX-APR"), name: "Stir" };
  const faultOf = async (revision) => (await load({ operations: [{ ...mix, revision }] })).faults;
  expect(await faultOf(1)).toEqual([
    expect.stringContaining(
      "set-up.json, operations, row 1: Revision 1 of MIX-APR is locked, and the file’s differs in name.",
    ),
  ]);
  expect(await faultOf(3)).toEqual([expect.stringContaining("the next one here is 2")]);
  expect(await faultOf("2")).toEqual([expect.stringContaining("a whole number")]);
  expect([await faultOf(2), await faultOf(2), await faultOf(undefined)]).toEqual([[], [], []]);
  expect(
    await target.sql("select name from operations where code = 'MIX-APR' order by version"),
  ).toEqual([{ name: "Mix apricot jam" }, { name: "Stir" }]);
});

test("a revision typed by hand, without its defaults, is also saved only once", async () => {
  const slots = [{ name: "In", role: "input", material: "sugar", quantity: "1.50" }];
  const operations = [
    { code: "SIFT", name: "Sift", equipment: ["group/north/kitchen/pan"], slots },
  ];
  expect((await load({ operations })).counts).toEqual({ operations: [1, 0, 0] });
  expect((await load({ operations })).counts).toEqual({ operations: [0, 0, 1] });
});

test("every error is listed by row, and nothing is saved", async () => {
  const before = await appliedCommands(target);
  const { saved, faults } = await load({
    units: [{ code: "kg", factor: "2" }],
    materials: [
      { code: "FINE", unit: "kg" },
      { code: "ODD", unit: "stone" },
      { code: "fine", unit: "kg" },
      { code: "TYPO", unit: "kg", shelflife: 3 },
      7,
      { code: "SUGAR", name: null },
    ],
    pictures: [{ sha256: "0".repeat(64), content: picture.toString("base64") }],
    recipes: [],
  });
  expect(saved).toBe(false);
  expect(faults).toEqual(
    [
      /materials, row 5: This is not a record/,
      /no section “recipes”/,
      /materials, row 3: fine is given twice/,
      /pictures, row 1: .* does not match/,
      /units, row 1: kg: /,
      /materials, row 2: ODD: .*stone/,
      /materials, row 4: TYPO: .*shelflife/,
      /materials, row 6: SUGAR: .*must not be null/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  expect(await appliedCommands(target)).toBe(before);
});

test("each section takes the right of its own command, going out and coming in", async () => {
  const actor = actorWith("plant.define");
  const lists = JSON.parse(await exported(target, "definitions", {}, actor));
  expect(lists.omitted).toContain("roles");
  expect(lists.roles).toBeUndefined();
  expect((await load(lists, { actor })).notes).toEqual([expect.stringContaining("roles, groups")]);

  const result = await load({ roles: [{ name: "Planner", rights: ["people.manage"] }] }, { actor });
  expect(result).toMatchObject({ changes: [], faults: [expect.stringContaining("people.manage")] });
  await expect(load({ units: [] }, { actor: actorWith() })).rejects.toThrow("forbidden");
});

test("where revisions must be signed, an imported one is a draft until it is", async () => {
  const slots = [{ role: "quality", meaning: "Approved" }];
  await load({
    scenarios: [{ code: "QA", name: "Quality", slots }],
    guards: [{ action: "workflow.define", scenario: "QA" }],
  });
  const workflow = { ...recordOf("workflows", "APRICOT-CASES"), revision: 2, name: "Faster" };
  const broken = { ...workflow, steps: [{ name: "Only", operation: "NONE" }], timers: [] };
  expect((await load({ workflows: [broken] })).faults).toEqual([expect.stringContaining("NONE")]);

  for (const words of ["is kept as a draft", "is already a draft"]) {
    expect((await load({ workflows: [workflow] })).notes).toEqual([expect.stringContaining(words)]);
  }
  const currentName = async () =>
    (await target.sql("select name from workflows where is_current"))[0].name;
  expect(await currentName()).toBe("Apricot jam in cases");
  const requests = await target.sql("select id from signature_requests");
  expect(requests).toHaveLength(1);

  const signed = await signRequest(await target.person("quinn", "quality"), requests[0].id);
  expect(signed.error).toBeNull();
  expect(await currentName()).toBe("Faster");
  expect((await load({ workflows: [workflow] })).counts).toEqual({ workflows: [0, 0, 1] });
});

test.each([
  ['{"lotline": "definitions", "formatVersion": 2}', "definitions.newer"],
  ['{"lotline": "definitions", "units": [', "definitions.not-json"],
  [`{"units": ${"[".repeat(99)}`, "definitions.too-deep"],
  [`{"units": []${" ".repeat(2 ** 25)}}`, "definitions.too-large"],
  [`{"units": [${"{},".repeat(50_000)}{}]}`, "definitions.too-many"],
])("a file that cannot be read is refused by name: %#", async (text, code) => {
  await expect(imported(target, "a.json", text)).rejects.toMatchObject({ code });
});

test("records with any value put anywhere are imported or refused, never a crash", async () => {
  const lists = JSON.parse(file);
  const odd = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom("\0", "\ud800", "", "x".repeat(5_000), 1e21, -1, { toString: 1 }, [null]),
  );
  const spoil = (value, [choice, ...rest], replacement) => {
    const keys = value instanceof Object ? Object.keys(value) : [];
    if (choice === undefined || keys.length === 0) return replacement;
    const key = keys[choice % keys.length];
    const copy = structuredClone(value);
    return Object.assign(copy, { [key]: spoil(value[key], rest, replacement) });
  };
  const damage = fc.tuple(fc.nat(), fc.array(fc.nat(), { minLength: 1, maxLength: 5 }), odd);
  const files = fc.array(damage, { minLength: sections.length, maxLength: sections.length });
  let refused = 0;
  for (const damages of fc.sample(files, { seed: 42, numRuns: 25 })) {
    const spoilt = damages.map(([row, path, replacement], index) => {
      const { name } = sections[index];
      const { revision, ...record } = lists[name][row % lists[name].length];
      return [name, [spoil(record, path, replacement)]];
    });
    const result = await load(Object.fromEntries(spoilt), { dryRun: true }).catch((error) => error);
    if (result instanceof Error) expect(result).toBeInstanceOf(Problem);
    else refused += result.faults.length;
  }
  expect(refused).toBeGreaterThan(300);
});
