import { classesOf, defining, hiding, masterData, named, properties } from "./common";
import { many, optional, type ObjectType } from "./define";
import source from "./sql/material-objects.sql";

export const materialDefinition: ObjectType = {
  name: "MaterialDefinition",
  description: "A material that the plant uses or makes.",
  source: source.text,
  right: "plant.read",
  fields: {
    ...named("Its code."),
    ...masterData,
    unit: optional("text", "Its stock's unit. Null if it is known only from imported history."),
    shelfLifeDays: optional("integer", "How long a new lot keeps."),
  },
  relations: {
    materialClasses: classesOf("material", "id"),
    materialLots: many("MaterialLot", "Its lots.", { from: "id", to: "material" }),
    materialActuals: many("MaterialActual", "Its uses in runs.", { from: "id", to: "material" }),
    jobOrders: many("JobOrder", "The orders that make it.", { from: "id", to: "material" }),
    properties: properties("material", "id"),
  },
  writing: {
    inputs: {
      id: { type: "String!", as: "code", isFixed: true },
      description: { type: "String", as: "name" },
      unit: { type: "String!" },
      shelfLifeDays: { type: "Int", description: "Null clears it." },
    },
    idOutput: "code",
    ...defining("material.define"),
    ...hiding("material"),
  },
};
