"use client";

import { Cylinder, Pencil } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { storageModes, type StorageMode, type StorageUnit } from "@/lib/features/storage/schemas";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { ListTable } from "../transfer/lists/list-export";
import { Button, LinkButton } from "../ui/button";
import { SelectField, TextField } from "../ui/field";
import { Notice } from "../ui/notice";
import { EmptyState, Page } from "../ui/page";
import type { Column } from "../ui/table";
import { CommandDialog } from "../workflows/command-dialog";

export function StorageScreen(): ReactNode {
  const t = useTranslations("storage");
  const query = useApi<{ units: StorageUnit[] }>("/api/storage");
  const [edited, setEdited] = useState<StorageUnit>();
  const columns: Column<StorageUnit>[] = [
    {
      header: t("units.unit"),
      sortBy: ({ path }) => path,
      cell: ({ name, path }) => (
        <Pair first={name} second={path.split("/").slice(0, -1).join(" / ")} />
      ),
    },
    {
      header: t("units.mode"),
      sortBy: ({ mode }) => mode,
      cell: ({ mode }) => <Pair first={t(`mode.${mode}`)} second={t(`explained.${mode}`)} />,
    },
    {
      header: t("units.contents"),
      sortBy: ({ lotCount }) => lotCount,
      cell: ({ lotCount }) => t("units.lots", { count: lotCount }),
    },
    {
      header: t("units.change"),
      numeric: true,
      cell: (unit) => (
        <Button
          icon={Pencil}
          aria-label={t("units.changeOf", { name: unit.name })}
          onClick={() => setEdited(unit)}
        />
      ),
    },
  ];

  return (
    <Page title={t("units.title")} subtitle={t("units.subtitle")} back="/plant">
      <QueryView query={query}>
        {({ units }) =>
          units.length > 0 ? (
            <ListTable
              label={t("units.title")}
              columns={columns}
              rows={units}
              rowKey={({ id }) => id}
            />
          ) : (
            <EmptyState
              icon={Cylinder}
              title={t("units.none")}
              action={<LinkButton href="/plant/equipment">{t("units.toEquipment")}</LinkButton>}
            >
              {t("units.noneHint")}
            </EmptyState>
          )
        }
      </QueryView>
      {edited && <ModeDialog unit={edited} onClose={() => setEdited(undefined)} />}
    </Page>
  );
}

function Pair({ first, second }: { first: string; second: string }): ReactNode {
  return (
    <>
      <p className="font-medium">{first}</p>
      <p className="text-sm text-muted">{second}</p>
    </>
  );
}

function ModeDialog({ unit, onClose }: { unit: StorageUnit; onClose(): void }): ReactNode {
  const t = useTranslations("storage");
  const [mode, setMode] = useState(unit.mode);
  const [prefix, setPrefix] = useState(unit.blendPrefix ?? `${unit.name}-B`);
  const blendPrefix = mode === "blend" ? prefix : undefined;
  return (
    <CommandDialog
      title={t("units.changeOf", { name: unit.name })}
      type="storage.define"
      input={{ location: unit.path, mode, blendPrefix, version: unit.version }}
      onClose={onClose}
    >
      {unit.lotCount > 0 && <Notice tone="warn">{t("units.notEmpty", { name: unit.name })}</Notice>}
      <SelectField
        label={t("units.mode")}
        hint={t(`explained.${mode}`)}
        disabled={unit.lotCount > 0}
        choices={storageModes.map((value) => ({ value, label: t(`mode.${value}`) }))}
        value={mode}
        onChange={(value) => setMode(value as StorageMode)}
      />
      {mode === "blend" && (
        <TextField
          label={t("units.prefix")}
          hint={t("units.prefixHint", { prefix: prefix.trim() })}
          required
          value={prefix}
          onChange={setPrefix}
        />
      )}
    </CommandDialog>
  );
}
