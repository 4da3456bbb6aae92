import { ownFields } from "../vocabulary";
import {
  amountsOf,
  describedBy,
  descriptionOf,
  idOf,
  levelOf,
  nameIn,
  namesIn,
  scopeOf,
  titleOf,
} from "./common";
import type { ClassRecord, Contents, Header, LotRecord } from "./contents";
import type { Part } from "./part";

function joinClasses(part: Part, kind: ClassRecord["kind"], id: string, into: Contents): void {
  const element = kind === "equipment" ? "EquipmentClassID" : "MaterialClassID";
  for (const code of namesIn(part, element)) {
    into.classes.push({ kind, id: code, members: [id], at: part.at });
  }
}

export function readEquipment(part: Part, into: Contents, parent?: string): void {
  const id = idOf(part);
  // V0700 gives the level as a code, and V0600 inside a scope.
  const stated = part.one("EquipmentLevel");
  stated?.all("EquipmentID");
  const level = levelOf(stated?.one("EquipmentElementLevel") ?? stated);
  const { own, properties } = describedBy(part, ["EquipmentProperty"], ["name", "capacity"]);
  into.equipment.push({
    id,
    at: part.at,
    level,
    parent,
    scope: scopeOf(part),
    isLocation: part.peek("HierarchyScope").length === 0,
    own,
    properties: [...descriptionOf(part), ...properties],
  });
  joinClasses(part, "equipment", id, into);
  for (const inner of part.all("Equipment", "EquipmentChild")) readEquipment(inner, into, id);
}

export function readClass(part: Part, into: Contents, outer?: string): void {
  const id = idOf(part);
  const kind = part.name.startsWith("Equipment") ? "equipment" : "material";
  const parentProperty = part
    .peek("EquipmentClassProperty")
    .find((property) => ownFields.get(property.peek("ID")[0]?.text) === "parent");
  const parent =
    outer ??
    nameIn(part, "EquipmentClassBaseID", "MaterialClassBaseID") ??
    parentProperty?.one("Value")?.textOf("ValueString");
  const members =
    kind === "equipment"
      ? namesIn(part, "EquipmentID", "EquipmentSourceID")
      : namesIn(part, "MaterialDefinitionID", "MaterialDefinitionSourceID");
  into.classes.push({ kind, id, name: titleOf(part), parent, members, at: part.at });
  for (const inner of part.all("EquipmentClassChild")) readClass(inner, into, id);
}

export function readMaterial(part: Part, into: Contents): void {
  const id = idOf(part);
  into.materials.push({
    id,
    at: part.at,
    name: titleOf(part),
    lots: namesIn(part, "MaterialLotID", "MaterialLotSourceID"),
    ...describedBy(part, ["MaterialDefinitionProperty"], ["unit", "shelfLifeDays"]),
  });
  joinClasses(part, "material", id, into);
}

const lotProperties = ["MaterialLotProperty", "MaterialSublotProperty"];

function locationOf(part: Part): string | undefined {
  const storage = part.one("StorageLocation", "LocationChild");
  storage?.all("LocationType");
  const own = storage?.text || storage?.textOf("Location");
  return storage && (locationOf(storage) ?? own);
}

export function readLot(part: Part, into: Contents, header: Header, outer?: LotRecord): void {
  const { own, properties } = describedBy(part, lotProperties, ["expires", "supplier", "number"]);
  const parent = nameIn(part, "MaterialLotID");
  const lot: LotRecord = {
    id: idOf(part),
    at: part.at,
    material: nameIn(part, "MaterialDefinitionID") ?? outer?.material,
    parent: outer?.id ?? parent,
    statuses: part
      .all("Status", "Disposition")
      .flatMap((each) => each.otherValue || each.text || []),
    location: locationOf(part) ?? scopeOf(part).at(-1)?.id,
    amounts: amountsOf(part),
    header,
    own,
    properties: [...descriptionOf(part), ...properties],
  };
  into.lots.push(lot);
  for (const inner of part.all("MaterialSubLot", "MaterialSubLotChild")) {
    readLot(inner, into, header, lot);
  }
}
