import {
  configured,
  constant,
  execute,
  fetch,
  makeIds,
  refuseIfAny,
  type Constant,
  type Steps,
} from "@/lib/engine/steps";
import type { Lot } from "../schemas";
import addRework from "../sql/add-rework.sql";
import arrivalProblems from "../sql/arrival-problems.sql";
import insertArrivals from "../sql/insert-arrivals.sql";
import planArrivals from "../sql/plan-arrivals.sql";
import postArrivalsSql from "../sql/post-arrivals.sql";
import { restampContainers } from "./change";
import { freeNames } from "./names";

/** Stock that comes into being: a new lot or, with `rework`, more of an existing one. */
export const arrivalColumns = {
  id: "uuid",
  name: "text",
  material: "text",
  quantity: "numeric",
  unit: "text",
  /** An equipment id. */
  location: "text",
  expires: "date",
  number: "text",
  supplier: "text",
  second_quantity: "numeric",
  second_unit: "text",
  status: "text",
  rework: "boolean",
  /** An earlier row has the same name. */
  is_repeated: "boolean",
} as const;

/** The unique indexes settle the race between two commands that both found a name free. */
export const lotConstraints = { lots_name: "lot.name-taken", lots_pkey: "lot.id-taken" };

/** Checks the list `:arrivals`, and keeps each row's lot and converted quantity as `:arrived`. */
export const checkArrivals: Steps = configured({ onlyIf: "arrivals" }, [
  makeIds("new_ids", "arrivals"),
  fetch("arrived", planArrivals, {
    lot_id: "uuid",
    material: "text",
    unit: "text",
    quantity: "numeric",
    location: "text",
    expires: "date",
    parent_id: "uuid",
    yielding_id: "uuid",
    problem: "text",
  }),
  refuseIfAny(
    arrivalProblems,
    [
      "material.unknown",
      "material.no-unit",
      "unit.unknown",
      "unit.mismatch",
      "lot.name-taken",
      "lot.unknown",
      "lot.rework-material",
      "lot.rework-refused",
    ],
    { onlyIf: "arrived.problem" },
  ),
]);

/** Writes `:arrived` to the lots and the ledger. */
export function postArrivals(
  origin: Lot["origin"],
  kind: string,
  activity: string | Constant = constant(null),
): Steps {
  const values = { origin: constant(origin), kind: constant(kind), activity };
  return configured({ with: values, onlyIf: "arrivals" }, [
    freeNames("arrived.yielding_id"),
    execute(insertArrivals),
    execute(addRework, { onlyIf: "arrivals.rework" }),
    execute(postArrivalsSql),
    restampContainers("arrived.parent_id"),
  ]);
}
