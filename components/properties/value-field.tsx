import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Property, PropertyValues } from "@/lib/features/properties/schemas";
import { minuteMs } from "@/lib/kernel/dates";
import { SelectField, TextField } from "../ui/field";
import { useFormat } from "../ui/format";

export type Asked = Pick<Property, "name" | "type" | "unit" | "required">;

/** `Size › Width`. */
export function propertyLabel({ name }: Pick<Property, "name">): string {
  return name.replaceAll(".", " › ");
}

export function useValueText(): (property: Asked, value: string | null | undefined) => string {
  const t = useTranslations("properties");
  const format = useFormat();
  return ({ type, unit }, value) => {
    if (value == null) return "–";
    if (type === "yes-no") return t(value === "true" ? "yes" : "no");
    if (type === "date-time") return format.time(value);
    return type === "text" ? value : format.quantity(value, unit);
  };
}

/** What a `datetime-local` control shows for an instant. */
function localTime(instant: string): string {
  const date = new Date(instant);
  return new Date(+date - date.getTimezoneOffset() * minuteMs).toISOString().slice(0, 16);
}

/** Its value is in the stored form, or null while empty. */
export function ValueField({
  property,
  label: ownLabel,
  value,
  onChange,
}: {
  property: Asked;
  label?: string;
  value: string | null | undefined;
  onChange(value: string | null): void;
}): ReactNode {
  const t = useTranslations("properties");
  const { decimalMark } = useFormat();
  const { type, unit, required } = property;
  const label = ownLabel ?? `${propertyLabel(property)}${unit ? ` (${unit})` : ""}`;
  const common = { label, hint: required ? t("isRequired") : undefined };
  const text = value ?? "";

  if (type === "yes-no") {
    const choices = [
      { value: "true", label: t("yes") },
      { value: "false", label: t("no") },
    ];
    return (
      <SelectField
        {...common}
        none="–"
        choices={choices}
        value={text}
        onChange={(next) => onChange(next || null)}
      />
    );
  }
  if (type === "date-time") {
    return (
      <TextField
        {...common}
        type="datetime-local"
        value={text && localTime(text)}
        onChange={(next) => onChange(next ? new Date(next).toISOString() : null)}
      />
    );
  }
  // Swapping the marks leaves a thousands separator as a comma, which is then refused, not misread.
  const isSwapped = type !== "text" && decimalMark === ",";
  const swap = (digits: string): string =>
    isSwapped ? digits.replace(/[.,]/g, (mark) => (mark === "." ? "," : ".")) : digits;
  return (
    <TextField
      {...common}
      inputMode={type === "text" ? "text" : "decimal"}
      value={swap(text)}
      onChange={(next) => onChange(next.trim() === "" ? null : swap(next))}
    />
  );
}

export function ValueFields({
  properties,
  values,
  onChange,
}: {
  properties: readonly Asked[];
  values: PropertyValues;
  onChange(values: PropertyValues): void;
}): ReactNode {
  return properties.map((property) => (
    <ValueField
      key={property.name}
      property={property}
      value={values[property.name]}
      onChange={(value) => onChange({ ...values, [property.name]: value })}
    />
  ));
}
