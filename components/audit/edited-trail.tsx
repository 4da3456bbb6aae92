import type { ReactNode } from "react";
import { RecordTrail } from "./record-trail";

const kindsByType: Record<string, string> = {
  "message.define": "work-message",
  "storage.define": "equipment",
};

/** The trail of the record that a `….define` command edits. A new record has none yet. */
export function EditedTrail({ type, input }: { type: string; input: unknown }): ReactNode {
  const { version, code, id, location } = input as Record<string, string | undefined>;
  const record = code ?? id ?? location;
  if (!type.endsWith(".define") || !version || !record) return null;
  const kind = kindsByType[type] ?? type.replace(".define", "");
  return <RecordTrail kind={kind} record={record} />;
}
