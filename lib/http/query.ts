import { z } from "zod";
import { limits } from "@/lib/kernel/limits";

/** A query parameter that may be given once or several times. */
export function repeatable<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return z.preprocess(
    (value) => (typeof value === "string" ? [value] : value),
    z.array(item).min(1),
  );
}

export const pageLimitSchema = z.coerce.number().int().min(1).max(limits.pageRows).default(100);

export function queryOf(url: URL): Record<string, string | string[]> {
  return Object.fromEntries(
    [...new Set(url.searchParams.keys())].map((name) => {
      const values = url.searchParams.getAll(name);
      return [name, values.length === 1 ? String(values[0]) : values];
    }),
  );
}
