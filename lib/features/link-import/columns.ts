import { z } from "zod";
import { limits } from "@/lib/kernel/limits";
import { textSchema } from "@/lib/kernel/names";
import { unpackNumbers } from "./packed-numbers";

/** Each different value once, and for each row the index of its value. */
export interface Column<Value = string | null> {
  values: readonly Value[];
  at: Int32Array;
}

const packedNumbers = z.string().transform((text, context) => {
  const numbers = unpackNumbers(text);
  if (!numbers) context.addIssue(`expected up to ${limits.importRows} numbers such as 0,2*3,5-9`);
  return numbers ?? z.NEVER;
});

/** With tabs between them, which no value holds. An empty one is null. */
const packedValues = z
  .string()
  .transform((text): unknown[] => text.split("\t", limits.importRows).map((each) => each || null));

/** A list, or for a long column `{values, at}`, which is far smaller to send and store. */
export function columnOf<Value>(cell: z.ZodType<Value>): z.ZodType<Column<Value>> {
  const list = z
    .array(cell)
    .transform((values) => ({ values, at: Int32Array.from(values, (_, at) => at) }));
  const packed = z
    .strictObject({ values: packedValues.pipe(z.array(cell)), at: packedNumbers })
    .refine(({ values, at }) => at.every((index) => index < values.length), {
      message: "must list indexes of the values",
      when: ({ issues }) => issues.length === 0,
    });
  return z.union([list, packed]);
}

export interface File {
  name: string;
  /** Where each entry is in the file, and what the file calls each field. Both are for messages. */
  rows: ArrayLike<number>;
  headers?: Partial<Record<string, string>>;
  columns: Partial<Record<string, Column>>;
}

/** A list per field rather than an object per row, which would repeat every field's name. */
export function filesOf(fields: z.ZodRawShape): z.ZodType<{ files: File[] }> {
  const columns = z.strictObject(fields);
  const file = z.strictObject({
    name: textSchema,
    rows: z.union([z.array(z.int32().positive()).min(1), packedNumbers]),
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
