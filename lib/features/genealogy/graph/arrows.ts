import { Decimal, sum } from "@/lib/kernel/quantity";
import { append, tally } from "./groups";
import type { Flow, Network } from "./network";
import type { Arrow, Box } from "./schemas";

/** One arrow for all the links between two boxes that bear the same mark. */
export function arrowsBetween({ links }: Network, boxes: Box[], boxOfItem: Int32Array): Arrow[] {
  const bundles = new Map<number, Map<Flow, number>>();
  links.flow.forEach((flow, link) => {
    const from = boxOfItem[links.from[link] as number] as number;
    const to = boxOfItem[links.to[link] as number] as number;
    if (from === to) return;
    const pair = from * boxes.length + to;
    const flows = bundles.get(pair) ?? new Map<Flow, number>();
    bundles.set(pair, flows);
    tally(flows, flow);
  });

  return [...bundles]
    .sort(([a], [b]) => a - b)
    .flatMap(([pair, flows]) => {
      const from = (boxes[Math.floor(pair / boxes.length)] as Box).id;
      const to = (boxes[pair % boxes.length] as Box).id;
      const marked = new Map<Arrow["mark"], [Flow, number][]>();
      for (const entry of flows) append(marked, entry[0].mark, entry);
      return [...marked].map(([mark, counted]) => {
        return { id: `${pair} ${mark}`, from, to, mark, amounts: totalsOf(counted) };
      });
    });
}

function totalsOf(counted: [Flow, number][]): Arrow["amounts"] {
  const byUnit = new Map<string | null, string[]>();
  for (const [{ quantity, unit }, count] of counted) {
    if (quantity === null) return [];
    append(byUnit, unit, Decimal(quantity).times(String(count)).toFixed());
  }
  return [...byUnit].map(([unit, quantities]) => ({ quantity: sum(quantities), unit }));
}
