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

/** From the top of a line to its baseline, in DejaVu Sans. */
export const ascentOf = ({ size }: TextStyle): number => size * 0.928;

const needsNoShaping = /^[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Common}]*$/u;

interface Glyph {
  code: string;
  /** At size 1. */
  width: number;
}

/** Measures and draws lines of text. */
export class Pen {
  private readonly glyphs = { regular: new Map<string, Glyph>(), bold: new Map<string, Glyph>() };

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

  measure(text: string, style: TextStyle): number {
    let total = 0;
    for (const letter of text) total += this.glyphOf(letter, style).width;
    return total * style.size;
  }

  /** Text that needs no shaping is set letter by letter, which is many times quicker. */
  draw(line: string, x: number, y: number, style: TextStyle): void {
    if (line === "") return;
    const document = this.choose(style).fillColor(style.quiet ? colours.quiet : colours.ink);
    if (!needsNoShaping.test(line)) return void document.text(line, x, y, { lineBreak: false });

    let codes = "";
    for (const letter of line) codes += this.glyphOf(letter, style).code;
    const font = currentFont(document);
    (document.page.fonts as Record<string, unknown>)[font.id] ??= font.ref();
    const place = `1 0 0 -1 ${x.toFixed(2)} ${(y + ascentOf(style)).toFixed(2)} Tm`;
    document.addContent(`BT /${font.id} ${style.size} Tf ${place} <${codes}> Tj ET`);
  }

  /** pdfkit would keep the layout of every name in the report. */
  forgetLayouts(): void {
    for (const font of Object.values(fonts)) {
      currentFont(this.document.font(font)).layoutCache = Object.create(null) as object;
    }
  }

  private glyphOf(letter: string, style: TextStyle): Glyph {
    const glyphs = this.glyphs[style.bold ? "bold" : "regular"];
    let glyph = glyphs.get(letter);
    if (!glyph) {
      const document = this.choose(style);
      const [codes] = currentFont(document).encode(letter);
      glyph = { code: codes.join(""), width: document.widthOfString(letter) / style.size };
      glyphs.set(letter, glyph);
    }
    return glyph;
  }

  private choose({ bold, size }: TextStyle): PDFKit.PDFDocument {
    return this.document.font(bold ? fonts.bold : fonts.regular).fontSize(size);
  }
}
