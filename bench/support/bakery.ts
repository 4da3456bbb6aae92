import type { Queries } from "@/lib/db/database";
import { errorCode } from "@/lib/kernel/errors";
import { command, type Server } from "./server";
import flows from "./sql/bakery-flows.sql";
import tables from "./sql/bakery-tables.sql";

/** Names of lots to trace forward from. */
export interface Bakery {
  /** Reaches 30,000 lots at full scale, or a third of a smaller plant. */
  large: string;
  /** Together they reach 120,000 lots at full scale. */
  huge: string[];
  /** Reaches 100 lots at any scale. */
  small: string;
  /** Its heel is carried through 5,000 batches at full scale, or a quarter of a smaller plant. */
  deep: string;
}

const fullBatches = 100_000;
const materials = "flour sugar yeast salt oil film carton dough biscuit case trim".split(" ");
const bulkTables = ["lots", "activities", "links", "movements", "shipments"];

/** `LOTLINE_BENCH_SCALE=0.1` makes a quick trial, whose figures do not count. */
export const benchScale = Number(process.env.LOTLINE_BENCH_SCALE ?? 1);

/**
 * At scale 1, a million lots and 2.3 million links. They are written straight to the tables, since
 * half a million commands would take far longer, and belong to no command.
 */
export async function fillBakery(
  { submit, database }: Pick<Server, "submit" | "database">,
  scale: number,
): Promise<Bakery> {
  const batches = Math.round(fullBatches * scale);
  const heelFrom = batches - 1 - Math.min(5_000, Math.floor(batches / 4));
  const perSalt = Math.min(3_000, Math.floor(batches / 3));
  await submit([
    ...materials.map((code) => command("material.define", { code, unit: "kg" })),
    ...["Store", "Line"].map((id) => command("equipment.define", { path: `Site/${id}` })),
  ]);
  await database.transaction(async (queries) => {
    await queries.raw("set local work_mem = '512MB'; set local maintenance_work_mem = '512MB'");
    await queries.rows(flows, { batches, heel_from: heelFrom, per_salt: perSalt });
    await withoutIndexes(queries, () => queries.raw(tables.text));
  });
  // What autovacuum would have done in a plant that grew over a year.
  await database.raw(`vacuum analyze ${bulkTables.join(", ")}`);
  // It only steadies timings, and tests also run as a role that may not ask for one.
  await database.raw("checkpoint").catch((error: unknown) => {
    if (errorCode(error) !== "42501") throw error;
  });
  const huge = [0, 1, 2, 3].filter((n) => n * perSalt < batches).map((n) => `salt-${n}`);
  return { large: "salt-0", huge, small: "flour-5", deep: `dough-${heelFrom}` };
}

async function withoutIndexes(queries: Queries, load: () => Promise<unknown>): Promise<void> {
  const indexes = await queries.raw<{ name: string; definition: string }>(
    `select indexname as name, indexdef as definition from pg_indexes
    where tablename = any($1) and indexname not like '%pkey'`,
    [bulkTables],
  );
  for (const { name } of indexes) await queries.raw(`drop index ${name}`);
  await load();
  for (const { definition } of indexes) await queries.raw(definition);
}
