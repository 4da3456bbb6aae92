import { z } from "zod";
import { limits } from "@/lib/kernel/limits";
import { textSchema } from "@/lib/kernel/names";

/** Each different value once, and for each row the index of its value. */
export interface Column<Value = string | null> {
  values: readonly Value[];
  at: Int32Array;
}

/** A list, or for a long column `{values, at: "0,0,1"}`, which is far smaller to send and store. */
export function columnOf<Value>(cell: z.ZodType<Value>): z.ZodType<Column<Value>> {
  const packed = z.strictObject({ values: z.array(cell), at: z.string() });
  return z.union([z.array(cell), packed]).transform((data, context) => {
    if (Array.isArray(data)) return { values: data, at: Int32Array.from(data, (_, at) => at) };
    const at = indexesIn(data.at, data.values.length);
    if (at) return { values: data.values, at };
    context.addIssue({ code: "custom", path: ["at"], message: "must list indexes of the values" });
    return z.NEVER;
  });
}

function indexesIn(text: string, count: number): Int32Array | undefined {
  let length = 1;
  for (let at = text.indexOf(","); at >= 0; at = text.indexOf(",", at + 1)) length++;
  if (length > limits.importRows || /[^\d,]|^,|,,|,$|^$/.test(text)) return undefined;
  const indexes = new Int32Array(length);
  for (let row = 0, start = 0; row < length; row++) {
    const end = row < length - 1 ? text.indexOf(",", start) : text.length;
    const index = Number(text.slice(start, end));
    if (index >= count) return undefined;
    indexes[row] = index;
    start = end + 1;
  }
  return indexes;
}

export interface File {
  name: string;
  /** Where each entry is in the file, and what the file calls each field. Both are for messages. */
  rows: number[];
  headers?: Partial<Record<string, string>>;
  columns: Partial<Record<string, Column>>;
}

/** A list per field rather than an object per row, which would repeat every field's name. */
export function filesOf(fields: z.ZodRawShape): z.ZodType<{ files: File[] }> {
  const columns = z.strictObject(fields);
  const file = z.strictObject({
    name: textSchema,
    rows: z.array(z.int32().positive()).min(1),
    headers: z.partialRecord(columns.keyof(), textSchema).optional(),
    columns,
  }) as z.ZodType<File>;
  const isEven = ({ rows, columns }: File): boolean =>
    Object.values(columns).every((column) => !column?.at || column.at.length === rows.length);
  return z
    .strictObject({
      files: z
        .array(file.refine(isEven, "every column must have one entry for each of the rows"))
        .min(1),
    })
    .refine(
      ({ files }) => files.reduce((total, { rows }) => total + rows.length, 0) <= limits.importRows,
      `has more than the limit of ${limits.importRows} rows`,
    );
}

export function cellAt(column: Column | undefined, row: number): string | null {
  return column?.values[column.at[row] ?? 0] ?? null;
}
