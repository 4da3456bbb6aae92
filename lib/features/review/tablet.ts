import { compare, subtract, sum } from "@/lib/kernel/quantity";
import type { PredictorExtension, TabletFeature } from "@/lib/sync/predictor-extension";
import type { View } from "@/lib/sync/replica";
import { lotNamed } from "../lots/predict";
import { familiesOf, openStock } from "../lots/predict-stock";
import { lotTable } from "../lots/replica";
import type { Lot, LotRef } from "../lots/schemas";
import { containerTypes, contentsFields, type SeenContents } from "./contents";

interface NamingLots {
  lot?: LotRef;
  lots?: LotRef[];
  children?: LotRef[];
  lines?: { lot: LotRef }[];
  inputs?: { lot: LotRef }[];
}

async function seenIn(view: View, container: Lot): Promise<SeenContents> {
  const stocked = (await familiesOf(openStock(view), [container])).filter(
    ({ isContainer, quantity }) => !isContainer && compare(quantity ?? "0", "0") > 0,
  );
  const listed = sum(stocked.map(({ quantity }) => quantity ?? "0"));
  const total = container.quantity;
  return {
    container: container.id,
    lots: stocked.map(({ id }) => id),
    ...(total !== null && compare(total, listed) >= 0 && { unlisted: subtract(total, listed) }),
  };
}

const sendContents: PredictorExtension<NamingLots> = {
  types: containerTypes,
  input: contentsFields,
  async observe({ lot, lots = [], children = [], lines = [], inputs = [] }, view) {
    const lined = [...lines, ...inputs].map((line) => line.lot);
    const contents = new Map<string, SeenContents>();
    for (const ref of [lot ?? [], lots, children, lined].flat()) {
      const found = await (typeof ref === "string"
        ? lotNamed(view, ref)
        : view.get(lotTable, ref.id));
      if (found?.isContainer) contents.set(found.id, await seenIn(view, found));
    }
    return contents.size > 0 ? { contents: [...contents.values()] } : {};
  },
  predict: async () => [],
};

export const reviewOnTablet: TabletFeature = { extensions: [sendContents] };
