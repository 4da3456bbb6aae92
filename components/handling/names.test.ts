import { expect, test } from "vitest";
import { newTo, splitNames } from "./job-draft";
import { wildcardTest } from "./lot-filter";

test("a paste is split at line ends, commas, bars and tabs", () => {
  expect(splitNames('\uFEFF"A,1"\r\nB 2, C|D\tE\n\n,F\r')).toEqual([
    "A,1",
    "B 2",
    "C",
    "D",
    "E",
    "F",
  ]);
});

test("a name is listed once, whatever its case", () => {
  const added = newTo([{ name: "a" }], [{ name: "A" }, { name: "b" }, { name: "B" }]);
  expect(added).toEqual([{ name: "b" }]);
});

test.each([
  ["jam", "JAM-01", true],
  ["am", "JAM-01", false],
  ["*-0?", "JAM-01", true],
  ["j*1*1", "JAM-01", false],
  ["j.m", "JAM-01", false],
  ["a(1", "A(1)", true],
])("the search %s on %s is %s", (search, name, expected) => {
  expect(wildcardTest(search)(name)).toBe(expected);
});
