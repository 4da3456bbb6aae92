import type { Queries } from "@/lib/db/database";
import type { Wording } from "@/lib/kernel/messages";
import { inWords } from "../../logs/in-words";
import type { Change } from "../schemas";
import { differences, type Difference } from "./differences";
import nameIds from "./sql/name-ids.sql";

/** A row of list-changes.sql. */
export interface ChangeRow {
  seq: string;
  /** Null where the row only says that there are more. */
  record: string | null;
  key: string | null;
  old: unknown;
  new: unknown;
  unit: string | null;
}

const id = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;

/** Gives a function that puts names in place of the ids that `source` holds. */
export async function namesFor(
  queries: Queries,
  source: unknown,
): Promise<(text: string) => string> {
  const ids = [...new Set(JSON.stringify(source).match(id))];
  const rows = ids.length > 0 ? await queries.rows<Record<string, string>>(nameIds, { ids }) : [];
  const names = new Map(rows.map((row) => [row.id, row.name]));
  return (text) => text.replace(id, (found) => names.get(found) ?? found);
}

export function changesIn(
  row: ChangeRow,
  named: (text: string) => string,
  wording: Wording,
): Change[] {
  const word = (family: string, name: string): string | undefined => {
    const key = `trail.${family}.${name.replaceAll(" ", "-")}`;
    return /^[a-z][a-zA-Z -]*$/.test(name) && wording.has(key) ? wording.text(key) : undefined;
  };
  const shown = (value: Difference["old"], field: string): string | null => {
    if (value === null) return null;
    if (row.record === "attempt" && (field === "cause" || field === "refusal")) {
      const cause = String(value).replace(/^.*\./, "");
      return word("causes", cause) ?? inWords(cause);
    }
    const isCode = typeof value === "boolean" || field === "status" || field === "decision";
    return (isCode && word("values", String(value))) || named(String(value));
  };
  const kind = row.record ?? "";
  const record = `${word("records", kind) ?? inWords(kind)} ${named(row.key ?? "")}`;

  return differences(row.old, row.new).map(({ path, old, new: next }) => {
    const field = path.join();
    return {
      record: record.trim(),
      field: path
        .map((name) => word("fields", name) ?? (/^[a-z]/.test(name) ? inWords(name) : name))
        .join(" › "),
      old: shown(old, field),
      new: shown(next, field),
      ...(row.unit && field === "quantity" && { unit: row.unit }),
    };
  });
}
