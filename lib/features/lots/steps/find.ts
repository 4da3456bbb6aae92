import type { Lock, LockClaim } from "@/lib/engine/define";
import { configured, fetch, fetchOne, refuseIfAny, type Steps } from "@/lib/engine/steps";
import type { LotRef } from "../schemas";
import findLotsSql from "../sql/find-lots.sql";
import lockLots from "../sql/lock-lots.sql";
import lockParents from "../sql/lock-parents.sql";
import unknownLots from "../sql/unknown-lots.sql";

export const lotLock: Lock = { statement: lockLots, rank: 40 };

export function lockingLots(refs: readonly LotRef[]): LockClaim {
  const keys = refs.map((ref) => (typeof ref === "string" ? `=${ref}` : `#${ref.id}`));
  return { lock: lotLock, keys };
}

export const refColumns = { id: "uuid", name: "text" } as const;

export function refRow(ref: LotRef): { id?: string; name?: string } {
  return typeof ref === "string" ? { name: ref } : ref;
}

/**
 * Keeps `lot_id`, `parent_id` and `is_container` for each row of the list `refs`, in the same
 * order, and refuses any that names no lot.
 */
export function findLots(keep: string, refs: string): Steps {
  return configured({ with: { refs, found: keep }, onlyIf: refs }, [
    fetch(keep, findLotsSql, { lot_id: "uuid", parent_id: "uuid", is_container: "boolean" }),
    refuseIfAny(unknownLots, "lot.unknown"),
    fetchOne(
      `${keep}_parents`,
      lockParents,
      { locked: "boolean" },
      { onlyIf: `${keep}.parent_id` },
    ),
  ]);
}
