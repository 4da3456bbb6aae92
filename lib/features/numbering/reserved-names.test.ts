import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { openStorage } from "@/lib/sync/client/storage";
import { testPlant } from "@/lib/testing/plant";
import { formatMoment } from "./name-frame";
import { reserveNames, takeNames } from "./reserved-names";

test("tablets use up their blocks, then their own codes, and never make the same name", async () => {
  const plant = await testPlant();
  try {
    const rule = {
      code: "lots",
      parts: [
        { kind: "constant", text: "L" },
        { kind: "counter", digits: 3 },
      ],
    };
    await plant.apply("numbering.define", rule);
    const online = async (input) => (await plant.apply("numbering.issue", input)).names;
    const offline = async () => [];
    const request = { rule, fields: {} };
    const tablets = [openStorage(randomUUID()), openStorage(randomUUID())];
    for (const storage of tablets) await reserveNames(storage, online, request, 2);

    const [first, second] = await Promise.all(
      tablets.map((storage) => takeNames(storage, offline, request, 3)),
    );
    const own = expect.stringMatching(/^L[2-9A-Z]{6}-1$/);
    expect([first, second]).toEqual([
      ["L001", "L002", own],
      ["L003", "L004", own],
    ]);
    expect(first[2]).not.toBe(second[2]);
    expect(await takeNames(tablets[0], online, request, 1)).toEqual(["L005"]);
  } finally {
    await plant.close();
  }
});

test("a date in a name is in the rule's zone, and a week has its own year", () => {
  const moment = new Date("2026-12-31T23:30:05Z");
  expect(formatMoment("YYYY-WW", moment, "Europe/Berlin")).toBe("2026-53");
  expect(formatMoment("YYMMDD.DDD.HH:mm:ss", moment, "Europe/Berlin")).toBe("270101.001.00:30:05");
  expect(formatMoment("DDD", moment, "UTC")).toBe("365");
});
