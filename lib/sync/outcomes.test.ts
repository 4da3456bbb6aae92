import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { lotNamed, predictReceive } from "@/lib/features/lots/predict";
import { predictors } from "@/lib/features/tablet";
import { dayMs, hourMs } from "@/lib/kernel/dates";
import { testPlant } from "@/lib/testing/plant";
import { testTablet } from "@/lib/testing/tablet";
import { correctable } from "./client/corrections";
import { forgetSettled } from "./client/outcomes";
import { forgetOld, pullChanges } from "./client/pull";
import { syncState } from "./client/storage";
import { placeInTime } from "./server/clock";

let plant;
let operator;
beforeAll(async () => {
  plant = await testPlant();
  operator = await plant.person("operator", "operator");
  await plant.apply("material.define", { code: "flour", unit: "kg" });
});
afterAll(() => plant.close());

const receipt = (name) => ({ id: randomUUID(), name, material: "flour", quantity: "10" });

/** A tablet whose one receipt is in review, since a desk took its name first. */
async function withClash(name, parts) {
  const tablet = await testTablet(plant, operator, parts);
  const { id } = await tablet.record(predictReceive, receipt(name));
  await plant.apply("lot.receive", { name, material: "flour", quantity: "1" });
  await tablet.sync();
  return { tablet, id };
}

test("its author's correction replaces an entry in review, once", async () => {
  const { tablet, id } = await withClash("C1");
  const offered = async (author) =>
    (await correctable(tablet.storage, author)).map((each) => each.id);
  expect(await offered(operator.id)).toEqual([id]);
  expect(await offered(randomUUID())).toEqual([]);
  const correction = await tablet.record(predictReceive, receipt("C1-B"), { replaces: id });
  expect(await offered(operator.id)).toEqual([]);
  await tablet.sync();

  expect(await tablet.states()).toEqual(["replaced", "done"]);
  expect(await tablet.storage.outbox.get({ id })).toMatchObject({
    error: { code: "lot.name-taken" },
    decision: { replacedBy: correction.id },
  });
});

test("a pull alone tells of a refusal whose answer was lost", async () => {
  const tablet = await testTablet(plant, operator);
  await tablet.record(predictReceive, receipt("L1"));
  await plant.apply("lot.receive", { name: "L1", material: "flour", quantity: "1" });
  const losingReply = (path, init) =>
    tablet.network(path, init).then(() => Promise.reject(new Error("lost")));
  await expect(tablet.sync(losingReply)).rejects.toThrow();
  await pullChanges(tablet, tablet.network);
  expect(await tablet.states()).toEqual(["in-review"]);
  expect((await lotNamed(tablet.view, "L1")).quantity).toBe("1");
});

test("a settled entry is kept for 7 days of the server's time, and an open one for good", async () => {
  let aheadMs = 0;
  const { tablet } = await withClash("K1", { now: () => new Date(Date.now() + aheadMs) });
  await tablet.record(predictReceive, receipt("K2"));
  await tablet.sync();
  await tablet.record(predictReceive, receipt("K3"));
  const after = (ms) => forgetSettled(tablet.storage, new Date(Date.now() + ms).toISOString());

  aheadMs = 365 * dayMs;
  await forgetOld(tablet);
  await after(7 * dayMs - hourMs);
  expect(await tablet.states()).toEqual(["in-review", "done", "unsent"]);
  expect((await tablet.storage.outbox.toArray())[1].proof).toHaveProperty("signature");
  await after(7 * dayMs + hourMs);
  expect(await tablet.states()).toEqual(["in-review", "unsent"]);
});

test("a push that keeps failing does not keep new holds from the tablet", async () => {
  await plant.apply("lot.receive", receipt("H1"));
  const tablet = await testTablet(plant, operator);
  await tablet.record(predictReceive, receipt("H2"));
  await plant.apply("lot.hold", { lots: ["H1"], reason: "Glass" });
  const failingPush = async (path, init) =>
    init.body ? new Response("", { status: 500 }) : tablet.network(path, init);
  await expect(tablet.sync(failingPush)).rejects.toThrow();
  expect((await syncState(tablet.storage)).isPushRejected).toBe(true);
  expect((await lotNamed(tablet.view, "H1")).status).toBe("hold");
  expect(await lotNamed(tablet.view, "H2")).toMatchObject({ quantity: "10", pending: true });
});

test("neither recording nor an empty pull predicts the waiting entries again", async () => {
  const listed = predictors.find(({ type }) => type === "lot.receive");
  const predict = vi.fn(listed.predict);
  const tablet = await testTablet(plant, operator, { predictors: [{ ...listed, predict }] });
  for (const name of ["P1", "P2", "P3"]) await tablet.record(predictReceive, receipt(name));
  await pullChanges(tablet, tablet.network);
  expect(predict).toHaveBeenCalledTimes(3);
});

async function timesOf(tablet) {
  const rows = await plant.sql(
    `select input ->> 'name' as name, flags, occurred_at, device_time from commands
     where device_id = $1 and type = 'lot.receive' order by occurred_at, seq`,
    [tablet.id],
  );
  const hoursAgo = (time) => Math.round((Date.now() - Date.parse(time)) / hourMs) + 0;
  return rows.map((row) => [
    row.name,
    hoursAgo(row.device_time),
    hoursAgo(row.occurred_at),
    row.flags,
  ]);
}

test("a slow clock is flagged, and both times are kept", async () => {
  const tablet = await testTablet(plant, operator, {
    now: () => new Date(Date.now() - 5 * hourMs),
  });
  await tablet.record(predictReceive, receipt("T1"));
  await tablet.sync();
  expect(await timesOf(tablet)).toEqual([["T1", 5, 0, ["wrong-clock"]]]);
});

test("a clock that jumps back between entries does not reorder them", async () => {
  let behindMs = 0;
  const tablet = await testTablet(plant, operator, { now: () => new Date(Date.now() - behindMs) });
  await tablet.record(predictReceive, receipt("J1"));
  await tablet.sync();
  behindMs = 48 * hourMs;
  await tablet.record(predictReceive, receipt("J2"));
  behindMs = 0;
  await tablet.record(predictReceive, receipt("J3"));
  await tablet.sync();
  expect(await timesOf(tablet)).toEqual([
    ["J1", 0, 0, null],
    ["J2", 48, 0, ["wrong-clock"]],
    ["J3", 0, 0, null],
  ]);
});

test("whatever a clock shows, times stay in order and in the past, and a moved one is flagged", () => {
  const nowMs = Date.parse("2026-06-01T00:00:00Z");
  const around = fc.integer({ min: -3 * dayMs, max: 3 * dayMs });
  const property = fc.property(
    fc.array(around),
    fc.oneof(fc.constant(0), around),
    (shifts, offsetMs) => {
      const shown = shifts.map((shift) => new Date(nowMs + shift).toISOString());
      const placed = placeInTime(shown, {
        offsetMs,
        pairedMs: 0,
        previousMs: nowMs - dayMs,
        nowMs,
      });
      const times = [
        nowMs - dayMs,
        ...placed.map(({ occurredAt }) => Date.parse(occurredAt)),
        nowMs,
      ];
      expect(times).toEqual(times.toSorted((a, b) => a - b));
      placed.forEach(({ isWrong }, at) => {
        if (Math.abs(times[at + 1] - Date.parse(shown[at])) > 240_000) expect(isWrong).toBe(true);
      });
    },
  );
  fc.assert(property, { seed: 11 });
});
