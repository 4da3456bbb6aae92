import { afterEach, expect, test, vi } from "vitest";
import { readingsOf } from "@/lib/features/instructions/readings";
import { toTyped, toValue } from "./typed-values";

afterEach(() => vi.unstubAllEnvs());

test.each([
  [" 12.50 ", ".", "12.5"],
  ["-.5", ".", "-0.5"],
  ["7.", ".", "7"],
  ["1,234", ".", undefined],
  ["1,5", ",", "1.5"],
  ["1.234", ",", undefined],
  ["1,2,3", ",", undefined],
  ["-", ".", undefined],
])("%s with the decimal mark %s is the number %s", (typed, mark, number) => {
  expect(readingsOf(toValue("number", typed, mark)).number).toBe(number);
});

test("a time is typed and shown in the tablet's zone", () => {
  vi.stubEnv("TZ", "Pacific/Honolulu");
  expect(toValue("datetime", "2026-12-31T20:30", ".")).toBe("2027-01-01T06:30:00.000Z");
  expect(toTyped("datetime", "2027-01-01T06:30:00.000Z", ".")).toBe("2026-12-31T20:30");
  expect(toTyped("datetime", "2027-01-01T06:30:15.000Z", ".")).toBe("2026-12-31T20:30:15");
});
