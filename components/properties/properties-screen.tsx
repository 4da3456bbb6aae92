"use client";

import { ListPlus, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { propertyTable } from "@/lib/features/properties/replica";
import type { Property } from "@/lib/features/properties/schemas";
import { ReplicaGate } from "../data/replica-gate";
import { useView } from "../data/tablet";
import { ListTable } from "../transfer/lists/list-export";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { NameButton } from "../ui/name-button";
import { EmptyState, Page } from "../ui/page";
import type { Column } from "../ui/table";
import { PropertyDialog } from "./property-dialog";
import { propertyLabel } from "./value-field";

const blank: Property = {
  kind: "lot",
  name: "",
  type: "decimal",
  unit: null,
  appliesTo: [],
  visible: true,
  required: false,
  retired: false,
  version: 0,
};

export function PropertiesScreen(): ReactNode {
  const t = useTranslations("properties");
  const properties = useView((view) => view.all(propertyTable), []);
  const [editing, setEditing] = useState<Property>();
  const columns: Column<Property>[] = [
    {
      header: t("name"),
      cell: (row) => <NameButton onClick={() => setEditing(row)}>{propertyLabel(row)}</NameButton>,
      sortBy: ({ name }) => name,
    },
    {
      header: t("kind"),
      cell: ({ kind, appliesTo }) =>
        [t(`kinds.${kind}`), appliesTo.join(", ")].filter(Boolean).join(": "),
      sortBy: ({ kind }) => kind,
    },
    {
      header: t("type"),
      cell: ({ type, unit }) => `${t(`types.${type}`)}${unit ? ` (${unit})` : ""}`,
    },
    {
      header: t("use"),
      cell: ({ retired, required }) =>
        retired ? <Badge>{t("retired")}</Badge> : t(required ? "isRequired" : "isOptional"),
    },
  ];
  const add = (
    <Button variant="primary" icon={Plus} onClick={() => setEditing(blank)}>
      {t("new")}
    </Button>
  );

  return (
    <Page title={t("title")} back="/plant" actions={add}>
      <ReplicaGate>
        {properties?.length === 0 ? (
          <EmptyState icon={ListPlus} title={t("none")}>
            {t("noneHint")}
          </EmptyState>
        ) : (
          properties && (
            <ListTable
              label={t("title")}
              columns={columns}
              rows={properties}
              rowKey={propertyTable.key}
            />
          )
        )}
      </ReplicaGate>
      {editing && <PropertyDialog property={editing} onClose={() => setEditing(undefined)} />}
    </Page>
  );
}
