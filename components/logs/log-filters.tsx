import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { CommandType } from "@/lib/features/logs/schemas";
import { limits } from "@/lib/kernel/limits";
import { useApi } from "../data/use-api";
import { SelectField, TextField } from "../ui/field";

export const noFilter = { type: "", search: "", from: "", to: "" };
export type Filter = typeof noFilter;

/** A date that is still being typed can have any year, and then gives nothing. */
export function dayBound(date: string, time: "00:00" | "24:00"): string | undefined {
  return /^[2-8]\d{3}-/.test(date) ? new Date(`${date}T${time}`).toISOString() : undefined;
}

/** The days are the reader's own, and both are included. */
export function filterQuery({
  type,
  search,
  from,
  to,
}: Filter): Record<string, string | undefined> {
  return {
    type: type || undefined,
    search: search.trim() || undefined,
    since: dayBound(from, "00:00"),
    until: dayBound(to, "24:00"),
  };
}

export function LogFilters({
  filter,
  onChange,
}: {
  filter: Filter;
  onChange(filter: Filter): void;
}): ReactNode {
  const t = useTranslations("logs");
  const catalogue = useApi<{ types: CommandType[] }>("/api/command-types", { live: false });
  const names = new Map(catalogue.data?.body.types.map(({ type, name }) => [type, name]));
  const field = (name: keyof Filter) => ({
    value: filter[name],
    onChange: (value: string) => onChange({ ...filter, [name]: value }),
  });
  return (
    <div className="grid grid-cols-2 gap-3 md:grid-cols-4">
      <SelectField
        label={t("command")}
        none={t("anyCommand")}
        choices={[...names].map(([value, label]) => ({ value, label }))}
        {...field("type")}
      />
      <TextField
        label={t("search")}
        type="search"
        maxLength={limits.nameLength}
        {...field("search")}
      />
      <TextField label={t("from")} type="date" {...field("from")} />
      <TextField label={t("to")} type="date" {...field("to")} />
    </div>
  );
}
