import type { Feature } from "../feature";
import { defineEquipment } from "./commands";
import tables from "./migrations/equipment-1.sql";
import geoColumn from "./migrations/equipment-2.sql";
import { equipmentTable } from "./replica";
import findEquipment from "./routines/find-equipment.sql";
import planEquipmentPath from "./routines/plan-equipment-path.sql";
import equipmentFeed from "./sql/equipment-feed.sql";
import { equipmentLock } from "./steps";

export const equipment: Feature = {
  migrations: [tables, geoColumn],
  routines: [findEquipment, planEquipmentPath],
  locks: [equipmentLock],
  commands: [defineEquipment],
  feeds: [{ table: equipmentTable.name, statement: equipmentFeed }],
};
