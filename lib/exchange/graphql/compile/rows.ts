import type { Field, ObjectType, Relation } from "../model/define";
import { typeNamed } from "../model/model";
import type { Builder } from "./builder";

/** One use of a type in a statement. Every read starts here, so none skips rights or tags. */
export interface Rows {
  type: ObjectType;
  alias: string;
  /** What follows `from`. */
  tables: string;
  conditions: string[];
  /** Restricted rows are among them, as placeholders. */
  isMasked: boolean;
}

function rowsOf(builder: Builder, type: ObjectType, keepsRestricted = false): Rows {
  builder.reader.require(type.right);
  const alias = builder.alias();
  const restricted = builder.reader.lacks && type.restrictedIf?.(alias);
  return {
    type,
    alias,
    tables: `(\n${type.source}) ${alias}`,
    conditions: restricted && !keepsRestricted ? [`(${restricted}) is not true`] : [],
    isMasked: Boolean(restricted) && keepsRestricted,
  };
}

export function listedRows(builder: Builder, type: ObjectType): Rows {
  const rows = rowsOf(builder, type);
  if (type.listedIf) rows.conditions.push(type.listedIf(rows.alias));
  return rows;
}

/** `key` is SQL for the value of the relation's `from` column. */
export function relatedRows(builder: Builder, relation: Relation, key: string): Rows {
  builder.reader.require(relation.right);
  const rows = rowsOf(builder, typeNamed(relation.type), relation.keepsRestricted);
  const step = builder.alias();
  if (relation.via) rows.tables = `lateral ${relation.via(key)} ${step}(key), ${rows.tables}`;
  rows.conditions.push(`${rows.alias}."${relation.to}" = ${relation.via ? `${step}.key` : key}`);
  if (relation.where) rows.conditions.push(relation.where(rows.alias));
  return rows;
}

/** Filters and order read through this too, so they can tell nothing about a placeholder. */
export function column({ type, alias, isMasked }: Rows, name: string): string {
  const own = `${alias}."${name}"`;
  if (!isMasked) return own;
  const placeholder = type.placeholder?.(alias)[name] ?? "null";
  return `case when ${type.restrictedIf?.(alias)} then ${placeholder} else ${own} end`;
}

/** A field as it is compared and ordered: as it is shown, whatever the database's locale. */
export function comparable(rows: Rows, name: string): string {
  const { kind } = rows.type.fields[name] as Field;
  const value = column(rows, name);
  if (typeof kind !== "string") return `translate(upper(${value} collate "C"), '-', '_')`;
  if (kind === "text" || kind === "id") return `(${value} collate "C")`;
  return kind === "date" ? `(${value}::timestamp at time zone 'UTC')` : value;
}

export function shown(rows: Rows, name: string): string {
  const kind = rows.type.fields[name]?.kind;
  const value = column(rows, name);
  if (kind === "decimal") return `trim_scale(${value})::text`;
  if (kind === "time") return `fn.iso_time(${value})`;
  return typeof kind === "object" ? comparable(rows, name) : value;
}

export function allOf(conditions: readonly string[]): string {
  return conditions.map((condition) => `(${condition})`).join(" and ") || "true";
}

export function fromWhere({ tables, conditions }: Rows): string {
  return `${tables}\nwhere ${allOf(conditions)}`;
}
