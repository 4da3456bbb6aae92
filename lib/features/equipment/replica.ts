import { fold } from "@/lib/kernel/names";
import { defineTable, type View } from "@/lib/sync/replica";
import type { Geo } from "./geo";
import type { EquipmentLevel } from "./schemas";

export interface EquipmentRow {
  id: string;
  name: string;
  path: string;
  parentId: string | null;
  site: string;
  level: EquipmentLevel;
  capacity: number;
  geo?: Geo | null;
  disabled: boolean;
  version: number;
}

export const equipmentTable = defineTable<EquipmentRow, "path" | "id">({
  name: "equipment",
  key: (equipment) => equipment.id,
  indexes: { path: ({ path }) => fold(path), id: ({ id }) => fold(id) },
});

export async function equipmentNamed(
  view: View,
  pathOrId: string,
): Promise<EquipmentRow | undefined> {
  const [byPath] = await view.find(equipmentTable, "path", fold(pathOrId));
  return byPath ?? (await view.find(equipmentTable, "id", fold(pathOrId)))[0];
}
