import { namesOf, requireLot } from "../lots/predict";
import { depart, type WantedLine } from "../lots/predict-draws";
import { defineLotPredictor } from "../lots/predict-stock";
import { convertOrRefuse } from "../units/predict";
import { shipInput } from "./schemas";

export const predictShip = defineLotPredictor({
  type: "lot.ship",
  right: "lots.ship",
  input: shipInput,
  async apply({ lines, customer }, stock) {
    const wanted: WantedLine[] = [];
    for (const line of lines) {
      const lot = await requireLot(stock.view, line.lot);
      const quantity =
        line.quantity && lot.unit
          ? await convertOrRefuse(stock.view, lot.name, line.quantity, line.unit, lot.unit)
          : line.quantity;
      wanted.push({ lot, quantity });
    }
    await depart(stock, wanted, "shipped");
    return { lots: namesOf(wanted.map(({ lot }) => lot)), customer };
  },
});
