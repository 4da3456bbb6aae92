import { equipmentTable } from "@/lib/features/equipment/replica";
import { materialTable, type MaterialRow } from "@/lib/features/materials/replica";
import { orderTable } from "@/lib/features/orders/replica";
import { offeredOperations } from "@/lib/features/revisions/hiding/replica";
import { unitTable } from "@/lib/features/units/replica";
import { workflowTable } from "@/lib/features/workflows/replica";
import type { View } from "@/lib/sync/replica";
import type { Choice } from "../ui/field";
import { useView } from "./tablet";

function named<Row extends { code: string; name: string; disabled?: boolean }>(
  rows: Row[],
): (Choice & Row)[] {
  return rows
    .filter(({ disabled }) => !disabled)
    .map((row) => ({ ...row, value: row.code, label: row.name }));
}

const readers = {
  materials: async (view: View) => named(await view.all(materialTable)),
  /** Those that have a unit, and so can be ordered or made. */
  stockMaterials: async (view: View) =>
    named(await view.all(materialTable)).filter(({ unit }) => unit !== null),
  units: async (view: View) => named(await view.all(unitTable)),
  operations: async (view: View) => named(await offeredOperations(view)),
  workflows: async (view: View) =>
    named(await view.all(workflowTable)).filter(({ isCurrent }) => isCurrent),
  orders: async (view: View) => plainChoices((await view.all(orderTable)).map(({ code }) => code)),
  equipment: async (view: View) =>
    (await view.all(equipmentTable))
      .filter(({ disabled }) => !disabled)
      .map(({ id, path }) => ({ value: id, label: path })),
};
type Kind = keyof typeof readers;
type ChoiceOf<Of extends Kind> = Awaited<ReturnType<(typeof readers)[Of]>>[number];

/** Master data to pick from, in order of name. What is hidden is left out. */
export function useChoices<Of extends Kind>(kind: Of): ChoiceOf<Of>[] {
  const read = readers[kind] as (view: View) => Promise<ChoiceOf<Of>[]>;
  return (useView(read, [kind]) ?? []).toSorted((a, b) => a.label.localeCompare(b.label));
}

export function plainChoices(values: readonly string[]): Choice[] {
  return values.map((value) => ({ value, label: value }));
}

export function labelOf(choices: readonly Choice[], value: string | null): string {
  return choices.find((choice) => choice.value === value)?.label ?? value ?? "–";
}

/** Hidden ones too, since they may still be in stock. */
export function useMaterials(): MaterialRow[] {
  const materials = useView((view) => view.all(materialTable), []) ?? [];
  return materials.toSorted((a, b) => a.name.localeCompare(b.name));
}

export function materialChoice({ code, name }: MaterialRow): Choice {
  return { value: code, label: name === code ? code : `${name} (${code})` };
}

/** The place's own name comes first, since a narrow list cuts the end off. */
export function useLocationChoices(): Choice[] {
  return useChoices("equipment").map(({ label: path }) => ({
    value: path,
    label: path.split("/").reverse().join(" · "),
  }));
}

/** The units that convert to this one, itself included. */
export function useUnitsLike(code: string | undefined): Choice[] {
  const units = useView((view) => view.all(unitTable), []) ?? [];
  const dimension = units.find((unit) => unit.code === code)?.dimension;
  return units
    .filter((unit) => unit.dimension === dimension && (!unit.disabled || unit.code === code))
    .map((unit) => ({ value: unit.code, label: unit.code }));
}

/** The browser's list lacks UTC, and may spell the chosen zone another way. */
export function timeZoneChoices(chosen: string): Choice[] {
  const zones = new Set([chosen, "UTC", ...Intl.supportedValuesOf("timeZone")]);
  return [...zones].map((value) => ({ value, label: value.replaceAll("_", " ") }));
}
