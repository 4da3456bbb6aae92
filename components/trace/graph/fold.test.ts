import fc from "fast-check";
import { expect, test } from "vitest";
import { foldNetwork } from "./fold";
import { networkOf } from "./network";

const range = (count) => Array.from({ length: count }, (_, index) => index);

/** A forward trace from lot 0, with a run for each pair of input and output. */
function network(pairs, describe = () => ({})) {
  const [root, ...lots] = [...new Set([0, ...pairs.flat()])].map((index) => ({
    name: `L${index}`,
    material: "P40",
    status: "complete",
    ...describe(index),
  }));
  const link = (activity, lot, role, more) => ({
    activity,
    lot: `L${lot}`,
    role,
    quantity: "0.1",
    unit: "kg",
    ...more,
  });
  return networkOf({
    direction: "forward",
    roots: [root],
    lots,
    activities: pairs.map((_, id) => ({ id, kind: "run", name: "Mix" })),
    links: pairs.flatMap(([from, to], id) => [
      link(id, from, "input"),
      link(id, to, "output", describe(to).link),
    ]),
    containers: [],
  });
}

const sizes = ({ boxes }) => boxes.map(({ items }) => items.length);
const fan = (count) => range(count).map((index) => [0, index + 1]);

test("like lots fold into one box with an exact total, and open ten at a time", () => {
  const batches = network(fan(1300));
  const folded = foldNetwork(batches, {});
  expect(sizes(folded)).toEqual([1, 1300, 1300]);
  expect(folded.arrows.map(({ amount }) => amount.quantity)).toEqual(["130", "130"]);
  const opened = foldNetwork(batches, { [folded.boxes[2].id]: 1 });
  expect(sizes(opened)).toEqual([1, 1300, ...range(10).fill(1), 1290]);
});

test("a held lot stands apart from its like", () => {
  const batches = network(fan(50), (index) => (index === 7 ? { status: "hold" } : {}));
  expect(sizes(foldNetwork(batches, {}))).toEqual([1, 50, 49, 1]);
});

test.each([{ unit: "ea" }, { quantity: null }])("no total is shown over a link with %o", (link) => {
  const { arrows } = foldNetwork(
    network(fan(9), (index) => (index === 3 ? { link } : {})),
    {},
  );
  expect(arrows.map(({ amount }) => amount?.quantity)).toEqual(["0.9", undefined]);
});

test("a deep chain ends in one box that holds the rest", () => {
  const chain = network(range(5000).map((index) => [index, index + 1]));
  expect(sizes(foldNetwork(chain, {}))).toEqual([...range(25).fill(1), 10_001 - 25]);
});

test("every lot and run is in exactly one box, however much is opened", () => {
  const steps = fc.array(fc.tuple(fc.nat(), fc.nat(300)), { maxLength: 200, size: "max" });
  const property = fc.property(steps, fc.array(fc.nat()), (drawn, taps) => {
    const reached = [0];
    const pairs = drawn.map(([from, to]) => [reached[from % (reached.push(to) - 1)], to]);
    const whole = network(pairs, (index) => ({ material: `M${index % 11}` }));
    const opened = {};
    for (const tap of taps) {
      const { boxes } = foldNetwork(whole, opened);
      opened[boxes[tap % boxes.length].id] = 1;
    }
    const keys = foldNetwork(whole, opened).boxes.flatMap(({ items }) =>
      items.map(({ key }) => key),
    );
    expect(new Set(keys).size).toBe(keys.length);
    expect(keys).toHaveLength(new Set(reached).size + pairs.length);
  });
  fc.assert(property, { seed: 4, numRuns: 50 });
});
