import { z } from "zod";
import { tableAsCsv } from "@/lib/features/reports/plain";
import { timeZoneSchema } from "@/lib/features/reports/schemas";
import { reportResponse } from "@/lib/features/reports/write";
import { defineRoute } from "@/lib/http/route";
import { limits } from "@/lib/kernel/limits";
import { textSchema } from "@/lib/kernel/names";
import { tableFormats } from "../tables/catalogue";
import { download } from "./download";

/** A screen words its own list, so it sends the cells; they hold nothing that it could not read. */
export const listRoute = defineRoute({
  method: "POST",
  path: "/api/lists/file",
  summary: "Turns the rows that a screen lists into a CSV file or a workbook",
  access: "login",
  body: z.strictObject({
    title: textSchema,
    format: z.enum(tableFormats),
    timeZone: timeZoneSchema,
    columns: z
      .array(z.strictObject({ heading: textSchema, kind: z.enum(["text", "decimal", "time"]) }))
      .min(1)
      .max(limits.listExportColumns),
    rows: z.array(z.array(z.string()).max(limits.listExportColumns)).max(limits.listExportRows),
  }),
  handle({ actor, wording, body: { title, format, timeZone, ...table } }) {
    if (format === "xlsx") {
      const report = { title, subject: "", author: actor.name, timeZone };
      return reportResponse({ ...report, sections: [{ title, table }] }, format, wording);
    }
    async function* csv(): AsyncGenerator<Uint8Array> {
      // Without the mark, Excel reads the file in the computer's own code page.
      yield Buffer.from("\uFEFF");
      yield* tableAsCsv(table);
    }
    return download(csv(), title, { extension: format, mediaType: "text/csv; charset=utf-8" });
  },
});
