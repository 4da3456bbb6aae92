import { code128, datamatrix, type DrawingContext } from "bwip-js/generic";
import { toElementString } from "../../barcodes/gs1";
import type { Content } from "./content";

/** A dark rectangle, measured in modules: the narrowest bar, or one cell. */
export type Mark = [x: number, y: number, width: number, height: number];

export interface BarcodeSymbol {
  columns: number;
  /** A linear barcode has one row, which is stretched. */
  rows: number;
  marks: Mark[];
}

const printableAscii = /^[ -~]*$/;
const declareUtf8 = "^ECI000026";
/** At the scales below, bwip-js draws either symbology with two pixels to the module. */
const pixelsPerModule = 2;

/** Undefined for text that Code 128 cannot carry. */
export function encodeCode128(content: Content): BarcodeSymbol | undefined {
  if ("text" in content && !printableAscii.test(content.text)) return undefined;
  const options = { bcid: "code128", text: bwipText(content), parsefnc: true, scale: 2 };
  const { columns, marks } = code128(options, collectMarks());
  return { columns, rows: 1, marks };
}

export function encodeDataMatrix(content: Content): BarcodeSymbol {
  const options = { bcid: "datamatrix", text: bwipText(content), parsefnc: true, scale: 1 };
  const { columns, marks } = datamatrix(options, collectMarks());
  return { columns, rows: columns, marks };
}

/** In bwip-js a caret starts a function character, and a doubled one is itself. */
function bwipText(content: Content): string {
  if ("fields" in content) return `^FNC1${toElementString(content.fields)}`;
  const escaped = content.text.replaceAll("^", "^^");
  return printableAscii.test(escaped) ? escaped : declareUtf8 + escaped;
}

/**
 * Takes bars, and the outlines of cells, as rectangles. `raw` would give modules directly, but it
 * brings every symbology into the browser's bundle.
 */
function collectMarks(): DrawingContext<Omit<BarcodeSymbol, "rows">> {
  const modules = (pixels: number): number => Math.round(pixels / pixelsPerModule);
  const marks: Mark[] = [];
  const edgesOfRow: number[][] = [];
  const unused = (): void => {};
  return {
    scale: () => null,
    measure: () => ({ width: 0, ascent: 0, descent: 0 }),
    init: unused,
    hexagon: unused,
    ellipse: unused,
    fill: unused,
    text: unused,
    line(x, _top, _x, _bottom, width) {
      marks.push([modules(x - width / 2), 0, modules(width), 1]);
    },
    polygon(points) {
      for (const [index, [x, y]] of points.entries()) {
        const [, previousY = y] = points.at(index - 1) ?? [];
        const end = modules(Math.max(y, previousY));
        for (let row = modules(Math.min(y, previousY)); row < end; row++) {
          (edgesOfRow[row] ??= []).push(modules(x));
        }
      }
    },
    end() {
      // Along a row, every other edge starts a dark stretch.
      edgesOfRow.forEach((edges, row) => {
        edges.sort((a, b) => a - b);
        for (let index = 0; index < edges.length; index += 2) {
          const [left = 0, right = 0] = edges.slice(index, index + 2);
          if (right > left) marks.push([left, row, right - left, 1]);
        }
      });
      return { columns: Math.max(...marks.map(([x, , width]) => x + width)), marks };
    },
  };
}
