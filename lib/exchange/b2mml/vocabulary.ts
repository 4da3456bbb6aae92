import type { EquipmentLevel } from "@/lib/features/equipment/schemas";
import type { OrderState } from "@/lib/features/orders/schemas";
import type { PropertyType } from "@/lib/features/properties/schemas";

/** What two spellings of a code share: `Work Cell`, `work-cell` and `WorkCell` are one. */
export function plain(code: string): string {
  return code.toLowerCase().replace(/[\s_-]/g, "");
}

/** A list of codes, each with its meaning here. */
export class Codes<Meaning> {
  readonly names: string[];
  private readonly meanings: Map<string, Meaning>;

  constructor(groups: [meaning: Meaning, commaSeparated: string][]) {
    const pairs = groups.flatMap(([meaning, codes]) =>
      codes.split(",").map((code) => [code.trim(), meaning] as const),
    );
    this.names = pairs.map(([code]) => code);
    this.meanings = new Map(pairs.map(([code, meaning]) => [plain(code), meaning]));
  }

  has(code: string): boolean {
    return this.meanings.has(plain(code));
  }

  get(code: string | undefined): Meaning | undefined {
    return code === undefined ? undefined : this.meanings.get(plain(code));
  }

  /** The first code with this meaning, which is the one that exports use. */
  codeOf(meaning: Meaning): string | undefined {
    return this.names.find((code) => this.get(code) === meaning);
  }
}

/** ISA-95 has no level between a line and a cell, so a cell group goes as `Other` with this value. */
export const cellGroup = "CellGroup";

export const levels = new Codes<EquipmentLevel | undefined>([
  ["enterprise", "Enterprise"],
  ["site", "Site"],
  ["area", "Area"],
  ["line", "ProductionLine, ProcessCell, ProductionUnit, WorkCenter"],
  ["cell", "WorkCell, Unit, WorkUnit, EquipmentModule, ControlModule"],
  ["storage-zone", "StorageZone"],
  ["storage-unit", "StorageUnit"],
  [undefined, "Other"],
]);

export const materialUses = new Codes<"made" | "used" | undefined>([
  ["made", "Produced, Material Produced, Yield Produced"],
  ["used", "Consumed, Material Consumed, Consumable"],
  [
    undefined,
    `By-product Produced, Co-product Produced, Sample, Destructive Sample, Returned Sample,
    Retained Sample, Inventoried, Carrier, Returned Carrier, Replaced Asset, Replacement Asset, Other`,
  ],
  // As the V0600 schema spells them.
  [undefined, "Replaced Assetn, Resurned Sample"],
]);

export const requestStates = new Codes<OrderState | undefined>([
  ["planned", "Forecast, Waiting, Held, Suspended"],
  ["released", "Released, Ready, Running"],
  ["closed", "Completed, Closed"],
  ["cancelled", "Cancelled, Aborted"],
  [undefined, "Other"],
]);

export const dataTypes = new Codes<PropertyType>([
  ["decimal", "decimal, float, double, Amount, Measure, Numeric, Quantity"],
  [
    "integer",
    `integer, int, long, short, byte, positiveInteger, negativeInteger, nonNegativeInteger,
    nonPositiveInteger, unsignedInt, unsignedLong, unsignedShort, unsignedByte`,
  ],
  ["yes-no", "boolean, Indicator"],
  ["date-time", "dateTime, timeInstant"],
  [
    "text",
    `string, Text, Code, Identifier, BinaryObject, binary, time, timePeriod, duration, date, month,
    year, century, recurringDay, recurringDate, recurringDuration, Name, QName, NCName,
    uriReference, language, ID, IDREF, IDREFS, ENTITY, ENTITIES, NOTATION, NMTOKEN, NMTOKENS,
    Enumeration, SVG, Other`,
  ],
]);

/** B2MML leaves a lot's status free. One that is not listed here holds the lot. */
export const lotStatuses = new Codes<"free" | "gone">([
  ["free", "Valid, Released, Approved, Accepted, Available, Unrestricted, OK"],
  ["free", "Active, Complete, In-Process"],
  ["gone", "Planned, Closed, Consumed, Scrapped, Shipped, Terminated"],
]);

/** Properties that stand for one of a record's own fields. */
export const ownFields = new Codes([
  ["unit", "BaseUnitOfMeasure, BaseUnit, UnitOfMeasure, Unit, UOM"],
  ["shelfLifeDays", "ShelfLifeDays"],
  ["expires", "ExpiryDate, ExpirationDate, Expiry, Expires, BestBefore, BestBeforeDate"],
  ["supplier", "Supplier"],
  ["number", "SupplierLotNumber"],
  ["name", "Lotline.Name"],
  ["capacity", "Lotline.Capacity"],
  ["parent", "Ampla.Parent"],
] as const satisfies [string, string][]);
export type OwnField = NonNullable<ReturnType<typeof ownFields.get>>;

/** The codes of UN/ECE Recommendation 20, and the short ones that ERPs use for pieces. */
export const unitCodes = new Codes([
  ["kg", "KGM"],
  ["g", "GRM"],
  ["mg", "MGM"],
  ["t", "TNE"],
  ["lb", "LBR"],
  ["oz", "ONZ"],
  ["L", "LTR"],
  ["mL", "MLT"],
  ["m3", "MTQ"],
  ["gal", "GLL"],
  ["m", "MTR"],
  ["cm", "CMT"],
  ["mm", "MMT"],
  ["m2", "MTK"],
  ["°C", "CEL"],
  ["ea", "C62, H87, PCE, PC, PCS"],
]);
