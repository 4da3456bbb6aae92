import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { EquipmentRow } from "@/lib/features/equipment/replica";
import { Attachments } from "../attachments/attachments";
import { RecordProperties } from "../properties/record-properties";
import { Dialog } from "../ui/dialog";
import { SelectField, TextField } from "../ui/field";
import { FieldGrid, useFields } from "../workflows/command-dialog";
import { useCatalog } from "./catalog";
import { levelsUnder, runLevels } from "./equipment-levels";
import { GeoField } from "./geo-field";
import { geoText, readGeo } from "./geo-text";
import { pathLabel } from "./options";
import { RecordForm } from "./record-form";
import type { Editing } from "./use-editing";

export function EquipmentDialog({
  editing,
  parentId,
  onParent,
}: {
  editing: Editing<EquipmentRow>;
  /** Where a new one goes: empty for the top, and undefined for the first place that can take it. */
  parentId: string | undefined;
  onParent(id: string): void;
}): ReactNode {
  const { opened } = editing;
  const t = useTranslations("plant");
  const { equipment } = useCatalog();
  const [values, field] = useFields({
    name: opened?.name ?? "",
    level: opened?.level ?? "",
    capacity: String(opened?.capacity ?? 1),
    geo: geoText(opened?.geo),
  });
  const parents = equipment.filter(({ id, level, disabled }) =>
    opened ? id === opened.parentId : !disabled && levelsUnder(level).length > 0,
  );
  const parent =
    opened || parentId === undefined ? parents[0] : parents.find(({ id }) => id === parentId);
  const levels = [...new Set([...(opened ? [opened.level] : []), ...levelsUnder(parent?.level)])];
  const level = levels.find((each) => each === values.level) ?? levels[0] ?? "site";
  const path = opened?.path ?? (parent ? `${parent.path}/${values.name}` : values.name);

  return (
    <Dialog title={opened?.name ?? t("equipment.new")} wide onClose={editing.onCancel}>
      <RecordForm
        {...editing}
        type="equipment.define"
        input={{ path, level, capacity: Number(values.capacity), geo: readGeo(values.geo).geo }}
        labelOfField={(name) => (name.startsWith("geo") ? t("fields.geo") : undefined)}
        offersAnother={parent !== undefined}
        outline={(row) => [
          [t("fields.level"), t(`equipment.levels.${row.level}`)],
          [t("fields.capacity"), String(row.capacity)],
          [t("fields.geo"), geoText(row.geo)],
        ]}
      >
        <FieldGrid>
          <TextField
            label={t("fields.name")}
            hint={t("equipment.nameHint")}
            pattern="[^\/]*"
            title={t("equipment.noSlash")}
            {...field("name")}
            disabled={opened !== null}
            required
          />
          <SelectField
            label={t("fields.parent")}
            none={t("equipment.top")}
            choices={parents.map((each) => ({ value: each.id, label: pathLabel(each.path) }))}
            value={parent?.id ?? ""}
            disabled={opened !== null}
            onChange={onParent}
          />
          <SelectField
            label={t("fields.level")}
            hint={t(`equipment.levelHints.${level}`)}
            choices={levels.map((value) => ({ value, label: t(`equipment.levels.${value}`) }))}
            {...field("level")}
            value={level}
            // The ledger names each row's site, so a site stays one.
            disabled={opened?.level === "site" || opened?.level === "enterprise"}
          />
          {runLevels.includes(level) && (
            <TextField
              label={t("fields.capacity")}
              type="number"
              min={1}
              {...field("capacity")}
              required
            />
          )}
        </FieldGrid>
        <GeoField {...field("geo")} />
        {opened && <RecordProperties kind="equipment" record={opened.id} />}
        {opened && <Attachments kind="equipment" id={opened.id} />}
      </RecordForm>
    </Dialog>
  );
}
