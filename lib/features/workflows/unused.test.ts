import { readdir } from "node:fs/promises";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";
import { turn } from "./testing/workshop";

test("a plant that uses none of this pays one statement per run", async () => {
  const plant = await testPlant();
  onTestFinished(() => plant.close());
  await plant.apply("material.define", { code: "FRAME", unit: "ea" });
  await plant.apply("lot.receive", { name: "A", material: "FRAME", quantity: "2" });
  await plant.sql("update engine_settings set trace_level = 1");
  await plant.apply("run.record", turn(undefined, { A: 1 }, "B"));

  const folders = ["workflows", "orders", "work-messages", "process-timers", "holds"];
  const files = await Promise.all(
    folders.map((folder) => readdir(path.join(import.meta.dirname, "..", folder, "sql"))),
  );
  const [{ steps }] = await plant.sql("select steps from engine_log where type = 'run.record'");
  const paid = steps.map(({ step }) => step).filter((name) => files.flat().includes(`${name}.sql`));
  expect(paid).toEqual(["subjects-in-use"]);
});
