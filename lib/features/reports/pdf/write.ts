import { setImmediate as letOthersRun } from "node:timers/promises";
import type { Wording } from "@/lib/kernel/messages";
import { cellTextIn, isMarked, known, titleFacts, widthOf, type CellText } from "../cells";
import type { Cell, Fact, Report, Table } from "../schemas";
import { GridRow, type Box } from "./grid";
import { Pages } from "./pages";
import { colours, type TextStyle } from "./pen";

const styles = {
  title: { size: 18, bold: true },
  subject: { size: 11 },
  section: { size: 11, bold: true },
  body: { size: 8.5 },
  note: { size: 8.5, quiet: true },
  cell: { size: 7.5 },
  heading: { size: 7.5, bold: true },
} satisfies Record<string, TextStyle>;

const labelWidth = 150;
const sectionGap = 14;
/** Keeps a heading on the page where its text begins. */
const sectionStart = 100;

export async function* write(report: Report, wording: Wording): AsyncGenerator<Uint8Array> {
  const pages = new Pages(report, wording);
  const textOf = cellTextIn(report.timeZone);

  drawParagraph(pages, report.title, styles.title);
  drawParagraph(pages, report.subject, styles.subject);
  pages.rule(pages.y + 2, colours.ink);
  pages.y += 8;
  drawFacts(pages, titleFacts(report, wording), textOf);

  for (const { title, notes = [], facts, table } of report.sections) {
    pages.y += sectionGap;
    pages.need(sectionStart);
    drawParagraph(pages, title, styles.section);
    for (const note of notes) drawParagraph(pages, note, styles.body);
    drawFacts(pages, facts, textOf);
    if (table) yield* drawTable(pages, { empty: wording.text("reports.none"), ...table }, textOf);
  }
  pages.y += sectionGap / 2;
  drawParagraph(pages, wording.text("reports.end"), styles.note);
  pages.end();
  for await (const rest of pages.document) yield rest as Uint8Array;
}

function drawParagraph(pages: Pages, text: string, style: TextStyle): void {
  new GridRow(pages, [{ text, style, width: pages.width }]).draw();
}

function lookOf(cell: Cell | undefined, style: TextStyle): Pick<Box, "style" | "fill"> {
  return isMarked(cell) ? { style: { ...style, bold: true }, fill: colours.mark } : { style };
}

function drawFacts(pages: Pages, facts: readonly Fact[] | undefined, textOf: CellText): void {
  for (const [label, value, kind] of known(facts)) {
    new GridRow(pages, [
      { text: label, width: labelWidth, style: styles.note },
      { text: textOf(value, kind), width: pages.width - labelWidth, ...lookOf(value, styles.body) },
    ]).draw();
  }
}

async function* drawTable(
  pages: Pages,
  table: Required<Table>,
  textOf: CellText,
): AsyncGenerator<Uint8Array> {
  const scale = pages.width / table.columns.reduce((total, column) => total + widthOf(column), 0);
  const columns = table.columns.map((column) => ({
    ...column,
    width: widthOf(column) * scale,
    right: column.kind === "decimal",
  }));
  const heading = new GridRow(
    pages,
    columns.map((column) => ({
      ...column,
      text: column.heading,
      style: styles.heading,
      fill: colours.band,
    })),
  );
  let begun = false;
  for await (const cells of table.rows) {
    const boxes = columns.map(({ kind, width, right }, index) => ({
      text: textOf(cells[index], kind),
      width,
      right,
      ...lookOf(cells[index], styles.cell),
    }));
    const row = new GridRow(pages, boxes);
    if (!begun) {
      pages.need(heading.height + Math.min(row.height, pages.height / 3));
      heading.draw();
      begun = true;
    }
    row.draw({ ruled: true, heading });
    const written = pages.written();
    if (!written) continue;
    yield written;
    await letOthersRun();
  }
  if (!begun) drawParagraph(pages, table.empty, styles.note);
}
