import type { Database, Queries } from "@/lib/db/database";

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

/** Like loading a dump, it leaves transaction numbers running on, so they give no sign of it. */
export async function putBack(database: Database, copy: Copy): Promise<void> {
  const present = await takeCopy(database);
  await database.transaction(async (queries) => {
    const restoreGuards = await liftGuards(queries);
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
    await restoreGuards();
  });
}

/** Switches off triggers and foreign keys, and gives the way back. A superuser has a quicker way. */
async function liftGuards(queries: Queries): Promise<() => Promise<unknown>> {
  const [role] = await queries.raw<{ is_superuser: string }>("show is_superuser");
  if (role?.is_superuser === "on") {
    await queries.raw("set local session_replication_role = replica");
    return async () => {};
  }
  const guards = await queries.raw<{ lift: string; restore: string }>(`
    select format('alter table %s disable trigger %I', tgrelid::regclass, tgname) as lift,
      format('alter table %s enable trigger %I', tgrelid::regclass, tgname) as restore
    from pg_trigger where not tgisinternal
    union all
    select format('alter table %s drop constraint %I', conrelid::regclass, conname),
      format('alter table %s add constraint %I %s',
        conrelid::regclass, conname, pg_get_constraintdef(oid))
    from pg_constraint where contype = 'f'`);
  await queries.raw(guards.map(({ lift }) => lift).join(";"));
  return () => queries.raw(guards.map(({ restore }) => restore).join(";"));
}
