import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { fetch, fetchOne } from "@/lib/engine/steps";
import { findEquipment } from "../equipment/steps";
import { requireUnit } from "../units/steps";
import { receiveInput } from "./schemas";
import receipt from "./sql/receipt.sql";
import receivedLot from "./sql/received-lot.sql";
import { arrivalColumns, checkArrivals, lotConstraints, postArrivals } from "./steps/arrive";
import { lockingLots } from "./steps/find";

export const receiveLot = defineCommand({
  type: "lot.receive",
  right: "lots.receive",
  input: receiveInput.safeExtend({
    /** If imported history has made a lot of this name, which has no stock, that lot gets it. */
    joinsHistory: z.boolean().optional(),
  }),
  parameters: {
    id: "uuid",
    name: "text",
    material: "text",
    quantity: "numeric",
    unit: "text",
    number: "text",
    supplier: "text",
    expires: "date",
    location: "text",
    second_quantity: "numeric",
    second_unit: "text",
    joins_history: "boolean",
  },
  bind: (input) => ({
    ...input,
    second_quantity: input.secondQuantity,
    second_unit: input.secondUnit,
    joins_history: input.joinsHistory === true && input.secondQuantity === undefined,
  }),
  locks: ({ name, joinsHistory }) => (joinsHistory ? [lockingLots([name])] : []),
  steps: [
    findEquipment("place", "location", "location.unknown"),
    requireUnit("second_unit"),
    fetch("arrivals", receipt, arrivalColumns, { with: { location: "place.id" } }),
    checkArrivals,
    postArrivals("received", "receive"),
    fetchOne("lot", receivedLot, { lot_id: "uuid", quantity: "numeric", unit: "text" }),
  ],
  constraints: lotConstraints,
  output: { id: "lot.lot_id", name: "name", quantity: "lot.quantity", unit: "lot.unit" },
});
