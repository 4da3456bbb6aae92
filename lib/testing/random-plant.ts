import fc from "fast-check";
import { expect } from "vitest";
import { addStock, contentsOf, emptyModel, takeStock } from "./plant-model";

/**
 * Sends a seeded random history through real commands. Gives the model that `plant-model.ts`
 * describes, and `history`: each command's id and step, with the model just after it. Names start
 * with the seed, so one test plant can hold several.
 */
export async function randomPlant(plant, seed, length = 70) {
  const shop = await openShop(plant, seed, length);
  const history = [];
  let before;
  while (history.length < length) {
    const step = history.length < 3 ? "receive" : shop.pick(weightedSteps);
    const last = history.at(-1);
    const earlier = structuredClone(shop.model);
    shop.sent = undefined;
    if (step !== "reverse") {
      await steps[step](shop);
    } else if (reversible.includes(last.step)) {
      await shop.send("command.reverse", { command: last.id, reason: "Mistake" });
      shop.model = before;
    }
    if (!shop.sent) continue;
    before = earlier;
    history.push({ id: shop.sent, step, model: structuredClone(shop.model) });
  }
  return { model: shop.model, history };
}

async function openShop(plant, seed, length) {
  const dice = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: length * 50 });
  const tank = `Site/Store/Tank ${seed}`;
  await plant.send("material.define", { code: "bulk", unit: "kg" });
  await plant.send("material.define", { code: "unit", unit: "ea" });
  await plant.apply("equipment.define", { path: tank, level: "storage-unit" });
  await plant.apply("storage.define", { location: tank, mode: "blend", blendPrefix: `${seed}-M` });
  let named = 0;
  const shop = {
    plant,
    tank,
    model: emptyModel(),
    /** From 1 to `most`. */
    roll: (most) => 1 + (dice.pop() % most),
    pick: (list) => list[dice.pop() % list.length],
    name: (letter) => `${seed}-${letter}${++named}`,
    lots: (fits) => [...shop.model.lots.values()].filter(fits),
    /** Up to `most` different lots that fit. */
    some(most, fits) {
      const lots = shop.lots(fits);
      const count = lots.length > 0 ? shop.roll(most) : 0;
      return [...new Set(Array.from({ length: count }, () => shop.pick(lots)))];
    },
    async send(type, input) {
      const { id, error } = await plant.send(type, input);
      expect(error, `seed ${seed}: ${type} ${JSON.stringify(input)}`).toBeNull();
      shop.sent = id;
    },
  };
  return shop;
}

const isLoose = (lot) => lot.inStock > 0 && !lot.parent;
const isFree = (lot) => isLoose(lot) && !lot.inTank;
const isBulk = (lot) => isFree(lot) && lot.material === "bulk";

function transform({ model }, inputs, outputs) {
  for (const { lot, quantity } of inputs) takeStock(model, lot, quantity, "consumed");
  for (const { name, quantity, material = "bulk" } of outputs) {
    addStock(model, name, quantity, { material });
    for (const { lot, into = name } of inputs) if (into === name) model.edges.push([lot, name]);
  }
}

const asText = (lines) => lines.map((line) => ({ ...line, quantity: String(line.quantity) }));
const whole = ({ name, inStock }) => ({ lot: name, quantity: inStock });
const part = (shop, lot) => ({ lot: lot.name, quantity: shop.roll(Math.ceil(lot.inStock / 2)) });

async function record(shop, inputs, outputs) {
  if (inputs.length === 0 || outputs.length === 0) return;
  await shop.send("run.record", { inputs: asText(inputs), outputs: asText(outputs) });
  transform(shop, inputs, outputs);
}

