import type { Wording } from "@/lib/kernel/messages";
import type { LabelField, LabelValues, Layout } from "../schemas";
import { contentOf, readableFields, type Content } from "./content";
import { fitText, type Box, type Paragraph, type TextLine } from "./fit-text";
import { encodeCode128, encodeDataMatrix, type BarcodeSymbol } from "./symbol";

/** A label in millimetres from its top left corner. The browser, PDF and ZPL all draw this. */
export interface Drawing {
  lines: TextLine[];
  barcode: BarcodeSymbol & { x: number; y: number; moduleWidth: number; moduleHeight: number };
}

/** One dot at 203 dpi. Modules are whole dots, or a thermal printer would make the bars uneven. */
const dotMm = 0.125;
const narrowestBarMm = 0.25;
const widestBarMm = 0.625;
const widestCellMm = 1;
const quietModules = { code128: 10, datamatrix: 2 };

/** `spell` rewrites text for a font that lacks some letters. It never touches the barcode. */
export function arrange(
  layout: Layout,
  values: LabelValues,
  wording: Pick<Wording, "text">,
  spell: (text: string) => string = (text) => text,
): Drawing {
  const margin = Math.min(4, Math.min(layout.widthMm, layout.heightMm) * 0.07);
  const area = {
    x: margin,
    y: margin,
    width: layout.widthMm - 2 * margin,
    height: layout.heightMm - 2 * margin,
  };
  const paragraphs = [
    { text: spell(values.name), scale: 1.8 },
    ...[
      ...layout.fields.map((field) => fieldText(field, values, wording)),
      ...(values.data ?? []).map(({ name, value }) => `${name}: ${value}`),
      layout.note,
    ]
      .filter((text) => text !== undefined)
      .map((text) => ({ text: spell(text), scale: 1 })),
  ];
  const content = contentOf(values);
  // What does not fit as bars that a scanner can read is drawn as a DataMatrix.
  return (
    (layout.symbology === "code128" && withBars(content, paragraphs, area, layout.widthMm)) ||
    withMatrix(content, paragraphs, area)
  );
}

function fieldText(
  field: LabelField,
  values: LabelValues,
  wording: Pick<Wording, "text">,
): string | undefined {
  const value = values[field];
  if (value === undefined) return undefined;
  return wording.text(`labelLines.${field}`, { value, unit: values.unit ?? "" }).trim();
}

function wholeDots(mm: number): number {
  return Math.floor(mm / dotMm) * dotMm;
}

function textSize({ width, height }: Box): number {
  return Math.min(7, width / 10, height / 4);
}

function withBars(
  content: Content,
  paragraphs: Paragraph[],
  area: Box,
  labelWidth: number,
): Drawing | undefined {
  const symbol = encodeCode128(content);
  if (!symbol) return undefined;
  const room = wholeDots(labelWidth / (symbol.columns + 2 * quietModules.code128));
  if (room < narrowestBarMm) return undefined;
  const moduleWidth = Math.min(room, widestBarMm);
  const barsWidth = symbol.columns * moduleWidth;
  const x = wholeDots((labelWidth - barsWidth) / 2);

  const readable = readableFields(content);
  const footHeight = readable ? Math.min(7, area.height * 0.11) : 0;
  const moduleHeight = Math.min(32, area.height * 0.32);
  const y = area.y + area.height - footHeight - moduleHeight;
  const head = { ...area, height: y - area.y - area.height * 0.03 };
  const foot = { x, y: y + moduleHeight + footHeight * 0.15, width: barsWidth, height: footHeight };
  return {
    barcode: { ...symbol, x, y, moduleWidth, moduleHeight },
    lines: [
      ...fitText(paragraphs, head, textSize(head)),
      ...(readable ? fitText([{ text: readable, scale: 1 }], foot, footHeight * 0.75) : []),
    ],
  };
}

function withMatrix(content: Content, paragraphs: Paragraph[], area: Box): Drawing {
  const symbol = encodeDataMatrix(content);
  const isWide = area.width >= area.height;
  const side = isWide
    ? Math.min(area.height, area.width * 0.38)
    : Math.min(area.width, area.height * 0.38);
  const cell = Math.max(2 * dotMm, Math.min(widestCellMm, wholeDots(side / symbol.columns)));
  const size = symbol.columns * cell;
  const taken = size + Math.max(1, quietModules.datamatrix * cell);
  const rest = isWide
    ? { ...area, width: Math.max(1, area.width - taken) }
    : { ...area, height: Math.max(1, area.height - taken) };
  const readable = readableFields(content);
  return {
    barcode: {
      ...symbol,
      x: wholeDots(isWide ? area.x + area.width - size : area.x),
      y: wholeDots(isWide ? area.y : area.y + area.height - size),
      moduleWidth: cell,
      moduleHeight: cell,
    },
    lines: fitText(
      [...paragraphs, ...(readable ? [{ text: readable, scale: 0.75 }] : [])],
      rest,
      textSize(rest),
    ),
  };
}
