/** Its values are as the database holds them. GraphQL shows `cell-group` as `CELL_GROUP`. */
export interface Enumeration {
  name: string;
  values: readonly string[];
}

export type ScalarKind =
  "text" | "id" | "integer" | "decimal" | "boolean" | "time" | "date" | "geo";

export interface Field {
  kind: ScalarKind | Enumeration;
  description: string;
  /** Never null. */
  required?: boolean;
  /** How an index finds a value: by its folded form, or by the uuid column that it starts with. */
  index?: "folded" | { uuid: string };
}

/** The objects of `type` whose column `to` equals this object's column `from`. */
export interface Relation {
  type: string;
  description: string;
  isList: boolean;
  from: string;
  to: string;
  /** A step in between: a table or function that gives values of `to` for one value of `from`. */
  via?(key: string): string;
  /** Narrows the related rows. */
  where?(row: string): string;
  /** Needed besides the right to read `type`. */
  right?: string;
  /** A restricted object shows as its placeholder, where leaving it out would cut a trace short. */
  keepsRestricted?: boolean;
}

export type Values = Record<string, unknown>;

export interface CommandDraft {
  type: string;
  input: Values;
}

export interface InputField {
  /** As the schema writes it. A `!` holds only for adding. */
  type: string;
  description?: string;
  /** Its name in the command, where that differs. */
  as?: string;
  convert?(value: unknown): unknown;
  /** It cannot be updated. */
  isFixed?: boolean;
}

/** How master data is changed. Its source needs `version`, and `stored` as JSON. */
export interface Writing {
  inputs: Record<string, InputField>;
  add(input: Values): CommandDraft;
  /** The field of the adding command's output that is the new object's id. */
  idOutput: string;
  /** `stored` is what the command must be sent again for the record to stay as it is. */
  update(stored: Values, changes: Values): CommandDraft;
  disable(stored: Values): CommandDraft;
  /** With it, an update can set `disabled`. */
  enable?(stored: Values): CommandDraft;
  /** The column with the id of what it lies inside, which must be disabled after it. */
  parent?: string;
}

/** One GraphQL type. Its queries, filters, order and mutations are all made from this. */
export interface ObjectType {
  name: string;
  description: string;
  /** A query with a column for each field, and those that relations name. */
  source: string;
  /** The columns of `source` that relations start from and that are not text. */
  uuids?: readonly string[];
  /** Needed to read it. A type without one is reached only through others, and has no queries. */
  right?: string;
  fields: Record<string, Field>;
  relations?: Record<string, Relation>;
  /** The usual order, which also settles ties. By id if left out. */
  order?(column: (name: string) => string): string[];
  /** Narrows its own queries, though relations still reach the other rows. */
  listedIf?(row: string): string;
  /** When a row is kept from a reader. `hidden_lot(id)` lists the lots that they may not see. */
  restrictedIf?(row: string): string;
  /** What a restricted row still shows, by field. All else is null. */
  placeholder?(row: string): Record<string, string>;
  writing?: Writing;
}

type RelationDetails = Omit<Relation, "type" | "description" | "isList">;

export function one(type: string, description: string, details: RelationDetails): Relation {
  return { type, description, isList: false, ...details };
}

export function many(type: string, description: string, details: RelationDetails): Relation {
  return { type, description, isList: true, ...details };
}

export function optional(kind: Field["kind"], description: string): Field {
  return { kind, description };
}

export function required(kind: Field["kind"], description: string, index?: Field["index"]): Field {
  return { kind, description, required: true, index };
}

export function enumName(value: string): string {
  return value.toUpperCase().replaceAll("-", "_");
}

export function enumValue(name: unknown): string {
  return String(name).toLowerCase().replaceAll("_", "-");
}
