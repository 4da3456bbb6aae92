import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import type { ImportJob, ImportReport, Remark, Source } from "../../format";
import type { ImportedEvent } from "../import/schemas";
import { eventsIn } from "./documents";
import { readEvent, sizeOf, type Note } from "./event";

export interface Reading extends Pick<ImportReport, "notes" | "faults"> {
  events: ImportedEvent[];
}

/** Past this many, notes of one kind are no longer told apart by their values. */
const distinctNotes = 50;

export async function readFiles(
  sources: readonly Source[],
  onProgress?: ImportJob["onProgress"],
): Promise<Reading> {
  const events: ImportedEvent[] = [];
  const notes = new Map<string, Remark>();
  const faults: Reading["faults"] = { first: [], total: 0 };
  const limit = limits.epcisLotsNamed;
  let size = 0;

  function fault(error: unknown, file: string, row?: number): void {
    if (!(error instanceof Problem)) throw error;
    const remark = { key: `errors.${error.code}`, values: error.values, file, row };
    if (++faults.total <= limits.refusalRows) faults.first.push(remark);
  }

  for (const [index, source] of sources.entries()) {
    onProgress?.({ stage: "reading", done: index, total: sources.length });
    const file = source.name;
    let row = 0;
    const note: Note = (code, given = {}) => {
      const isTold = notes.size < distinctNotes || notes.has(JSON.stringify([code, given]));
      const values = isTold ? given : Object.fromEntries(Object.keys(given).map((at) => [at, "…"]));
      const key = JSON.stringify([code, values]);
      const first = notes.get(key) ?? { key: `epcis.notes.${code}`, values, file, row };
      const count = Number(first.values.count ?? 0) + 1;
      notes.set(key, { ...first, values: { ...values, count } });
    };
    try {
      for await (const event of eventsIn(source)) {
        row++;
        size += sizeOf(event);
        if (size > limit) throw new Problem("epcis.too-many", { limit });
        try {
          const meaning = readEvent(event, note);
          if (meaning) events.push({ ...meaning, file: index + 1, row });
        } catch (error) {
          fault(error, file, row);
        }
      }
      if (row === 0) note("no-events");
    } catch (error) {
      fault(error, file);
    }
  }
  return { events, notes: [...notes.values()], faults };
}
