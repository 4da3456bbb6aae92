import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { equipmentTable } from "@/lib/features/equipment/replica";
import { inWords } from "@/lib/features/logs/in-words";
import type { InputSchema } from "@/lib/features/logs/schemas";
import { materialTable } from "@/lib/features/materials/replica";
import { unitTable } from "@/lib/features/units/replica";
import type { View } from "@/lib/sync/replica";
import { useView } from "../../data/tablet";
import { SelectField, TextAreaField, TextField, type Choice } from "../../ui/field";
import { useFormat } from "../../ui/format";

type Picker = (view: View) => Promise<Choice[]>;

const units: Picker = async (view) =>
  (await view.all(unitTable)).map(({ code }) => ({ value: code, label: code }));

/** Fields with these names hold master data in every command. */
const pickers = new Map<string, Picker>(
  Object.entries<Picker>({
    unit: units,
    secondUnit: units,
    material: async (view) =>
      (await view.all(materialTable)).map(({ code, name }) => ({
        value: code,
        label: `${name} (${code})`,
      })),
    location: async (view) =>
      (await view.all(equipmentTable)).map(({ path }) => ({ value: path, label: path })),
    equipment: async (view) =>
      (await view.all(equipmentTable)).map(({ id, path }) => ({ value: id, label: path })),
  }),
);

/** One value of a document: text, a number, a date or a choice. Emptying it leaves it out. */
export function ValueField({
  name,
  shape,
  value,
  onChange,
  ...labelled
}: {
  name: string;
  shape: InputSchema;
  value: unknown;
  onChange(value: unknown): void;
  label: string;
  hint?: string;
  error?: string;
  required: boolean;
  className?: string;
}): ReactNode {
  const t = useTranslations();
  const { decimalMark } = useFormat();
  const picked = useView(async (view) => (await pickers.get(name)?.(view)) ?? [], [name]) ?? [];
  const text = value == null ? "" : String(value);
  const fixed = shape.type === "boolean" ? [true, false] : shape.enum;

  if (fixed || pickers.has(name)) {
    const choices =
      fixed?.map((each) => ({
        value: String(each),
        label: typeof each === "boolean" ? t(`logs.document.${each}`) : inWords(String(each)),
      })) ?? picked.toSorted((a, b) => a.label.localeCompare(b.label));
    const isListed = text === "" || choices.some((choice) => choice.value === text);
    return (
      <SelectField
        {...labelled}
        value={text}
        none={labelled.required ? t("ui.choose") : ""}
        choices={isListed ? choices : [{ value: text, label: text }, ...choices]}
        onChange={(next) =>
          onChange(fixed?.find((each) => String(each) === next) ?? (next || undefined))
        }
      />
    );
  }
  if (shape.type === "number" || shape.type === "integer") {
    const change = (next: string): void => onChange(next === "" ? undefined : Number(next));
    return <TextField {...labelled} type="number" step="any" value={text} onChange={change} />;
  }
  if (/quantity$/i.test(name)) {
    return (
      <TextField
        {...labelled}
        inputMode="decimal"
        value={text.replace(".", decimalMark)}
        onChange={(next) => onChange(next.replace(decimalMark, ".") || undefined)}
      />
    );
  }
  const control = {
    ...labelled,
    value: text,
    onChange: (next: string) => onChange(next || undefined),
  };
  if (text.includes("\n")) return <TextAreaField {...control} />;
  // A date control would hide a logged value that is no date.
  const isDate =
    shape.format === "date" &&
    (text === "" || (!Number.isNaN(Date.parse(text)) && /^\d{4}-\d\d-\d\d$/.test(text)));
  return <TextField {...control} type={isDate ? "date" : "text"} />;
}
