import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { propertyTypes, recordKinds, type Property } from "@/lib/features/properties/schemas";
import { RecordTrail } from "../audit/record-trail";
import { ServerForm } from "../data/server-form";
import { useCommand } from "../data/use-action";
import { useChoices } from "../data/use-choices";
import { Checklist } from "../ui/checklist";
import { Dialog } from "../ui/dialog";
import { CheckboxField, SelectField, TextField } from "../ui/field";
import { propertyLabel } from "./value-field";

export function PropertyDialog({
  property,
  onClose,
}: {
  property: Property;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("properties");
  const saveLabel = useTranslations("ui")("save");
  const command = useCommand();
  const [draft, setDraft] = useState(property);
  const units = useChoices("units");
  const scopes = useChoices(draft.kind === "run" ? "operations" : "materials");
  const edit = (change: Partial<Property>): void => setDraft({ ...draft, ...change });
  const isNew = property.version === 0;
  const isOnFloor = draft.kind === "lot" || draft.kind === "run";

  return (
    <Dialog title={isNew ? t("new") : propertyLabel(property)} wide onClose={onClose}>
      <ServerForm
        action={command}
        label={saveLabel}
        onSubmit={async () => (await command.run("property.define", draft)) && onClose()}
      >
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField
            label={t("name")}
            hint={t("nameHint")}
            required
            disabled={!isNew}
            value={draft.name}
            error={command.fieldError("name")}
            onChange={(name) => edit({ name })}
          />
          <SelectField
            label={t("kind")}
            disabled={!isNew}
            choices={recordKinds.map((value) => ({ value, label: t(`kinds.${value}`) }))}
            value={draft.kind}
            onChange={(kind) =>
              edit({ kind: kind as Property["kind"], appliesTo: [], required: false })
            }
          />
          <SelectField
            label={t("type")}
            choices={propertyTypes.map((value) => ({ value, label: t(`types.${value}`) }))}
            value={draft.type}
            onChange={(type) => edit({ type: type as Property["type"], unit: null })}
          />
          {(draft.type === "decimal" || draft.type === "integer") && (
            <SelectField
              label={t("unit")}
              none="–"
              choices={units}
              value={draft.unit ?? ""}
              onChange={(unit) => edit({ unit: unit || null })}
            />
          )}
        </div>
        {isOnFloor && (
          <div>
            <Checklist
              label={t(`only.${draft.kind}`)}
              hint={t("onlyHint")}
              choices={scopes}
              values={draft.appliesTo}
              onChange={(appliesTo) => edit({ appliesTo })}
            />
            <hr className="my-2" />
            <CheckboxField
              label={t("visible")}
              checked={draft.visible}
              onChange={(visible) => edit({ visible })}
            />
            <CheckboxField
              label={t("required")}
              checked={draft.required}
              onChange={(required) => edit({ required })}
            />
          </div>
        )}
        {!isNew && (
          <CheckboxField
            label={t("retire")}
            checked={draft.retired}
            onChange={(retired) => edit({ retired })}
          />
        )}
      </ServerForm>
      {!isNew && <RecordTrail kind="property" record={property.name} />}
    </Dialog>
  );
}
