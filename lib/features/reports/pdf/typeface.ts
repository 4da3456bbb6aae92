import { createRequire } from "node:module";

/** The fonts that every PDF reader has know only Western European letters. */
export const fonts = { regular: fontPath("DejaVuSans"), bold: fontPath("DejaVuSans-Bold") };

function fontPath(file: string): string {
  return createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${file}.ttf`);
}

/** The parts of pdfkit's current font that it does not publish. */
interface EmbeddedFont {
  id: string;
  font: { hasGlyphForCodePoint(codePoint: number): boolean };
  layoutCache?: object;
  ref(): PDFKit.PDFKitReference;
  encode(text: string): [glyphs: string[], positions: unknown];
}

export function currentFont(document: PDFKit.PDFDocument): EmbeddedFont {
  return (document as unknown as { _font: EmbeddedFont })._font;
}

/** A letter that the font lacks shows as its Unicode number, so two names never look the same. */
export function spellMissing(document: PDFKit.PDFDocument, text: string): string {
  const { font } = currentFont(document);
  return text.replace(/[^ -~]/gu, (character) => {
    const codePoint = character.codePointAt(0) ?? 0;
    if (font.hasGlyphForCodePoint(codePoint)) return character;
    return `[U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}]`;
  });
}

/** pdfkit keeps all that a written page refers to, though it needs only the page's number. */
export function addPage(document: PDFKit.PDFDocument): void {
  const written = document.page as PDFKit.PDFPage | null;
  document.addPage();
  if (written) Object.assign(written.dictionary, { data: null, buffer: null });
}
