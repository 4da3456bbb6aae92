import { readFileSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { walk } from "@/lib/features/genealogy/walk";
import { consoleActor } from "@/lib/kernel/actor";
import { testPlant } from "@/lib/testing/plant";
import { hasReferenceData, referenceFile } from "@/lib/testing/reference-data";
import { importTables } from "./import-tables";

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

function reachedFrom(start, next) {
  const reached = new Set([start]);
  for (const lot of reached) for (const to of next.get(lot) ?? []) reached.add(to);
  return [...reached].slice(1).sort();
}

describe.skipIf(!hasReferenceData)("real plant records", () => {
  test.each(records)(
    "every trace in $folder equals a walk of the file",
    async ({ folder, rows, map, pair, identify }) => {
      const site = await testPlant();
      onTestFinished(() => site.close());
      const bytes = readFileSync(referenceFile("real-logs", folder, "links.csv"));
      const job = { plant: site.plant, actor: consoleActor, map };
      const { faults, notes, counts } = await importTables([{ name: "links.csv", bytes }], job);
      expect(faults.first).toEqual([]);
      expect(notes.filter(({ key }) => key !== "import.notes.unused")).toEqual([]);
      expect(counts.links.added + counts.links.unchanged).toBe(rows);

      const forward = bytes
        .toString()
        .trim()
        .split(/\r?\n/)
        .slice(1)
        .map((line) => pair(line.split(",")));
      const backward = forward.map((each) => each.toReversed());
      const lots = await site.sql("select id, name, number, material from lots order by name");
      expect(lots.map(identify).sort()).toEqual([...new Set(forward.flat())].sort());

      const identities = new Map(lots.map((lot) => [lot.id, identify(lot)]));
      for (const [direction, pairs] of Object.entries({ forward, backward })) {
        const next = new Map();
        for (const [from, to] of pairs) next.set(from, [...(next.get(from) ?? []), to]);

        // The route is too slow to ask thousands of times, so it gets a sample and its walk gets all.
        await site.plant.database.snapshot(async (queries) => {
          for (const lot of lots) {
            const { lot_ids } = await walk(queries, [lot.id], direction);
            const reached = lot_ids.match(/[0-9a-f-]{36}/g).filter((id) => id !== lot.id);
            expect(
              reached.map((id) => identities.get(id)).sort(),
              `${direction} from ${lot.name}`,
            ).toEqual(reachedFrom(identify(lot), next));
          }
        });
        for (const lot of lots.filter((_, index) => index % 50 === 0)) {
          const query = new URLSearchParams({ lot: lot.name, by: "name", direction });
          const trace = await site.get(`/api/trace?${query}`);
          expect(trace.lots.map(identify).sort(), `${query}`).toEqual(
            reachedFrom(identify(lot), next),
          );
        }
      }
    },
  );
});
