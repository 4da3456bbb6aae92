import { mkdir, readdir, readFile, rm, utimes, writeFile } from "node:fs/promises";
import path from "node:path";
import { afterAll, afterEach, beforeAll, expect, test, vi } from "vitest";
import { testPlant } from "@/lib/testing/plant";
import { backUpIfDue } from "./jobs";

let site, shelf;
beforeAll(async () => {
  site = await testPlant();
  shelf = path.join(site.plant.folder, "backups");
});
afterEach(() => vi.unstubAllEnvs());
afterAll(() => site.close());

const report = () => site.get("/api/backups");
const kinds = async () => (await report()).files.map(({ kind }) => kind);
const alerts = async () => (await site.get("/api/alerts")).alerts.map(({ text }) => text);
const configure = (more) =>
  site.apply("backup.configure", { isScheduled: true, everyHours: 24, atHour, keep: 2, ...more });
/** Half a day away, so that no test runs across it. */
const atHour = (new Date().getUTCHours() + 12) % 24;
const hoursPass = (hours) =>
  site.sql(
    `update backup_state set scheduled_at = scheduled_at - $1::interval, last_at = last_at - $1::interval,
      tried_at = tried_at - $1::interval, requested_at = requested_at - $1::interval`,
    [`${hours} hours`],
  );

test("a new plant is scheduled, and waits for its first time", async () => {
  const { settings, nextAt, lastAt } = await report();
  expect(settings).toMatchObject({ isScheduled: true, everyHours: 24, atHour: 2, keep: 7 });
  expect([nextAt.slice(11), lastAt]).toEqual(["02:00:00.000Z", null]);
  await configure();
  await backUpIfDue(site.plant);
  expect(await report()).toMatchObject({ files: [], isStale: false, due: null });
});

test("of several servers, one takes the backup that is due", async () => {
  await hoursPass(24);
  await Promise.all([1, 2, 3].map(() => backUpIfDue(site.plant)));
  await backUpIfDue(site.plant);
  const { files, lastFile, lastBytes, due } = await report();
  expect(files).toMatchObject([{ kind: "scheduled", bytes: lastBytes }]);
  expect([lastFile, due]).toEqual([path.join(shelf, files[0].name), null]);
});

test("the oldest of a kind go, and so does an abandoned part, but no other file", async () => {
  const [oldest] = (await report()).files;
  const others = ["lotline-00000000-2020-01-01T000000.000Z-scheduled.backup", "notes.txt"];
  const abandoned = path.join(shelf, `${oldest.name}.0.partial`);
  for (const name of others) await writeFile(path.join(shelf, name), "");
  await writeFile(abandoned, "").then(() => utimes(abandoned, 0, 0));
  await site.apply("backup.request", {});
  await backUpIfDue(site.plant);
  for (let day = 0; day < 2; day++) await hoursPass(24).then(() => backUpIfDue(site.plant));

  expect(await kinds()).toEqual(["scheduled", "scheduled", "manual"]);
  const kept = (await report()).files.map(({ name }) => name);
  expect(kept).not.toContain(oldest.name);
  expect((await readdir(shelf)).sort()).toEqual([...kept, ...others].sort());
});

test("a download is the file, and is in the audit trail; no other file can be had", async () => {
  const [{ name }] = (await report()).files;
  const get = (file) => fetch(`${site.url}/api/backups/${file}`, { headers: site.credentials });
  const bytes = Buffer.from(await (await get(name)).arrayBuffer());
  expect(bytes.equals(await readFile(path.join(shelf, name)))).toBe(true);
  for (const other of ["notes.txt", "..%2Faudit%2Fchain.key"]) {
    expect((await get(other)).status).toBe(404);
  }
  expect(
    await site.sql("select actor_name, input from commands where type = 'backup.download'"),
  ).toEqual([{ actor_name: "admin", input: { name } }]);
});

test("a server that is stopping leaves the backup due, and no part of it", async () => {
  const before = await readdir(shelf);
  await hoursPass(24);
  await backUpIfDue(site.plant, AbortSignal.abort());
  expect(await report()).toMatchObject({ due: "scheduled", failure: null });
  expect(await readdir(shelf)).toEqual(before);
});

test("a failure raises an alert and is tried again later, and so does a long lack", async () => {
  const blocked = path.join(site.plant.folder, "blocked");
  await writeFile(blocked, "");
  vi.stubEnv("LOTLINE_BACKUPS", blocked);
  await backUpIfDue(site.plant);
  expect(await report()).toMatchObject({ due: null, failure: expect.stringContaining(blocked) });
  expect(await alerts()).toEqual([expect.stringMatching(/^A backup failed. Cannot write/)]);

  await hoursPass(25);
  await backUpIfDue(site.plant);
  expect(await alerts()).toContain("There has been no backup for more than 48 hours.");

  await rm(blocked).then(() => mkdir(blocked));
  await hoursPass(1);
  await backUpIfDue(site.plant);
  expect(await report()).toMatchObject({ failure: null, isStale: false, folder: blocked });
  expect(await kinds()).toEqual(["scheduled"]);
});

test("the hour is the plant's own, and with no schedule nothing is due", async () => {
  await site.apply("site.set-time-zone", { timeZone: "Asia/Kolkata" });
  await configure({ atHour: 3 });
  expect((await report()).nextAt.slice(11, 16)).toBe("21:30");
  await configure({ isScheduled: false });
  await hoursPass(100);
  expect(await report()).toMatchObject({ due: null, nextAt: null, isStale: true });
  const odd = { isScheduled: true, everyHours: 5, atHour: 0, keep: 0 };
  expect((await site.refused("backup.configure", odd)).details.total).toBe(2);
});
