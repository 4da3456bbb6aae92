import { expect, test } from "vitest";
import { pastedEntries, typedEntries } from "./list-text";

test("a pasted column or row gives each cell once, commas and all", () => {
  expect(pastedEntries('\uFEFFA-1\r\n B 2\u00a0\r\n\r\nA-1\t1,5\t"3"" pipe"\n')).toEqual([
    "A-1",
    "B 2",
    "1,5",
    '3" pipe',
  ]);
});

test("a typed list is parted at commas and semicolons", () => {
  expect(typedEntries("A-1, B 2;C,")).toEqual(["A-1", "B 2", "C"]);
});
