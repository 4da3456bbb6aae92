import { expect, test } from "vitest";
import { features } from "@/lib/server/features";
import { testPlant } from "@/lib/testing/plant";
import { decodeCursor, encodeCursor, inLife } from "./cursor";
import { pull } from "./pull";

test("work that takes the ids of transactions lost in a crash still reaches a tablet", async () => {
  const plant = await testPlant();
  const feeds = features.flatMap((feature) => feature.feeds ?? []);
  const pullWith = (cursor) =>
    pull(plant.plant.database, feeds, { cursor, wording: plant.plant.wording() });
  await plant.apply("material.define", { code: "flour", unit: "kg" });
  await plant.apply("lot.receive", { name: "BEFORE", material: "flour", quantity: "1" });
  const cursor = decodeCursor((await pullWith()).cursor);
  await plant.apply("lot.receive", { name: "AFTER", material: "flour", quantity: "1" });

  // As if the tablet had seen these ids before the crash, on transactions that were then lost.
  const [{ next }] = await plant.sql("select pg_snapshot_xmax(pg_current_snapshot()) as next");
  const seen = `${next}:${next}:`;
  const given = { ...cursor.given, life: "before the crash" };
  const reply = await pullWith(encodeCursor({ ...cursor, since: seen, shown: seen, given }));
  await plant.close();
  expect(reply.reset).toBe(false);
  expect(JSON.stringify(reply.changes)).toContain("AFTER");
});

test("a cursor from another life ends after its durable transaction, and drops its page", () => {
  const page = { until: "120:120:", feed: 0, stamp: "101", key: "a" };
  const given = { life: "first", durable: "100" };
  const cursor = { since: "95:110:95,100,105", shown: "90:90:", page, given };
  expect(inLife(cursor, "first")).toBe(cursor);
  expect(inLife(cursor, "second")).toEqual({ since: "95:101:95,100", shown: "90:90:", given });
  expect(inLife({ ...cursor, since: null, shown: null }, "second")).toBeUndefined();
});
