import path from "node:path";
import type { PoolClient } from "pg";
import { queriesOn, type Database, type Queries } from "@/lib/db/database";
import { applyMigrations, lockSchema } from "@/lib/db/migrate";
import { openDatabase, type DataLocation } from "@/lib/db/open";
import { startEngine } from "@/lib/engine/engine";
import { intoEmptyFolder, removeKeptFolders } from "@/lib/features/backups/copy/empty-folder";
import { putBackFiles } from "@/lib/features/backups/copy/folder-files";
import { loadTables, migrationsOf, refuseUsedDatabase } from "@/lib/features/backups/copy/load";
import type { Contents } from "@/lib/features/backups/file/format";
import { openBackup } from "@/lib/features/backups/file/read";
import {
  findNumbers,
  passNumbers,
  usesNumbers,
  type LostNumbering,
} from "@/lib/features/backups/numbers/numbers";
import { backupFolder } from "@/lib/features/backups/shelf";
import type { Feature } from "@/lib/features/feature";
import { noteRestore } from "@/lib/features/restore/notice";
import { features as builtInFeatures } from "../features";
import { definitionsOf } from "../open-plant";

interface RestoreOptions extends DataLocation {
  features?: readonly Feature[];
  signal?: AbortSignal;
}

export interface Restored {
  contents: Contents;
  /** Tables that no migration makes. They have their rows, columns and primary key only. */
  ownTables: string[];
  /** When the file of issued numbers last changed, if there is one. */
  numbersNotedAt: string | undefined;
  usesNumbers: boolean;
  lostNumbering: LostNumbering[];
}

/** Makes a plant from a backup, whole or not at all: the database's part is one transaction. */
export async function restorePlant(file: string, options: RestoreOptions): Promise<Restored> {
  const { folder, features = builtInFeatures } = options;
  const known = features.flatMap(({ migrations = [] }) => migrations);
  const backup = await openBackup(file);
  try {
    const { contents } = backup;
    const applied = migrationsOf(contents, known);
    const shelves = [path.dirname(file), backupFolder(folder)];
    const numbers = await findNumbers(contents.plant, shelves);

    return await intoEmptyFolder(folder, path.resolve(file), () =>
      inOneTransaction(options, async (database, client) => {
        await lockSchema(database);
        await refuseUsedDatabase(database);
        await removeKeptFolders(folder);
        await putBackFiles(backup, folder);
        const ownTables = await loadTables(client, backup, applied);
        await applyMigrations(database, known);

        const engine = await startEngine(database, definitionsOf(features));
        const lostNumbering = numbers ? await passNumbers(database, numbers) : [];
        await noteRestore({ engine });
        return {
          contents,
          ownTables,
          numbersNotedAt: numbers?.notedAt,
          usesNumbers: await usesNumbers(database),
          lostNumbering,
        };
      }),
    );
  } finally {
    backup.close();
  }
}

/** `work` gets a database whose every statement and transaction is part of one. */
async function inOneTransaction<Result>(
  { signal, ...location }: RestoreOptions,
  work: (database: Database, client: PoolClient) => Promise<Result>,
): Promise<Result> {
  const database = await openDatabase(location);
  try {
    const client = await database.pool.connect();
    const cutOff = (): void => void client.end();
    try {
      signal?.throwIfAborted();
      signal?.addEventListener("abort", cutOff);
      const queries = queriesOn(client);
      const within = <Inner>(inner: (queries: Queries) => Promise<Inner>): Promise<Inner> =>
        inner(queries);
      await client.query("begin");
      const result = await work(
        { ...database, ...queries, transaction: within, snapshot: within },
        client,
      );
      signal?.removeEventListener("abort", cutOff);
      await client.query("commit");
      return result;
    } finally {
      // Ending the connection undoes whatever it has not committed, even in the middle of a copy.
      client.release(true);
    }
  } finally {
    await database.close();
  }
}
