import { tableKinds } from "@/lib/exchange/tables/catalogue";
import type { Detection } from "@/lib/exchange/transfer/schemas";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { ApiError } from "../../data/api";
import { inspect } from "./upload";

/** Files that are imported together, all or nothing: of one format and, for tables, one header. */
export interface Batch {
  files: [File, ...File[]];
  /** Each sheet of a workbook that has several is a batch of its own. */
  sheet?: string;
  /** Of the first file. Missing where that could not be read. */
  detection?: Detection;
}

export function namesOf({ files, sheet }: Batch): string {
  return files.map(({ name }) => (sheet ? `${name} (${sheet})` : name)).join(", ");
}

/** In the order of import, since a table may name what another defines. */
export async function findBatches(files: readonly File[], signal: AbortSignal): Promise<Batch[]> {
  const limit = limits.importFileBytes;
  let bytes = 0;
  const tooLarge = files.find(({ size }) => (bytes += size) > limit);
  if (tooLarge) throw new Problem("transfer.too-large", { file: tooLarge.name, limit });

  const batches = new Map<string | Batch, Batch>();
  for (const file of files) {
    for (const found of await partsOf(file, signal)) {
      const { format, table } = found.detection ?? {};
      const key = format ? JSON.stringify([format, found.sheet, table?.columns]) : found;
      const alike = batches.get(key);
      if (alike) alike.files.push(file);
      else batches.set(key, found);
    }
  }
  return [...batches.values()].sort((a, b) => rank(a) - rank(b));
}

async function partsOf(file: File, signal: AbortSignal): Promise<Batch[]> {
  // What cannot be read still gets its form, which says why and offers other encodings.
  const look = async (sheet?: string): Promise<Batch> => ({
    files: [file],
    sheet,
    detection: await inspect(file, { sheet }, signal).catch((error: unknown) => {
      if (error instanceof ApiError) return undefined;
      throw error;
    }),
  });
  const whole = await look();
  const sheets = whole.detection?.table?.sheets ?? [];
  if (sheets.length < 2) return [whole];
  const parts: Batch[] = [];
  for (const sheet of sheets) parts.push(await look(sheet));
  return parts;
}

function rank({ detection }: Batch): number {
  if (detection?.format === "definitions") return -1;
  const place = tableKinds.findIndex(({ name }) => name === detection?.table?.kind);
  return place < 0 ? tableKinds.length : place;
}
