import { Download, FileSpreadsheet, FileText } from "lucide-react";
import { useState, type ReactNode } from "react";
import { createPortal, flushSync } from "react-dom";
import { useTranslations } from "use-intl";
import type { TableFormat } from "@/lib/exchange/tables/catalogue";
import { useIsOnline } from "../../data/tablet";
import { Menu, MenuItem } from "../../ui/menu";
import { Notice } from "../../ui/notice";
import { Table } from "../../ui/table";
import { useTask } from "../use-task";
import type { List } from "./list";

/** Saves all of a list, on every page and under its filter, as a workbook or CSV file. */
export function ListExport<Row>(list: List<Row>): ReactNode {
  const t = useTranslations("transfer.list");
  const isOnline = useIsOnline();
  const task = useTask();
  const [count, setCount] = useState(0);
  const [unseen, setUnseen] = useState<ReactNode>();

  // Cells are drawn from here, though off the page, since they need this screen's language and data.
  function draw(content: ReactNode, into: Element): void {
    flushSync(() => setUnseen(createPortal(content, into)));
  }

  function save(format: TableFormat): void {
    setCount(0);
    task.run(async (signal) => {
      const { saveList } = await import("./save-list");
      const headingOf = (part: string, heading: string): string => t(part, { heading });
      const saving = { signal, draw, headingOf, onRows: setCount };
      await saveList(list, format, saving).finally(() => setUnseen(undefined));
    });
  }

  return (
    <div className="ml-auto flex max-w-full flex-wrap items-center justify-end gap-x-3 print:hidden">
      {task.error && <Notice tone="bad">{task.error}</Notice>}
      {task.busy && (
        <p role="status" className="text-muted tabular-nums">
          {t("gathering", { count })}
        </p>
      )}
      <Menu icon={Download} label={t("export")} busy={task.busy} disabled={!isOnline}>
        <MenuItem icon={FileSpreadsheet} onSelect={() => save("xlsx")}>
          {t("xlsx")}
        </MenuItem>
        <MenuItem icon={FileText} onSelect={() => save("csv")}>
          {t("csv")}
        </MenuItem>
      </Menu>
      {unseen}
    </div>
  );
}

/** A table under its export control. */
export function ListTable<Row>({
  rowKey,
  ...list
}: List<Row> & { rowKey(row: Row): string }): ReactNode {
  const { label, columns, rows } = list;
  return (
    <div className="flex min-w-0 flex-col">
      <ListExport {...list} />
      <Table {...{ label, columns, rows, rowKey }} />
    </div>
  );
}
