import {
  configured,
  constant,
  execute,
  fetch,
  refuseIfAny,
  type Constant,
  type Step,
  type Steps,
} from "@/lib/engine/steps";
import containerProblems from "../sql/container-problems.sql";
import coverShortfallSql from "../sql/cover-shortfall.sql";
import departures from "../sql/departures.sql";
import drawProblems from "../sql/draw-problems.sql";
import planDraws from "../sql/plan-draws.sql";
import postDrawsSql from "../sql/post-draws.sql";
import shareSecondQuantities from "../sql/share-second-quantities.sql";
import { changeColumns, changeLots, restampContainers } from "./change";
import { findLots, refColumns } from "./find";

/** What to take from which lot. Without a quantity it is all; without a unit, the lot's. */
export const drawLineColumns = { ...refColumns, quantity: "numeric", unit: "text" } as const;

/**
 * Checks that the list `lines` can be taken from stock. Keeps `:found`, the lot of each line, and
 * `:draws`, a row per line or, for a container, per lot in it.
 */
export function checkDraws(lines: string, { allowsHeld = false } = {}): Steps {
  return configured({ with: { lines, allows_held: constant(allowsHeld) }, onlyIf: lines }, [
    findLots("found", lines),
    refuseIfAny(containerProblems, ["lot.on-hold", "lot.empty", "lot.part-of-parent"], {
      onlyIf: "found.is_container",
    }),
    fetch("draws", planDraws, {
      line: "integer",
      lot_id: "uuid",
      container_id: "uuid",
      parent_id: "uuid",
      quantity: "numeric",
      unit: "text",
      location: "text",
      entered_quantity: "numeric",
      entered_unit: "text",
      has_second: "boolean",
      takes_all: "boolean",
    }),
    refuseIfAny(drawProblems, [
      "lot.closed",
      "lot.on-hold",
      "lot.no-stock",
      "unit.unknown",
      "unit.mismatch",
      "lot.short",
      "lot.empty",
    ]),
    coverShortfall("draws"),
    fetch(
      "second_shares",
      shareSecondQuantities,
      { quantity: "numeric" },
      { onlyIf: "draws.has_second" },
    ),
  ]);
}

/**
 * Where a deviation waives `lot.short`, adjusts each lot up to what the list `needs` takes from it.
 * It belongs with the checks, so that those after it see the stock.
 */
export function coverShortfall(needs: string): Step {
  return execute(coverShortfallSql, {
    with: { needs },
    onlyIf: "command.context",
    phase: "validate",
  });
}

/** Writes `:draws` to the ledger and the balances. */
export function postDraws(kind: string, activity: string | Constant = constant(null)): Steps {
  return [
    execute(postDrawsSql, { with: { kind: constant(kind), activity }, onlyIf: "draws" }),
    restampContainers("draws.parent_id"),
  ];
}

/** After `postDraws`, closes the lots and containers that have now wholly gone. */
export function closeDeparted(status: "shipped" | "scrapped"): Steps {
  return [
    fetch("departures", departures, changeColumns, { with: { status: constant(status) } }),
    changeLots("departures"),
  ];
}
