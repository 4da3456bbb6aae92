import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import path from "node:path";
import { expect, test } from "./support/fixtures";
import { lotline, Server } from "./support/server";

const isDatabaseRunning = (server) =>
  existsSync(path.join(server.data, "postgres/data/postmaster.pid"));

async function commandFile(server, commands, encode = (text) => text) {
  const file = path.join(server.data, `${randomUUID()}.json`);
  const documents = commands.map(([type, input]) => ({ id: randomUUID(), type, input }));
  await writeFile(file, encode(JSON.stringify({ commands: documents })));
  return file;
}

test("subcommands work with a server running and without one", async () => {
  const server = await Server.create();
  try {
    const tokens = await Promise.all(
      ["a", "b"].map((name) => server.run("token", name, "--role", "admin")),
    );
    for (const { code, stdout } of tokens)
      expect([code, stdout]).toEqual([0, expect.stringMatching(/^\S+\n$/)]);
    expect(isDatabaseRunning(server)).toBe(false);

    const asNotepadSaves = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
    const setUp = await commandFile(
      server,
      [["material.define", { code: "crème", unit: "kg" }]],
      asNotepadSaves,
    );
    expect((await server.run("submit", setUp)).code).toBe(0);

    await server.start();
    const receipts = await commandFile(server, [
      ["lot.receive", { name: "C1", material: "crème", quantity: "5" }],
      ["lot.receive", { name: "C2", material: "ink", quantity: "5" }],
    ]);
    const { code, stdout, stderr } = await server.run("submit", receipts);
    expect(code).toBe(1);
    expect(JSON.parse(stdout).results.map(({ status }) => status)).toEqual(["applied", "refused"]);
    expect(stderr).toContain("Command 2 was refused (material.unknown): There is no material ink");
    server.token = tokens[0].stdout.trim();
    expect((await server.lot("C1")).quantity).toBe("5");

    for (const [method, route, status] of [
      ["GET", "/api/resources/50%", 400],
      ["PATCH", "/api/lots", 404],
    ]) {
      const reply = await fetch(server.url + route, { method });
      expect([reply.status, await reply.json()]).toMatchObject([status, { error: {} }]);
    }

    const second = await server.run("serve", "--port", new URL(server.url).port);
    expect([second.code, second.stderr]).toEqual([1, expect.stringContaining("already in use")]);
    const third = await server.run("serve", "--port", "0");
    expect([third.code, third.stderr]).toEqual([1, expect.stringContaining("already running")]);

    await server.stop("SIGKILL");
    await server.start();
    expect((await server.lot("C1")).quantity).toBe("5");
    expect(await server.stop()).toBe(0);
    const sample = await server.run("serve", "--port", "0", "--demo");
    expect([sample.code, sample.stderr]).toEqual([
      1,
      expect.stringContaining("already holds a plant"),
    ]);
    expect(isDatabaseRunning(server)).toBe(false);
  } finally {
    await server.remove();
  }
});

test("wrong usage exits 2, an expected failure exits 1, and neither prints a stack", async () => {
  const server = await Server.create();
  const broken = path.join(server.data, "broken.json");
  await writeFile(broken, '{"commands": [');
  const cases = [
    [["token", "x"], 2, "--role"],
    [["token", "x", "--role", "king"], 2, "operator, supervisor, quality, admin"],
    [["serve", "--port", "http"], 2, "0 to 65535"],
    [["frobnicate"], 2, "unknown command"],
    [["submit", "missing.json"], 1, "Cannot read missing.json"],
    [["submit", broken], 1, "not valid JSON"],
  ];
  for (const [args, code, words] of cases) {
    const result = await server.run(...args);
    expect(result).toEqual({ code, stdout: "", stderr: expect.stringContaining(words) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
  }
  await server.remove();
});

test("every subcommand's help has an example", async () => {
  const { stdout } = await lotline(["--help"]);
  const names = [...stdout.matchAll(/^ {2}([a-z]+) \[options]/gm)].map((match) => match[1]);
  expect(names).toEqual(expect.arrayContaining(["serve", "token", "submit", "trace", "import"]));
  for (const name of names) {
    expect((await lotline([name, "--help"])).stdout).toContain(`$ lotline ${name}`);
  }
});
