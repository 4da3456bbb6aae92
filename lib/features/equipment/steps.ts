import type { Lock, LockClaim } from "@/lib/engine/define";
import { configured, fetchOne, refuseIfAny, type Steps } from "@/lib/engine/steps";
import findEquipmentSql from "./sql/find-equipment.sql";
import lockEquipment from "./sql/lock-equipment.sql";
import unknownEquipment from "./sql/unknown-equipment.sql";

export const equipmentLock: Lock = { statement: lockEquipment, rank: 20 };

export function lockingEquipment(pathsOrIds: readonly string[]): LockClaim {
  return { lock: equipmentLock, keys: pathsOrIds };
}

export function lockingEquipmentOfRun(runId: string): LockClaim {
  return lockingEquipment([`/run/${runId}`]);
}

/** Keeps the equipment that the value `wanted` names by path or id. All null if that is null. */
export function findEquipment(
  keep: string,
  wanted: string,
  code: "equipment.unknown" | "location.unknown" = "equipment.unknown",
): Steps {
  return configured({ onlyIf: wanted, with: { wanted, found: keep } }, [
    fetchOne(keep, findEquipmentSql, {
      id: "text",
      path: "text",
      site: "text",
      level: "text",
      capacity: "integer",
    }),
    refuseIfAny(unknownEquipment, code),
  ]);
}
