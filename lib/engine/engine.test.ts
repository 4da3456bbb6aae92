import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { limits } from "@/lib/kernel/limits";
import { features } from "@/lib/server/features";
import { holdTransaction, untilBlocked } from "@/lib/testing/locks";
import { command, testPlant } from "@/lib/testing/plant";
import { compile } from "./compiler/compile";
import { defineCommand } from "./define";
import { defineExtension } from "./extension";
import { constant, execute, fetchOne, makeIds, makeSequence, refuseIfAny } from "./steps";
import { rows } from "./values";

const sql = (name, text) => ({ name, text });
const note = (label, options = {}) =>
  execute(
    sql(label, "insert into notes (id, text, at) values (:command.id, :label, :command.time)"),
    {
      with: { label: constant(label) },
      ...options,
    },
  );

const writeNotes = defineCommand({
  type: "note.write",
  right: "notes.write",
  input: z.strictObject({ texts: z.array(z.string()), divisor: z.int().default(1) }),
  parameters: { texts: rows({ text: "text" }), divisor: "integer", label: "text" },
  bind: ({ texts, divisor }) => ({
    texts: texts.map((text) => ({ text })),
    divisor,
    label: "outer",
  }),
  steps: [
    note("timers", { phase: "timers" }),
    makeIds("ids", "texts"),
    makeSequence("counts", { start: 10, end: 4, step: -3 }),
    note("before the check"),
    refuseIfAny(
      sql("bad", "select text as name from :texts t where text like 'bad%'"),
      "lot.unknown",
    ),
    execute(
      sql(
        "insert",
        `insert into notes (id, text, at)
         select id, text, :command.time from unnest(:ids.id, :texts.text) as t(id, text)`,
      ),
    ),
    fetchOne("result", sql("divide", "select 1 / :divisor as one, :label as label"), {
      one: "numeric",
      label: "text",
    }),
  ],
  output: { counts: "counts.value", label: "result.label", one: "result.one" },
});

const lockInOrder = defineCommand({
  type: "note.lock",
  right: "notes.write",
  input: z.array(z.int()),
  parameters: { first: "integer", second: "integer" },
  bind: ([first, second]) => ({ first, second }),
  steps: ["first", "gate", "second"].map((key) =>
    fetchOne(
      `${key}_lock`,
      key === "gate"
        ? sql(key, "select pg_advisory_xact_lock_shared(99)::text as done")
        : sql(key, `select pg_advisory_xact_lock(:${key})::text as done`),
      { done: "text" },
    ),
  ),
});

const notes = {
  migrations: [sql("notes-1", "create table notes (n serial, id uuid, text text, at timestamptz)")],
  commands: [writeNotes, lockInOrder],
  extensions: [
    defineExtension({
      types: ["note.write"],
      input: { signed: z.boolean().optional() },
      parameters: { signed: "boolean" },
      bind: ({ signed }) => ({ signed }),
      steps: [note("signatures", { phase: "signatures", onlyIf: "signed" })],
    }),
  ],
};

let plant;
beforeAll(async () => {
  plant = await testPlant({ features: [...features, notes] });
  await plant.apply("material.define", { code: "flour", unit: "kg" });
});
afterAll(() => plant.close());

const written = async () => {
  const all = await plant.sql(
    "with gone as (delete from notes returning *) select *, at::text from gone order by n",
  );
  return { texts: all.map(({ text }) => text), all };
};
const receipt = (name) => ({ name, material: "flour", quantity: "20" });
const consume = (lot) => ({ inputs: [{ lot, quantity: "5" }], outputs: [] });

