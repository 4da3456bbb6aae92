import { materialTable } from "@/lib/features/materials/replica";
import { offeredOperations } from "@/lib/features/revisions/hiding/replica";
import { unitTable } from "@/lib/features/units/replica";
import type { View } from "@/lib/sync/replica";
import type { Choice } from "../ui/field";
import { useView } from "./tablet";

const readers = {
  materials: (view: View) => view.all(materialTable),
  units: (view: View) => view.all(unitTable),
  operations: offeredOperations,
};

/** Master data to pick from, by code and in order of name. What is hidden is left out. */
export function useChoices(kind: keyof typeof readers): Choice[] {
  const read: (view: View) => Promise<{ code: string; name: string; disabled?: boolean }[]> =
    readers[kind];
  return (useView(read, [kind]) ?? [])
    .filter(({ disabled }) => !disabled)
    .map(({ code, name }) => ({ value: code, label: name }))
    .toSorted((a, b) => a.label.localeCompare(b.label));
}
