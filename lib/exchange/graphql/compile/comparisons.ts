import { z } from "zod";
import { pointSchema, polygonSchema } from "@/lib/features/equipment/geo";
import { parseRequest } from "@/lib/kernel/input-issues";
import { fold, idSchema, storable } from "@/lib/kernel/names";
import { cornersOf, type Polygon } from "../geo";
import type { Field } from "../model/define";
import type { Builder } from "./builder";
import { column, comparable, type Rows } from "./rows";

const operators: Record<string, string> = { lt: "<", le: "<=", gt: ">", ge: ">=" };
const sqlTypes: Record<string, string> = {
  integer: "integer",
  decimal: "numeric",
  time: "timestamptz",
  date: "timestamptz",
};

const nearSchema = z.object({
  near: z.object({ coordinate: pointSchema, distance: z.number().min(0, "must not be negative") }),
});

const asStored = (value: unknown): string => storable(String(value)).normalize("NFC");

/** Runs of letters and digits in any script, in lower case. */
function wordsOf(text: string): string {
  return `array_remove(
    regexp_split_to_array(fold(${text}) collate "und-x-icu", '[^[:alnum:]]+'), '') collate "C"`;
}

/** True of every row that has one of the values, and answered by an index. */
export function indexedAmong(
  builder: Builder,
  rows: Rows,
  name: string,
  values: unknown[],
): string {
  const index = rows.type.fields[name]?.index;
  if (!index || rows.isMasked) return "true";
  const texts = values.map(asStored);
  if (index === "folded") {
    return `fold(${column(rows, name)}) = any(${builder.parameter(texts.map(fold), "text[]")})`;
  }
  const ids = texts.flatMap((text) => idSchema.safeParse(text.slice(0, 36)).data ?? []);
  return `${column(rows, index.uuid)} = any(${builder.parameter(ids, "uuid[]")})`;
}

export function hasId(builder: Builder, rows: Rows, id: unknown): string {
  const wanted = builder.parameter(fold(asStored(id)), "text");
  return `${indexedAmong(builder, rows, "id", [id])} and fold(${column(rows, "id")}) = ${wanted}`;
}

function geoTest(builder: Builder, geo: string, test: string, operand: unknown): string {
  const json = (value: unknown): string => builder.parameter(JSON.stringify(value), "jsonb");
  if (test === "near") {
    const { coordinate, distance } = parseRequest(nearSchema, { near: operand }).near;
    const metres = builder.parameter(distance, "float8");
    return `fn.geo_distance(${geo}, fn.geo_point(${json(coordinate)})) <= ${metres}`;
  }
  const { polygon } = parseRequest(z.object({ polygon: polygonSchema }), {
    polygon: cornersOf((operand as { polygon: Polygon }).polygon),
  });
  const routine = test === "within" ? "geo_within" : "geo_intersects";
  return `fn.${routine}(${geo}, fn.geo_polygon(${json(polygon)}))`;
}

/** One test of one field, such as `lt` of `quantity`. */
export function comparison(
  builder: Builder,
  rows: Rows,
  name: string,
  [test, operand]: [string, unknown],
): string {
  const { kind } = rows.type.fields[name] as Field;
  const value = comparable(rows, name);
  if (kind === "geo") return geoTest(builder, value, test, operand);

  const type = (typeof kind === "string" && sqlTypes[kind]) || "text";
  const given = (each: unknown): string => builder.parameter(asStored(each), type);
  // Times are stored finer than they are shown. It makes no difference to `lt` and `ge`.
  const asShown = kind === "time" ? `date_trunc('milliseconds', ${value})` : value;
  switch (test) {
    case "eq":
    case "in": {
      const list = [operand].flat();
      const among = builder.parameter(list.map(asStored), `${type}[]`);
      return `${indexedAmong(builder, rows, name, list)} and ${asShown} = any(${among})`;
    }
    case "between": {
      const { min, max } = operand as { min: unknown; max: unknown };
      return `${value} >= ${given(min)} and ${asShown} <= ${given(max)}`;
    }
    case "anyoftext":
      return `${wordsOf(value)} && ${wordsOf(given(operand))}`;
    case "alloftext":
      return `${wordsOf(value)} @> nullif(${wordsOf(given(operand))}, '{}')`;
    case "regexp":
      return `${value} ~ ${builder.parameter(builder.reader.pattern(asStored(operand)), "text")}`;
    default:
      return `${test === "lt" || test === "ge" ? value : asShown} ${operators[test]} ${given(operand)}`;
  }
}
