import { isHiddenLot, named, properties } from "./common";
import { many, one, optional, required, type ObjectType, type Relation } from "./define";
import source from "./sql/lot-objects.sql";

const statuses = ["active", "complete", "hold", "scrapped", "shipped", "terminated", "restricted"];
const origins = ["received", "made", "started", "imported"];

function genealogy(
  description: string,
  walk: "linked_lots" | "reached_lots",
  direction: "forward" | "backward",
): Relation {
  return many("MaterialLot", description, {
    from: "lot",
    to: "lot",
    via: (lot) => `fn.${walk}(${lot}, '${direction}')`,
    right: "trace.read",
    keepsRestricted: true,
  });
}

export const materialLot: ObjectType = {
  name: "MaterialLot",
  description: "A batch, a serial or a container.",
  source: source.text,
  uuids: ["lot", "container"],
  right: "lots.read",
  fields: {
    ...named("Its name."),
    iid: required("id", "An internal id, which never changes.", { uuid: "lot" }),
    number: { ...optional("text", "The supplier's lot number."), index: "folded" },
    supplier: optional("text", "Who it came from."),
    quantity: optional("decimal", "What is left of it, or for a container what is inside."),
    unit: optional("text", "The quantity's unit."),
    status: required(
      { name: "LotStatus", values: statuses },
      "RESTRICTED stands for a lot in a genealogy that the reader is not cleared for.",
    ),
    expires: optional("date", "Its expiry date."),
    level: optional("text", "Its level of packing, such as a pallet."),
    origin: required({ name: "LotOrigin", values: origins }, "How it came to be."),
    isContainer: required("boolean", "Whether it holds other lots."),
    isSerial: optional("boolean", "Whether it is a single unit."),
  },
  relations: {
    materialDefinition: one("MaterialDefinition", "Its material.", { from: "material", to: "id" }),
    storageLocation: one("Equipment", "Where it is.", { from: "location", to: "id" }),
    isPartOf: one("MaterialLot", "The container that it is in.", { from: "container", to: "lot" }),
    isMadeUpOf: many("MaterialLot", "What is packed in it.", { from: "lot", to: "container" }),
    isAssembledFromMaterialLot: genealogy("What went straight into it.", "linked_lots", "backward"),
    isComponentOfMaterialLot: genealogy("What it went straight into.", "linked_lots", "forward"),
    upstream: genealogy("Every lot of its backward trace.", "reached_lots", "backward"),
    downstream: genealogy("Every lot of its forward trace.", "reached_lots", "forward"),
    materialActuals: many("MaterialActual", "Its uses in runs.", { from: "lot", to: "lot" }),
    properties: properties("lot", "iid"),
  },
  restrictedIf: (row) => isHiddenLot(`${row}.lot`),
  // No more than a trace tells.
  placeholder: (row) => ({
    id: `fn.restricted_name(${row}.lot)`,
    iid: `fn.restricted_name(${row}.lot)`,
    status: "'restricted'",
    origin: `${row}.origin`,
    isContainer: `${row}."isContainer"`,
    _createdOn: `${row}."_createdOn"`,
  }),
};
