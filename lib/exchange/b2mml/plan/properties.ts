import type { PropertyType } from "@/lib/features/properties/schemas";
import { timeSchema } from "@/lib/kernel/dates";
import { fold } from "@/lib/kernel/names";
import type { Entry } from "../../definitions/plan-records";
import type { Property } from "../read/common";
import type { Identified } from "../read/contents";
import { readNumber, readYesNo } from "../values";
import type { Context } from "./context";

type Kind = "material" | "equipment" | "lot";
type Owner = Identified & { properties: Property[] };

interface Definition {
  name: string;
  type: PropertyType;
  unit: string | null;
}

/** The properties of one kind of record. Those that the plant lacks are defined. */
export class Properties {
  private readonly definitions = new Map<string, Definition>();

  constructor(
    private readonly context: Context,
    private readonly kind: Kind,
    owners: readonly Pick<Owner, "properties">[],
  ) {
    const byName = new Map<string, [Property, ...Property[]]>();
    for (const property of owners.flatMap(({ properties }) => properties)) {
      const values = byName.get(fold(property.name));
      if (values) values.push(property);
      else byName.set(fold(property.name), [property]);
    }
    const entries: Entry[] = [];
    for (const [key, values] of byName) {
      const [{ name, at }] = values;
      const existing = context.current<Definition>("properties", { kind, name });
      const definition = existing ?? { name, ...this.shapeOf(values) };
      this.definitions.set(key, definition);
      if (!existing) entries.push({ record: { kind, ...definition }, at });
    }
    context.save("properties", entries);
  }

  /** As the plant stores them, so that an unchanged value compares equal. */
  valuesOf(properties: readonly Property[]): Map<string, string> {
    const values = new Map<string, string>();
    for (const property of properties) {
      const definition = this.definitions.get(fold(property.name)) as Definition;
      this.context.plan.attempt(property.at, () =>
        values.set(definition.name, this.valueOf(property, definition)),
      );
    }
    return values;
  }

  planValues(owners: readonly Owner[]): void {
    const { kind } = this;
    const entries = new Map<string, Entry>();
    for (const { id: record, properties, at } of owners) {
      for (const [property, value] of this.valuesOf(properties)) {
        entries.set(fold(`${record}\n${property}`), {
          record: { kind, record, property, value },
          at,
        });
      }
    }
    this.context.save("propertyValues", [...entries.values()]);
  }

  private valueOf(property: Property, { type, unit }: Definition): string {
    const { text } = property;
    if (type === "yes-no") return readYesNo(text) ?? text;
    if (type === "date-time") return text;
    if (type !== "text" && unit !== null) return this.context.converted(property, unit);
    // With its unit, a number is refused by a property that has none, and not stripped of it.
    if (property.unit !== undefined) return `${text} ${property.unit}`;
    return type === "text" ? text : (readNumber(text) ?? text);
  }

  /** The narrowest type that holds every value. Text holds anything. */
  private shapeOf(values: readonly Property[]): Omit<Definition, "name"> {
    const types = new Set(values.map(typeOf));
    if (types.has("decimal")) types.delete("integer");
    const [type = "text"] = types;
    const units = new Set(values.map(({ unit }) => unit && (this.context.unit(unit)?.code ?? "")));
    const [unit] = units;
    const isNumber = type === "decimal" || type === "integer";
    const isOneShape = types.size === 1 && units.size === 1 && unit !== "";
    return isOneShape && (isNumber || !unit)
      ? { type, unit: unit ?? null }
      : { type: "text", unit: null };
  }
}

function typeOf({ type, text }: Property): PropertyType {
  if (type === "yes-no") return readYesNo(text) ? type : "text";
  if (type === "date-time") return timeSchema.safeParse(text).success ? type : "text";
  const number = type === "text" ? undefined : readNumber(text);
  if (number === undefined) return "text";
  return number.includes(".") ? "decimal" : type;
}
