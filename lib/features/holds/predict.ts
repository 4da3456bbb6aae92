import { namesOf } from "../lots/predict";
import { change, defineLotPredictor, familiesOf, requireLots } from "../lots/predict-stock";
import { holdInput } from "./schemas";

/** Release has no predictor, since only the server knows which other holds remain. */
export const predictHold = defineLotPredictor({
  type: "lot.hold",
  right: "lots.hold",
  input: holdInput,
  async apply(input, stock) {
    const lots = await requireLots(stock, input.lots);
    for (const lot of await familiesOf(stock, lots)) change(stock, lot, { status: "hold" });
    return { lots: namesOf(lots) };
  },
});
