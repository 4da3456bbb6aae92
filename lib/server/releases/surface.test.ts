import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Command } from "commander";
import { buildSchema, findBreakingChanges } from "graphql";
import { expect, test } from "vitest";
import { z } from "zod";
import { graphqlSdl } from "@/lib/exchange/graphql/sdl";
import { addInput, addSubcommand, breaches, emptySurface, presentSurface } from "./testing/surface";

const isRecording = process.env.LOTLINE_RECORD === "surface";

/** Recording only adds: it writes nothing once a part of the record is gone. */
function checkRecord(name, present, breachesOf) {
  const file = path.join(import.meta.dirname, name);
  if (!isRecording || existsSync(file)) {
    const recorded = readFileSync(file, "utf8").replaceAll("\r", "");
    expect(breachesOf(recorded), "Programs may rely on these").toEqual([]);
  }
  if (isRecording) writeFileSync(file, present);
}

test("every recorded route, command, field, page, subcommand, flag and export is still there", async () => {
  const surface = await presentSurface();
  const samples = [
    "route GET /api/trace query.direction = forward",
    "command lot.split@1 into[].quantity",
    "subcommand token --role = admin",
    "subcommand restore LOTLINE_DATA",
    "export lotline defineCommand",
    "export lotline CommandSpec",
    "export lotline/client createClient",
    "page /backups",
  ];
  expect(samples.filter((line) => !surface.lines.has(line))).toEqual([]);
  checkRecord("surface.txt", `${[...surface.lines].sort().join("\n")}\n`, (recorded) =>
    breaches(recorded.trim().split("\n"), surface),
  );
});

test("every query that fits the recorded GraphQL schema still fits", () => {
  const present = graphqlSdl();
  checkRecord("graphql.txt", present, (recorded) =>
    findBreakingChanges(buildSchema(recorded), buildSchema(present)),
  );
});

test("a lost or newly required part is a breach, and an optional new one is not", () => {
  function surfaceOf(shape, flag) {
    const surface = emptySurface();
    addInput(surface, "command a.b@1", z.object(shape));
    addSubcommand(surface, new Command("x").option(flag));
    return surface;
  }
  const old = { kind: z.enum(["p", "q"]), note: z.string().optional() };
  const recorded = [...surfaceOf(old, "--fast").lines];
  const after = (shape, flag = "--fast") => breaches(recorded, surfaceOf(shape, flag));

  expect(after({ ...old, more: z.object({ id: z.string() }).optional() })).toEqual([]);
  expect(after({ ...old, kind: old.kind.optional() })).toEqual([]);
  expect(after({ ...old, kind: z.enum(["p"]) })).toEqual(["gone: command a.b@1 kind = q"]);
  expect(after({ ...old, note: z.string() })).toEqual(["gone: command a.b@1 note is optional"]);
  expect(after({ ...old, id: z.string() })).toEqual(["newly required: command a.b@1 id"]);
  expect(after(old, "--quick")).toContain("gone: subcommand x --fast");
});
