import fc from "fast-check";
import { expect, test } from "vitest";
import { firstOccurrence, nextOccurrence } from "./occurrences";

function series(rule, zone, from, count) {
  const times = [firstOccurrence(rule, zone, Date.parse(from))];
  while (times.length < count) times.push(nextOccurrence(rule, zone, times.at(-1)));
  return times.map((ms) => new Date(ms).toISOString().slice(0, 16));
}

// The EU changes its clocks at 01:00 UTC on the last Sundays of March and October.
test("a time that the clock skips runs late", () => {
  expect(series({ kind: "daily", time: "02:30" }, "Europe/Berlin", "2027-03-27T00:00Z", 3)).toEqual(
    ["2027-03-27T01:30", "2027-03-28T01:30", "2027-03-29T00:30"],
  );
});

test("a time that the clock repeats fires once", () => {
  expect(series({ kind: "daily", time: "02:30" }, "Europe/Berlin", "2027-10-30T00:00Z", 3)).toEqual(
    ["2027-10-30T00:30", "2027-10-31T00:30", "2027-11-01T01:30"],
  );
});

test("an interval is real time, whatever the clock does", () => {
  const rule = { kind: "interval", amount: 1, unit: "hours" };
  expect(series(rule, "Europe/Berlin", "2027-10-30T23:30Z", 2)).toEqual([
    "2027-10-31T00:30",
    "2027-10-31T01:30",
  ]);
});

test("weekdays are those of the timer's zone", () => {
  // 4 January 2027 is a Monday, and Auckland is then 13 hours ahead.
  const rule = { kind: "daily", time: "06:00", weekdays: [5, 1] };
  expect(series(rule, "Pacific/Auckland", "2027-01-02T00:00Z", 3)).toEqual([
    "2027-01-03T17:00",
    "2027-01-07T17:00",
    "2027-01-10T17:00",
  ]);
});

test("a single time is read in the zone unless it has an offset, and has no successor", () => {
  const at = (time) => series({ kind: "once", at: time }, "Asia/Tokyo", "2027-01-01T00:00Z", 1)[0];
  expect(at("2027-05-01T09:00")).toBe("2027-05-01T00:00");
  expect(at("2027-05-01T09:00:00+02:00")).toBe("2027-05-01T07:00");
  expect(nextOccurrence({ kind: "delay", amount: 1, unit: "days" }, "UTC", 0)).toBeNull();
});

test("around any clock change, each local date gets exactly one occurrence", () => {
  const zones = fc.constantFrom(
    "Europe/Berlin",
    "America/New_York",
    "America/Santiago",
    "Australia/Lord_Howe",
  );
  const months = fc.constantFrom("03", "04", "09", "10", "11");
  fc.assert(
    fc.property(zones, months, fc.nat(3), fc.nat(59), (timeZone, month, hour, minute) => {
      const time = `0${hour}:${String(minute).padStart(2, "0")}`;
      const dates = new Intl.DateTimeFormat("en-CA", { timeZone });
      const days = series({ kind: "daily", time }, timeZone, `2027-${month}-01T12:00Z`, 31).map(
        (each) => Date.parse(dates.format(new Date(`${each}Z`))) / 86_400_000,
      );
      expect(days).toEqual(days.map((_, index) => days[0] + index));
    }),
    { seed: 1, numRuns: 40 },
  );
});
