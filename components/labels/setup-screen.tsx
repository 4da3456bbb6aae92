"use client";

import { Pencil, Plus, Printer as PrinterIcon } from "lucide-react";
import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { CompanyPrefix, OwnType, Printer, Template } from "@/lib/features/labels/schemas";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { ListTable } from "../transfer/lists/list-export";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { Card, EmptyState, Page, Section } from "../ui/page";
import type { Column } from "../ui/table";
import { NameButton } from "../ui/name-button";
import { OwnTypes } from "./own-types";
import { PrefixDialog } from "./prefix-dialog";
import { PrinterDialog } from "./printer-dialog";

const TemplateDialog = dynamic(async () => (await import("./template-dialog")).TemplateDialog, {
  ssr: false,
});

interface Setup {
  prefix: CompanyPrefix | null;
  types: OwnType[];
  templates: Template[];
  printers: Printer[];
}

export function LabelSetupScreen(): ReactNode {
  const t = useTranslations("labels.setup");
  const query = useApi<Setup>("/api/labels/setup");
  return (
    <Page title={t("title")} back="/plant">
      <QueryView query={query}>
        {(setup) => (
          <>
            <Templates {...setup} />
            <OwnTypes types={setup.types} />
            <Printers {...setup} />
            <Prefix {...setup} />
          </>
        )}
      </QueryView>
    </Page>
  );
}

/** A table's own columns, between the name that opens a row and its state. */
function useColumns<Row extends Template | Printer>(
  open: (row: Row) => void,
  own: Column<Row>[],
): Column<Row>[] {
  const t = useTranslations("labels.setup");
  return [
    {
      header: t("name"),
      cell: (row) => <NameButton onClick={() => open(row)}>{row.name}</NameButton>,
    },
    ...own,
    {
      header: t("state"),
      cell: ({ disabled, isDefault }) =>
        disabled ? (
          <Badge>{t("off")}</Badge>
        ) : (
          isDefault && <Badge tone="info">{t("default")}</Badge>
        ),
    },
  ];
}

function Templates({ types, templates, printers }: Setup): ReactNode {
  const t = useTranslations("labels.setup");
  const [open, setOpen] = useState<{ template?: Template }>();
  const columns = useColumns<Template>(
    (template) => setOpen({ template }),
    [
      { header: t("type"), cell: ({ layout }) => layout.ownType ?? t(`types.${layout.type}`) },
      {
        header: t("size"),
        cell: ({ layout }) => t("sizeMm", { width: layout.widthMm, height: layout.heightMm }),
      },
      { header: t("symbology"), cell: ({ layout }) => t(`symbologies.${layout.symbology}`) },
      { header: t("printers"), cell: (template) => template.printers.join(", ") || t("any") },
    ],
  );
  const add = (
    <Button icon={Plus} onClick={() => setOpen({})}>
      {t("newTemplate")}
    </Button>
  );
  return (
    <Section title={t("templates")} actions={add}>
      <ListTable
        label={t("templateTable")}
        columns={columns}
        rows={templates}
        rowKey={({ name }) => name}
      />
      {open && (
        <TemplateDialog
          {...open}
          types={types}
          printers={printers}
          onClose={() => setOpen(undefined)}
        />
      )}
    </Section>
  );
}

function Printers({ printers }: Setup): ReactNode {
  const t = useTranslations("labels.setup");
  const [open, setOpen] = useState<{ printer?: Printer }>();
  const columns = useColumns<Printer>(
    (printer) => setOpen({ printer }),
    [
      { header: t("host"), cell: ({ host }) => host },
      { header: t("port"), cell: ({ port }) => port },
      { header: t("resolution"), cell: ({ dpi }) => t("dpi", { dpi }) },
    ],
  );
  const add = (
    <Button icon={Plus} onClick={() => setOpen({})}>
      {t("newPrinter")}
    </Button>
  );
  return (
    <Section title={t("printers")} actions={add}>
      {printers.length === 0 ? (
        <EmptyState icon={PrinterIcon} title={t("noPrinters")}>
          {t("noPrintersHint")}
        </EmptyState>
      ) : (
        <ListTable
          label={t("printerTable")}
          columns={columns}
          rows={printers}
          rowKey={({ name }) => name}
        />
      )}
      {open && <PrinterDialog {...open} onClose={() => setOpen(undefined)} />}
    </Section>
  );
}

function Prefix({ prefix }: Setup): ReactNode {
  const t = useTranslations("labels.setup");
  const [isOpen, setIsOpen] = useState(false);
  return (
    <Section title={t("ssccs")}>
      <Card className="flex flex-wrap items-center justify-between gap-3 p-4">
        <p className="flex-1 basis-64">
          {prefix ? t("prefixIs", { prefix: prefix.prefix }) : t("noPrefix")}
        </p>
        <Button icon={Pencil} onClick={() => setIsOpen(true)}>
          {t("setPrefix")}
        </Button>
      </Card>
      {isOpen && <PrefixDialog saved={prefix} onClose={() => setIsOpen(false)} />}
    </Section>
  );
}
