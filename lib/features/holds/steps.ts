import {
  configured,
  constant,
  execute,
  fetch,
  makeIds,
  type Constant,
  type Step,
  type Steps,
} from "@/lib/engine/steps";
import coveredLots from "./sql/covered-lots.sql";
import inheritedHolds from "./sql/inherited-holds.sql";
import insertHolds from "./sql/insert-holds.sql";
import liftHeldLots from "./sql/lift-held-lots.sql";
import openHeldLots from "./sql/open-held-lots.sql";
import publishHeldChildren from "./sql/publish-held-children.sql";

export const coveredColumns = { hold_id: "uuid", lot_id: "uuid" } as const;

interface Placement {
  /** A list with a `lot_id` column. Its lots must be locked. */
  lots: string;
  /** `lot.release` lifts only "manual" holds. */
  source: string;
  sourceId?: string;
  reason: string | Constant;
}

/** Places a hold on each lot and all inside it, and keeps what they cover as `keep`. */
export function placeHolds(keep: string, { lots, source, sourceId, reason }: Placement): Steps {
  const ids = `${keep}_ids`;
  const source_id = sourceId ?? constant(null);
  return configured(
    { onlyIf: lots, with: { ids, lots, source: constant(source), source_id, reason } },
    [
      makeIds(ids, lots),
      execute(insertHolds),
      fetch(keep, coveredLots, coveredColumns),
      openHolds(keep),
    ],
  );
}

/** Extends the open holds of the kept lot `giver` to the lots in a list's column. */
export function inheritHolds(giver: string, heirs: string): Steps {
  return [
    fetch("inherited", inheritedHolds, coveredColumns, {
      with: { giver, heirs },
      onlyIf: `${giver}.is_held`,
    }),
    openHolds("inherited"),
  ];
}

/** Opens each hold on each lot of a list of `coveredColumns`. */
export function openHolds(covered: string): Steps {
  const options = { with: { covered }, onlyIf: covered };
  return [execute(openHeldLots, options), execute(publishHeldChildren, options)];
}

/** Lifts each hold from each lot of a list of `coveredColumns`. */
export function liftHolds(covered: string): Step {
  return execute(liftHeldLots, { with: { covered }, onlyIf: covered });
}
