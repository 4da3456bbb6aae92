import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Tag } from "@/lib/features/restrictions/schemas";
import { labelOf } from "../data/use-choices";
import type { Option } from "../plant/options";
import { PickMany } from "../plant/pick-many";
import { RecordForm } from "../plant/record-form";
import { useCode } from "../plant/use-code";
import type { Editing } from "../plant/use-editing";
import { Dialog } from "../ui/dialog";
import { TextField } from "../ui/field";
import { FieldGrid } from "../workflows/command-dialog";

export type TagOptions = Record<"materials" | "holders", Option[]>;

export function listed(tag: Tag, options: TagOptions, field: keyof TagOptions): string {
  return tag[field].map((value) => labelOf(options[field], value)).join(", ");
}

export function TagDialog({
  editing,
  options,
}: {
  editing: Editing<Tag>;
  options: TagOptions;
}): ReactNode {
  const { opened } = editing;
  const t = useTranslations("restrictions");
  const plant = useTranslations("plant");
  const [name, setName] = useState(opened?.name ?? "");
  const code = useCode(opened?.code, name);
  const [materials, setMaterials] = useState(opened?.materials ?? []);
  const [holders, setHolders] = useState(opened?.holders ?? []);

  return (
    <Dialog title={opened?.name ?? t("new")} wide onClose={editing.onCancel}>
      <RecordForm
        {...editing}
        type="tag.define"
        input={{ code: code.value, name, materials, holders }}
        outline={(tag) => [
          [plant("fields.name"), tag.name],
          [t("holders"), listed(tag, options, "holders")],
          [t("materials"), listed(tag, options, "materials")],
        ]}
      >
        <FieldGrid>
          <TextField label={plant("fields.name")} value={name} onChange={setName} required />
          <TextField label={plant("fields.code")} hint={plant("codeHint")} {...code} />
        </FieldGrid>
        <PickMany
          label={t("holders")}
          options={options.holders}
          values={holders}
          onChange={setHolders}
        />
        <p className="text-sm text-muted">{t("holdersHint")}</p>
        <PickMany
          label={t("materials")}
          options={options.materials}
          values={materials}
          onChange={setMaterials}
        />
      </RecordForm>
    </Dialog>
  );
}
