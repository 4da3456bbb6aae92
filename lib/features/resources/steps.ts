import { constant, refuseIfAny, type Constant, type Step } from "@/lib/engine/steps";
import obstacles from "./sql/obstacles.sql";

/** In the order that they are reported. */
export const obstacleCodes = [
  "equipment.changed",
  "equipment.reserved",
  "equipment.reservation-ended",
  "equipment.not-reserved",
  "equipment.unavailable",
];

/** Refuses unless the sender may do `intent` with the equipment whose id or ids `ids` holds. */
export function checkAccess(
  ids: string,
  intent: string | Constant,
  seenVersion: string | Constant = constant(null),
): Step {
  return refuseIfAny(obstacles, obstacleCodes, {
    onlyIf: ids,
    with: { ids, intent, seen_version: seenVersion },
  });
}
