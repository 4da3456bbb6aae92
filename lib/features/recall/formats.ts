import type { Database } from "@/lib/db/database";
import { streamSnapshot } from "@/lib/db/stream";
import type { Wording } from "@/lib/kernel/messages";
import type { Warning } from "../genealogy/schemas";
import { findWarnings } from "../genealogy/warnings";
import { reportAsText, tableAsCsv } from "../reports/plain";
import type { Report } from "../reports/schemas";
import { writeReport } from "../reports/write";
import { recallJson } from "./answer";
import { readOverview } from "./parts";
import type { RecallQuery } from "./query";
import { findReach } from "./reach";
import { recallReport } from "./report";
import { csvTable } from "./report-tables";

export const recallFormats = ["text", "json", "csv", "pdf", "xlsx"] as const;
export type RecallFormat = (typeof recallFormats)[number];

interface Output extends Pick<Report, "author" | "timeZone"> {
  format: RecallFormat;
  wording: Wording;
  onWarning?(warning: Warning): void;
  /** Called before the first chunk, for the formats that are reports. */
  onReport?(report: Report): void;
}

/** A whole recall, read as of one moment. */
export function streamRecall(
  database: Database,
  query: RecallQuery,
  { format, wording, author, timeZone, onWarning, onReport }: Output,
): AsyncGenerator<Uint8Array> {
  return streamSnapshot(database, async function* (queries) {
    const reach = await findReach(queries, query);
    const warnings = await findWarnings(queries, reach.trace, wording, query.silentSince);
    for (const warning of warnings) onWarning?.(warning);
    if (format === "json") return yield* recallJson(reach, warnings);
    if (format === "csv") return yield* tableAsCsv(csvTable(reach));

    const overview = await readOverview(reach, warnings);
    const report = { ...recallReport(reach, overview, wording), author, timeZone };
    onReport?.(report);
    yield* format === "text" ? reportAsText(report, wording) : writeReport(report, format, wording);
  });
}
