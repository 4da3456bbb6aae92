import { setImmediate as letOthersRun } from "node:timers/promises";
import PDFDocument from "pdfkit";
import type { Wording } from "@/lib/kernel/messages";
import { addPage, fonts, spellMissing } from "../../reports/pdf/typeface";
import type { NumberedLabel, PrintJob } from "../schemas";
import { arrange, type Drawing } from "./arrange";

const pointsPerMm = 72 / 25.4;

/** A PDF of one page per label. It is made as it is read, so a slow reader slows it down. */
export async function* labelsAsPdf(
  { layout, copies }: Pick<PrintJob, "layout" | "copies">,
  labels: AsyncIterable<NumberedLabel>,
  wording: Wording,
): AsyncGenerator<Uint8Array> {
  const document = new PDFDocument({
    autoFirstPage: false,
    size: [layout.widthMm * pointsPerMm, layout.heightMm * pointsPerMm],
    margin: 0,
    font: fonts.regular,
    // It would keep every name in the job.
    fontLayoutCache: false,
  });
  for await (const { values } of labels) {
    const drawing = arrange(layout, values, wording, (text) => spellMissing(document, text));
    for (let copy = 0; copy < copies; copy++) {
      addPage(document);
      draw(document, drawing);
      const written = document.read() as Uint8Array | null;
      if (written) yield written;
      await letOthersRun();
    }
  }
  document.end();
  for await (const rest of document) yield rest as Uint8Array;
}

function draw(document: PDFKit.PDFDocument, { lines, barcode }: Drawing): void {
  document.scale(pointsPerMm);
  for (const { text, x, baseline, size, width } of lines) {
    const needed = document.fontSize(size).widthOfString(text);
    if (needed > width) document.fontSize((size * width) / needed);
    document.text(text, x, baseline, { lineBreak: false, baseline: "alphabetic" });
  }
  document.transform(barcode.moduleWidth, 0, 0, barcode.moduleHeight, barcode.x, barcode.y);
  for (const mark of barcode.marks) document.rect(...mark);
  document.fill();
}
