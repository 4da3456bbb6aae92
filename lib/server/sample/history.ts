import { randomUUID } from "node:crypto";
import { Diary, type SampleCommand } from "./diary";
import { flavours, places, type Flavour } from "./master-data";

const days = 24;
const customers = ["Sample Grocers", "Sample Hotels", "Sample Wholesale"];

/** What each delivery brings, in the unit of the slots that use it. */
const supplies = {
  STRAWBERRY: {
    prefix: "STR",
    amount: 500,
    supplier: "Sample Fruit Growers",
    at: places.coldStore,
  },
  APRICOT: { prefix: "APR", amount: 500, supplier: "Sample Fruit Growers", at: places.coldStore },
  SUGAR: { prefix: "SUG", amount: 750, supplier: "Sample Sugar Mill", at: places.dryStore },
  PECTIN: { prefix: "PEC", amount: 25_000, supplier: "Sample Ingredients", at: places.dryStore },
  "JAR-340": { prefix: "GLS", amount: 5_000, supplier: "Sample Glassworks", at: places.dryStore },
  "CARTON-12": { prefix: "CTN", amount: 800, supplier: "Sample Packaging", at: places.dryStore },
};
type Supply = keyof typeof supplies;

interface Line {
  slot: string;
  quantity: string;
  lot?: string;
  name?: string;
}

/**
 * A few weeks of a jam factory, as a list of commands per working day. Each day one batch is mixed,
 * filled and packed, and an earlier one is shipped.
 */
export function sampleHistory(now: Date): SampleCommand[][] {
  const diary = new Diary(now);
  const stock = new Map<Supply, { lot: string; left: number }[]>();
  const cases: string[] = [];

  function receive(material: Supply): void {
    const { prefix, amount, supplier, at: location } = supplies[material];
    const lots = stock.get(material) ?? [];
    const name = `${prefix}-${101 + lots.length}`;
    stock.set(material, [...lots, { lot: name, left: amount }]);
    const number = `${prefix.charAt(0)}${diary.dayCode}`;
    const unit = material === "PECTIN" ? "g" : undefined;
    const receipt = { name, material, quantity: String(amount), unit, number, supplier, location };
    diary.add(6.5, "operator", "lot.receive", receipt);
  }

  /** Oldest first, so a batch sometimes draws on two lots. */
  function take(slot: string, material: Supply, amount: number): Line[] {
    const lines: Line[] = [];
    for (const each of stock.get(material) ?? []) {
      const taken = Math.min(each.left, amount);
      if (taken > 0) lines.push({ slot, lot: each.lot, quantity: String(taken) });
      each.left -= taken;
      amount -= taken;
    }
    return lines;
  }

  function run(
    hour: number,
    operation: string,
    equipment: string,
    inputs: Line[],
    outputs: Line[],
  ): void {
    const id = randomUUID();
    diary.add(hour, "operator", "run.begin", { run: id, operation, equipment });
    diary.add(hour + 1.6, "operator", "run.end", { run: id, inputs, outputs });
  }

  function makeBatch({ code, fruit }: Flavour, batch: number, isLast: boolean): void {
    const [jam, jars, boxed, waste] = ["JAM", "JAR", "CASE", "WST"].map(
      (prefix) => `${prefix}-${diary.dayCode}`,
    ) as [string, string, string, string];
    const loss = 1 + (batch % 3);
    const bulk = String(204 + loss);
    const kettle = code === "STR" ? places.kettle1 : places.kettle2;
    const ingredients = [
      ...take("Fruit", fruit, 120),
      ...take("Sugar", "SUGAR", 100),
      ...take("Pectin", "PECTIN", 900),
    ];
    run(7.5, `MIX-${code}`, kettle, ingredients, [{ slot: "Jam", name: jam, quantity: bulk }]);
    // The last batch is left in the kettle, for a visitor to fill and pack.
    if (isLast) return;
    run(
      10,
      `FILL-${code}`,
      places.filler,
      [{ slot: "Jam", lot: jam, quantity: bulk }, ...take("Empty jars", "JAR-340", 600)],
      [
        { slot: "Filled jars", name: jars, quantity: "600" },
        { slot: "Waste", name: waste, quantity: String(loss) },
      ],
    );
    run(
      13,
      `PACK-${code}`,
      places.packer,
      [{ slot: "Filled jars", lot: jars, quantity: "600" }, ...take("Cartons", "CARTON-12", 50)],
      [{ slot: "Cases", name: boxed, quantity: "50" }],
    );
    cases.push(boxed);
  }

  function ship(lot: string, batch: number): void {
    [30, 20].slice(0, batch % 4 === 3 ? 1 : 2).forEach((quantity, index) => {
      diary.add(15 + index / 2, "operator", "lot.ship", {
        lines: [{ lot, quantity: String(quantity) }],
        customer: customers[(batch + index) % customers.length],
        reference: `DN-${4000 + batch * 2 + index}`,
      });
    });
  }

  const workingDays = Array.from({ length: days }, (_, index) => days - index).filter((daysAgo) => {
    diary.goTo(daysAgo);
    return !diary.isWeekend;
  });
  return workingDays.map((daysAgo, batch) => {
    const earlier = diary.commands.length;
    diary.goTo(daysAgo);
    for (const [material, { amount }] of Object.entries(supplies) as [
      Supply,
      { amount: number },
    ][]) {
      const left = (stock.get(material) ?? []).reduce((total, lot) => total + lot.left, 0);
      if (left < amount * 0.7) receive(material);
    }
    makeBatch(flavours[batch % 3 === 2 ? 1 : 0], batch, batch === workingDays.length - 1);
    const ready = cases[batch - 3];
    if (ready) ship(ready, batch);
    return diary.commands.slice(earlier);
  });
}
