import { posix as path } from "node:path";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { fold } from "@/lib/kernel/names";
import { shown } from "../findings";
import { listOf } from "../header";
import { detached, textOf, topRows, type Sheet } from "../table";
import { damaged, openArchive, type Part } from "./archive";
import { lookOf, type Look } from "./numbers";
import { scan, TextGatherer, type Attributes } from "./scan";
import { readSheet, type Book } from "./sheet";

/** Later sheets are read only when they are asked for by name. */
const sheetsSearched = 20;
/** More styles, formats, sheets or relations than any spreadsheet program writes. */
const mostListed = 100_000;
const stringsPerRow = 10;
const longestTopCell = 500;

type Relation = { id?: string; type: string; target: string };

/** The sheets in which to look for the header, and the names of all that can be chosen. */
export async function workbookSheets(
  file: string,
  bytes: Buffer,
  wanted: string | undefined,
): Promise<{ sheets: Sheet[]; names: string[] }> {
  const parts = openArchive(file, bytes);
  const main = ofType(await relationsOf(file, parts, ""), "officeDocument") ?? "";
  const index = main.endsWith(".xml") ? parts.get(main) : undefined;
  const { sheet: listed, workbookPr } = await elementsOf(file, index, ["sheet", "workbookPr"]);
  if (listed.length === 0) throw new Problem("table.workbook", { file });
  const relations = await relationsOf(file, parts, main);

  const names = listed.map(({ name = "" }) => name);
  const chosen = listed
    .filter(({ name = "", state = "visible" }) =>
      wanted === undefined ? state === "visible" : fold(name.trim()) === fold(wanted.trim()),
    )
    .slice(0, sheetsSearched);
  if (chosen.length === 0 && wanted !== undefined) {
    throw new Problem("table.no-sheet", { file, sheet: shown(wanted), sheets: listOf(names) });
  }
  const related = (type: string): Part | undefined => {
    const target = ofType(relations, type);
    // Without its styles, dates would pass for numbers and identifiers would lose their zeros.
    if (target !== undefined && !parts.has(target)) throw damaged(file);
    return parts.get(target ?? "");
  };
  const book: Book = {
    file,
    strings: await readStrings(file, related("sharedStrings")),
    looks: await readLooks(file, related("styles")),
    from1904: ["1", "true"].includes(workbookPr[0]?.date1904 ?? ""),
  };

  const sheets: Sheet[] = [];
  for (const attributes of chosen) {
    const id = Object.entries(attributes).find(([name]) => name.endsWith(":id"))?.[1];
    const target = relations.find((relation) => relation.id === id)?.target ?? "";
    const part = parts.get(target);
    // Taking it out keeps one part from being unpacked once for each of many names.
    if (!part || !parts.delete(target)) throw damaged(file);
    sheets.push({
      name: attributes.name ?? "",
      top: await readTop(book, part),
      eachRow: (visitor) => readSheet(book, part, visitor),
    });
  }
  return { sheets, names };
}

async function readTop(book: Book, part: Part): Promise<string[][]> {
  const top: string[][] = [];
  const visitor: Parameters<typeof readSheet>[2] = {
    row(cells, row) {
      while (top.length < row - 1) top.push([]);
      top.push(cells.map((cell) => textOf(cell).trim().slice(0, longestTopCell)));
    },
  };
  await readSheet(book, part, visitor, topRows);
  return top;
}

async function elementsOf<Name extends string>(
  file: string,
  part: Part | undefined,
  names: readonly Name[],
): Promise<Record<Name, Attributes[]>> {
  const found = new Map<string, Attributes[]>(names.map((name) => [name, []]));
  if (part) {
    requireSmall(file, part);
    await scan(file, part, {
      open(name, attributes) {
        if ((found.get(name)?.push(attributes) ?? 0) > mostListed) throw damaged(file);
      },
    });
  }
  return Object.fromEntries(found) as Record<Name, Attributes[]>;
}

/** For the parts that are held in memory. */
function requireSmall(file: string, { size }: Part): void {
  if (size > limits.importFileBytes) {
    throw new Problem("table.too-much-text", { file, limit: limits.importFileBytes });
  }
}

async function relationsOf(
  file: string,
  parts: ReadonlyMap<string, Part>,
  name: string,
): Promise<Relation[]> {
  const folder = path.dirname(name);
  const part = parts.get(path.join(folder, "_rels", `${path.basename(name)}.rels`));
  const { Relationship } = await elementsOf(file, part, ["Relationship"]);
  return Relationship.map(({ Id, Type = "", Target = "" }) => ({
    id: Id,
    type: path.basename(Type),
    target: path.resolve("/", folder, Target).slice(1).toLowerCase(),
  }));
}

function ofType(relations: readonly Relation[], type: string): string | undefined {
  return relations.find((relation) => relation.type === type)?.target;
}

async function readStrings(file: string, part: Part | undefined): Promise<string[]> {
  const strings: string[] = [];
  if (!part) return strings;
  requireSmall(file, part);
  const text = new TextGatherer(file);
  await scan(file, part, {
    open: (name) => text.open(name),
    text: (piece) => text.add(piece),
    close(name) {
      text.close(name);
      if (
        name === "si" &&
        strings.push(detached(text.take())) > stringsPerRow * limits.importRows
      ) {
        throw damaged(file);
      }
    },
  });
  return strings;
}

async function readLooks(file: string, part: Part | undefined): Promise<Look[]> {
  const looks: Look[] = [];
  if (!part) return looks;
  requireSmall(file, part);
  const formats = new Map<number, string | undefined>();
  let isInCellStyles = false;
  await scan(file, part, {
    open(name, { numFmtId = "0", formatCode }) {
      const id = Number(numFmtId);
      if (name === "numFmt") formats.set(id, formatCode);
      else if (name === "cellXfs") isInCellStyles = true;
      else if (name === "xf" && isInCellStyles) looks.push(lookOf(id, formats.get(id)));
      if (formats.size + looks.length > mostListed) throw damaged(file);
    },
    close(name) {
      if (name === "cellXfs") isInCellStyles = false;
    },
  });
  return looks;
}
