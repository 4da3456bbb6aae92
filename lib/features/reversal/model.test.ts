import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { expectLedgerToBalance } from "@/lib/testing/ledger";
import { testPlant } from "@/lib/testing/plant";

let plant;
beforeAll(async () => {
  plant = await testPlant();
  await plant.apply("material.define", { code: "bar", unit: "ea" });
  for (const path of ["Site/Store", "Site/Dock"]) await plant.apply("equipment.define", { path });
});
afterAll(async () => {
  await expectLedgerToBalance(plant);
  await plant.close();
});

const reason = "Because";
const contents = (lots, top) => [
  top,
  ...lots.filter(({ parent }) => parent === top.name).flatMap((lot) => contents(lots, lot)),
];
const stockOf = (lots) => lots.reduce((total, { quantity }) => total + quantity, 0);

/** The model: each action's command, and by how much it changes the plant's stock if it applies. */
function actionsOn(lots, lot, other, amount, name) {
  const [quantity, one] = [String(amount), [lot.name]];
  const all = stockOf(contents(lots, lot));
  const output = { name, material: "bar", quantity: "1" };
  return [
    ["lot.associate", { parent: other.name, children: one }, 0],
    ["lot.associate", { parent: lots.find((each) => each.is_container).name, children: one }, 0],
    ["lot.disassociate", { parent: lot.parent ?? other.name, children: one }, 0],
    ["lot.move", { lots: one, location: amount % 2 ? "Dock" : "Store" }, 0],
    ["lot.hold", { lots: one, reason }, 0],
    ["lot.release", { lots: [(lots.find((each) => each.open_holds) ?? lot).name], reason }, 0],
    ["lot.split", { lot: lot.name, into: [{ name, quantity }] }, 0],
    ["lot.merge", { lots: [lot.name, other.name], name }, 0],
    ["lot.terminate", { lots: one, reason }, -all],
    ["lot.ship", { lines: [{ lot: lot.name }], customer: "Shop" }, -all],
    ["lot.ship", { lines: [{ lot: lot.name, quantity }], customer: "Shop" }, -amount],
    ["lot.scrap", { lot: lot.name, quantity, reason }, -amount],
    ["lot.adjust", { lot: lot.name, quantity, reason }, amount - all],
    [
      "lot.return",
      { lot: (lots.find(({ status }) => status === "shipped") ?? lot).name, quantity, reason },
      amount,
    ],
    ["run.record", { inputs: [{ lot: lot.name, quantity }], outputs: [output] }, 1 - amount],
  ];
}

function expectSound(lots, stock) {
  expect(stockOf(lots)).toBe(stock);
  // A lot in a loop is inside no outermost lot.
  const outermost = lots.filter(({ parent }) => parent === null);
  expect(outermost.flatMap((top) => contents(lots, top))).toHaveLength(lots.length);
  for (const lot of lots) {
    expect(lot.quantity).toBeGreaterThanOrEqual(0);
    expect(lot.open_holds).toBe(lot.holds.length);
    if (lot.is_container || !["active", "complete"].includes(lot.status))
      expect(lot.quantity).toBe(0);
    const parent = lots.find(({ name }) => name === lot.parent);
    if (!parent) continue;
    expect(parent).toMatchObject({ is_container: true, location: lot.location });
    expect(lot.holds).toEqual(expect.arrayContaining(parent.holds));
  }
}

const index = fc.noBias(fc.nat(999));
const step = fc.record({
  action: index,
  a: index,
  b: index,
  amount: fc.integer({ min: 1, max: 3 }),
  undo: index,
});

test("random work conserves stock and never loops, and reversing it restores each earlier state", async () => {
  const property = fc.asyncProperty(
    fc.array(step, { minLength: 16, maxLength: 16 }),
    fc.boolean(),
    async (steps, undoesAnyOrder) => {
      const prefix = randomUUID();
      const read = () =>
        plant.sql(
          `select name, quantity::int, status, location, is_container, open_holds,
          (select name from lots where id = lot.parent_id) as parent,
          array(select hold_id from held_lots where lot_id = lot.id and released_seq is null order by 1) as holds
        from lots lot where fold(name) like $1 and reversed_by is null order by fold(name)`,
          [`${prefix}%`],
        );
      const reverse = ({ id }) => plant.send("command.reverse", { command: id, reason });
      const shared = { material: "bar", location: "Store" };
      const units = { count: 2, pattern: "{parent}#", quantity: "4" };
      const trays = { count: 2, pattern: "{parent}#", children: units };
      await plant.apply("lot.start", { ...shared, name: `${prefix}P`, children: trays });
      await plant.apply("lot.receive", { ...shared, name: `${prefix}R`, quantity: "6" });

      const initial = await read();
      const history = [];
      let [lots, stock] = [initial, 22];
      for (const [n, { action, a, b, amount, undo }] of steps.entries()) {
        const actions = actionsOn(
          lots,
          lots[a % lots.length],
          lots[b % lots.length],
          amount,
          `${prefix}N${n}`,
        );
        const [type, input, change] = actions[action % actions.length];
        const { id, status } = await plant.send(type, input);
        if (status === "applied") {
          history.push({ id, type, input, change, before: lots });
          stock += change;
        } else expect(await read()).toEqual(lots);

        if (undoesAnyOrder && undo % 2 && history.length > 0) {
          const at = b % history.length;
          const { error } = await reverse(history[at]);
          if (error) expect(error.code).toBe("command.later-work");
          else stock -= history.splice(at, 1)[0].change;
        }
        lots = await read();
        expectSound(lots, stock);
      }

      for (const done of history.toReversed()) {
        expect(
          (await reverse(done)).error,
          `${done.type} ${JSON.stringify(done.input)}`,
        ).toBeNull();
        if (!undoesAnyOrder) expect(await read()).toEqual(done.before);
      }
      expect(await read()).toEqual(initial);
    },
  );
  await fc.assert(property, { seed: 20261221, numRuns: 20, endOnFailure: true });
});
