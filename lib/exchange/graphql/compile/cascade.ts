import { Problem } from "@/lib/kernel/errors";
import type { Values } from "../model/define";
import { isIntrospection, type Selected } from "../selections";
import type { Builder } from "./builder";
import { filterSql, isSet, rowsRelatedTo } from "./filter";
import { pageOf } from "./paging";
import { fromWhere, type Rows } from "./rows";

/** Whether every selected field is checked, which nested fields then inherit. */
export function cascadesAll({ cascade }: Selected, isInherited: boolean): boolean {
  return cascade ? !cascade.fields : isInherited;
}

/** It holds if the answer would have something in this field. */
function isFilled(builder: Builder, rows: Rows, field: Selected, isInherited: boolean): string {
  const relation = rows.type.relations?.[field.name];
  if (!relation) return isSet(builder, rows, field.name);
  const related = rowsRelatedTo(builder, rows, relation);
  narrow(builder, related, field, isInherited);
  const { first, offset } = pageOf(field.args);
  const page = `${offset > 0 ? `offset ${offset}` : ""} ${first === 0 ? "limit 0" : ""}`;
  return `exists (select from ${fromWhere(related)} ${page})`;
}

function cascadeConditions(
  builder: Builder,
  rows: Rows,
  selected: Selected,
  all: boolean,
): string[] {
  const fields = selected.inner.filter((field) => !isIntrospection(field));
  if (all) return fields.map((field) => isFilled(builder, rows, field, true));

  const { name: type, fields: own, relations } = rows.type;
  return [...new Set(selected.cascade?.fields)].flatMap((wanted) => {
    const asked = fields.filter(({ key, name }) => key === wanted || name === wanted);
    if (asked.length > 0) return asked.map((field) => isFilled(builder, rows, field, false));
    if (Object.hasOwn({ ...own, ...relations }, wanted)) return [isSet(builder, rows, wanted)];
    throw new Problem("graphql.cascade-field", { type, field: wanted });
  });
}

/** Adds a field's filter and `@cascade` as conditions, so both come before order and paging. */
export function narrow(
  builder: Builder,
  rows: Rows,
  selected: Selected,
  isInherited: boolean,
): void {
  rows.conditions.push(
    filterSql(builder, rows, selected.args.filter as Values | undefined),
    ...cascadeConditions(builder, rows, selected, cascadesAll(selected, isInherited)),
  );
}
