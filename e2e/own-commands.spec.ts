import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { cp, mkdir, readFile, symlink, writeFile } from "node:fs/promises";
import path from "node:path";
import { expect, test as base } from "./support/fixtures";
import { Server } from "./support/server";

const root = path.resolve(import.meta.dirname, "..");
const manual = await readFile(path.join(root, "docs/own-commands.md"), "utf8");
const example = manual.match(/```js\n(.*?)```/s)[1];

const test = base.extend({
  /** A data folder far from the package, with no server running. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  plant: async ({}, use) => {
    const plant = await Server.create();
    await mkdir(path.join(plant.data, "commands"));
    await use(plant);
    await plant.remove();
  },
});

async function save(plant, name, text) {
  const file = path.join(plant.data, name);
  await writeFile(file, text);
  return file;
}

test("the manual's example runs, is logged and can be replayed", async ({ plant }) => {
  await save(plant, "commands/take-sample.js", example);
  const explained = (await plant.run("explain", "sample.take")).stdout;
  expect(explained).toMatch(
    /Right: samples.take.*Phase: validate.*expired-lots.*lot.expires <.*Phase: execute/s,
  );

  await plant.start();
  const sample = (lot) => ({ lot, quantity: "0.25", laboratory: "Lab 2" });
  const milk = { material: "milk", quantity: "10" };
  const commands = [
    ["material.define", { code: "milk", unit: "L" }],
    ["lot.receive", { ...milk, name: "fresh" }],
    ["lot.receive", { ...milk, name: "old", expires: "2020-01-31" }],
    ["sample.take", sample("fresh")],
    ["sample.take", sample("old")],
  ].map(([type, input]) => ({ id: randomUUID(), type, input }));
  const sent = await plant.run(
    "submit",
    await save(plant, "sent.json", JSON.stringify({ commands })),
  );
  expect(JSON.parse(sent.stdout).results.slice(3)).toMatchObject([
    { status: "applied", message: "Took a sample for Lab 2." },
    { status: "refused", message: "old expired on 2020-01-31." },
  ]);
  expect((await plant.lot("fresh")).quantity).toBe("9.75");

  const listed = (await plant.run("logs", "--type", "sample.take")).stdout;
  expect(listed).toMatch(/^\d+ .*refused at expired-lots {2}old expired on 2020-01-31.\n$/);
  const edited = await save(plant, "edited.json", JSON.stringify(sample("fresh")));
  const replay = (...options) =>
    plant.run("replay", listed.split(" ")[0], "--input", edited, ...options);
  expect(await replay()).toMatchObject({ code: 0, stderr: expect.stringContaining("dry run") });
  expect((await plant.lot("fresh")).quantity).toBe("9.75");
  await plant.run("logs", "--clear", "--kind", "trace", "--level", "2");
  await replay("--apply");
  expect((await plant.lot("fresh")).quantity).toBe("9.5");
  const traced = await plant.run(
    "logs",
    "--kind",
    "trace",
    "--type",
    "sample.take",
    "--format",
    "json",
  );
  expect(JSON.parse(traced.stdout)).toMatchObject({
    level: 2,
    entries: [{ name: "Take a sample", status: "applied" }],
  });

  const sendAs = async (role) => {
    plant.token = (await plant.run("token", role, "--role", role)).stdout.trim();
    const { results } = await plant.api("/api/commands", {
      commands: [{ ...commands[3], id: randomUUID() }],
    });
    return results[0].error?.code;
  };
  expect(await sendAs("operator")).toBe("forbidden");
  expect(await sendAs("quality")).toBeUndefined();
});

test("a broken module is named, with the cause and no stack", async ({ plant }) => {
  const faults = [
    ["const a = 1;\nconst = 2;", /Unexpected token.*\(line 2\)/],
    [example.replace("rows(lotline", "rowz(lotline"), /rowz is not defined \(line 21\)/],
    ["export const a = 1;", /export default/],
    [example.replace('right: "samples.take",', ""), /right: is required/],
    [example.replace('"sample.take"', '"lot.ship"'), /lot.ship is built in/],
    [example.replace(":found", ":lost"), /nothing provides "lost"/],
    [example.replace("{laboratory}", "{laboratory"), /done.sample.take is not valid/],
    [example.replace("join lots", "join join"), /SQL of sample.take: syntax error/],
  ];
  for (const [text, cause] of faults) {
    const file = await save(plant, "commands/broken.js", text);
    const { code, stderr } = await plant.run("logs");
    expect(stderr).toMatch(cause);
    expect(stderr).toContain(file);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(code).toBe(1);
  }
});

test("a module may be saved as UTF-16, and import a statement", async ({ plant }) => {
  await save(plant, "commands/check.sql", "\uFEFFselect 'from a file' where false\r\n");
  const text = `\uFEFFimport check from "./check.sql";\r\n${example.replace("(expiredLots,", "(check,")}`;
  await save(plant, "commands/sample.js", Buffer.from(text, "utf16le"));
  expect((await plant.run("explain", "sample.take")).stdout).toContain("select 'from a file'");
});

test("an installed copy gives both entry points, with their types", async ({ plant }) => {
  const installed = path.join(plant.data, "node_modules/lotline");
  for (const part of ["dist", "package.json"]) {
    await cp(path.join(root, part), path.join(installed, part), { recursive: true });
  }
  const { dependencies } = JSON.parse(await readFile(path.join(root, "package.json"), "utf8"));
  for (const name of Object.keys(dependencies)) {
    const link = path.join(plant.data, "node_modules", name);
    await mkdir(path.dirname(link), { recursive: true });
    await symlink(path.join(root, "node_modules", name), link, "junction");
  }
  const use = `import { createClient } from "lotline/client";
    console.log(typeof createClient, typeof defineCommand);`;
  const mistakes = `
    // @ts-expect-error Its options are an object.
    export const client = () => createClient(1);
    // @ts-expect-error A list has no such type of column.
    export const list = () => rows({ name: "words" });`;
  await save(plant, "consumer.mjs", example + use + mistakes);

  const node = (...args) =>
    spawnSync(process.execPath, args, { cwd: plant.data, encoding: "utf8" });
  expect(node("consumer.mjs").stdout).toBe("function function\n");
  const compiler = path.join(root, "node_modules/typescript/bin/tsc");
  const options = "--noEmit --strict --allowJs --checkJs --skipLibCheck --module nodenext";
  expect(node(compiler, ...options.split(" "), "consumer.mjs")).toMatchObject({
    stdout: "",
    status: 0,
  });
});
