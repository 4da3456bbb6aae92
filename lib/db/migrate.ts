import { Problem } from "@/lib/kernel/errors";
import type { Database, Queries } from "./database";
import type { Statement } from "./statement";

/** Serialises changes to tables and functions between all servers on one database. */
export async function lockSchema(queries: Queries): Promise<void> {
  await queries.raw("select pg_advisory_xact_lock(hashtext('lotline'), 1)");
}

/**
 * Applies those not yet applied, in the order given, all or nothing. `beforeUpgrade` runs first if
 * that changes a database that holds a plant, and once only among several servers.
 */
export function migrate(
  database: Database,
  migrations: readonly Statement[],
  beforeUpgrade?: () => Promise<void>,
): Promise<void> {
  return database.transaction((queries) => applyMigrations(queries, migrations, beforeUpgrade));
}

/** The same, within the transaction of `queries`. */
export async function applyMigrations(
  queries: Queries,
  migrations: readonly Statement[],
  beforeUpgrade?: () => Promise<void>,
): Promise<void> {
  await queries.raw(
    "set local statement_timeout = 0; set local idle_in_transaction_session_timeout = 0",
  );
  await lockSchema(queries);
  await queries.raw(`create table if not exists migrations (
    name text primary key,
    position integer not null,
    applied_at timestamptz not null default now()
  )`);
  const rows = await queries.raw<{ name: string }>("select name from migrations");
  const applied = rows.map(({ name }) => name);

  const unknown = applied.find((name) => !migrations.some((known) => known.name === name));
  if (unknown) throw new Problem("database.newer", { name: unknown });

  const pending = migrations.filter(({ name }) => !applied.includes(name));
  if (applied.length > 0 && pending.length > 0) await beforeUpgrade?.();
  for (const { name, text } of pending) {
    await queries.raw(text);
    await queries.raw(
      "insert into migrations (name, position) select $1, count(*) + 1 from migrations",
      [name],
    );
  }
}
