import { Plus, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import {
  labelTypes,
  printableTypes,
  type DataField,
  type OwnType,
} from "@/lib/features/labels/schemas";
import { propertyTable } from "@/lib/features/properties/replica";
import { limits } from "@/lib/kernel/limits";
import { useView } from "../data/tablet";
import { propertyLabel } from "../properties/value-field";
import { Button } from "../ui/button";
import { CheckboxField, SelectField, TextField } from "../ui/field";
import { CommandDialog, FieldGrid, useFields } from "../workflows/command-dialog";

const blankField: DataField = { name: "", required: false };

export function TypeDialog({ type, onClose }: { type?: OwnType; onClose(): void }): ReactNode {
  const t = useTranslations("labels.setup");
  const [values, field] = useFields({ name: type?.name ?? "", subject: type?.subject ?? "lot" });
  const [fields, setFields] = useState(type?.fields ?? [blankField]);
  const properties = (useView((view) => view.all(propertyTable), []) ?? [])
    .filter((each) => each.kind === "lot" && printableTypes.includes(each.type))
    .map((each) => ({ value: each.name, label: t("propertyOf", { name: propertyLabel(each) }) }));
  const hasLot = values.subject !== "location";
  const change = (index: number, changes: Partial<DataField>): void =>
    setFields(fields.map((each, at) => (at === index ? { ...each, ...changes } : each)));
  const sent = hasLot ? fields : fields.map((each) => ({ ...each, property: undefined }));

  return (
    <CommandDialog
      title={type?.name ?? t("newType")}
      type="label.define-type"
      input={{ ...values, fields: sent, version: type?.version ?? 0 }}
      onClose={onClose}
    >
      <FieldGrid>
        <TextField label={t("name")} required disabled={Boolean(type)} {...field("name")} />
        <SelectField
          label={t("subject")}
          choices={labelTypes.map((value) => ({ value, label: t(`types.${value}`) }))}
          {...field("subject")}
        />
      </FieldGrid>
      {sent.map(({ name, property, required }, index) => (
        <div
          key={index}
          role="group"
          aria-label={t("dataField", { number: index + 1 })}
          className="flex flex-wrap items-end gap-3"
        >
          <TextField
            label={t("dataField", { number: index + 1 })}
            className="flex-1 basis-40"
            required
            value={name}
            onChange={(next) => change(index, { name: next })}
          />
          <SelectField
            label={t("source")}
            className="flex-1 basis-48"
            none={t("typed")}
            choices={hasLot ? properties : []}
            value={property ?? ""}
            onChange={(next) => change(index, { property: next || undefined })}
          />
          <CheckboxField
            label={t("required")}
            checked={required}
            onChange={(next) => change(index, { required: next })}
          />
          <Button
            variant="quiet"
            icon={X}
            aria-label={t("removeField", { number: index + 1 })}
            onClick={() => setFields(fields.toSpliced(index, 1))}
          />
        </div>
      ))}
      {fields.length < limits.fieldsPerLabel && (
        <Button
          icon={Plus}
          className="self-start"
          onClick={() => setFields([...fields, blankField])}
        >
          {t("addField")}
        </Button>
      )}
    </CommandDialog>
  );
}
