import { equipmentLevels } from "@/lib/features/equipment/schemas";
import { storedGeo } from "../geo";
import { classesOf, defining, hiding, masterData, named, properties } from "./common";
import { enumValue, many, one, optional, required, type ObjectType } from "./define";
import source from "./sql/equipment-objects.sql";

export const equipment: ObjectType = {
  name: "Equipment",
  description: "A site, area, line, cell or place of storage.",
  source: source.text,
  right: "plant.read",
  fields: {
    ...named("Its id, which is usually the last part of its path."),
    ...masterData,
    path: required("text", "Such as Site/Area/Line.", "folded"),
    equipmentLevel: required({ name: "EquipmentLevel", values: equipmentLevels }, "Its level."),
    capacity: required("integer", "How many runs may be open on it at once."),
    geo: optional("geo", "Where it is on the Earth."),
  },
  relations: {
    isPartOf: one("Equipment", "What it is directly inside.", { from: "parent", to: "id" }),
    isMadeUpOf: many("Equipment", "What is directly inside it.", { from: "id", to: "parent" }),
    equipmentClasses: classesOf("equipment", "id"),
    materialLots: many("MaterialLot", "The lots located here.", { from: "id", to: "location" }),
    jobOrders: many("JobOrder", "The orders listed here.", { from: "id", to: "place" }),
    jobResponses: many("JobResponse", "The runs on it.", { from: "id", to: "place" }),
    operationsDefinitions: many("OperationsDefinition", "The operations that name it now.", {
      from: "id",
      to: "id",
      via: (id) => `(select code from operations where is_current and ${id} = any(equipment))`,
      where: (row) => `${row}.is_current`,
    }),
    properties: properties("equipment", "id"),
  },
  writing: {
    inputs: {
      path: { type: "String!", description: "Missing ancestors are made.", isFixed: true },
      id: { type: "String", description: "By default, the last part of its path.", isFixed: true },
      equipmentLevel: { type: "EquipmentLevel", as: "level", convert: enumValue },
      capacity: { type: "Int" },
      geo: { type: "GeoInput", description: "Null clears it.", convert: storedGeo },
    },
    idOutput: "id",
    parent: "parent",
    ...defining("equipment.define"),
    ...hiding("equipment", "path"),
  },
};
