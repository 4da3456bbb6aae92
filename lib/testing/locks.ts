import { expect } from "vitest";

/** Opens a transaction that runs `sql` and then waits. Call the result to commit it. */
export async function holdTransaction(plant, sql, values) {
  const client = await plant.plant.database.pool.connect();
  await client.query("begin");
  await client.query(sql, values);
  return async () => {
    await client.query("commit");
    client.release();
  };
}

/** Resolves once this many of the plant's connections are waiting for a lock. */
export async function untilBlocked(plant, count) {
  const waiting = async () => {
    const [row] = await plant.sql(`
      select count(*)::integer as waiting from pg_stat_activity
      where datname = current_database() and wait_event_type = 'Lock'`);
    return row.waiting;
  };
  await expect.poll(waiting, { timeout: 60_000 }).toBe(count);
}
