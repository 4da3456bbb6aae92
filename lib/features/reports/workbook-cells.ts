import type Excel from "exceljs";

const charactersPerCell = 32_767;
const sheetNameLength = 31;
/** A spreadsheet keeps no more digits of a number than this. */
const exactDigits = 15;

const fill = (argb: string): Excel.Fill => ({
  type: "pattern",
  pattern: "solid",
  fgColor: { argb },
});
const bold = { name: "Calibri", size: 11, bold: true };
const text = { numFmt: "@" };
const styles = {
  plain: text,
  decimal: { ...text, alignment: { horizontal: "right" } },
  wrapped: { ...text, alignment: { wrapText: true, vertical: "top" } },
  heading: { ...text, font: bold, fill: fill("FFE8EBEF") },
  marked: { ...text, font: bold, fill: fill("FFFFF1CC") },
} satisfies Record<string, Partial<Excel.Style>>;

/** By the count of decimals. The general format would show a long number rounded. */
const numberStyles = Array.from({ length: exactDigits + 1 }, (_, decimals) => ({
  numFmt: (0).toFixed(decimals),
}));

export interface Entry {
  text: string;
  look: keyof typeof styles;
}

/** Gives the number of rows that it took: what overflows a cell goes on in the one below. */
export function addRow(sheet: Excel.Worksheet, entries: readonly Entry[]): number {
  const row = sheet.addRow([]);
  const rest = entries.map((entry, index) => {
    const splitsPair = (entry.text.codePointAt(charactersPerCell - 1) ?? 0) > 0xffff;
    const end = charactersPerCell - Number(splitsPair);
    setCell(row.getCell(index + 1), entry.text.slice(0, end), entry.look);
    return { text: entry.text.slice(end), look: entry.look };
  });
  row.commit();
  return rest.some((entry) => entry.text !== "") ? 1 + addRow(sheet, rest) : 1;
}

function setCell(cell: Excel.Cell, value: string, look: Entry["look"]): void {
  const numberStyle = look === "decimal" ? styleIfExact(value) : undefined;
  cell.style = numberStyle ?? styles[look];
  if (numberStyle) cell.value = Number(value);
  // exceljs writes a plain string as the result of a formula, and only rich text as text.
  else if (value !== "") cell.value = { richText: [{ text: escaped(value) }] };
}

function styleIfExact(value: string): Partial<Excel.Style> | undefined {
  const [, whole, decimals = ""] = /^-?(\d+)(?:\.(\d+))?$/.exec(value) ?? [];
  if (whole === undefined) return undefined;
  const digits = `${whole}${decimals}`.replace(/^0+/, "").length;
  return digits <= exactDigits ? numberStyles[decimals.length] : undefined;
}

/** The format writes what XML cannot hold as `_xHHHH_`, so text of that shape is escaped too. */
function escaped(value: string): string {
  return value.replace(/_(?=x[\da-fA-F]{4}_)|(?![\n\t])[\p{Cc}\uFFFE\uFFFF]/gu, (character) => {
    return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  });
}

/** Names that Excel accepts, each different from those before. */
export function sheetNamer(): (title: string) => string {
  const taken = new Set(["history"]);
  return (title) => {
    const allowed = title.replace(/[*?:\\/[\]']/g, " ").trim();
    for (let count = 1; ; count++) {
      const suffix = count === 1 ? "" : ` (${count})`;
      const name = allowed.slice(0, sheetNameLength - suffix.length) + suffix;
      if (taken.has(name.toLowerCase())) continue;
      taken.add(name.toLowerCase());
      return name;
    }
  };
}
