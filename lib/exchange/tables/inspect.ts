import iconv from "iconv-lite";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import type { Source } from "../format";
import type { Inspection } from "./catalogue";
import { foreignWord } from "./decode";
import { Findings, shown } from "./findings";
import { columnNames, type HeaderOptions } from "./header";
import { openTable, readTable } from "./read-tables";

const sampleRows = 5;
const commonEncodings = ["windows-1252", "windows-1250", "windows-1251", "shift_jis", "gb18030"];

/** What a file holds and leaves open. Unlike an import, it goes on where columns are missing. */
export async function inspect(source: Source, options: HeaderOptions = {}): Promise<Inspection> {
  try {
    return await describe(source, options);
  } catch (error) {
    if (!(error instanceof Problem && error.code === "table.unknown-encoding")) throw error;
    const guess = String(error.values.guess).toLowerCase();
    const choices = [...new Set([guess, ...commonEncodings])]
      .filter((encoding) => iconv.encodingExists(encoding))
      .map((value) => ({ value, reading: foreignWord(source.bytes, value) }));
    // Every byte means something in this one, so the columns can be shown meanwhile.
    const meanwhile = await describe(source, { ...options, encoding: "latin1" });
    return { ...meanwhile, questions: [{ option: "encoding", choices }, ...meanwhile.questions] };
  }
}

async function describe(source: Source, options: HeaderOptions): Promise<Inspection> {
  const findings = new Findings();
  const { header, sheetNames } = await openTable(source, options, findings);
  const isKnown = header.certainty !== "unknown";
  if (isKnown && header.missing.length === 0) {
    await readTable(source.name, header, options, { findings, rowsLeft: limits.importRows });
  }
  return {
    sheets: sheetNames,
    sheet: header.sheet.name ?? null,
    headerRow: header.row,
    columns: header.cells,
    rows: header.sheet.top
      .slice(header.row)
      .filter((cells) => cells.some(Boolean))
      .slice(0, sampleRows)
      .map((cells) => cells.map(shown)),
    kind: isKnown ? header.kind.name : null,
    match: isKnown ? columnNames(header) : {},
    missing: isKnown ? header.missing.map(({ field }) => field) : [],
    questions: findings.questions,
  };
}
