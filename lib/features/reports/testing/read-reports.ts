import { execFileSync, spawnSync } from "node:child_process";
import Excel from "exceljs";

/** Poppler is a reader of its own. Tests that need it skip where it is not installed. */
export const canReadPdf = !spawnSync("pdftotext", ["-v"]).error;

/** The text of each page, with runs of spaces as one. */
export function pdfPages(bytes) {
  const text = execFileSync("pdftotext", ["-layout", "-", "-"], { input: bytes }).toString();
  return text.replace(/ +/g, " ").split("\f").slice(0, -1);
}

/** Each sheet's rows by its name. A cell is text, a number or null. */
export async function sheetsOf(bytes) {
  const workbook = await new Excel.Workbook().xlsx.load(bytes);
  const plain = (value) => value?.richText?.map(({ text }) => text).join("") ?? value ?? null;
  const rowsOf = (sheet) =>
    sheet.getRows(1, sheet.rowCount).map((row) => Array.from(row.values.slice(1), plain));
  return Object.fromEntries(workbook.worksheets.map((sheet) => [sheet.name, rowsOf(sheet)]));
}

export async function download(plant, route) {
  const response = await fetch(plant.url + route, { headers: plant.credentials });
  if (!response.ok) throw new Error(await response.text());
  return Buffer.from(await response.arrayBuffer());
}
