import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { z } from "zod";
import { consoleActor } from "@/lib/kernel/actor";
import { refusal } from "@/lib/kernel/errors";
import { features } from "@/lib/server/features";
import { command, testPlant } from "@/lib/testing/plant";
import { defineCommand } from "./define";
import { defineExtension } from "./extension";
import { execute, refuseIfAny } from "./steps";

const sql = (name, text) => ({ name, text });
const olga = { ...consoleActor, id: randomUUID(), name: "Olga" };

const write = defineCommand({
  type: "note.write",
  right: null,
  input: z.object({ text: z.string() }),
  parameters: { text: "text" },
  bind: (input) => input,
  steps: [
    refuseIfAny(sql("bad", "select :text as code, 'x' as name where :text like 'lot.%'"), [
      "lot.unknown",
      "lot.name-taken",
    ]),
    refuseIfAny(sql("fault", "select where 1 / length(:text) < 0"), "lot.unknown"),
  ],
});
const carry = defineCommand({
  type: "note.carry",
  right: null,
  input: z.object({
    commands: z.any(),
    context: z.any().optional(),
    go: z.boolean().default(true),
  }),
  parameters: { context: "jsonb", go: "boolean" },
  bind: (input) => input,
  steps: [],
  carries: {
    list: async ({ commands }) => commands.map((each) => ({ ...each, author: olga })),
    onlyIf: "go",
    context: "context",
  },
});
const noteEach = defineExtension({
  types: ({ type }) => type.startsWith("note."),
  steps: [
    execute(sql("note", "insert into notes values (:command.id, :command.type, :command.context)")),
  ],
});

let plant;
beforeAll(async () => {
  const migrations = [sql("notes-1", "create table notes (id uuid, type text, context jsonb)")];
  plant = await testPlant({
    features: [...features, { migrations, commands: [write, carry], extensions: [noteEach] }],
  });
});
afterAll(() => plant.close());

const note = (text) => command("note.write", { text });
const carrier = (commands, rest) => command("note.carry", { commands, ...rest });
const written = (...commands) =>
  plant.sql(
    `select notes.type, notes.context, actor_name as author,
       (select id from commands carrier where carrier.seq = own.carried_by) as carrier
     from notes left join commands own using (id) where id = any($1) order by seq`,
    [commands.map(({ id }) => id)],
  );
const push = (...commands) =>
  plant.plant.engine.submit(commands, { actor: olga, keepRefused: true });
const states = async (...commands) => (await push(...commands)).map(({ status }) => status);

test("carried commands run under their own ids and authors, and inherit the context", async () => {
  const leaf = note("a");
  const inner = carrier([leaf], { context: { deviation: true } });
  const outer = carrier([inner], { context: { request: "r" } });
  const [result] = await plant.submit([outer]);
  expect(result.output).toMatchObject({ carried: [{ output: { carried: [{ id: leaf.id }] } }] });
  expect(await written(outer, inner, leaf)).toEqual([
    { type: "note.carry", context: null, author: "admin", carrier: null },
    { type: "note.carry", context: { request: "r" }, author: "Olga", carrier: outer.id },
    {
      type: "note.write",
      context: { request: "r", deviation: true },
      author: "Olga",
      carrier: inner.id,
    },
  ]);
  expect((await plant.submit([carrier([leaf])]))[0].error.code).toBe("command.id-reused");
});

test("one refusal undoes the carrier and all that it carries, and spares the rest of the batch", async () => {
  const [good, bad, other] = [note("a"), note("lot.unknown"), note("b")];
  const outer = carrier([good, carrier([bad])]);
  const outcomes = await plant.plant.engine.submit([outer, other], { actor: olga });
  expect(outcomes).toMatchObject([
    { status: "refused", refusal: { code: "lot.unknown", carried: bad.id } },
    { status: "applied" },
  ]);
  expect(await written(outer, good, bad)).toEqual([]);
  expect(await states(good)).toEqual(["applied"]);
});

test("a carrier whose condition is false runs nothing else", async () => {
  const leaf = note("a");
  expect(await states(carrier([leaf], { go: false }))).toEqual(["applied"]);
  expect(await written(leaf)).toEqual([]);
});

test("only the listed refusals are waived, and they stay on record", async () => {
  const context = { waive: ["lot.unknown"] };
  const waived = note("lot.unknown");
  const results = await plant.submit([
    carrier([waived], { context }),
    carrier([note("lot.name-taken")], { context }),
  ]);
  expect(results.map(({ status }) => status)).toEqual(["applied", "refused"]);
  expect(await plant.sql("select waived from commands where id = $1", [waived.id])).toEqual([
    { waived: [{ code: "lot.unknown", total: 1, rows: [{ name: "x" }] }] },
  ]);
});

test("a preset refusal goes to review with its proof and flags, which outlive a later run", async () => {
  const work = { ...note("a"), proof: { key: "k" }, flags: ["late"] };
  const stored = (table) => plant.sql(`select proof, flags from ${table} where id = $1`, [work.id]);
  expect(await states({ ...work, refusal: refusal("forbidden") })).toEqual(["in-review"]);
  expect(await states(work)).toEqual(["in-review"]);
  expect(await stored("review_items")).toEqual([{ proof: { key: "k" }, flags: ["late"] }]);
  expect(await states({ ...work, resumes: true })).toEqual(["applied"]);
  expect(await states({ ...work, resumes: true })).toEqual(["applied"]);
  expect(await written(work)).toHaveLength(1);
  expect(await stored("commands")).toEqual([{ proof: { key: "k" }, flags: ["late"] }]);
});

test("a correction closes its item once, and one that fails takes its place", async () => {
  const original = note("lot.unknown");
  const correction = (of, text, rest) => ({ ...note(text), replaces: of.id, ...rest });
  const failing = correction(original, "lot.name-taken");
  await push(original);
  expect(await push(correction(original, "a", { author: consoleActor }))).toMatchObject([
    { status: "in-review", refusal: { code: "command.nothing-to-replace" } },
  ]);
  expect(await states(failing)).toEqual(["in-review"]);
  expect(await push(correction(failing, "a"), correction(failing, "b"))).toMatchObject([
    { status: "applied" },
    { status: "in-review", refusal: { code: "command.already-resolved" } },
  ]);
  expect(await states(original, failing)).toEqual(["replaced", "replaced"]);
});

test("a tablet's command that breaks a statement goes to review, and the rest of its batch applies", async () => {
  const outcomes = await push(note("a"), note(""), carrier([note("")]), note("b"));
  expect(outcomes.map(({ status, refusal }) => refusal?.code ?? status)).toEqual([
    "applied",
    "command.failed",
    "command.failed",
    "applied",
  ]);
  await expect(plant.plant.engine.submit([note("")], { actor: olga })).rejects.toThrow("by zero");
});
