import { execute, type Step } from "@/lib/engine/steps";
import changeLotsSql from "../sql/change-lots.sql";
import restampContainersSql from "../sql/restamp-containers.sql";

export const changeColumns = {
  lot_id: "uuid",
  parent_id: "uuid",
  location: "text",
  status: "text",
} as const;

/** Applies a list of `changeColumns`, with one row per lot, and keeps the earlier state. */
export function changeLots(changes: string): Step {
  return execute(changeLotsSql, { with: { changes }, onlyIf: changes });
}

/** Tells tablets of the containers in a list's column, such as `found.parent_id`, and all above. */
export function restampContainers(parents: string): Step {
  return execute(restampContainersSql, { with: { parents }, onlyIf: parents });
}
