import { fold } from "@/lib/kernel/names";
import { defineTable, type View } from "@/lib/sync/replica";
import type { HideableKind } from "./schemas";
import { operationTable, type Operation } from "../../operations/replica";

export interface HiddenRow {
  kind: HideableKind;
  /** The record's code, or an equipment id. */
  key: string;
  name: string;
}

/** Only units are case-sensitive. */
export function lookupOf(kind: HideableKind, key: string): string {
  return `${kind}/${kind === "unit" ? key : fold(key)}`;
}

export const hiddenTable = defineTable<HiddenRow, "kind" | "lookup">({
  name: "hidden",
  key: ({ kind, key }) => `${kind}/${key}`,
  indexes: { kind: ({ kind }) => kind, lookup: ({ kind, key }) => lookupOf(kind, key) },
});

/** The codes to leave out of a list of operations. Other records carry `disabled` themselves. */
export async function hiddenOperations(view: View): Promise<Set<string>> {
  return new Set((await view.find(hiddenTable, "kind", "operation")).map(({ key }) => key));
}

/** The current version of each operation that is not hidden. */
export async function offeredOperations(view: View): Promise<Operation[]> {
  const hidden = await hiddenOperations(view);
  return (await view.all(operationTable)).filter(
    ({ code, isCurrent }) => isCurrent && !hidden.has(code),
  );
}
