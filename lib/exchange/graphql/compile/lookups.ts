import type { ObjectType, Relation, Values } from "../model/define";
import { isIntrospection, type Selected } from "../selections";
import { Builder, laterKeys, laterLimit, type Reader, type Sql } from "./builder";
import { cascadesAll, narrow } from "./cascade";
import { hasId } from "./comparisons";
import { filterSql } from "./filter";
import { orderSql, pageOf } from "./paging";
import { column, fromWhere, listedRows, relatedRows, shown, type Rows } from "./rows";

/** One statement that gives a field's objects, for all its parents at once. */
export interface Lookup {
  sql: Sql;
  type: ObjectType;
  selected: Selected;
  isList: boolean;
  /** By the key of each relation that is selected. */
  nested: Map<string, Lookup & { from: string }>;
}

function columnsOf(rows: Rows, { inner }: Selected): string[] {
  const names = inner
    .filter((field) => !isIntrospection(field))
    .map(({ name }) => rows.type.relations?.[name]?.from ?? name);
  return [...new Set(names)].map((name) => `${shown(rows, name)} as "${name}"`);
}

function nestedLookups(
  reader: Reader,
  type: ObjectType,
  selected: Selected,
  isInherited: boolean,
): Lookup["nested"] {
  const nested: Lookup["nested"] = new Map();
  for (const field of selected.inner) {
    const relation = type.relations?.[field.name];
    if (!relation) continue;
    const keyType = type.uuids?.includes(relation.from) ? "uuid" : "text";
    const inherits = cascadesAll(selected, isInherited);
    const lookup = relationLookup(reader, { ...relation, keyType }, field, inherits);
    nested.set(field.key, { ...lookup, from: relation.from });
  }
  return nested;
}

/** A join with a window, not a query per parent, so that the planner can choose either way. */
function relationLookup(
  reader: Reader,
  relation: Relation & { keyType: string },
  selected: Selected,
  isInherited: boolean,
): Lookup {
  const builder = new Builder(reader);
  const rows = relatedRows(builder, relation, "parent.key");
  narrow(builder, rows, selected, isInherited);
  const { first, offset } = relation.isList ? pageOf(selected.args) : { first: 1, offset: 0 };
  const columns = [
    `parent.key as "#parent"`,
    `row_number() over (partition by parent.key order by ${orderSql(rows, selected.args)}) as "#"`,
    ...columnsOf(rows, selected),
  ];
  const sql = builder.finish(`
    select * from (
      select ${columns.join(", ")}
      from unnest(${builder.parameter(laterKeys, `${relation.keyType}[]`)}) parent(key),
        ${fromWhere(rows)}) ranked
    where "#" > ${offset} ${first === undefined ? "" : `and "#" <= ${offset + first}`}
    order by "#parent", "#"
    limit ${builder.parameter(laterLimit, "integer")}`);
  const nested = nestedLookups(reader, rows.type, selected, isInherited);
  return { sql, type: rows.type, selected, isList: relation.isList, nested };
}

/** For `queryX` and `getX`, or with `amongKeys` for the objects that a mutation changed. */
export function rootLookup(
  reader: Reader,
  type: ObjectType,
  selected: Selected,
  { amongKeys = false, isInherited = false } = {},
): Lookup {
  const builder = new Builder(reader);
  const rows = listedRows(builder, type);
  const isList = !("id" in selected.args);
  if (!isList) rows.conditions.push(hasId(builder, rows, selected.args.id));
  if (amongKeys) {
    const keys = builder.parameter(laterKeys, "text[]");
    rows.conditions.push(`fold(${column(rows, "id")}) = any(${keys})`);
  }
  narrow(builder, rows, selected, isInherited);
  const { first = null, offset } = isList ? pageOf(selected.args) : { first: 1, offset: 0 };
  const sql = builder.finish(`
    select ${columnsOf(rows, selected).join(", ")} from ${fromWhere(rows)}
    order by ${orderSql(rows, selected.args)}
    offset ${offset} limit least(${first}, ${builder.parameter(laterLimit, "integer")})`);
  return {
    sql,
    type,
    selected,
    isList,
    nested: nestedLookups(reader, type, selected, isInherited),
  };
}

/** `columns` is given the alias of the rows. */
export function matchingSql(
  reader: Reader,
  type: ObjectType,
  filter: unknown,
  columns: (row: string) => string,
): Sql {
  const builder = new Builder(reader);
  const rows = listedRows(builder, type);
  rows.conditions.push(filterSql(builder, rows, filter as Values | undefined));
  return builder.finish(`
    select ${columns(rows.alias)} from ${fromWhere(rows)}
    limit ${builder.parameter(laterLimit, "integer")}`);
}
