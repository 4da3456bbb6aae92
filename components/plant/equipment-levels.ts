import type { EquipmentRow } from "@/lib/features/equipment/replica";
import type { EquipmentLevel } from "@/lib/features/equipment/schemas";

const childLevels: Record<EquipmentLevel, EquipmentLevel[]> = {
  enterprise: ["site"],
  site: ["line", "storage-zone", "area"],
  area: ["line", "storage-zone"],
  line: ["cell", "cell-group"],
  "cell-group": ["cell"],
  cell: [],
  "storage-zone": ["storage-unit"],
  "storage-unit": [],
};

/** The levels that fit under one, or at the top, with the most usual first. */
export function levelsUnder(level: EquipmentLevel | undefined): EquipmentLevel[] {
  return level ? childLevels[level] : ["site", "enterprise"];
}

export const runLevels: EquipmentLevel[] = ["line", "cell-group", "cell", "storage-unit"];

/** The ids of the equipment that takes runs. Equals the database's `fn.takes_runs`. */
export function stationIds(equipment: readonly EquipmentRow[]): Set<string> {
  const parents = new Set(equipment.map(({ parentId }) => parentId));
  const stations = equipment.filter(
    ({ id, level }) => runLevels.includes(level) || !parents.has(id),
  );
  return new Set(stations.map(({ id }) => id));
}
