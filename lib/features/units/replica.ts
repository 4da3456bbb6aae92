import type { Unit } from "@/lib/kernel/units";
import { defineTable } from "@/lib/sync/replica";

export interface UnitRow extends Unit {
  supplied: boolean;
  disabled: boolean;
  version: number;
}

export const unitTable = defineTable<UnitRow>({ name: "units", key: (unit) => unit.code });