describe("steps", () => {
  test("run in phase order, share values and one timestamp, and keep text as text", async () => {
    const texts = [
      "'); drop table notes; --",
      'a "quoted" \\ {list}, :command.id',
      "NULL",
      "$command$",
    ];
    const output = await plant.apply("note.write", { texts, signed: true });
    expect(output).toEqual({ counts: [10, 7, 4], label: "outer", one: "1" });
    const { texts: stored, all } = await written();
    expect(stored).toEqual(["before the check", ...texts, "signatures", "timers"]);
    expect(new Set(all.map(({ at }) => at)).size).toBe(1);
    expect(new Set(all.slice(1, 5).map(({ id }) => id)).size).toBe(4);
  });

  test("a refusal undoes earlier steps, and gives the first 20 rows with the total", async () => {
    const texts = Array.from({ length: 300 }, (_, index) => `bad ${index}`);
    const { code, message, details } = await plant.refused("note.write", { texts });
    expect(code).toBe("lot.unknown");
    expect(details.total).toBe(300);
    expect(details.rows).toEqual(texts.slice(0, 20).map((name) => ({ name })));
    expect(message).toMatch(/^There is no lot bad 0\..* And 280 more\.$/);
    expect((await written()).texts).toEqual([]);
  });

  test("a name that nothing provides fails at start-up, naming the command", () => {
    const broken = {
      ...writeNotes,
      steps: [execute(sql("x", "delete from notes where n = :nope"))],
    };
    expect(() => compile({ commands: [broken], locks: [], routines: [] })).toThrow(
      'In the command note.write@1: nothing provides "nope"',
    );
  });
});

describe("ids", () => {
  test("a resend while the first is still running consumes once, with the same answer", async () => {
    await plant.apply("lot.receive", receipt("A"));
    const release = await holdTransaction(plant, "select from lots where name = 'A' for update");
    const id = randomUUID();
    const sendings = [1, 2].map(() => plant.send("run.record", consume("A"), id));
    await untilBlocked(plant, 2);
    await release();

    const [first, second] = await Promise.all(sendings);
    expect(first.status).toBe("applied");
    expect(second).toEqual(first);
    expect(await plant.send("run.record", consume("A"), id)).toEqual(first);
    expect((await plant.lot("A")).quantity).toBe("15");
  });

  test("a refusal is the id's answer for good, and the same id twice in a batch applies once", async () => {
    const early = command("run.record", consume("B"));
    const twice = command("run.record", consume("B"));
    const results = await plant.submit([
      early,
      command("lot.receive", receipt("B")),
      early,
      twice,
      twice,
    ]);
    expect(results.map(({ status }) => status)).toEqual([
      "refused",
      "applied",
      "refused",
      "applied",
      "applied",
    ]);
    expect((await plant.submit([early]))[0]).toEqual(results[0]);
    expect((await plant.lot("B")).quantity).toBe("15");
  });

  test("other content or another sender is refused, but another key order is the same", async () => {
    const id = randomUUID();
    await plant.apply("lot.receive", receipt("C"), id);
    await plant.apply(
      "lot.receive",
      { quantity: "20", material: "flour", name: "C" },
      id.toUpperCase(),
    );
    expect((await plant.refused("lot.receive", receipt("D"), id)).code).toBe("command.id-reused");
    const other = await plant.as("operator");
    expect((await other.refused("lot.receive", receipt("C"), id)).code).toBe("command.id-reused");
  });
});

