import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";
import { hasReferenceData, referenceFile } from "@/lib/testing/reference-data";
import { exported, imported, importFile, reached } from "./testing/events";

const bytesOf = (file) => readFileSync(referenceFile("epcis", file));

/** The transformations of a document, read with none of the product's code. */
function transformationsIn(file) {
  const text = bytesOf(file).toString().trim();
  if (!file.endsWith(".xml")) {
    const { eventList, queryResults } = JSON.parse(text).epcisBody;
    return (eventList ?? queryResults.resultsBody.eventList)
      .filter(({ type }) => type === "TransformationEvent")
      .map((event) => {
        const side = (name) => [
          ...(event[`${name}EPCList`] ?? []),
          ...(event[`${name}QuantityList`] ?? []).map(({ epcClass }) => epcClass),
        ];
        const group = event.transformationID;
        return {
          inputs: side("input"),
          outputs: side("output"),
          group,
          isVoid: event.errorDeclaration,
        };
      });
  }
  const inside = (xml, tag) =>
    [...xml.matchAll(new RegExp(`<(${tag})(?: [^>]*)?>(.*?)</\\1>`, "gs"))].map((found) =>
      found[2].trim(),
    );
  return inside(text.replace(/<!--.*?-->/gs, ""), "TransformationEvent").map((event) => {
    const side = (name) => inside(inside(event, `${name}\\w+List`).join(), "epc|epcClass");
    const [group] = inside(event, "transformationID");
    const [isVoid] = inside(event, "errorDeclaration");
    return { inputs: side("input"), outputs: side("output"), group, isVoid };
  });
}

function reachIn(events, root, near, far) {
  const groups = new Map();
  for (const event of events) {
    const key = event.group || event;
    groups.set(key, [...(groups.get(key) ?? []), event]);
  }
  const found = new Set([root]);
  for (const lot of found) {
    for (const group of groups.values()) {
      if (!group.some((event) => event[near].includes(lot))) continue;
      for (const next of group.flatMap((event) => event[far])) found.add(next);
    }
  }
  return [...found].slice(1).sort();
}

describe.skipIf(!hasReferenceData)("the public documents", () => {
  let plant, index;
  beforeAll(async () => {
    plant = await testPlant();
    index = JSON.parse(bytesOf("index.json"));
  });
  afterAll(() => plant.close());

  test("import into an empty plant, or are refused for a fault that they have", async () => {
    const tally = { true: [0, 0], false: [0, 0], null: [0, 0] };
    const refusals = {};
    for (const { file, schemaValid, events } of index) {
      const report = await importFile(plant, bytesOf(file), "&dryRun=true");
      expect(report.format, file).toBe("epcis");
      tally[schemaValid][Math.min(report.faults.length, 1)]++;
      if (report.faults.length > 0) refusals[file] = report.faults[0];
      else if (schemaValid) {
        const told = report.notes.map((note) => /^(\d+) events? of the type/.exec(note)?.[1] ?? 0);
        const accounted = [...report.counts.events, ...told].reduce((sum, n) => sum + Number(n), 0);
        const total = Object.values(events).reduce((sum, n) => sum + n, 0);
        // The index does not count an event of a made-up type.
        expect(accounted, file).toBe(file.includes("invalid_eventType") ? total + 1 : total);
      }
    }
    for (const [file, message] of Object.entries(refusals)) {
      const text = bytesOf(file).toString();
      const [, quoted] = /“(.*)”/.exec(message) ?? [];
      const [, missing] = /(\w+) is missing/.exec(message) ?? [];
      if (message.includes("not valid JSON")) expect(() => JSON.parse(text), file).toThrow();
      else expect(file).toContain("/Invalid/");
      if (quoted) expect(text).toContain(quoted);
      if (missing) expect(file).toMatch(new RegExp(`missing_mandatory|without.*_${missing}`));
    }
    const page = readFileSync("docs/epcis.md", "utf8");
    const stated = (label) =>
      new RegExp(`^\\| ${label}[^|]*\\| (\\d+) +\\| (\\d+)`, "m").exec(page).slice(1).map(Number);
    expect(tally).toEqual({
      true: stated("Valid"),
      false: stated("Not valid"),
      null: stated("A bare XML event"),
    });
  });

  test("trace as an independent reading of their transformations says", async () => {
    const chains = index.filter(
      ({ file, events }) => /^chains/.test(file) && events.TransformationEvent,
    );
    const events = [];
    let compared = 0;
    for (const { file } of chains) {
      await imported(plant, bytesOf(file));
      const added = transformationsIn(file).filter(({ isVoid }) => !isVoid);
      events.push(...added);
      for (const lot of new Set(added.flatMap(({ inputs, outputs }) => [...inputs, ...outputs]))) {
        const [forward, backward] = await Promise.all(
          ["forward", "backward"].map((direction) => reached(plant, lot, direction)),
        );
        expect({ forward, backward }, `${file}: ${lot}`).toEqual({
          forward: reachIn(events, lot, "inputs", "outputs"),
          backward: reachIn(events, lot, "outputs", "inputs"),
        });
        compared++;
      }
    }
    expect(readFileSync("docs/epcis.md", "utf8").replace(/\s+/g, " ")).toContain(
      `${compared} lots of ${chains.length} supply-chain documents`,
    );
    await exported(plant);
  });
});
