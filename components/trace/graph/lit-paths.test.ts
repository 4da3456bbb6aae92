import { expect, test } from "vitest";
import { pathsToStart } from "./lit-paths";

const drawing = (start, ...ids) => ({
  boxes: [{ id: start, isStart: true }],
  arrows: ids.map((id) => ({ id, from: id[0], to: id[1] })),
});
const diamond = ["SA", "SB", "AC", "BC", "CD", "AX", "DS"];

test("both sides of a diamond light, and nothing beside it or past the box", () => {
  const lit = pathsToStart(drawing("S", ...diamond), "forward", "C");
  expect([...lit].sort()).toEqual(["A", "AC", "B", "BC", "C", "S", "SA", "SB"]);
});

test("a backward trace lights the way that material flowed to the start", () => {
  const lit = pathsToStart(drawing("D", ...diamond), "backward", "B");
  expect([...lit].sort()).toEqual(["B", "BC", "C", "CD", "D"]);
});
