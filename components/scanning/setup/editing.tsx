import { Plus, type LucideIcon } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { NeedsServer } from "../../data/query-view";
import { useIsOnline } from "../../data/tablet";
import { useCommand } from "../../data/use-action";
import { ListTable } from "../../transfer/lists/list-export";
import { Badge } from "../../ui/badge";
import { Button } from "../../ui/button";
import { Dialog } from "../../ui/dialog";
import { Form } from "../../ui/field";
import { Notice } from "../../ui/notice";
import { EmptyState } from "../../ui/page";
import type { Column } from "../../ui/table";

/** A dialog that edits the input of one command, and sends it. */
export function SaveDialog<Draft>({
  title,
  type,
  initial,
  onClose,
  children,
}: {
  title: string;
  type: string;
  initial: Draft;
  onClose(): void;
  children(draft: Draft, change: (fields: Partial<Draft>) => void): ReactNode;
}): ReactNode {
  const t = useTranslations("ui");
  const isOnline = useIsOnline();
  const command = useCommand();
  const [draft, setDraft] = useState(initial);
  return (
    <Dialog wide title={title} onClose={onClose}>
      <Form onSubmit={async () => (await command.run(type, draft)) && onClose()}>
        {!isOnline && <NeedsServer />}
        {children(draft, (fields) => setDraft((current) => ({ ...current, ...fields })))}
        {command.error && <Notice tone="bad">{command.error}</Notice>}
        <Button type="submit" variant="primary" busy={command.busy} disabled={!isOnline}>
          {t("save")}
        </Button>
      </Form>
    </Dialog>
  );
}

/** A list of one kind of definition, whose words are under `scanning.setup.<kind>`. */
export function Definitions<Row extends { enabled: boolean }>({
  kind,
  icon,
  rows,
  nameOf,
  columns,
  children,
}: {
  kind: "gtins" | "rules" | "patterns";
  icon: LucideIcon;
  rows: Row[];
  nameOf(row: Row): string;
  columns: Column<Row>[];
  /** The dialog for a row, or for a new one. */
  children(row: Row | undefined, dialog: { title: string; onClose(): void }): ReactNode;
}): ReactNode {
  const t = useTranslations("scanning.setup");
  const [editing, setEditing] = useState<{ row?: Row }>();
  const titleOf = (row?: Row): string =>
    row ? t("editOne", { name: nameOf(row) }) : t(`${kind}.add`);
  const add = (
    <Button variant="primary" icon={Plus} onClick={() => setEditing({})}>
      {titleOf()}
    </Button>
  );
  const common: Column<Row>[] = [
    {
      header: t("state"),
      cell: ({ enabled }) => (
        <Badge tone={enabled ? "good" : "neutral"}>{t(enabled ? "enabled" : "disabled")}</Badge>
      ),
    },
    {
      header: t("actions"),
      numeric: true,
      cell: (row) => (
        <Button aria-label={titleOf(row)} onClick={() => setEditing({ row })}>
          {t("edit")}
        </Button>
      ),
    },
  ];
  return (
    <>
      {rows.length === 0 ? (
        <EmptyState icon={icon} title={t(`${kind}.empty`)} action={add}>
          {t(`${kind}.hint`)}
        </EmptyState>
      ) : (
        <>
          <div className="flex flex-wrap items-center justify-between gap-3">
            <p className="flex-1 basis-64 text-muted">{t(`${kind}.hint`)}</p>
            {add}
          </div>
          <ListTable
            label={t(`${kind}.title`)}
            columns={[...columns, ...common]}
            rows={rows}
            rowKey={nameOf}
          />
        </>
      )}
      {editing &&
        children(editing.row, {
          title: titleOf(editing.row),
          onClose: () => setEditing(undefined),
        })}
    </>
  );
}
