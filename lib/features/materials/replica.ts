import { fold } from "@/lib/kernel/names";
import { defineTable } from "@/lib/sync/replica";

export interface MaterialRow {
  code: string;
  name: string;
  unit: string | null;
  shelfLifeDays: number | null;
  disabled: boolean;
  version: number;
}

export const materialTable = defineTable<MaterialRow, "code">({
  name: "materials",
  key: (material) => material.code,
  indexes: { code: (material) => fold(material.code) },
});
