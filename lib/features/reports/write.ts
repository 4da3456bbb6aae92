import { streamResponse } from "./stream";
import type { Wording } from "@/lib/kernel/messages";
import type { Report, ReportFormat } from "./schemas";

const contentTypes = {
  pdf: "application/pdf",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

/** The file is made as it is read. The libraries are large, so they load on first use. */
export async function* writeReport(
  report: Report,
  format: ReportFormat,
  wording: Wording,
): AsyncGenerator<Uint8Array> {
  const { write } = format === "pdf" ? await import("./pdf/write") : await import("./workbook");
  yield* write(report, wording);
}

/** A download, named after the report's title and subject. */
export function reportResponse(report: Report, format: ReportFormat, wording: Wording): Response {
  const words = `${report.title} ${report.subject}`.match(/[\p{L}\p{N}]+/gu) ?? [];
  const name = [...words.join("-")].slice(0, 80).join("");
  return streamResponse(writeReport(report, format, wording), {
    "content-type": contentTypes[format],
    "content-disposition": `attachment; filename*=UTF-8''${encodeURIComponent(name)}.${format}`,
  });
}
