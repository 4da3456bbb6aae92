import type { Lock, LockClaim } from "@/lib/engine/define";
import {
  configured,
  fetch,
  fetchOne,
  refuseIfAny,
  type Step,
  type Steps,
} from "@/lib/engine/steps";
import { limits } from "@/lib/kernel/limits";
import type { LotRef } from "../schemas";
import findFamilySql from "../sql/find-family.sql";
import findOneLot from "../sql/find-one-lot.sql";
import findLotsSql from "../sql/find-lots.sql";
import lockLots from "../sql/lock-lots.sql";
import lockParents from "../sql/lock-parents.sql";
import unknownLots from "../sql/unknown-lots.sql";

export const lotLock: Lock = { statement: lockLots, rank: 40 };

export function lockingLots(refs: readonly LotRef[]): LockClaim {
  const keys = refs.map((ref) => (typeof ref === "string" ? `=${ref}` : `#${ref.id}`));
  return { lock: lotLock, keys };
}

/** The locks and the transaction for a command that works on a list of `lots`. */
export const onListedLots = {
  locks: ({ lots }: { lots: LotRef[] }): LockClaim[] => [lockingLots(lots)],
  bulk: ({ lots }: { lots: LotRef[] }): boolean => lots.length > limits.smallSetRows,
};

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

/** Keeps the first lot of a list that `findLots` kept, as single values. */
export function firstLot(keep: string, found: string): Step {
  return fetchOne(
    keep,
    findOneLot,
    {
      lot_id: "uuid",
      name: "text",
      parent_id: "uuid",
      is_container: "boolean",
      is_held: "boolean",
      quantity: "numeric",
      unit: "text",
      status: "text",
      location: "text",
    },
    { with: { found } },
  );
}

/**
 * Keeps `:family`: the lots of `:found` and all inside them, once each. Keeping them first is what
 * lets later statements be planned for a pallet's real size.
 */
export const findFamily: Step = fetch("family", findFamilySql, {
  lot_id: "uuid",
  parent_id: "uuid",
  location: "text",
  status: "text",
  depth: "integer",
});
