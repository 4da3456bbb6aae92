import PDFDocument from "pdfkit";
import type { Wording } from "@/lib/kernel/messages";
import type { Report } from "../schemas";
import { ascentOf, colours, Pen } from "./pen";
import { addPage, currentFont, fonts } from "./typeface";

const a4 = { short: 595.28, long: 841.89 };
const margin = 40;
const footerHeight = 16;
const footerStyle = { size: 7, quiet: true };
const pageNumberWidth = 110;
const pagesPerCache = 20;

/** A4 pages that fill from the top, each with the report's name and its number at the foot. */
export class Pages {
  readonly document: PDFKit.PDFDocument;
  readonly pen: Pen;
  readonly left = margin;
  readonly width: number;
  /** The height that an empty page has room for. */
  readonly height: number;
  y = margin;
  private count = 0;
  /** Every page shows this drawing, which is written once the count is known. */
  private readonly total: PDFKit.PDFKitReference;

  constructor(
    private readonly report: Report,
    private readonly wording: Wording,
  ) {
    const [width, height] = report.landscape ? [a4.long, a4.short] : [a4.short, a4.long];
    this.width = width - 2 * margin;
    this.height = height - 2 * margin - footerHeight;
    this.document = new PDFDocument({
      autoFirstPage: false,
      size: [width, height],
      margin: 0,
      font: fonts.regular,
      info: {
        Title: `${report.title}: ${report.subject}`,
        Author: report.author,
        Creator: "Lotline",
      },
    });
    this.pen = new Pen(this.document);
    this.total = this.document.ref({ Type: "XObject", Subtype: "Form", BBox: [0, -4, 60, 12] });
    this.turn();
  }

  get room(): number {
    return margin + this.height - this.y;
  }

  /** Turns the page unless this much still fits. */
  need(height: number): void {
    if (height > this.room) this.turn();
  }

  turn(): void {
    addPage(this.document);
    if (++this.count % pagesPerCache === 0) this.pen.forgetLayouts();
    this.drawFooter();
    this.y = margin;
  }

  rule(y = this.y, colour = colours.rule): void {
    this.document
      .moveTo(this.left, y)
      .lineTo(this.left + this.width, y)
      .lineWidth(0.5)
      .stroke(colour);
  }

  /** The bytes of the pages finished since the last call. */
  written(): Uint8Array | null {
    return this.document.read() as Uint8Array | null;
  }

  end(): void {
    const font = currentFont(this.document.font(fonts.regular));
    const [glyphs] = font.encode(String(this.count));
    Object.assign(this.total.data, { Resources: { Font: { [font.id]: font.ref() } } });
    this.total.end(Buffer.from(`BT /${font.id} ${footerStyle.size} Tf <${glyphs.join("")}> Tj ET`));
    this.document.end();
  }

  private drawFooter(): void {
    const { document, pen, report } = this;
    const y = margin + this.height + footerHeight;
    this.rule(y - 4);
    const title = `${report.title} · ${report.subject}`;
    const [first = "", more] = pen.wrap(title, this.width - pageNumberWidth, footerStyle);
    pen.draw(more === undefined ? first : `${first}…`, this.left, y, footerStyle);

    const label = `${this.wording.text("reports.pageOf", { page: String(this.count) })} `;
    const totalX = this.left + this.width - pen.measure("000", footerStyle);
    pen.draw(label, totalX - pen.measure(label, footerStyle), y, footerStyle);
    Object.assign(document.page.xobjects as object, { Total: this.total });
    const baseline = y + ascentOf(footerStyle);
    document.save().transform(1, 0, 0, -1, totalX, baseline).addContent("/Total Do").restore();
  }
}
