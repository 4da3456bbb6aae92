import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { readFile } from "node:fs/promises";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { Dexie } from "dexie";
import { expect } from "vitest";
import { connect } from "@/lib/db/database";
import { putBackFiles } from "@/lib/features/backups/copy/folder-files";
import { loadTables, migrationsOf } from "@/lib/features/backups/copy/load";
import { openBackup } from "@/lib/features/backups/file/read";
import { predictors, tables } from "@/lib/features/tablet";
import { syncOnce } from "@/lib/sync/client/sender";
import { openStorage } from "@/lib/sync/client/storage";
import { restorePlant } from "../../backups/restore-plant";
import { expectIntact, networkTo, readHistory } from "../../backups/testing/plants";

export async function readRelease(folder) {
  const stored = JSON.parse(gunzipSync(await readFile(path.join(folder, "release.json.gz"))));
  return { ...stored, backup: path.join(folder, "plant.backup") };
}

export function expectSameMigrations(release, features) {
  const now = features.flatMap(({ migrations = [] }) => migrations);
  const changed = release.migrations.filter(
    (old) => !now.some(({ name, text }) => name === old.name && text === old.text),
  );
  expect(
    changed.map(({ name }) => name),
    "Released migrations that were edited or removed",
  ).toEqual([]);
}

/** The database and folder as that release left them, made by its own SQL and not upgraded. */
export async function storedPlant(release, made) {
  const location = await made.location();
  const database = connect(location.databaseUrl);
  const client = await database.pool.connect();
  const backup = await openBackup(release.backup);
  try {
    await putBackFiles(backup, location.folder);
    await client.query("begin");
    await loadTables(client, backup, migrationsOf(backup.contents, release.migrations));
    await client.query("create schema fn");
    for (const statement of release.routines) await client.query(statement);
    await client.query("commit");
  } finally {
    client.release(true);
    await database.close();
  }
  return location;
}

export async function restoredBackup(release, made, features) {
  const location = await made.location();
  await restorePlant(release.backup, { ...location, features });
  return location;
}

export async function expectHistory(release, site) {
  expect(await readHistory(site)).toMatchObject(release.history);
  await expectIntact(site);
}

/** Today's client opens the old storage, and sends what it had not. */
export async function expectTabletSyncs({ tablet }, site) {
  const old = new Dexie(randomUUID());
  old
    .version(tablet.version)
    .stores(Object.fromEntries(tablet.tables.map((t) => [t.name, t.schema])));
  for (const { name, rows, keys } of tablet.tables) await old.table(name).bulkPut(rows, keys);
  old.close();

  const storage = openStorage(old.name);
  // With a token, since the stored person's password expires.
  await syncOnce({ storage, tables, predictors }, networkTo(site, site.credentials));
  expect((await site.lot("UNSENT"))?.quantity, "The tablet's unsent work").toBe("5");
  expect(await storage.outbox.filter(({ state }) => state !== "done").toArray()).toEqual([]);
}

export async function expectOutboxImports({ outbox }, site) {
  const { body } = await site.request("POST", "/api/sync/import", outbox);
  expect(body).toMatchObject({ counts: { applied: 1 } });
  expect((await site.lot("UNSENT")).quantity).toBe("5");
}
