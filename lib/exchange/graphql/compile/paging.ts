import { Problem } from "@/lib/kernel/errors";
import type { Values } from "../model/define";
import { column, comparable, type Rows } from "./rows";

interface Order {
  asc?: string | null;
  desc?: string | null;
  then?: Order | null;
}

export function pageOf(args: Values): { first?: number; offset: number } {
  const [first, offset = 0] = ["first", "offset"].map((name) => {
    if (args[name] == null) return undefined;
    if (Number(args[name]) < 0) throw new Problem("graphql.negative", { name });
    return Number(args[name]);
  });
  return { first, offset };
}

/** It ends with the type's usual order, so that pages never overlap. */
export function orderSql(rows: Rows, args: Values): string {
  const terms = [];
  for (let order = args.order as Order["then"]; order; order = order.then) {
    if (order.asc && order.desc) throw new Problem("graphql.two-directions");
    if (order.asc) terms.push(comparable(rows, order.asc));
    if (order.desc) terms.push(`${comparable(rows, order.desc)} desc nulls last`);
  }
  const usual = rows.type.order?.((name) => column(rows, name)) ?? [`fold(${column(rows, "id")})`];
  return [...terms, ...usual].join(", ");
}
