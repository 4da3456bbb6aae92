import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { classTable } from "@/lib/features/classes/replica";
import { propertyTable } from "@/lib/features/properties/replica";
import { conditionTests } from "@/lib/features/properties/schemas";
import { NeedsServer } from "../data/query-view";
import { useIsOnline, useView } from "../data/tablet";
import { useChoices } from "../data/use-choices";
import { propertyLabel, ValueField } from "../properties/value-field";
import { Disclosure } from "../ui/disclosure";
import { SelectField, TextField } from "../ui/field";

export const noMoreFilters = {
  from: "",
  to: "",
  operation: "",
  person: "",
  materialClass: "",
  locationClass: "",
  personClass: "",
  property: "",
  test: "=",
  value: "",
};
export type MoreFilters = typeof noMoreFilters;

/** Local midnight, `days` after a date. A year that is still being typed counts as none. */
function midnight(date: string, days: number): string | undefined {
  if (!/^[12]\d{3}-/.test(date)) return undefined;
  const start = new Date(`${date}T00:00`);
  start.setDate(start.getDate() + days);
  return start.toISOString();
}

/** As `GET /api/lots` takes them. */
export function moreFilterQuery(filters: MoreFilters): Record<string, string | undefined> {
  const { from, to, property, test, value, ...plain } = filters;
  return {
    ...Object.fromEntries(
      Object.entries(plain).map(([name, text]) => [name, text.trim() || undefined]),
    ),
    from: midnight(from, 0),
    to: midnight(to, 1),
    property: property && value ? `${property}${test}${value}` : undefined,
  };
}

const classFilters = [
  ["materialClass", "material"],
  ["locationClass", "equipment"],
  ["personClass", "person"],
] as const;

/** The filters that only the server can apply. */
export function MoreFilterFields({
  filters,
  onChange,
}: {
  filters: MoreFilters;
  onChange(filters: MoreFilters): void;
}): ReactNode {
  const t = useTranslations("handling.filter");
  const isOnline = useIsOnline();
  const operations = useChoices("operations");
  const classes = useView((view) => view.all(classTable), []) ?? [];
  const properties = (useView((view) => view.all(propertyTable), []) ?? []).filter(
    ({ kind }) => kind === "lot",
  );
  const [isInUse] = useState(Object.values(moreFilterQuery(filters)).some(Boolean));
  const property = properties.find(({ name }) => name === filters.property);
  const bound = (
    field: keyof MoreFilters,
  ): { label: string; value: string; onChange(value: string): void } => ({
    label: t(field),
    value: filters[field],
    onChange: (value) => onChange({ ...filters, [field]: value }),
  });

  return (
    <Disclosure title={t("more")} startsOpen={isInUse}>
      {!isOnline && <NeedsServer />}
      <fieldset disabled={!isOnline} className="grid min-w-0 grid-cols-2 gap-3 pb-2 md:grid-cols-4">
        <TextField {...bound("from")} type="date" />
        <TextField {...bound("to")} type="date" />
        <SelectField {...bound("operation")} none={t("any")} choices={operations} />
        <TextField {...bound("person")} />
        {classFilters.map(([field, kind]) => {
          const choices = classes.flatMap((each) =>
            each.kind === kind ? { value: each.code, label: each.name } : [],
          );
          return (
            choices.length > 0 && (
              <SelectField key={field} {...bound(field)} none={t("any")} choices={choices} />
            )
          );
        })}
        {properties.length > 0 && (
          <SelectField
            {...bound("property")}
            none={t("any")}
            choices={properties.map((each) => ({ value: each.name, label: propertyLabel(each) }))}
            onChange={(name) => onChange({ ...filters, property: name, value: "" })}
          />
        )}
        {property && (
          <>
            <SelectField
              {...bound("test")}
              choices={conditionTests.map((sign) => ({
                value: sign,
                label: sign.replace("!=", "≠"),
              }))}
            />
            <ValueField
              property={{ ...property, required: false }}
              label={t("value")}
              value={filters.value || null}
              onChange={(value) => onChange({ ...filters, value: value ?? "" })}
            />
          </>
        )}
      </fieldset>
    </Disclosure>
  );
}
