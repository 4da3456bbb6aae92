import { currentFont, fonts, spellMissing } from "./typeface";

export const colours = {
  ink: "#14181f",
  quiet: "#525a66",
  rule: "#c9ced6",
  band: "#e8ebef",
  mark: "#fff1cc",
};

export interface TextStyle {
  size: number;
  bold?: boolean;
  quiet?: boolean;
}

export const lineHeightOf = ({ size }: TextStyle): number => size * 1.3;

/** Measures and draws lines of text. */
export class Pen {
  private readonly widths = { regular: new Map<string, number>(), bold: new Map<string, number>() };

  constructor(private readonly document: PDFKit.PDFDocument) {}

  /** Breaks after a space where it can, and inside a word that is too long. Nothing is left out. */
  wrap(text: string, width: number, style: TextStyle): string[] {
    this.choose(style);
    const lines: string[] = [];
    for (const paragraph of text.replaceAll("\t", " ").split(/\r\n?|\n/)) {
      let line = "";
      let used = 0;
      for (const word of spellMissing(this.document, paragraph).split(/(?<= )/)) {
        const needed = this.measure(word.trimEnd(), style);
        for (const piece of needed > width ? word : [word]) {
          if (used > 0 && used + this.measure(piece.trimEnd(), style) > width) {
            lines.push(line.trimEnd());
            [line, used] = ["", 0];
          }
          line += piece;
          used += this.measure(piece, style);
        }
      }
      lines.push(line.trimEnd());
    }
    return lines;
  }

  /** Letter by letter, which is far quicker than laying the text out, and at most a little wide. */
  measure(text: string, style: TextStyle): number {
    const widths = this.widths[style.bold ? "bold" : "regular"];
    let total = 0;
    for (const letter of text) {
      let width = widths.get(letter);
      if (width === undefined) {
        width = this.choose(style).widthOfString(letter) / style.size;
        widths.set(letter, width);
      }
      total += width;
    }
    return total * style.size;
  }

  draw(line: string, x: number, y: number, style: TextStyle): void {
    if (line === "") return;
    this.choose(style).fillColor(style.quiet ? colours.quiet : colours.ink);
    this.document.text(line, x, y, { lineBreak: false });
  }

  /** pdfkit would keep the layout of every name in the report. */
  forgetLayouts(): void {
    for (const font of Object.values(fonts)) {
      currentFont(this.document.font(font)).layoutCache = Object.create(null) as object;
    }
  }

  private choose({ bold, size }: TextStyle): PDFKit.PDFDocument {
    return this.document.font(bold ? fonts.bold : fonts.regular).fontSize(size);
  }
}
