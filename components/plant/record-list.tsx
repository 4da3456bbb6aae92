import { Eye, EyeOff, Search, type LucideIcon } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { HideableKind } from "@/lib/features/revisions/hiding/schemas";
import { fold } from "@/lib/kernel/names";
import { NeedsServer } from "../data/query-view";
import { useIsOnline } from "../data/tablet";
import { useCommand } from "../data/use-action";
import { ListExport } from "../transfer/lists/list-export";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { CheckboxField, controlClass } from "../ui/field";
import { Notice } from "../ui/notice";
import { EmptyState } from "../ui/page";
import { Table, type Column } from "../ui/table";

const exportNames: Partial<Record<HideableKind, string>> = {
  material: "materials",
  equipment: "equipment",
};

/** Master data of one kind, to search, hide and restore. */
export function RecordList<Row extends { name: string; disabled: boolean; version: number }>({
  kind,
  label,
  rows,
  columns,
  codeOf,
  textOf = (row) => `${row.name} ${codeOf(row)}`,
  actions,
  empty,
}: {
  kind: HideableKind;
  label: string;
  rows: readonly Row[];
  columns: Column<Row>[];
  codeOf(row: Row): string;
  textOf?(row: Row): string;
  actions?(row: Row): ReactNode;
  empty?: { icon: LucideIcon; title: string; hint: string };
}): ReactNode {
  const t = useTranslations("plant.list");
  const isOnline = useIsOnline();
  const command = useCommand();
  const [search, setSearch] = useState("");
  const [showsHidden, setShowsHidden] = useState(false);
  const [justHidden, setJustHidden] = useState<Row>();

  async function setHidden(row: Row, hides: boolean): Promise<void> {
    const input = { kind, code: codeOf(row), version: row.version };
    const result = await command.run(hides ? "record.hide" : "record.restore", input);
    setJustHidden(result && hides ? row : undefined);
  }

  const actionColumn: Column<Row> = {
    header: t("actions"),
    numeric: true,
    cell: (row) => (
      <div className="-my-1.5 flex items-center justify-end gap-1">
        {row.disabled ? <Badge icon={EyeOff}>{t("hidden")}</Badge> : actions?.(row)}
        <Button
          variant="quiet"
          icon={row.disabled ? Eye : EyeOff}
          aria-label={t(row.disabled ? "restoreNamed" : "hideNamed", { name: row.name })}
          disabled={!isOnline || command.busy}
          onClick={() => void setHidden(row, !row.disabled)}
        >
          {t(row.disabled ? "restore" : "hide")}
        </Button>
      </div>
    ),
  };
  const exportName = exportNames[kind];
  const hiddenCount = rows.filter(({ disabled }) => disabled).length;
  const shown = rows.filter(
    (row) => (showsHidden || !row.disabled) && fold(textOf(row)).includes(fold(search.trim())),
  );

  if (rows.length === 0 && empty) {
    return (
      <EmptyState icon={empty.icon} title={empty.title}>
        {empty.hint}
      </EmptyState>
    );
  }
  return (
    <>
      {!isOnline && <NeedsServer />}
      <div className="flex flex-wrap items-center gap-x-6">
        <div className="max-w-sm flex-1 basis-56">
          <input
            type="search"
            aria-label={t("search")}
            placeholder={t("search")}
            className={controlClass}
            value={search}
            onChange={(event) => setSearch(event.target.value)}
          />
        </div>
        {hiddenCount > 0 && (
          <CheckboxField
            label={t("showHidden", { count: hiddenCount })}
            checked={showsHidden}
            onChange={setShowsHidden}
          />
        )}
        {shown.length > 0 && (
          <ListExport
            {...{ label, columns }}
            rows={shown}
            importable={exportName ? { name: exportName, keyOf: codeOf } : undefined}
          />
        )}
      </div>
      <div className="sticky top-20 z-10 empty:hidden">
        {command.error && <Notice tone="bad">{command.error}</Notice>}
        {justHidden && (
          <Notice
            tone="info"
            action={<Button onClick={() => void setHidden(justHidden, false)}>{t("undo")}</Button>}
          >
            {t("justHidden", { name: justHidden.name })}
          </Notice>
        )}
      </div>
      {shown.length === 0 ? (
        <EmptyState icon={Search} title={t("noMatch")} />
      ) : (
        <Table label={label} columns={[...columns, actionColumn]} rows={shown} rowKey={codeOf} />
      )}
    </>
  );
}
