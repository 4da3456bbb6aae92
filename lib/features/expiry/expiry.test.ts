import { afterAll, beforeAll, expect, test } from "vitest";
import { consoleActor } from "@/lib/kernel/actor";
import { command, testPlant } from "@/lib/testing/plant";
import { applySigned } from "@/lib/testing/signing";
import { testTablet } from "@/lib/testing/tablet";
import { predictShip } from "../shipping/predict";

let plant, quality;
beforeAll(async () => {
  plant = await testPlant();
  quality = await plant.person("quinn", "quality");
  await plant.apply("material.define", { code: "milk", unit: "L" });
  for (const path of ["East/Store", "West/Store"]) await plant.apply("equipment.define", { path });
  await plant.apply("site.set-time-zone", { site: "East", timeZone: "Pacific/Tongatapu" });
  await plant.apply("site.set-time-zone", { timeZone: "Pacific/Honolulu" });
});
afterAll(() => plant.close());

const receive = (name, expires, location) =>
  plant.apply("lot.receive", { name, material: "milk", quantity: "100", expires, location });
const shipping = (lot) => ({ lines: [{ lot, quantity: "1" }], customer: "X" });

async function shipAt(lot, occurredAt) {
  const sent = { ...command("lot.ship", shipping(lot)), occurredAt };
  const [outcome] = await plant.plant.engine.submit([sent], { actor: consoleActor });
  return outcome.refusal?.code ?? outcome.status;
}

test("an expired lot cannot be consumed or shipped, even inside a pallet, but can be scrapped", async () => {
  await receive("OLD", "2020-01-31");
  const outputs = [{ name: "MADE", material: "milk", quantity: "1" }];
  const error = await plant.refused("run.record", {
    inputs: [{ lot: "OLD", quantity: "1" }],
    outputs,
  });
  expect(error).toMatchObject({
    code: "lot.expired",
    message: expect.stringContaining("2020-01-31"),
  });
  await plant.apply("lot.scrap", { lot: "OLD", quantity: "1", reason: "Spilled" });

  await plant.apply("lot.start", { name: "PALLET" });
  await plant.apply("lot.associate", { parent: "PALLET", children: ["OLD"] });
  const whole = { lines: [{ lot: "PALLET" }], customer: "X" };
  expect((await plant.refused("lot.ship", whole)).code).toBe("lot.expired");

  const deviation = { lots: ["PALLET"], until: "2999-01-01", reason: "Retested" };
  expect((await quality.refused("lot.allow-expired", deviation)).code).toBe("signature.needed");
  await applySigned(quality, "lot.allow-expired", deviation, quality);
  await plant.apply("lot.ship", whole);
});

// Tonga is 13 hours ahead of UTC, and Hawaii 10 behind.
const lastMoments = [
  ["East/Store", "2024-06-30T11:00:00Z"],
  ["West/Store", "2024-07-01T10:00:00Z"],
];

test.each(lastMoments)("at %s, 30 June ends at %s, on server and tablet", async (location, end) => {
  const name = `JUNE ${location[0]}`;
  const before = new Date(Date.parse(end) - 1_000).toISOString();
  await receive(name, "2024-06-30", location);
  expect([await shipAt(name, before), await shipAt(name, end)]).toEqual(["applied", "lot.expired"]);

  let now = before;
  const person = await plant.person(`sam-${location[0]}`, "supervisor");
  const tablet = await testTablet(plant, person, { now: () => new Date(now) });
  await tablet.sync();
  expect(await tablet.record(predictShip, shipping(name))).toHaveProperty("id");
  now = end;
  expect((await tablet.record(predictShip, shipping(name))).refusal.code).toBe("lot.expired");
});

test("a deviation lasts through its date, reaches tablets, and must be after the expiry", async () => {
  await receive("LATE", "2024-06-30", "West/Store");
  const deviation = { lots: ["LATE"], until: "2024-07-02", reason: "Retested" };
  const tooEarly = await quality.refused("lot.allow-expired", {
    ...deviation,
    until: "2024-06-30",
  });
  expect(tooEarly.code).toBe("expiry.too-early");
  await applySigned(quality, "lot.allow-expired", deviation, quality);
  expect(await shipAt("LATE", "2024-07-03T09:59:59Z")).toBe("applied");
  expect(await shipAt("LATE", "2024-07-03T10:00:00Z")).toBe("lot.expired");

  const tablet = await testTablet(plant, await plant.person("sue", "supervisor"));
  await applySigned(quality, "lot.allow-expired", { ...deviation, until: "2999-01-01" }, quality);
  await tablet.sync();
  expect(await tablet.record(predictShip, shipping("LATE"))).toHaveProperty("id");
});

test("the list has the earliest first, a page at a time, and no fresh lot", async () => {
  await receive("FRESH", "2999-01-01");
  await receive("B", "2001-01-01");
  await receive("A", "2002-01-01");
  const first = await plant.get("/api/lots/expiring?limit=1");
  expect(first.lots).toMatchObject([{ name: "B", isExpired: true, isAllowed: false }]);
  const { lots } = await plant.get(`/api/lots/expiring?cursor=${first.next}`);
  expect(lots[0].name).toBe("A");
  expect(lots.map(({ name }) => name)).not.toContain("FRESH");
});
