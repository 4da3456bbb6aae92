import type { Database } from "@/lib/db/database";

/** Every row of every table, as text, and where each sequence stood. */
export interface Copy {
  tables: Record<string, string[]>;
  sequences: { name: string; value: string | null }[];
}

export async function takeCopy(database: Database): Promise<Copy> {
  const names = await database.raw<{ name: string }>(
    "select quote_ident(tablename) as name from pg_tables where schemaname = 'public' order by 1",
    [],
  );
  const reads = names.map(
    ({ name }) => `select '${name}' as name, array(select whole::text from ${name} whole) as lines`,
  );
  const tables = await database.raw<{ name: string; lines: string[] }>(
    reads.join(" union all "),
    [],
  );
  const sequences = await database.raw<Copy["sequences"][number]>(
    "select sequencename as name, last_value as value from pg_sequences where schemaname = 'public'",
    [],
  );
  return { tables: Object.fromEntries(tables.map(({ name, lines }) => [name, lines])), sequences };
}

/**
 * Like loading a dump, it leaves transaction numbers running on, so they give no sign of it. Going
 * past the guards of history needs a superuser.
 */
export async function putBack(database: Database, copy: Copy): Promise<void> {
  const present = await takeCopy(database);
  await database.transaction(async (queries) => {
    await queries.raw("set local session_replication_role = replica");
    for (const [name, lines] of Object.entries(copy.tables)) {
      if (lines.join("\n") === present.tables[name]?.join("\n")) continue;
      await queries.raw(`delete from ${name}`, []);
      if (lines.length === 0) continue;
      await queries.raw(
        `insert into ${name} overriding system value select * from unnest($1::text[]::${name}[])`,
        [lines],
      );
    }
    await queries.raw(
      `select setval(name, coalesce(value, 1), value is not null)
       from jsonb_to_recordset($1) kept(name text, value bigint)`,
      [JSON.stringify(copy.sequences)],
    );
  });
}
