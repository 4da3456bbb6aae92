import { refuseIfAny, type Step } from "@/lib/engine/steps";
import unknownUnit from "./sql/unknown-unit.sql";

/** Refuses unless the value named `unit` is null or a unit's code. */
export function requireUnit(unit: string): Step {
  return refuseIfAny(unknownUnit, "unit.unknown", { with: { unit }, onlyIf: unit });
}
