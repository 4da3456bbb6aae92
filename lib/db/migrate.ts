import { Problem } from "@/lib/kernel/errors";
import type { Database, Queries } from "./database";
import type { Statement } from "./statement";

/** Serialises changes to tables and functions between all servers on one database. */
export async function lockSchema(queries: Queries): Promise<void> {
  await queries.raw("select pg_advisory_xact_lock(hashtext('lotline'), 1)");
}

/** Applies those not yet applied, in the order given, all or nothing. */
export async function migrate(database: Database, migrations: readonly Statement[]): Promise<void> {
  await database.transaction(async (queries) => {
    await lockSchema(queries);
    await queries.raw(`create table if not exists migrations (
      name text primary key,
      applied_at timestamptz not null default now()
    )`);
    const rows = await queries.raw<{ name: string }>("select name from migrations");
    const applied = rows.map(({ name }) => name);

    const unknown = applied.find((name) => !migrations.some((known) => known.name === name));
    if (unknown) throw new Problem("database.newer", { name: unknown });

    for (const { name, text } of migrations.filter(({ name }) => !applied.includes(name))) {
      await queries.raw(text);
      await queries.raw("insert into migrations (name) values ($1)", [name]);
    }
  });
}
