import { expect } from "vitest";

/** Every lot's balance equals the sum of its movements. */
export async function expectLedgerToBalance(plant) {
  const off = await plant.sql(`
    select lot.name, lot.quantity, sum(movement.quantity) as posted
    from lots lot left join movements movement on movement.lot_id = lot.id
    group by lot.id
    having coalesce(lot.quantity, 0) <> coalesce(sum(movement.quantity), 0)
      or coalesce(lot.second_quantity, 0) <> coalesce(sum(movement.second_quantity), 0)`);
  expect(off).toEqual([]);
}

/** A digest of every table but those that record refusals, to show that nothing was written. */
export async function productionData(plant) {
  const tables = await plant.sql(`
    select tablename from pg_tables
    where schemaname = 'public' and tablename not in ('commands', 'engine_log', 'review_items')`);
  const digests = {};
  for (const { tablename } of tables) {
    const [{ digest }] = await plant.sql(
      `select md5(coalesce(string_agg(t::text, ',' order by t::text), '')) as digest from ${tablename} t`,
    );
    digests[tablename] = digest;
  }
  return digests;
}
