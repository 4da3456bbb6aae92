import { z } from "zod";
import { tableAsCsv } from "@/lib/features/reports/plain";
import { defineRoute } from "@/lib/http/route";
import { limits } from "@/lib/kernel/limits";
import { textSchema } from "@/lib/kernel/names";
import { tableFormats } from "../tables/catalogue";
import { downloadTable } from "./download";

/** A screen words its own list, so it sends the cells; they hold nothing that it could not read. */
export const listRoute = defineRoute({
  method: "POST",
  path: "/api/lists/file",
  summary: "Turns the rows that a screen lists into a CSV file or a workbook",
  access: "login",
  body: z.strictObject({
    title: textSchema,
    format: z.enum(tableFormats),
    columns: z
      .array(z.strictObject({ heading: textSchema, kind: z.enum(["text", "decimal", "time"]) }))
      .min(1)
      .max(limits.listExportColumns),
    rows: z.array(z.array(z.string()).max(limits.listExportColumns)).max(limits.listExportRows),
  }),
  async handle({ body: { title, format, ...table } }) {
    if (format === "csv") return downloadTable(tableAsCsv(table), title, format);
    const { tableAsWorkbook } = await import("@/lib/features/reports/workbook");
    return downloadTable(tableAsWorkbook(title, table), title, format);
  },
});
