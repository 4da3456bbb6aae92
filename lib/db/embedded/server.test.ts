import { spawn } from "node:child_process";
import { mkdtemp, readFile, rm, stat, writeFile } from "node:fs/promises";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { emptyDatabase } from "@/lib/testing/plant";
import { listenForChanges } from "../changes";
import { openDatabase } from "../open";

const folder = await mkdtemp(path.join(tmpdir(), "lotline-embedded-"));
const note = path.join(folder, "postgres/data/postmaster.pid");
const patiently = { timeout: 60_000 };
afterAll(() => rm(folder, { recursive: true }));

test("a server brings its killed database back, listens again, and admits no second server", async () => {
  const warnings = [];
  const asServer = { warn: (problem) => warnings.push(problem.code) };
  const database = await openDatabase({ folder, asServer });
  const changes = listenForChanges(database);
  try {
    let heard = 0;
    changes.subscribe(() => heard++);
    await database.raw("create table kept as select 7 as n");
    await expect.poll(() => heard, patiently).toBe(1);

    process.kill(Number.parseInt(await readFile(note, "utf8")), "SIGKILL");
    await expect.poll(() => heard, patiently).toBe(2);
    await expect.poll(() => database.raw("select n from kept"), patiently).toEqual([{ n: 7 }]);
    await database.raw("notify lotline_changed");
    await expect.poll(() => heard, patiently).toBe(3);

    const locks = "select objid::int from pg_locks where locktype = 'advisory' order by 1";
    await expect.poll(() => database.raw(locks), patiently).toEqual([{ objid: 2 }, { objid: 3 }]);
    await expect(openDatabase({ folder, asServer })).rejects.toMatchObject({
      code: "server.folder-in-use",
    });
    expect(await database.raw("select n from kept")).toEqual([{ n: 7 }]);
    expect(warnings).toEqual([]);
  } finally {
    await changes.close();
    await database.close();
  }
});

test.runIf(process.platform === "linux")(
  "it starts though another process has the id in its note, as after a reboot",
  async () => {
    await (await openDatabase({ folder })).close();
    const { uid, gid } = await stat(path.dirname(note));
    const bystander = spawn("sleep", ["120"], { uid, gid, cwd: "/" });
    try {
      await writeFile(note, `${bystander.pid}\n${path.dirname(note)}\n`);
      const database = await openDatabase({ folder });
      expect(await database.raw("select 1 as up")).toEqual([{ up: 1 }]);
      await database.close();
      expect([bystander.exitCode, bystander.signalCode]).toEqual([null, null]);
    } finally {
      bystander.kill();
    }
  },
);

test("an external database that does not answer is named as the cause, without its password", async () => {
  const mute = createServer((socket) => socket.destroy());
  await new Promise((resolve) => mute.listen(0, "127.0.0.1", resolve));
  const databaseUrl = `postgres://lotline:hunter2@127.0.0.1:${mute.address().port}/lotline`;
  const problem = await openDatabase({ folder, databaseUrl }).catch((error) => error);
  mute.close();
  expect(problem.code).toBe("database.unreachable");
  expect(problem.message).not.toContain("hunter2");
});

test("an external database with another date style is refused", async () => {
  const empty = await emptyDatabase();
  const location = { folder, databaseUrl: empty.url };
  const database = await openDatabase(location);
  await database.raw(
    `alter database ${new URL(empty.url).pathname.slice(1)} set datestyle = German`,
  );
  await database.close();
  await expect(openDatabase(location)).rejects.toMatchObject({ code: "database.wrong-date-style" });
  await empty.drop();
});
