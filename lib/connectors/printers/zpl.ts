import type { Drawing } from "@/lib/features/labels/drawing/arrange";
import type { Layout, Printer } from "@/lib/features/labels/schemas";

const dotsPerMm: Record<Printer["dpi"], number> = { 203: 8, 300: 12, 600: 24 };
/** The smallest that the scalable font prints. */
const smallestTextDots = 10;

/**
 * One label in ZPL II. The barcode is sent as filled boxes, so it has the same modules as on every
 * other output, and no printer's own escapes can change what it says.
 */
export function labelAsZpl(
  { widthMm, heightMm }: Layout,
  { lines, barcode }: Drawing,
  { dpi, copies }: { dpi: Printer["dpi"]; copies: number },
): string {
  const dots = (mm: number): number => Math.round(mm * dotsPerMm[dpi]);
  const moduleDots = (mm: number): number => Math.floor(mm * dotsPerMm[dpi]);
  const across = moduleDots(barcode.moduleWidth);
  const down = moduleDots(barcode.moduleHeight);
  return [
    // ^CI28 is UTF-8.
    `^XA^CI28^PW${dots(widthMm)}^LL${dots(heightMm)}^LH0,0`,
    ...lines.map(({ text, x, baseline, size }) => {
      const height = Math.max(smallestTextDots, dots(size));
      return `^FT${dots(x)},${dots(baseline)}^A0N,${height},${height}^FH_^FD${escape(text)}^FS`;
    }),
    ...barcode.marks.map(([column, row, columns, rows]) => {
      const origin = `^FO${dots(barcode.x) + column * across},${dots(barcode.y) + row * down}`;
      const [width, height] = [columns * across, rows * down];
      return `${origin}^GB${width},${height},${Math.min(width, height)}^FS`;
    }),
    `^PQ${copies}^XZ\n`,
  ].join("\n");
}

/** Any byte that could start a command, on a printer with any settings, goes as hexadecimal. */
function escape(text: string): string {
  return text.replace(/[^A-Za-z0-9 ]+/g, (special) =>
    Buffer.from(special).toString("hex").toUpperCase().replace(/../g, "_$&"),
  );
}
