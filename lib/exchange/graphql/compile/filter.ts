import { Problem } from "@/lib/kernel/errors";
import type { Relation, Values } from "../model/define";
import type { Builder } from "./builder";
import { comparison } from "./comparisons";
import { allOf, column, fromWhere, relatedRows, type Rows } from "./rows";

export function rowsRelatedTo(builder: Builder, rows: Rows, relation: Relation): Rows {
  return relatedRows(builder, relation, column(rows, relation.from));
}

export function isSet(builder: Builder, rows: Rows, name: string): string {
  builder.reader.countCondition();
  const relation = rows.type.relations?.[name];
  if (!relation) return `${column(rows, name)} is not null`;
  return `exists (select from ${fromWhere(rowsRelatedTo(builder, rows, relation))})`;
}

function conditionsOf(builder: Builder, rows: Rows, name: string, wanted: unknown): string[] {
  const nested = (filter: unknown): string => filterSql(builder, rows, filter as Values);
  if (name === "and") return (wanted as Values[]).map(nested);
  // A comparison with a missing value is null, which `not` would leave null.
  if (name === "not") return [`(${nested(wanted)}) is not true`];
  if (name === "has") return (wanted as string[]).map((field) => isSet(builder, rows, field));

  const relation = rows.type.relations?.[name];
  if (relation) {
    const related = rowsRelatedTo(builder, rows, relation);
    related.conditions.push(filterSql(builder, related, wanted as Values));
    return [`exists (select from ${fromWhere(related)})`];
  }
  if (typeof wanted === "boolean") return [`${column(rows, name)} = ${wanted}`];
  return Object.entries(wanted as Values).map(([test, operand]) => {
    if (operand === null) throw new Problem("graphql.null-operand", { field: name, test });
    return comparison(builder, rows, name, [test, operand]);
  });
}

/** A filter as a condition. A part that is null, as from a variable, is no part of it. */
export function filterSql(builder: Builder, rows: Rows, filter?: Values | null): string {
  if (!filter) return "true";
  const { or, ...siblings } = filter;
  const entries = Object.entries(siblings).filter(([, wanted]) => wanted !== null);
  for (let counted = 0; counted < (entries.length || 1); counted++) builder.reader.countCondition();

  const own = entries.flatMap(([name, wanted]) => conditionsOf(builder, rows, name, wanted));
  if (!or) return allOf(own);
  const alternatives = (or as Values[]).map((each) => filterSql(builder, rows, each));
  if (own.length > 0) alternatives.unshift(allOf(own));
  return alternatives.map((each) => `(${each})`).join(" or ") || "false";
}

/** A variable that was left out must not widen what a mutation changes. */
export function refuseEmptyParts(filter: unknown, path = "filter"): void {
  const parts = typeof filter === "object" ? Object.entries(filter ?? {}) : undefined;
  if (parts?.length === 0 && !path.endsWith(".in")) {
    throw new Problem("graphql.empty-filter", { path });
  }
  for (const [name, part] of parts ?? []) refuseEmptyParts(part, `${path}.${name}`);
}
