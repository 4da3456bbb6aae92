import type { EquipmentLevel } from "@/lib/features/equipment/schemas";
import type { PropertyType } from "@/lib/features/properties/schemas";
import { Problem } from "@/lib/kernel/errors";
import { nameSchema } from "@/lib/kernel/names";
import type { Place } from "../../definitions/plan";
import { quoted } from "../values";
import { cellGroup, dataTypes, levels, ownFields, type OwnField } from "../vocabulary";
import type { Part } from "./part";

export interface Amount {
  text: string;
  unit?: string;
  at: Place;
}

export interface Property extends Amount {
  name: string;
  type: PropertyType;
}

/** A record's properties, with those that stand for its own fields set apart. */
export interface Described {
  own: Partial<Record<OwnField, Property>>;
  properties: Property[];
}

export interface Scope {
  id: string;
  level?: EquipmentLevel;
}

export function checkedName(text: string, element: string): string {
  const { data, error } = nameSchema.safeParse(text);
  if (data !== undefined) return data;
  const problem = error?.issues[0]?.message ?? "";
  throw new Problem("b2mml.name", { name: element, value: quoted(text), problem });
}

export function nameIn(part: Part, ...elements: string[]): string | undefined {
  const found = part.one(...elements);
  return found?.text ? checkedName(found.text, found.name) : undefined;
}

export function namesIn(part: Part, ...elements: string[]): string[] {
  return part.texts(...elements).map((text) => checkedName(text, elements[0] ?? ""));
}

export function idOf(part: Part): string {
  const id = nameIn(part, "ID");
  if (id === undefined) throw new Problem("b2mml.no-id", { name: part.name });
  return id;
}

/** A description as a name: on one line, and left unread if it is too long for one. */
export function titleOf(part: Part): string | undefined {
  const [description] = part.peek("Description").filter(({ text }) => text !== "");
  const title = nameSchema.safeParse(description?.text.replace(/\s+/g, " ")).data;
  if (description && title) description.isRead = true;
  return title;
}

export function levelOf(part: Part | undefined): EquipmentLevel | undefined {
  if (part?.otherValue === cellGroup) return "cell-group";
  return levels.get(part?.text);
}

/** Equipment from the outermost inwards. V0401 calls it a location. */
export function scopeOf(part: Part): Scope[] {
  const scope = part.one("HierarchyScope", "HierarchyScopeChild", "Location");
  if (!scope) return [];
  const id = scope.textOf("EquipmentID");
  const level = levelOf(scope.one("EquipmentElementLevel", "EquipmentLevel"));
  return [...(id === undefined ? [] : [{ id: quoted(id), level }]), ...scopeOf(scope)];
}

export function amountOf(quantity: Part): Amount | undefined {
  quantity.all("DataType", "Key");
  const text = quantity.textOf("QuantityString");
  return text === undefined
    ? undefined
    : { text, unit: quantity.textOf("UnitOfMeasure"), at: quantity.at };
}

export function amountsOf(part: Part): Amount[] {
  return part.all("Quantity").flatMap((quantity) => amountOf(quantity) ?? []);
}

/** A property inside another is named with a dot. Several values are joined as one text. */
function propertiesOf(part: Part, elements: string[], prefix = ""): Property[] {
  return part.all(...elements).flatMap((property) => {
    if (property.isEmpty) return [];
    const name = checkedName(prefix + idOf(property), property.name);
    const values = property.all("Value").flatMap((value) => {
      const [text, unit] = [value.textOf("ValueString"), value.textOf("UnitOfMeasure")];
      const type = dataTypes.get(value.textOf("DataType")) ?? "text";
      return text === undefined ? [] : { name, text, unit, type, at: property.at };
    });
    const text = values.map(({ text, unit }) => (unit ? `${text} ${unit}` : text)).join(", ");
    const own =
      values.length > 1 ? [{ name, text, type: "text" as const, at: property.at }] : values;
    return [...own, ...propertiesOf(property, elements, `${name}.`)];
  });
}

export function describedBy(part: Part, elements: string[], fields: OwnField[]): Described {
  const described: Described = { own: {}, properties: [] };
  const withChildren = elements.flatMap((element) => [element, `${element}Child`]);
  for (const property of propertiesOf(part, withChildren)) {
    const field = ownFields.get(property.name);
    if (field && fields.includes(field) && !described.own[field]) described.own[field] = property;
    else described.properties.push(property);
  }
  return described;
}

/** For a record whose name is not its description. */
export function descriptionOf(part: Part): Property[] {
  const text = part.textOf("Description");
  return text === undefined ? [] : [{ name: "Description", type: "text", text, at: part.at }];
}
