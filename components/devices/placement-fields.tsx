import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { equipmentTable } from "@/lib/features/equipment/replica";
import { useView } from "../data/tablet";
import { SelectField, TextField } from "../ui/field";

export interface Placement {
  name: string;
  station: string | null;
}

export function PlacementFields({
  value,
  onChange,
}: {
  value: Placement;
  onChange(value: Placement): void;
}): ReactNode {
  const t = useTranslations("devices");
  const equipment = useView((view) => view.all(equipmentTable), []) ?? [];
  const choices = equipment
    .filter(({ id, disabled }) => !disabled || id === value.station)
    .map(({ id, path }) => ({ value: id, label: path.replaceAll("/", " › ") }))
    .toSorted((a, b) => a.label.localeCompare(b.label));
  return (
    <>
      <TextField
        label={t("name")}
        hint={t("nameHint")}
        required
        value={value.name}
        onChange={(name) => onChange({ ...value, name })}
      />
      <SelectField
        label={t("station")}
        hint={t("stationHint")}
        none={t("anyStation")}
        choices={choices}
        value={value.station ?? ""}
        onChange={(station) => onChange({ ...value, station: station || null })}
      />
    </>
  );
}
