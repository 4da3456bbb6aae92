import { createRequire } from "node:module";
import { setImmediate as letOthersRun } from "node:timers/promises";
import PDFDocument from "pdfkit";
import type { Wording } from "@/lib/kernel/messages";
import type { NumberedLabel, PrintJob } from "../schemas";
import { arrange, type Drawing } from "./arrange";

const pointsPerMm = 72 / 25.4;

/** The fonts that every PDF reader has know only Western European letters. */
const fontFile = "dejavu-fonts-ttf/ttf/DejaVuSans.ttf";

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
    font: createRequire(import.meta.url).resolve(fontFile),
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

/** pdfkit keeps all that a written page refers to, though it needs only the page's number. */
function addPage(document: PDFKit.PDFDocument): void {
  const written = document.page as PDFKit.PDFPage | null;
  document.addPage();
  if (written) Object.assign(written.dictionary, { data: null, buffer: null });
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

interface WithFont {
  _font: { font: { hasGlyphForCodePoint(codePoint: number): boolean } };
}

/** A letter that the font lacks shows as its Unicode number, so two names never look the same. */
function spellMissing(document: PDFKit.PDFDocument, text: string): string {
  const { font } = (document as unknown as WithFont)._font;
  return text.replace(/[^ -~]/gu, (character) => {
    const codePoint = character.codePointAt(0) ?? 0;
    if (font.hasGlyphForCodePoint(codePoint)) return character;
    return `[U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}]`;
  });
}
