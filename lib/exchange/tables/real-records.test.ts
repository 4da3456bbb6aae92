import { readFileSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { consoleActor } from "@/lib/kernel/actor";
import { testPlant } from "@/lib/testing/plant";
import { hasReferenceData, referenceFile } from "@/lib/testing/reference-data";
import { importTables } from "./import-tables";
import { links } from "./kinds/links";
import { readTables } from "./read-tables";

/** `pair` gives a row's two lots, and `identify` gives the same text for a lot in a trace. */
const records = [
  {
    folder: "tablets",
    rows: 4020,
    map: {
      input_material: "input_material+input_code",
      output_material: "product_code",
      output_lot: "output_batch",
    },
    pair: ([material, code, lot, product, batch]) => [
      `${material}${code && `-${code}`} ${lot}`,
      `${product} ${batch}`,
    ],
    identify: ({ material, number }) => `${material} ${number}`,
  },
  {
    folder: "battery-cells",
    rows: 2388,
    map: { input_lot: "input_object", output_lot: "output_object", run: "step_or_run" },
    pair: ([input, output]) => [input, output],
    identify: ({ name }) => name,
  },
  {
    folder: "cylinders",
    rows: 1606,
    map: { input_lot: "component_id", input_material: "component_type", output_lot: "cylinder_id" },
    pair: ([component, , cylinder]) => [component, cylinder],
    identify: ({ number }) => number,
  },
];

function reachedFrom(start, pairs) {
  const reached = new Set([start]);
  for (const lot of reached) for (const [from, to] of pairs) if (from === lot) reached.add(to);
  return [...reached].slice(1).sort();
}

describe.skipIf(!hasReferenceData)("real plant records", () => {
  test.each(records)(
    "every trace in $folder equals a walk of the file",
    async ({ folder, rows, map, pair, identify }) => {
      const site = await testPlant();
      onTestFinished(() => site.close());
      const bytes = readFileSync(referenceFile("real-logs", folder, "links.csv"));
      const { tables, faults } = readTables([{ name: "links.csv", bytes }], links, { map });
      expect(faults.first).toEqual([]);
      const { output } = await importTables(site.plant.engine, links, tables, {
        actor: consoleActor,
      });
      expect(output).toMatchObject({ rows, notes: [] });

      const forward = bytes
        .toString()
        .trim()
        .split(/\r?\n/)
        .slice(1)
        .map((line) => pair(line.split(",")));
      const backward = forward.map((each) => each.toReversed());
      const lots = await site.sql("select name, number, material from lots");
      expect(lots.map(identify).sort()).toEqual([...new Set(forward.flat())].sort());

      for (const lot of lots) {
        await Promise.all(
          Object.entries({ forward, backward }).map(async ([direction, pairs]) => {
            const query = new URLSearchParams({ lot: lot.name, by: "name", direction });
            const trace = await site.get(`/api/trace?${query}`);
            expect(trace.lots.map(identify).sort(), `${query}`).toEqual(
              reachedFrom(identify(lot), pairs),
            );
          }),
        );
      }
    },
    300_000,
  );
});