const steps = {
  async receive(shop) {
    const [name, quantity] = [shop.name("R"), 20 + shop.roll(80)];
    await shop.send("lot.receive", { name, material: "bulk", quantity: String(quantity) });
    addStock(shop.model, name, quantity);
  },
  run(shop) {
    const inputs = shop.some(3, isLoose).map((lot) => part(shop, lot));
    const output = () => ({ name: shop.name("B"), material: "bulk", quantity: shop.roll(60) });
    return record(shop, inputs, Array.from({ length: shop.roll(2) }, output));
  },
  serials(shop) {
    const outputs = [1, 2, 3].map(() => ({ name: shop.name("S"), material: "unit", quantity: 1 }));
    const inputs = shop.some(4, isLoose).map((lot, index) => ({
      ...part(shop, lot),
      into: index === 0 ? undefined : shop.pick(outputs).name,
    }));
    return record(shop, inputs, outputs);
  },
  rework(shop) {
    const [target] = shop.some(1, isBulk);
    if (!target) return;
    const inputs = shop.some(2, (lot) => isLoose(lot) && lot !== target);
    const output = { name: target.name, material: "bulk", quantity: shop.roll(9), rework: true };
    return record(
      shop,
      inputs.map((lot) => part(shop, lot)),
      [output],
    );
  },
  async split(shop) {
    const [lot] = shop.some(1, (each) => isBulk(each) && each.inStock > 4);
    if (!lot) return;
    const into = [1, 2].map((quantity) => ({ name: shop.name("P"), quantity }));
    await shop.send("lot.split", { lot: lot.name, into: asText(into) });
    transform(shop, [{ lot: lot.name, quantity: 3 }], into);
  },
  async merge(shop) {
    const inputs = shop.some(3, isBulk).map(whole);
    if (inputs.length < 2) return;
    const name = shop.name("G");
    await shop.send("lot.merge", { lots: inputs.map(({ lot }) => lot), name });
    const quantity = inputs.reduce((total, input) => total + input.quantity, 0);
    transform(shop, inputs, [{ name, quantity }]);
  },
  async blend(shop) {
    const [arrival] = shop.some(1, isBulk);
    if (!arrival) return;
    const [heel] = shop.lots((lot) => lot.inTank && lot.inStock > 0);
    await shop.send("lot.move", { lots: [arrival.name], location: shop.tank });
    arrival.inTank = true;
    if (!heel) return;
    const { lots } = await shop.plant.get(`/api/lots?inStock=true&location=${shop.tank}`);
    const made = { name: lots[0].name, quantity: heel.inStock + arrival.inStock };
    transform(shop, [heel, arrival].map(whole), [made]);
    shop.model.lots.get(made.name).inTank = true;
  },
  async pack(shop) {
    const children = shop.some(3, (lot) => isFree(lot) || (lot.isOpenBox && !lot.parent));
    if (children.length === 0) return;
    const parent = shop.name("K");
    await shop.send("lot.start", { name: parent });
    await shop.send("lot.associate", { parent, children: children.map(({ name }) => name) });
    addStock(shop.model, parent, 0, { material: null, isContainer: true, isOpenBox: true });
    for (const child of children) child.parent = parent;
  },
  async unpack(shop) {
    const [child] = shop.some(1, (lot) => lot.parent && lot.inStock > 0);
    if (!child) return;
    await shop.send("lot.disassociate", { parent: child.parent, children: [child.name] });
    child.parent = null;
  },
  async ship(shop) {
    const [lot] = shop.some(1, isFree);
    if (lot) await ship(shop, asText([part(shop, lot)]));
  },
  async shipBox(shop) {
    const [box] = shop.some(1, (lot) => lot.isOpenBox && !lot.parent);
    const inside = box ? contentsOf(shop.model, box.name) : [];
    const leaves = shop.lots((lot) => inside.includes(lot.name) && lot.inStock > 0);
    if (leaves.length === 0) return;
    await ship(shop, [{ lot: box.name }], leaves.map(whole));
    box.isOpenBox = false;
  },
  async return(shop) {
    const [lot] = shop.some(1, (each) => each.shipped > 0 && !each.parent && !each.inTank);
    if (!lot) return;
    const quantity = shop.roll(lot.shipped);
    await shop.send("lot.return", { lot: lot.name, quantity: String(quantity), reason: "Back" });
    takeStock(shop.model, lot.name, -quantity, "shipped");
  },
  async scrap(shop) {
    const [lot] = shop.some(1, (each) => isBulk(each) && each.inStock > 1);
    if (!lot) return;
    await shop.send("lot.scrap", { lot: lot.name, quantity: "1", reason: "Spilt" });
    takeStock(shop.model, lot.name, 1, "scrapped");
  },
  async count(shop) {
    const [lot] = shop.some(1, isBulk);
    const found = lot && shop.roll(lot.inStock + 5);
    if (!lot || found === lot.inStock) return;
    await shop.send("lot.adjust", { lot: lot.name, quantity: String(found), reason: "Counted" });
    lot.adjusted += found - lot.inStock;
    lot.inStock = found;
  },
};

async function ship(shop, lines, leaves = lines) {
  const customer = shop.pick(["X", "Y", "Z"]);
  await shop.send("lot.ship", { lines, customer });
  for (const { lot, quantity } of leaves) {
    takeStock(shop.model, lot, Number(quantity), "shipped");
    shop.model.shipments.push([lot, customer, Number(quantity)]);
  }
}

const reversible = ["run", "serials", "rework", "split", "merge", "blend", "ship", "scrap"];
const weightedSteps = [...Object.keys(steps), "receive", "run", "run", "reverse", "reverse"];
