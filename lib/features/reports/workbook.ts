import { once } from "node:events";
import { PassThrough, type Writable } from "node:stream";
import { setImmediate as letOthersRun } from "node:timers/promises";
import Excel from "exceljs";
import type { Wording } from "@/lib/kernel/messages";
import { cellTextIn, isMarked, known, titleFacts, widthOf, type CellText } from "./cells";
import type { Fact, Report, Section, Table } from "./schemas";
import { addRow, sheetNamer, type Entry } from "./workbook-cells";

/** The most that Excel opens, less the heading. */
const rowsPerSheet = 1_048_575;
const rowsPerTurn = 200;

interface Book {
  addSheet(
    title: string,
    widths: number[],
    options?: Partial<Excel.AddWorksheetOptions>,
  ): Excel.Worksheet;
  textOf: CellText;
  signal: AbortSignal;
}

export function write(report: Report, wording: Wording): AsyncGenerator<Uint8Array> {
  return writeBook(report, async (book) => {
    writeSummary(book, report, wording);
    for (const { title, table } of report.sections) if (table) await writeTable(book, title, table);
  });
}

/** The table alone, with no summary before it. */
export function tableAsWorkbook(title: string, table: Table): AsyncGenerator<Uint8Array> {
  const about = { title, author: "Lotline", timeZone: "UTC" };
  return writeBook(about, (book) => writeTable(book, title, table));
}

async function* writeBook(
  report: Pick<Report, "title" | "author" | "timeZone">,
  writeSheets: (book: Book) => Promise<void>,
): AsyncGenerator<Uint8Array> {
  const stream = new PassThrough();
  const reading = new AbortController();
  const writer = new Excel.stream.xlsx.WorkbookWriter({ stream, useStyles: true });
  Object.assign(writer, {
    creator: report.author,
    lastModifiedBy: report.author,
    title: report.title,
  });
  const nameFor = sheetNamer();
  const book: Book = {
    addSheet(title, widths, options) {
      const sheet = writer.addWorksheet(nameFor(title), options);
      sheet.columns = widths.map((width) => ({ width }));
      return sheet;
    },
    textOf: cellTextIn(report.timeZone),
    signal: reading.signal,
  };
  const fill = async (): Promise<void> => {
    await writeSheets(book);
    await writer.commit();
  };
  fill().catch((error: unknown) => stream.destroy(error as Error));
  try {
    for await (const chunk of stream) yield chunk as Uint8Array;
  } finally {
    reading.abort();
  }
}

/** All that is not a table goes here, so that the other sheets can be sorted and filtered. */
function writeSummary(book: Book, report: Report, wording: Wording): void {
  const sheet = book.addSheet(wording.text("reports.summary"), [36, 100]);
  const addFacts = (facts?: readonly Fact[]): void => {
    for (const [label, value, kind] of known(facts)) {
      const look = isMarked(value) ? "marked" : "wrapped";
      addRow(sheet, [
        { text: label, look: "wrapped" },
        { text: book.textOf(value, kind), look },
      ]);
    }
  };
  addRow(sheet, [
    { text: report.title, look: "heading" },
    { text: report.subject, look: "heading" },
  ]);
  addFacts(titleFacts(report, wording));
  for (const { title, notes = [], facts } of report.sections.filter(hasProse)) {
    addRow(sheet, []);
    addRow(sheet, [
      { text: title, look: "heading" },
      { text: "", look: "heading" },
    ]);
    addFacts([...notes.map((note): Fact => ["", note]), ...(facts ?? [])]);
  }
  sheet.commit();
}

function hasProse({ notes = [], facts = [] }: Section): boolean {
  return notes.length + facts.length > 0;
}

async function writeTable(book: Book, title: string, { columns, rows }: Table): Promise<void> {
  const openSheet = (): Excel.Worksheet => {
    const widths = columns.map((column) => Math.max(widthOf(column), column.heading.length) + 4);
    const opened = book.addSheet(title, widths, { views: [{ state: "frozen", ySplit: 1 }] });
    columns.forEach(({ isIdentifier }, index) => {
      if (isIdentifier) opened.getColumn(index + 1).numFmt = "@";
    });
    opened.autoFilter = { from: { row: 1, column: 1 }, to: { row: 1, column: columns.length } };
    addRow(
      opened,
      columns.map(({ heading }) => ({ text: heading, look: "heading" })),
    );
    return opened;
  };
  let sheet = openSheet();
  let count = 0;
  for await (const row of rows) {
    const entries = columns.map(({ kind }, index): Entry => ({
      text: book.textOf(row[index], kind),
      look: isMarked(row[index]) ? "marked" : kind === "decimal" ? "decimal" : "plain",
    }));
    count += addRow(sheet, entries);
    if (count % rowsPerTurn === 0) await waitForReader(sheet, book.signal);
    if (count > rowsPerSheet - rowsPerTurn) {
      sheet.commit();
      sheet = openSheet();
      count = 0;
    }
  }
  sheet.commit();
}

/** exceljs ignores back pressure, and would pile up a whole sheet in front of its compressor. */
async function waitForReader(sheet: Excel.Worksheet, signal: AbortSignal): Promise<void> {
  const [compressor] = (sheet as unknown as { stream: { pipes: Writable[] } }).stream.pipes;
  if (compressor?.writableNeedDrain) await once(compressor, "drain", { signal });
  await letOthersRun(undefined, { signal });
}
