import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { classTable } from "@/lib/features/classes/replica";
import type { ClassKind } from "@/lib/features/classes/schemas";
import { useView } from "../data/tablet";
import { useApi } from "../data/use-api";
import { materialChoice, useLocationChoices, useMaterials } from "../data/use-choices";
import { SelectField, TextField, type Choice } from "../ui/field";

/** What the fields hold. A picker's value is a query parameter and its value, joined by "=". */
export const noFilters = {
  at: "",
  material: "",
  location: "",
  status: "",
  person: "",
  from: "",
  to: "",
};
export type Filters = typeof noFilters;

const stockedStatuses = ["active", "complete", "hold", "scrapped"] as const;

/** The fields are in the reader's own time zone, and each covers its whole minute or day. */
export function queryOf(filters: Filters): Record<string, string | undefined> {
  const instant = (day: string, time: string): string | undefined => {
    const moment = new Date(day + time);
    return day && !Number.isNaN(+moment) ? moment.toISOString() : undefined;
  };
  const picked = [filters.material, filters.location, filters.person].filter(Boolean);
  return {
    ...Object.fromEntries(picked.map((pick) => pick.split(/=(.*)/, 2) as [string, string])),
    status: filters.status || undefined,
    at: instant(filters.at, ":59.999"),
    from: instant(filters.from, "T00:00"),
    to: instant(filters.to, "T23:59:59.999"),
  };
}

export function StockFilters({
  filters,
  onChange,
}: {
  filters: Filters;
  onChange(filters: Filters): void;
}): ReactNode {
  const t = useTranslations("storage.stock");
  const statusName = useTranslations("ui.status");
  const classes = useView((view) => view.all(classTable), []) ?? [];
  const materials = useMaterials().map(materialChoice);
  const locations = useLocationChoices();
  const people = useApi<{ people: { id: string; name: string }[] }>("/api/stock/people", {
    live: false,
  }).data?.body.people.map(({ id, name }) => ({ value: id, label: name }));

  const field = (name: keyof Filters): Pick<Choice, "label" | "value"> & Changes => ({
    label: t(name),
    value: filters[name],
    onChange: (value) => onChange({ ...filters, [name]: value }),
  });
  const picker = (name: keyof Filters, kind: ClassKind, members: Choice[]): ReactNode => (
    <SelectField
      {...field(name)}
      none={t("all")}
      choices={[
        ...classes
          .filter((each) => each.kind === kind && !each.disabled)
          .map((each) => ({
            value: `${name}Class=${each.code}`,
            label: t("class", { name: each.name }),
          })),
        ...members.map(({ value, label }) => ({ value: `${name}=${value}`, label })),
      ]}
    />
  );

  return (
    <div className="grid items-start gap-3 sm:grid-cols-2 lg:grid-cols-4">
      <TextField {...field("at")} type="datetime-local" />
      {picker("material", "material", materials)}
      {picker("location", "equipment", locations)}
      <SelectField
        {...field("status")}
        none={t("all")}
        choices={stockedStatuses.map((value) => ({ value, label: statusName(value) }))}
      />
      {picker("person", "person", people ?? [])}
      <TextField {...field("from")} type="date" />
      <TextField {...field("to")} type="date" />
    </div>
  );
}

interface Changes {
  onChange(value: string): void;
}
