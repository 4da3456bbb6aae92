import { hiding, masterData, materialUse, named, replacing } from "./common";
import { many, one, required, type InputField, type ObjectType } from "./define";
import operations from "./sql/operation-objects.sql";
import specifications from "./sql/specification-objects.sql";

const asInCommand: InputField = { type: "JSON", description: "As operation.define takes it." };

const listedIn = (column: string) => (revision: string) =>
  `(select distinct unnest(${column}) from operations
    where (code, version) = (
      substr(${revision}, strpos(${revision}, '/') + 1), split_part(${revision}, '/', 1)::integer))`;

const name = "OperationsDefinition";

export const operationsDefinition: ObjectType = {
  name,
  description: "One version of an operation. Queries list the latest of each.",
  source: operations.text,
  right: "plant.read",
  fields: { ...named("Its code, which all its versions share."), ...masterData },
  relations: {
    versions: many(name, "All its versions, this one included.", { from: "id", to: "id" }),
    nextVersion: one(name, "What replaced it.", { from: "next_revision", to: "revision" }),
    previousVersion: one(name, "What it replaced.", { from: "revision", to: "next_revision" }),
    equipment: many("Equipment", "Where it runs.", {
      from: "revision",
      to: "id",
      via: listedIn("equipment"),
    }),
    equipmentClasses: many("EquipmentClass", "The classes on whose members it also runs.", {
      from: "revision",
      to: "id",
      via: listedIn("equipment_classes"),
    }),
    materialSpecifications: many("MaterialSpecification", "What goes in and comes out.", {
      from: "revision",
      to: "revision",
    }),
    jobResponses: many("JobResponse", "This version's runs.", { from: "revision", to: "revision" }),
  },
  order: (column) => [`fold(${column("id")})`, column("version")],
  listedIf: (row) => `${row}.is_current`,
  writing: {
    inputs: {
      id: { type: "String!", as: "code", isFixed: true },
      description: { type: "String!", as: "name" },
      equipment: { type: "[String!]", description: "Paths or ids." },
      equipmentClasses: { type: "[String!]" },
      slots: { ...asInCommand, type: "JSON!" },
      steps: asInCommand,
      people: asInCommand,
      resources: asInCommand,
      signOff: asInCommand,
      onlineOnly: { type: "Boolean" },
      knownLotsOnly: { type: "Boolean" },
    },
    idOutput: "code",
    ...replacing("operation.define", ["signOff"]),
    ...hiding("operation"),
  },
};

export const materialSpecification: ObjectType = {
  name: "MaterialSpecification",
  description: "A material slot of an operation.",
  source: specifications.text,
  fields: {
    id: required("text", "The slot's name."),
    ...materialUse,
    optional: required("boolean", "Whether a run may leave it empty."),
  },
  relations: {
    materialDefinition: one("MaterialDefinition", "What fits.", { from: "material", to: "id" }),
    materialClass: one("MaterialClass", "The class that fits.", {
      from: "material_class",
      to: "id",
    }),
  },
  order: (column) => [column("position")],
};
