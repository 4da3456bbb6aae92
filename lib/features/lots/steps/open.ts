import { constant, refuseIfAny, type Step } from "@/lib/engine/steps";
import closedLots from "../sql/closed-lots.sql";

/** Refuses the closed lots in `:found`. Scrap is still on site, so some work may allow it. */
export function requireOpenLots({ allowsScrap = false } = {}): Step {
  return refuseIfAny(closedLots, "lot.closed", { with: { allows_scrap: constant(allowsScrap) } });
}
