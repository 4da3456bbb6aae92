import { secondMs } from "@/lib/kernel/dates";
import type { MessageValues } from "@/lib/kernel/errors";
import type { RecallRecord, Subject } from "./schemas";

/** Fills the message `recallReport.subject`, on paper and on screen. */
export function subjectValues({
  lots,
  total,
  supplier,
  material,
  equipment,
}: Subject): MessageValues {
  if (equipment !== null) return { kind: "equipment", name: equipment };
  if (supplier === null) return { kind: "lots", name: lots.join(", "), more: total - lots.length };
  return { kind: material === null ? "supplier" : "material", name: supplier, material };
}

/** Fills the message `recallReport.duration`. */
export function durationValues({ startedAt, openedAt }: RecallRecord): MessageValues {
  const seconds = Math.round((Date.parse(openedAt) - Date.parse(startedAt)) / secondMs);
  const minutes = Math.floor(seconds / 60);
  return { hours: Math.floor(minutes / 60), minutes: minutes % 60, seconds: seconds % 60 };
}
