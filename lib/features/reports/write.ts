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

/** Names the file after the report's title and subject. */
export function downloadHeaders(
  { title, subject }: Pick<Report, "title" | "subject">,
  format: ReportFormat,
): Record<string, string> {
  const words = `${title} ${subject}`.match(/[\p{L}\p{N}]+/gu) ?? [];
  const name = [...words.join("-")].slice(0, 80).join("");
  return {
    "content-type": contentTypes[format],
    "content-disposition": `attachment; filename*=UTF-8''${encodeURIComponent(name)}.${format}`,
  };
}

export function reportResponse(report: Report, format: ReportFormat, wording: Wording): Response {
  return streamResponse(writeReport(report, format, wording), downloadHeaders(report, format));
}
