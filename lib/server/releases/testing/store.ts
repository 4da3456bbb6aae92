import { randomBytes } from "node:crypto";
import { mkdir, writeFile } from "node:fs/promises";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { compile } from "@/lib/engine/compiler/compile";
import { takeBackup } from "@/lib/features/backups/copy/take";
import { outboxFile } from "@/lib/sync/client/export";
import { testTablet } from "@/lib/testing/tablet";
import { historyWith, makeHistory, receiveOn, seal } from "../../backups/testing/plants";
import { features } from "../../features";
import { definitionsOf } from "../../open-plant";

/**
 * Stores what this Lotline leaves behind: a backup, the SQL that made its database, a tablet's
 * storage and outbox file with unsent work, and what a later Lotline must find in them.
 */
export async function storeRelease(site, folder) {
  const attachment = randomBytes(200);
  await makeHistory(site, attachment);
  const tablet = await testTablet(site, await site.person("olga", "operator"));
  await receiveOn(tablet, "SENT");
  await tablet.sync();
  await receiveOn(tablet, "UNSENT");
  await seal(site);

  const release = {
    migrations: features.flatMap(({ migrations = [] }) => migrations),
    routines: compile(definitionsOf(features)).statements,
    tablet: await contentsOf(tablet.storage),
    outbox: await outboxFile(tablet.storage),
    history: historyWith(attachment),
  };
  await mkdir(folder, { recursive: true });
  await takeBackup(site.plant, path.join(folder, "plant.backup"));
  await writeFile(path.join(folder, "release.json.gz"), gzipSync(JSON.stringify(release)));
}

async function contentsOf(storage) {
  const tables = storage.tables.map(async (table) => ({
    name: table.name,
    schema: [table.schema.primKey, ...table.schema.indexes].map(({ src }) => src).join(),
    keys: table.schema.primKey.keyPath ? undefined : await table.toCollection().primaryKeys(),
    rows: await table.toArray(),
  }));
  return { version: storage.verno, tables: await Promise.all(tables) };
}
