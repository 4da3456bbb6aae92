"use client";

import { Factory, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { EquipmentRow } from "@/lib/features/equipment/replica";
import { Button } from "../ui/button";
import { NameButton } from "../ui/name-button";
import { useCatalog } from "./catalog";
import { EquipmentDialog } from "./equipment-dialog";
import { levelsUnder, runLevels } from "./equipment-levels";
import { Indented, ListPage } from "./list-page";
import { RecordList } from "./record-list";
import { useEditing } from "./use-editing";

export function EquipmentScreen(): ReactNode {
  const { key, editing, open } = useEditing<EquipmentRow>();
  const [parentId, setParentId] = useState<string>();
  function add(under?: string): void {
    setParentId(under);
    open(null);
  }
  return (
    <ListPage texts="plant.equipment" onNew={() => add()}>
      <Tree onOpen={open} onAdd={add} />
      {editing && <EquipmentDialog key={key} {...{ editing, parentId }} onParent={setParentId} />}
    </ListPage>
  );
}

/** Each row's path and the names under it, so that a match is shown in its place in the tree. */
function searchTexts(equipment: readonly EquipmentRow[]): Map<string | null, string> {
  const texts = new Map<string | null, string>(equipment.map(({ id, path }) => [id, path]));
  for (const { id, parentId } of equipment.toReversed()) {
    texts.set(parentId, `${texts.get(parentId)}\n${texts.get(id)}`);
  }
  return texts;
}

function Tree({
  onOpen,
  onAdd,
}: {
  onOpen(equipment: EquipmentRow): void;
  onAdd(parentId: string): void;
}): ReactNode {
  const t = useTranslations("plant");
  const { equipment } = useCatalog();
  const texts = searchTexts(equipment);
  return (
    <RecordList
      kind="equipment"
      label={t("equipment.title")}
      rows={equipment}
      codeOf={({ path }) => path}
      textOf={({ id }) => texts.get(id) ?? ""}
      empty={{ icon: Factory, title: t("equipment.none"), hint: t("equipment.noneHint") }}
      actions={({ id, name, level }) =>
        levelsUnder(level).length > 0 && (
          <Button
            variant="quiet"
            icon={Plus}
            aria-label={t("equipment.addInsideNamed", { name })}
            onClick={() => onAdd(id)}
          >
            {t("equipment.addInside")}
          </Button>
        )
      }
      columns={[
        {
          header: t("fields.name"),
          cell: (row) => (
            <Indented depth={row.path.split("/").length - 1}>
              <NameButton onClick={() => onOpen(row)}>{row.name}</NameButton>
            </Indented>
          ),
        },
        { header: t("fields.level"), cell: ({ level }) => t(`equipment.levels.${level}`) },
        {
          header: t("fields.capacity"),
          cell: ({ level, capacity }) => runLevels.includes(level) && capacity,
          numeric: true,
        },
      ]}
    />
  );
}
