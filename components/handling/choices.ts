import { equipmentTable } from "@/lib/features/equipment/replica";
import { materialTable, type MaterialRow } from "@/lib/features/materials/replica";
import { unitTable } from "@/lib/features/units/replica";
import { useView } from "../data/tablet";
import type { Choice } from "../ui/field";

export function useMaterials(): MaterialRow[] {
  const materials = useView((view) => view.all(materialTable), []) ?? [];
  return materials.toSorted((a, b) => a.name.localeCompare(b.name));
}

export function materialChoice({ code, name }: MaterialRow): Choice {
  return { value: code, label: name === code ? code : `${name} (${code})` };
}

/** The place's own name comes first, since a narrow list cuts the end off. */
export function useLocationChoices(): Choice[] {
  const places = useView((view) => view.all(equipmentTable), []) ?? [];
  return places
    .filter(({ disabled }) => !disabled)
    .sort((a, b) => a.path.localeCompare(b.path))
    .map(({ path }) => ({ value: path, label: path.split("/").reverse().join(" · ") }));
}

/** The units that convert to this one, itself included. */
export function useUnitsLike(code: string | undefined): Choice[] {
  const units = useView((view) => view.all(unitTable), []) ?? [];
  const dimension = units.find((unit) => unit.code === code)?.dimension;
  return units
    .filter((unit) => unit.dimension === dimension && (!unit.disabled || unit.code === code))
    .map((unit) => ({ value: unit.code, label: unit.code }));
}
