import type { ClassKind } from "@/lib/features/classes/schemas";
import { classTypes, defining, hiding, masterData, named } from "./common";
import { many, one, type ObjectType } from "./define";
import source from "./sql/class-objects.sql";

function classOf(
  kind: ClassKind,
  members: { field: string; type: string; to: string },
): ObjectType {
  const name = classTypes[kind];
  return {
    name,
    description: "A group that operations and filters can name.",
    source: `select * from (${source.text}) class where kind = '${kind}'`,
    right: "plant.read",
    fields: { ...named("Its code."), ...masterData },
    relations: {
      isPartOf: one(name, "The class that it is inside.", { from: "parent", to: "id" }),
      isMadeUpOf: many(name, "The classes directly inside it.", { from: "id", to: "parent" }),
      [members.field]: many(members.type, "Its own members, without those of classes inside it.", {
        from: "id",
        to: members.to,
        via: (id) =>
          `(select unnest(members) from classes where kind = '${kind}' and code = ${id})`,
      }),
    },
    writing: {
      inputs: {
        id: { type: "String!", as: "code", isFixed: true },
        description: { type: "String", as: "name" },
        isPartOf: { type: "String", description: "A class's id. Null clears it.", as: "parent" },
        [members.field]: { type: "[String!]", description: "All members' ids.", as: "members" },
      },
      idOutput: "code",
      parent: "parent",
      ...defining("class.define", { kind }),
      ...hiding(`${kind}-class`),
    },
  };
}

export const classes = [
  classOf("equipment", { field: "equipment", type: "Equipment", to: "id" }),
  classOf("material", { field: "materialDefinitions", type: "MaterialDefinition", to: "id" }),
  classOf("person", { field: "persons", type: "Person", to: "iid" }),
];
