import { existsSync, readdirSync } from "node:fs";
import { readdir, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { openBackup } from "@/lib/features/backups/file/read";
import { version } from "@/package.json";
import { expectIntact, scratch } from "../backups/testing/plants";
import { features } from "../features";
import { openPlant } from "../open-plant";
import { loadSamplePlant } from "../sample/load";
import {
  expectHistory,
  expectOutboxImports,
  expectSameMigrations,
  expectTabletSyncs,
  readRelease,
  restoredBackup,
  storedPlant,
} from "./testing/open";
import { storeRelease } from "./testing/store";

const stored = path.join(import.meta.dirname, "stored");
const made = scratch();
afterAll(made.clear);

if (process.env.LOTLINE_RECORD === "data") {
  test("stores this release", async () => {
    const folder = path.join(stored, version);
    expect(existsSync(folder), `${version} is stored already`).toBe(false);
    const site = await made.open();
    await loadSamplePlant(site.plant);
    await storeRelease(site, folder);
  });
}

for (const name of existsSync(stored) ? readdirSync(stored) : []) {
  describe(`what Lotline ${name} left`, () => {
    let release;
    beforeAll(async () => (release = await readRelease(path.join(stored, name))));

    test("its migrations are unchanged", () => expectSameMigrations(release, features));

    test("its plant opens, and its tablet syncs", async () => {
      const site = await made.open(await storedPlant(release, made));
      await expectHistory(release, site);
      await expectTabletSyncs(release, site);
    });

    test("its backup restores, and its outbox file imports", async () => {
      const site = await made.open(await restoredBackup(release, made, features));
      await expectHistory(release, site);
      await expectOutboxImports(release, site);
    });
  });
}

describe("today's data, opened by a Lotline with one more migration", () => {
  const text = "alter table movements add column note text; create table later (n integer)";
  const next = [...features, { migrations: [{ name: "later-1", text }] }];
  let release, location, site;
  beforeAll(async () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    const folder = await made.folder();
    await storeRelease(await made.open(), folder);
    release = await readRelease(folder);
    location = await storedPlant(release, made);
  });
  afterAll(() => vi.restoreAllMocks());

  test("is not upgraded while no backup can be taken", async () => {
    const blocked = path.join(location.folder, "backups");
    await writeFile(blocked, "");
    await expect(openPlant({ ...location, features: next })).rejects.toMatchObject({
      code: "backup.before-upgrade",
    });
    await rm(blocked);
  });

  test("is backed up as it was, once, and then upgraded whole", async () => {
    const options = { ...location, features: next };
    const other = openPlant(options).then((plant) => plant.close());
    site = await made.open(options);
    await other;
    const shelf = path.join(location.folder, "backups");
    const names = await readdir(shelf);
    expect(names).toEqual([expect.stringMatching(/-upgrade\.backup$/)]);
    const backup = await openBackup(path.join(shelf, names[0]));
    backup.close();
    expect(backup.contents.migrations).toEqual(release.migrations.map(({ name }) => name));

    expectSameMigrations(release, next);
    await expectHistory(release, site);
  });

  test("is then refused by the older Lotline", () =>
    expect(openPlant(location)).rejects.toMatchObject({ code: "database.newer" }));

  test("has a tablet that syncs, and the harness notices one that lost its work", async () => {
    const tables = release.tablet.tables.map((table) =>
      table.name === "outbox" ? { ...table, rows: [] } : table,
    );
    const emptied = { tablet: { ...release.tablet, tables } };
    await expect(expectTabletSyncs(emptied, site)).rejects.toThrow("unsent work");
    await site.sql("update device_keys set expires_at = now() - interval '1 year'");
    await expectTabletSyncs(release, site);
  });

  test("has a backup that restores, and an outbox file that imports", async () => {
    const restored = await restoredBackup(release, made, next);
    const copy = await made.open({ ...restored, features: next });
    expect(await copy.sql("select from later")).toEqual([]);
    await expectHistory(release, copy);
    await expectOutboxImports(release, copy);
  });

  test("the harness notices an edited migration, and one that changes history", async () => {
    const [first, ...rest] = release.migrations;
    const edited = [{ migrations: [{ ...first, text: `${first.text};` }, ...rest] }];
    expect(() => expectSameMigrations(release, edited)).toThrow("edited or removed");

    await site.tamper("update movements set note = 'filled in by a migration'");
    await expect(expectIntact(site)).rejects.toThrow();
    await site.tamper("update movements set note = null");
    await site.tamper("update shipments set customer = 'Cafe Ole'");
    await expect(expectHistory(release, site)).rejects.toThrow("to match object");
  });
});