describe("batches", () => {
  test("when an atomic batch fails, the others are aborted and their ids stay unused", async () => {
    const [before, after] = ["E", "F"].map((name) => command("lot.receive", receipt(name)));
    const results = await plant.submit([before, command("run.record", consume("?")), after], {
      atomic: true,
    });
    expect(results.map(({ error }) => error.code)).toEqual([
      "batch.aborted",
      "lot.unknown",
      "batch.aborted",
    ]);
    expect(await plant.lot("E")).toBeUndefined();
    const again = await plant.submit([before, after], { atomic: true });
    expect(again.map(({ status }) => status)).toEqual(["applied", "applied"]);
  });

  test("an atomic batch longer than one transaction's usual share still fails as a whole", async () => {
    const receipts = Array.from({ length: 120 }, (_, n) =>
      command("lot.receive", receipt(`ALL${n}`)),
    );
    await plant.submit([...receipts, command("run.record", consume("?"))], { atomic: true });
    expect(await plant.lot("ALL0")).toBeUndefined();
    await plant.submit(receipts, { atomic: true });
    expect((await plant.lot("ALL119")).quantity).toBe("20");
  });

  test("a long batch keeps its order across transactions, each with an audit entry", async () => {
    const batch = Array.from({ length: 120 }, (_, n) =>
      n % 2 === 0
        ? command("lot.receive", receipt(`L${n}`))
        : command("run.record", consume(`L${n - 1}`)),
    );
    const ids = batch.map(({ id }) => id);
    const results = await plant.submit(batch);
    expect(results.map(({ id, status }) => [id, status])).toEqual(ids.map((id) => [id, "applied"]));
    const audit = await plant.sql(
      "select id, stamp from commands where id = any($1) order by seq",
      [ids],
    );
    expect(audit.map(({ id }) => id)).toEqual(ids);
    expect(new Set(audit.map(({ stamp }) => stamp)).size).toBe(3);
  });

  test("an undeclared error aborts the transaction and is nobody's answer", async () => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    const innocent = command("lot.receive", receipt("G"));
    const commands = [innocent, command("note.write", { texts: [], divisor: 0 })];
    const { status, body } = await plant.request("POST", "/api/commands", { commands });
    logged.mockRestore();
    expect([status, body.error.code]).toEqual([500, "internal"]);
    expect(
      await plant.sql("select from commands where id = any($1)", [commands.map(({ id }) => id)]),
    ).toEqual([]);
    expect((await plant.submit([innocent]))[0].status).toBe("applied");
  });

  test("a lost connection is answered 503, and the resend applies once", async () => {
    await plant.apply("lot.receive", receipt("H"));
    const release = await holdTransaction(plant, "select from lots where name = 'H' for update");
    const commands = [command("run.record", consume("H"))];
    const sending = plant.request("POST", "/api/commands", { commands });
    await untilBlocked(plant, 1);
    await plant.sql(`select pg_terminate_backend(pid) from pg_stat_activity
      where datname = current_database() and wait_event_type = 'Lock'`);
    expect((await sending).status).toBe(503);
    await release();
    await plant.submit(commands);
    expect((await plant.lot("H")).quantity).toBe("15");
  });

  test("a deadlock is retried, and neither sender sees it", async () => {
    const openGate = await holdTransaction(plant, "select pg_advisory_xact_lock(99)");
    const crossing = [plant.send("note.lock", [1, 2]), plant.send("note.lock", [2, 1])];
    await untilBlocked(plant, 2);
    await openGate();
    expect((await Promise.all(crossing)).map(({ status }) => status)).toEqual([
      "applied",
      "applied",
    ]);
  });

  test("functions that another server dropped are installed again", async () => {
    const [{ entry }] = await plant.sql(`
      select oid::regprocedure::text as entry from pg_proc
      where pronamespace = 'fn'::regnamespace and proname like 'execute\\_%'`);
    await plant.sql(`drop function ${entry}`);
    await plant.apply("lot.receive", receipt("I"));
  });
});

describe("bad requests", () => {
  test("each bad command is refused by itself", async () => {
    const quality = await plant.as("quality");
    const results = await quality.submit([
      command("lot.teleport", {}),
      command("lot.receive", receipt("J")),
      command("session.open", { token: "chosen" }),
      { id: randomUUID(), type: "lot\u0000\ud800", input: { "\u0000": "\udc00\\u0000" } },
    ]);
    expect(results.map(({ error }) => error.code)).toEqual([
      "command.unknown-type",
      "forbidden",
      "command.unknown-type",
      "command.unknown-type",
    ]);
    const missing = await plant.refused("lot.receive", { name: "J" });
    expect(missing.message).toBe("material: is required. quantity: is required.");
  });

  const many = (count) => Array.from({ length: count }, () => command("x.y", {}));
  test.each([
    ["{", 400, "not valid JSON"],
    ["", 400, "not valid JSON"],
    [{ commands: {} }, 400, "commands: "],
    [{ commands: [{ id: "1", type: "lot.receive" }] }, 400, "commands[0].id: expected a UUID"],
    [{ commands: many(limits.commandsPerRequest + 1) }, 400, "limit of 5000"],
    [{ commands: many(1_001), atomic: true }, 400, "at most 1000"],
    ["[".repeat(100_000), 400, "limit of 32 levels"],
  ])("a malformed envelope (%#) names the cause", async (body, status, words) => {
    const reply = await plant.request("POST", "/api/commands", body);
    expect(reply.status).toBe(status);
    expect(reply.body.error.message).toContain(words);
  });

  test("a body past the limit is refused, naming the limit", async () => {
    const reply = await plant.request("POST", "/api/commands", " ".repeat(limits.requestBytes + 1));
    expect([reply.status, reply.body.error.details]).toEqual([413, { limit: limits.requestBytes }]);
  });
});
