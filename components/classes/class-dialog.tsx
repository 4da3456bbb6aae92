import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { classesWithin, type ClassRow } from "@/lib/features/classes/replica";
import type { ClassKind } from "@/lib/features/classes/schemas";
import { useCatalog } from "../plant/catalog";
import { classOptions, memberOptions, offered } from "../plant/options";
import { PickMany } from "../plant/pick-many";
import { RecordForm } from "../plant/record-form";
import { useCode } from "../plant/use-code";
import type { Editing } from "../plant/use-editing";
import { Dialog } from "../ui/dialog";
import { SelectField, TextField } from "../ui/field";
import { labelOf } from "../data/use-choices";
import { FieldGrid, useFields } from "../workflows/command-dialog";

export function ClassDialog({
  kind,
  editing,
}: {
  kind: ClassKind;
  editing: Editing<ClassRow>;
}): ReactNode {
  const { opened } = editing;
  const t = useTranslations("plant");
  const texts = useTranslations("classes");
  const catalog = useCatalog();
  const [{ name, parent }, field] = useFields({
    name: opened?.name ?? "",
    parent: opened?.parent ?? "",
  });
  const code = useCode(opened?.code, name);
  const [members, setMembers] = useState(opened?.members ?? []);
  const candidates = memberOptions(catalog, kind);
  const others = classOptions(catalog, kind);
  const ofKind = catalog.classes.filter((each) => each.kind === kind);
  const inside = new Set(opened && classesWithin(ofKind, opened.code).map((each) => each.code));

  return (
    <Dialog title={opened?.name ?? texts(`newOf.${kind}`)} wide onClose={editing.onCancel}>
      <RecordForm
        {...editing}
        type="class.define"
        input={{ kind, code: code.value, name, parent: parent || null, members }}
        offersAnother
        outline={(row) => [
          [t("fields.name"), row.name],
          [t("fields.parent"), row.parent && labelOf(others, row.parent)],
          [t("fields.members"), row.members.map((each) => labelOf(candidates, each)).join(", ")],
        ]}
      >
        <FieldGrid>
          <TextField label={t("fields.name")} {...field("name")} required />
          <TextField label={t("fields.code")} hint={t("codeHint")} {...code} />
        </FieldGrid>
        <SelectField
          label={t("fields.parent")}
          hint={texts("parentHint")}
          none={texts("noParent")}
          choices={offered(others, parent).filter(({ value }) => !inside.has(value))}
          {...field("parent")}
        />
        <PickMany
          label={t("fields.members")}
          options={candidates}
          values={members}
          onChange={setMembers}
        />
      </RecordForm>
    </Dialog>
  );
}
