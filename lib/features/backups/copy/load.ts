import { pipeline } from "node:stream/promises";
import pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { queriesOn, type Queries } from "@/lib/db/database";
import { applyMigrations } from "@/lib/db/migrate";
import type { Statement } from "@/lib/db/statement";
import { Problem } from "@/lib/kernel/errors";
import { createArchiveTables } from "../../archive/tables";
import type { Contents, TableShape } from "../file/format";
import type { OpenBackup } from "../file/read";
import { columnList, qualified } from "./names";
import copySettings from "./sql/copy-settings.sql";
import listStructure from "./sql/list-structure.sql";
import listTables from "./sql/list-tables.sql";

/** Those that the backup's plant had applied, in its order. */
export function migrationsOf(contents: Contents, known: readonly Statement[]): Statement[] {
  return contents.migrations.map((name) => {
    const migration = known.find((each) => each.name === name);
    if (!migration) throw new Problem("backup.newer", { version: contents.lotline, name });
    return migration;
  });
}

export async function refuseUsedDatabase(queries: Queries): Promise<void> {
  const [table] = await queries.rows<TableShape>(listTables);
  if (table) throw new Problem("backup.database-in-use", { table: table.name });
}

/**
 * Fills an empty database, inside the transaction of `client`, with the tables as they were when the
 * backup was taken. Gives the names of those that are not Lotline's.
 */
export async function loadTables(
  client: pg.PoolClient,
  backup: OpenBackup,
  migrations: readonly Statement[],
): Promise<string[]> {
  const queries = queriesOn(client);
  const { tables, sequences } = backup.contents;
  await queries.raw(`${copySettings.text}; set local maintenance_work_mem = '256MB'`);
  await applyMigrations(queries, migrations);
  await createArchiveTables(
    queries,
    tables.map(({ name }) => name),
  );
  const ownTables = await createMissing(queries, tables);

  const names = tables.map(qualified);
  const structure = await queries.rows<{ takeOff: string; putBack: string }>(listStructure, {
    tables: names,
  });
  await queries.raw(structure.map(({ takeOff }) => takeOff).join(";"));
  // Migrations put in first rows, which the backup has too.
  await queries.raw(`truncate ${names.join(", ")}`);
  for (const table of tables) {
    const columns = columnList(table.columns.map(({ name }) => name));
    const copy = `copy ${qualified(table)} ${columns && `(${columns})`} from stdin with (freeze)`;
    await pipeline(backup.nextPart(), client.query(copyFrom(copy)));
  }
  await backup.finish();
  for (const { putBack } of structure.toReversed()) await queries.raw(putBack);

  for (const sequence of sequences) {
    await createSchemaOf(queries, sequence);
    await queries.raw(`create sequence if not exists ${qualified(sequence)}`);
    await queries.raw("select setval($1::regclass, $2)", [qualified(sequence), sequence.value]);
  }
  await queries.raw(`analyze ${names.join(", ")}`);
  return ownTables;
}

async function createMissing(queries: Queries, tables: readonly TableShape[]): Promise<string[]> {
  const present = (await queries.rows<TableShape>(listTables)).map(qualified);
  const missing = tables.filter((table) => !present.includes(qualified(table)));
  for (const table of missing) {
    const parts = table.columns.map(({ name, type }) => `${pg.escapeIdentifier(name)} ${type}`);
    const hasKey =
      table.key.length > 0 &&
      table.key.every((key) => table.columns.some(({ name }) => name === key));
    if (hasKey) parts.push(`primary key (${columnList(table.key)})`);
    await createSchemaOf(queries, table);
    await queries.raw(`create table ${qualified(table)} (${parts.join(", ")})`);
  }
  return missing.map(({ name }) => name);
}

async function createSchemaOf(queries: Queries, { schema }: { schema: string }): Promise<void> {
  if (schema === "public") return;
  await queries.raw(`create schema if not exists ${pg.escapeIdentifier(schema)}`);
}
