import { afterAll, beforeAll, expect, test } from "vitest";
import { features } from "@/lib/server/features";
import { testPlant } from "@/lib/testing/plant";
import { guardedTables, historyOf } from "./history";

const history = historyOf(features);
let site;
beforeAll(async () => (site = await testPlant()));
afterAll(() => site.close());

test("every table that carries a command's seq is sealed, or is known to hold current state", async () => {
  const tables = await site.sql(`
    select relname from pg_class join pg_attribute on attrelid = pg_class.oid
    where attname = 'command_seq' and relkind = 'r'`);
  const declared = [...guardedTables(history).map(({ table }) => table), ...history.current];
  expect(tables.length).toBeGreaterThan(40);
  expect(
    tables.map(({ relname }) => relname).filter((table) => !declared.includes(table)),
    "Name these in their feature's `history`",
  ).toEqual([]);
});

test("the database refuses to update, delete or truncate history", async () => {
  const refusal = /History is never changed or removed/;
  for (const { table } of guardedTables(history)) {
    await expect(site.sql(`delete from ${table}`), table).rejects.toThrow(/never changed/);
    await expect(site.sql(`truncate ${table} cascade`), table).rejects.toThrow(/never changed/);
  }
  await expect(site.sql("update commands set actor_name = 'Nobody'")).rejects.toThrow(refusal);
  await expect(site.sql("update movements set quantity = 1")).rejects.toThrow(refusal);
  await expect(site.sql("update links set lot_id = activity_id")).rejects.toThrow(refusal);
  await expect(site.sql("update seals set content = ''")).rejects.toThrow(refusal);
});
