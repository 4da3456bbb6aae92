import { afterEach, beforeEach, expect, test } from "vitest";
import { emptyDatabase } from "@/lib/testing/plant";
import { connect } from "./database";
import { migrate } from "./migrate";

const first = { name: "a-1", text: "create table a (n integer); insert into a values (1)" };
let empty;
let database;
beforeEach(async () => {
  empty = await emptyDatabase();
  database = connect(empty.url);
});
afterEach(async () => {
  await database.close();
  await empty.drop();
});

test("servers that start together apply each migration once", async () => {
  await Promise.all([1, 2, 3, 4].map(() => migrate(database, [first])));
  expect(await database.raw("select n from a")).toEqual([{ n: 1 }]);
});

test("a failing migration leaves nothing of itself or of those before it", async () => {
  await expect(migrate(database, [first, { name: "b-1", text: "nonsense" }])).rejects.toThrow(
    "syntax",
  );
  expect(await database.raw("select to_regclass('a') as found")).toEqual([{ found: null }]);
});

test("data from a newer version is refused", async () => {
  await migrate(database, [first]);
  await expect(migrate(database, [])).rejects.toMatchObject({ code: "database.newer" });
});
