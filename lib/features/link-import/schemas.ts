import { z } from "zod";
import { timeSchema } from "@/lib/kernel/dates";
import { limits } from "@/lib/kernel/limits";
import { nameSchema, textSchema } from "@/lib/kernel/names";
import { quantitySchema } from "@/lib/kernel/quantity";

const optionalColumn = <Cell extends z.ZodType>(cell: Cell) => z.array(cell.nullable()).optional();

/** A list per field rather than an object per row, which would repeat every field's name. */
const columnsSchema = z.strictObject({
  input_lot: z.array(nameSchema),
  input_material: optionalColumn(nameSchema),
  input_quantity: optionalColumn(quantitySchema),
  input_unit: optionalColumn(nameSchema),
  output_lot: z.array(nameSchema),
  output_material: optionalColumn(nameSchema),
  output_quantity: optionalColumn(quantitySchema),
  output_unit: optionalColumn(nameSchema),
  run: optionalColumn(nameSchema),
  time: optionalColumn(timeSchema),
});

const fileSchema = z
  .strictObject({
    name: textSchema,
    /** Where each entry is in the file, and what the file calls each field. Both are for messages. */
    rows: z.array(z.int32().positive()).min(1),
    headers: z.partialRecord(columnsSchema.keyof(), textSchema).optional(),
    columns: columnsSchema,
  })
  .refine(
    ({ rows, columns }) => Object.values(columns).every(({ length }) => length === rows.length),
    "every column must have one entry for each of the rows",
  );

export const importLinksInput = z
  .strictObject({ files: z.array(fileSchema).min(1) })
  .refine(
    ({ files }) => files.reduce((total, { rows }) => total + rows.length, 0) <= limits.importRows,
    `has more than the limit of ${limits.importRows} rows`,
  );

export type LinkFile = z.infer<typeof fileSchema>;
