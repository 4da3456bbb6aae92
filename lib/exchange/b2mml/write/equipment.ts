import type { Queries } from "@/lib/db/database";
import type { EquipmentLevel } from "@/lib/features/equipment/schemas";
import { nameFromId } from "../plan/equipment";
import exportEquipment from "../sql/export-equipment.sql";
import { cellGroup, levels } from "../vocabulary";
import { writeClasses } from "./classes";
import {
  branch,
  documentStart,
  leaf,
  ownField,
  property,
  written,
  type Value,
  type Xml,
} from "./xml";

interface Row {
  id: string;
  name: string;
  parentId: string | null;
  level: EquipmentLevel;
  capacity: number;
  classes: string[];
  values: Value[];
}

const element = "EquipmentProperty";

export async function* writeEquipment(queries: Queries): AsyncGenerator<string> {
  const byParent = new Map<string | null, Row[]>();
  for (const row of await queries.rows<Row>(exportEquipment)) {
    if (!byParent.get(row.parentId)?.push(row)) byParent.set(row.parentId, [row]);
  }

  function tree({ id, name, parentId, level, capacity, classes, values }: Row): Xml {
    const description = values.find((value) => value.name === "Description");
    return branch(
      parentId === null ? "Equipment" : "EquipmentChild",
      leaf("ID", id),
      leaf("Description", description?.value),
      leaf("EquipmentLevel", levels.codeOf(level)) ||
        `<EquipmentLevel OtherValue="${cellGroup}">Other</EquipmentLevel>`,
      name !== nameFromId(id, parentId ?? undefined) && ownField(element, "name", name),
      capacity !== 1 && ownField(element, "capacity", capacity),
      values.map((value) => value !== description && property(element, value)),
      byParent.get(id)?.map(tree),
      classes.map((code) => leaf("EquipmentClassID", code)),
    );
  }

  yield documentStart("EquipmentInformation", "Equipment");
  for (const top of byParent.get(null) ?? []) yield written(1, tree(top));
  yield await writeClasses(queries, "Equipment");
  yield "</EquipmentInformation>\n";
}
