import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import {
  fieldsOfType,
  labelSizeMm,
  labelTypes,
  layoutSchema,
  symbologies,
  type LabelType,
  type LabelValues,
  type OwnType,
  type Printer,
  type Template,
} from "@/lib/features/labels/schemas";
import { CheckboxField, SelectField, TextField } from "../ui/field";
import { Notice } from "../ui/notice";
import { CommandDialog, FieldGrid, useFields } from "../workflows/command-dialog";
import { LabelPreview } from "./label-picture";
import { useSwitches } from "./use-switches";

/** Sets a type of the plant's own apart from a built-in one of the same name. */
const ownChoice = (name: string): string => `own ${name}`;

export function TemplateDialog({
  template,
  types,
  printers,
  onClose,
}: {
  template?: Template;
  types: OwnType[];
  printers: Printer[];
  onClose(): void;
}): ReactNode {
  const t = useTranslations("labels.setup");
  const saved = template?.layout;
  const [switches, switchFields] = useSwitches(template, t("defaultTemplate"));
  const [shown, setShown] = useState<string[]>(
    saved?.fields ?? ["materialName", "expires", "path"],
  );
  const [allowed, setAllowed] = useState(template?.printers ?? []);
  const [values, field] = useFields({
    name: template?.name ?? "",
    type: saved?.ownType ? ownChoice(saved.ownType) : (saved?.type ?? "lot"),
    symbology: saved?.symbology ?? "code128",
    width: String(saved?.widthMm ?? 100),
    height: String(saved?.heightMm ?? 50),
    note: saved?.note ?? "",
  });
  const own = types.find(({ name }) => ownChoice(name) === values.type);
  const type = own?.subject ?? (values.type as LabelType);
  const ownFields = own?.fields.map(({ name }) => name) ?? [];
  const [tickedData, setTickedData] = useState(saved?.dataFields);
  const dataFields = ownFields.filter((name) => tickedData?.includes(name) ?? true);
  const data = dataFields.map((name) => ({ name, value: "…" }));
  const example = useExample(type);
  const layout = {
    type,
    symbology: values.symbology,
    widthMm: Number(values.width),
    heightMm: Number(values.height),
    fields: fieldsOfType[type].filter((each) => shown.includes(each)),
    ...(own && { ownType: own.name, dataFields }),
    note: values.note.trim() || undefined,
  };
  const valid = layoutSchema.safeParse(layout).data;
  const version = template?.version ?? 0;
  const size = { type: "number", step: "any", required: true, ...labelSizeMm };

  return (
    <CommandDialog
      title={template?.name ?? t("newTemplate")}
      type="label.define-template"
      input={{ name: values.name, layout, printers: allowed, ...switches, version }}
      onClose={onClose}
    >
      <FieldGrid>
        <div className="grid grid-cols-2 gap-3">
          <TextField
            label={t("name")}
            className="col-span-2"
            required
            disabled={Boolean(template)}
            {...field("name")}
          />
          <SelectField
            label={t("type")}
            choices={[
              ...labelTypes.map((value) => ({ value, label: t(`types.${value}`) })),
              ...types.map(({ name }) => ({ value: ownChoice(name), label: name })),
            ]}
            {...field("type")}
          />
          <SelectField
            label={t("symbology")}
            choices={symbologies.map((value) => ({ value, label: t(`symbologies.${value}`) }))}
            {...field("symbology")}
          />
          <TextField label={t("width")} {...size} {...field("width")} />
          <TextField label={t("height")} {...size} {...field("height")} />
        </div>
        <div className="flex flex-col gap-2">
          {valid ? (
            <LabelPreview layout={valid} values={{ ...example, data }} />
          ) : (
            <Notice tone="neutral">{t("noPreview", labelSizeMm)}</Notice>
          )}
          <p className="text-sm text-muted">{t("previewHint")}</p>
        </div>
      </FieldGrid>
      <Ticks
        legend={t("fields")}
        choices={fieldsOfType[type].map((value) => [value, t(`fieldNames.${value}`)])}
        ticked={shown}
        onChange={setShown}
      />
      {ownFields.length > 0 && (
        <Ticks
          legend={t("dataFields")}
          choices={ownFields.map((name) => [name, name])}
          ticked={dataFields}
          onChange={setTickedData}
        />
      )}
      <TextField label={t("note")} {...field("note")} />
      {printers.length > 0 && (
        <Ticks
          legend={t("allowedPrinters")}
          choices={printers.map(({ name }) => [name, name])}
          ticked={allowed}
          onChange={setAllowed}
        />
      )}
      {switchFields}
    </CommandDialog>
  );
}

/** The codes are under 952, the prefix that GS1 keeps for examples. */
function useExample(type: LabelType): LabelValues {
  const t = useTranslations("labels.example");
  if (type === "location") return { name: t("place"), path: t("path"), locationId: "R-12" };
  return {
    ...(type === "lot"
      ? { name: "L-0042", gtin: "09521234543213" }
      : { name: "P-0042", sscc: "095212340000000013" }),
    material: "JAM",
    materialName: t("material"),
    quantity: "250",
    unit: "kg",
    expires: "2030-06-30",
    location: t("path"),
    number: "7731",
    supplier: t("supplier"),
  };
}

function Ticks({
  legend,
  choices,
  ticked,
  onChange,
}: {
  legend: string;
  choices: [value: string, label: string][];
  ticked: string[];
  onChange(ticked: string[]): void;
}): ReactNode {
  return (
    <fieldset className="flex flex-wrap gap-x-6">
      <legend className="text-sm font-medium">{legend}</legend>
      {choices.map(([value, label]) => (
        <CheckboxField
          key={value}
          label={label}
          checked={ticked.includes(value)}
          onChange={(checked) =>
            onChange(checked ? [...ticked, value] : ticked.filter((each) => each !== value))
          }
        />
      ))}
    </fieldset>
  );
}
