import { defineCommand } from "@/lib/engine/define";
import { execute } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { limits } from "@/lib/kernel/limits";
import { checkDraws, closeDeparted, drawLineColumns, postDraws } from "../lots/steps/draw";
import { lockingLots, refRow } from "../lots/steps/find";
import { shipInput } from "./schemas";
import insertShipments from "./sql/insert-shipments.sql";

export const shipLots = defineCommand({
  type: "lot.ship",
  right: "lots.ship",
  input: shipInput,
  parameters: { lines: rows(drawLineColumns), customer: "text", reference: "text" },
  bind: (input) => ({
    ...input,
    lines: input.lines.map(({ lot, quantity, unit }) => ({
      ...refRow(lot),
      quantity,
      unit: quantity && unit,
    })),
  }),
  locks: ({ lines }) => [lockingLots(lines.map(({ lot }) => lot))],
  bulk: ({ lines }) => lines.length > limits.smallSetRows,
  steps: [
    checkDraws("lines"),
    postDraws("ship"),
    execute(insertShipments, { keepCount: "shipped" }),
    closeDeparted("shipped"),
  ],
  output: { lots: "shipped", customer: "customer" },
});
