import fc from "fast-check";
import { expect, test } from "vitest";
import { foldNetwork } from "./fold";
import { Network } from "./network";
import { further } from "./schemas";

const range = (count) => Array.from({ length: count }, (_, index) => index);
const fan = (count) => range(count).map((index) => [0, index + 1]);
const chain = (count) => range(count).map((index) => [index, index + 1]);

/** A forward trace from lot 0, with a run for each pair of input and output. */
function network(pairs, describe = () => ({})) {
  const whole = new Network("forward");
  for (const index of new Set([0, ...pairs.flat()])) {
    const { material = "P40", status = "complete" } = describe(index);
    whole.addLot(`L${index}`, material, status, null);
  }
  const flow = { quantity: "0.1", unit: "kg", mark: null };
  pairs.forEach(([from, to], index) => {
    whole.addActivity(`R${index}`, "run", "Mix", null);
    whole.addLink(`R${index}`, `L${from}`, "input", flow);
    whole.addLink(`R${index}`, `L${to}`, "output", { ...flow, ...describe(to).flow });
  });
  return whole;
}

const fold = (whole, ...opened) => foldNetwork(whole, ["L0"], opened);
const sizes = ({ boxes }) => boxes.map(({ count }) => count);
const amounts = ({ arrows }) =>
  arrows.map((arrow) => arrow.amounts.map(({ quantity, unit }) => `${quantity} ${unit}`));

test("like lots fold into one box with an exact total, and open ten at a time", () => {
  const batches = network(fan(1300));
  const folded = fold(batches);
  expect(sizes(folded)).toEqual([1, 1300, 1300]);
  expect(amounts(folded)).toEqual([["130 kg"], ["130 kg"]]);
  expect(sizes(fold(batches, folded.boxes[2].id))).toEqual([1, 1300, ...range(10).fill(1), 1290]);
});

test("a held lot stands apart from its like, and is counted in a mixed box", () => {
  const held = (index) => (index === 7 ? { status: "hold" } : {});
  expect(sizes(fold(network(fan(50), held)))).toEqual([1, 50, 49, 1]);
  const mixed = fold(network(fan(50), (index) => ({ material: `M${index}`, ...held(index) })));
  expect(mixed.boxes.at(-1)).toMatchObject({ count: 45, names: 45, status: null, held: 1 });
});

test.each([
  [{ unit: "ea" }, [["0.8 kg", "0.1 ea"]]],
  [{ quantity: null }, [[]]],
  [{ mark: "reversed" }, [["0.8 kg"], ["0.1 kg"]]],
])("a link with %o is not added to the others", (flow, expected) => {
  const drawing = fold(network(fan(9), (index) => (index === 3 ? { flow } : {})));
  expect(amounts(drawing)).toEqual([["0.9 kg"], ...expected]);
});

test("a deep chain shows its first steps, its middle as a loop, and its end", () => {
  const heel = network(chain(5000), (index) => (index === 5000 ? { status: "shipped" } : {}));
  const { boxes } = fold(heel);
  expect(sizes({ boxes })).toEqual([...range(14).fill(1), 4993, 1, 4993]);
  expect(boxes.at(-2)).toMatchObject({ id: "L5000", status: "shipped" });
  expect(fold(heel, further).boxes).toHaveLength(boxes.length + 14);
});

test("every lot and run is in exactly one box, and no quantity is lost, however much is opened", () => {
  const steps = fc.array(fc.tuple(fc.nat(), fc.nat(300)), { maxLength: 200, size: "max" });
  const property = fc.property(steps, fc.array(fc.nat()), (drawn, taps) => {
    const reached = [0];
    const pairs = drawn.map(([from, to]) => {
      const latest = reached.at(-1 - (from % Math.min(4, reached.length)));
      return [latest, reached[reached.push(to) - 1]];
    });
    const whole = network(pairs, (index) => ({ material: `M${index % 13}` }));
    const opened = [];
    for (const tap of taps) {
      const { boxes } = fold(whole, ...opened);
      const box = boxes[tap % boxes.length];
      opened.push(box.isFar && tap % 2 ? further : box.id);
    }
    const { boxes, arrows } = fold(whole, ...opened);
    const total = (numbers) => numbers.reduce((sum, each) => sum + each, 0);
    expect(new Set(boxes.map(({ id }) => id)).size).toBe(boxes.length);
    expect(total(sizes({ boxes }))).toBe(new Set(reached).size + pairs.length);
    expect(total(arrows.map((arrow) => arrow.amounts[0].quantity * 10))).toBeCloseTo(
      2 * pairs.length,
    );
    expect(fold(whole).boxes.length).toBeLessThanOrEqual(48);
  });
  fc.assert(property, { seed: 4, numRuns: 50 });
});
