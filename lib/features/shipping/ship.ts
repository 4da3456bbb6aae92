import { defineCommand } from "@/lib/engine/define";
import { execute, fetch } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { limits } from "@/lib/kernel/limits";
import { changeColumns, changeLots } from "../lots/steps/change";
import { checkDraws, drawLineColumns, postDraws } from "../lots/steps/draw";
import { lockingLots, refRow } from "../lots/steps/find";
import { shipInput } from "./schemas";
import departures from "./sql/departures.sql";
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
    fetch("departures", departures, changeColumns),
    changeLots("departures"),
  ],
  output: { lots: "shipped", customer: "customer" },
});
