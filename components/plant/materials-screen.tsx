"use client";

import { Package } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { MaterialRow } from "@/lib/features/materials/replica";
import { NameButton } from "../ui/name-button";
import { useCatalog } from "./catalog";
import { ListPage } from "./list-page";
import { MaterialDialog } from "./material-dialog";
import { RecordList } from "./record-list";
import { useEditing } from "./use-editing";

export function MaterialsScreen(): ReactNode {
  const { key, editing, open } = useEditing<MaterialRow>();
  return (
    <ListPage texts="plant.materials" onNew={() => open(null)}>
      <Materials onOpen={open} />
      {editing && <MaterialDialog key={key} {...editing} />}
    </ListPage>
  );
}

function Materials({ onOpen }: { onOpen(material: MaterialRow): void }): ReactNode {
  const t = useTranslations("plant");
  return (
    <RecordList
      kind="material"
      label={t("materials.title")}
      rows={useCatalog().materials}
      codeOf={({ code }) => code}
      empty={{ icon: Package, title: t("materials.none"), hint: t("materials.noneHint") }}
      columns={[
        {
          header: t("fields.name"),
          cell: (row) => <NameButton onClick={() => onOpen(row)}>{row.name}</NameButton>,
          sortBy: ({ name }) => name,
        },
        { header: t("fields.code"), cell: ({ code }) => code, sortBy: ({ code }) => code },
        { header: t("fields.unit"), cell: ({ unit }) => unit ?? "–", sortBy: ({ unit }) => unit },
        {
          header: t("fields.shelfLifeDays"),
          cell: ({ shelfLifeDays }) => shelfLifeDays ?? "–",
          sortBy: ({ shelfLifeDays }) => shelfLifeDays,
          numeric: true,
        },
      ]}
    />
  );
}
