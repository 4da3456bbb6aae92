import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { lotStatuses } from "@/lib/features/lots/schemas";
import { limits } from "@/lib/kernel/limits";
import { createStore, useStore } from "../data/store";
import { CheckboxField, SelectField, TextField } from "../ui/field";
import { Section } from "../ui/page";
import { materialChoice, useLocationChoices, useMaterials } from "../data/use-choices";
import { LotRows } from "./lot-rows";
import { MoreFilterFields, moreFilterQuery, noMoreFilters } from "./more-filters";

/** Kept outside the screen, so that the filters are still set after a look at one lot. */
const filterStore = createStore({
  search: "",
  status: "",
  material: "",
  location: "",
  showsEmpty: false,
  more: noMoreFilters,
});

const goneStatuses = ["shipped", "scrapped", "terminated"];

export function Inventory(): ReactNode {
  const t = useTranslations("handling");
  const statusText = useTranslations("ui.status");
  const chosen = useStore(filterStore);
  const materials = useMaterials().map(materialChoice);
  const locations = useLocationChoices();
  const bound = (
    field: "search" | "status" | "material" | "location",
  ): { label: string; value: string; onChange(value: string): void } => ({
    label: t(`field.${field}`),
    value: chosen[field],
    onChange: (value) => filterStore.set({ ...chosen, [field]: value }),
  });
  const wantsGone = goneStatuses.includes(chosen.status);
  const showsEmpty = chosen.showsEmpty || wantsGone;
  const filter = {
    ...moreFilterQuery(chosen.more),
    search: chosen.search.trim() || undefined,
    status: chosen.status || undefined,
    material: chosen.material || undefined,
    location: chosen.location || undefined,
    inStock: showsEmpty ? undefined : "true",
  };
  const all = t("inventory.all");
  const emptySwitch = (
    <CheckboxField
      label={t("inventory.showEmpty")}
      checked={showsEmpty}
      disabled={wantsGone}
      onChange={(checked) => filterStore.set({ ...chosen, showsEmpty: checked })}
    />
  );
  return (
    <Section title={t("inventory.title")} actions={emptySwitch}>
      <div className="grid grid-cols-2 gap-3 md:grid-cols-4">
        <TextField
          {...bound("search")}
          type="search"
          maxLength={limits.nameLength}
          placeholder={t("inventory.searchHint")}
        />
        <SelectField
          {...bound("status")}
          none={all}
          choices={lotStatuses.map((value) => ({ value, label: statusText(value) }))}
        />
        <SelectField {...bound("material")} none={all} choices={materials} />
        <SelectField {...bound("location")} none={all} choices={locations} />
      </div>
      <MoreFilterFields
        filters={chosen.more}
        onChange={(more) => filterStore.set({ ...chosen, more })}
      />
      <LotRows label={t("inventory.table")} filter={filter} empty={t("inventory.noneHint")} />
    </Section>
  );
}
