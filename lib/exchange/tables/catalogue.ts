import { equipmentLevels } from "@/lib/features/equipment/schemas";
import { orderStates } from "@/lib/features/orders/schemas";

/** A list is longer text: a path, or names with commas between them. */
export type FieldType = "name" | "quantity" | "whole" | "date" | "time" | "flag" | "list";

export interface Field {
  /** Its label is the message `tables.fields.<name>`. */
  name: string;
  type: FieldType;
  /** The file must have the column. */
  required?: boolean;
  /** The cells of this required column may still be empty. */
  mayBeEmpty?: boolean;
  /** Other headers that mean it. */
  aliases?: readonly string[];
  /** The only values that it takes. */
  choices?: readonly string[];
  /** For some of its choices, other words that mean it. */
  synonyms?: Readonly<Record<string, readonly string[]>>;
}

export interface Kind {
  /** Its label is the message `tables.kinds.<name>`. */
  name: KindName;
  right: string;
  fields: readonly Field[];
  /** A header with one of these columns is not taken for this kind unless the user says so. */
  unlike?: readonly string[];
}

export type KindName =
  "materials" | "equipment" | "people" | "bills" | "orders" | "stock" | "links" | "shipments";

export const tableFormats = ["csv", "xlsx"] as const;
export type TableFormat = (typeof tableFormats)[number];

const stockStatuses = ["active", "hold", "complete", "scrapped", "shipped", "terminated"];
const stockSynonyms = {
  complete: ["ok", "released", "approved", "available", "unrestricted"],
  hold: ["on hold", "held", "blocked", "quarantine", "quarantined"],
};
const required = true;
const lotAliases = ["batch", ...numbered("lot"), ...numbered("batch")];
const materialAliases = [
  ...["material", "item", "product", "part"].flatMap(numbered),
  "item",
  "sku",
  "product",
];
const material: Field = { name: "material", type: "name", aliases: materialAliases };
const quantity: Field = { name: "quantity", type: "quantity", aliases: ["qty"] };
const unit: Field = { name: "unit", type: "name", aliases: ["uom", "unit of measure"] };
const lot: Field = { name: "lot", type: "name", required, aliases: lotAliases };

function numbered(thing: string): string[] {
  return ["code", "number", "no", "#"].map((word) => `${thing} ${word}`);
}

function side(prefix: "input" | "output"): Field[] {
  return [lot, material, quantity, unit].map((field) => ({
    ...field,
    name: `${prefix}_${field.name}`,
    aliases: field.aliases?.map((alias) => `${prefix} ${alias}`),
  }));
}

/** Safe for the browser. In the order of import: a kind may name what those before it define. */
export const tableKinds: readonly Kind[] = [
  {
    name: "materials",
    right: "plant.define",
    fields: [
      { name: "code", type: "name", required, aliases: ["material", ...materialAliases] },
      { name: "name", type: "name", aliases: ["description"] },
      { ...unit, required, mayBeEmpty: true },
      { name: "shelf_life_days", type: "whole", aliases: ["shelf life in days"] },
    ],
    unlike: ["quantity", "qty", "lot", ...lotAliases],
  },
  {
    name: "equipment",
    right: "plant.define",
    fields: [
      { name: "path", type: "list", required },
      { name: "id", type: "name" },
      { name: "level", type: "name", choices: equipmentLevels },
      { name: "capacity", type: "whole" },
    ],
  },
  {
    name: "people",
    right: "people.manage",
    fields: [
      { name: "login", type: "name", required, aliases: ["user id", "user name"] },
      { name: "name", type: "name", required, aliases: ["full name"] },
      { name: "roles", type: "list", required, aliases: ["role"] },
      { name: "active", type: "flag" },
      { name: "shared", type: "flag" },
    ],
  },
  {
    name: "bills",
    right: "plant.define",
    fields: [
      { name: "bill", type: "name", required, aliases: ["bom"] },
      { ...material, required },
      quantity,
      unit,
      { name: "component", type: "name", required },
      { name: "component_quantity", type: "quantity", required, aliases: ["component qty"] },
      { name: "component_unit", type: "name", aliases: ["component uom"] },
      { name: "default", type: "flag" },
    ],
  },
  {
    name: "orders",
    right: "orders.manage",
    fields: [
      { name: "order", type: "name", required, aliases: numbered("order") },
      { ...material, required },
      { ...quantity, required },
      unit,
      { name: "due", type: "date", aliases: ["due date"] },
      { name: "workflow", type: "name" },
      { name: "bill", type: "name", aliases: ["bom"] },
      { name: "equipment", type: "list" },
      { name: "state", type: "name", choices: orderStates },
    ],
  },
  {
    name: "stock",
    right: "lots.receive",
    fields: [
      lot,
      { ...material, required, mayBeEmpty: true },
      { ...quantity, required, mayBeEmpty: true },
      unit,
      {
        name: "number",
        type: "name",
        aliases: ["supplier lot", "supplier lot number", "supplier’s lot number"],
      },
      { name: "supplier", type: "name", aliases: ["vendor"] },
      {
        name: "expires",
        type: "date",
        aliases: ["expiry", "expiry date", "expiration date", "best before"],
      },
      { name: "location", type: "list" },
      { name: "second_quantity", type: "quantity" },
      { name: "second_unit", type: "name" },
      { name: "status", type: "name", choices: stockStatuses, synonyms: stockSynonyms },
    ],
    unlike: ["customer"],
  },
  {
    name: "links",
    right: "history.import",
    fields: [
      ...side("input"),
      ...side("output"),
      { name: "run", type: "name" },
      { name: "time", type: "time", aliases: ["date"] },
    ],
  },
  {
    name: "shipments",
    right: "history.import",
    fields: [
      lot,
      material,
      { name: "customer", type: "name", required },
      quantity,
      unit,
      { name: "reference", type: "name", aliases: ["delivery note"] },
      { name: "time", type: "time", required, aliases: ["date", "shipped", "ship date"] },
    ],
  },
];

/** Something that a file leaves open, and the option that settles it. */
export interface Question {
  option: "decimal" | "dateOrder" | "encoding";
  column?: string;
  /** A cell that shows the doubt. */
  value?: string;
  /** Each answer, and what the cell then means. */
  choices: { value: string; reading: string }[];
}

/** What a file looks like, for matching its columns before it is imported. */
export interface Inspection {
  /** A workbook's sheets, and the one that is described. */
  sheets: string[];
  sheet: string | null;
  headerRow: number;
  columns: string[];
  /** The first rows below the header. */
  rows: string[][];
  /** Null where the header does not tell. */
  kind: KindName | null;
  /** For each field that has one, its column, or several joined by `+`. */
  match: Record<string, string>;
  /** The required fields that have no column. */
  missing: string[];
  questions: Question[];
}
