import type { LucideIcon } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import type { List } from "../transfer/lists/list";
import { ListTable } from "../transfer/lists/list-export";
import { Button } from "../ui/button";
import { TextField } from "../ui/field";
import { EmptyState } from "../ui/page";
import type { Column } from "../ui/table";
import { useChoices } from "../data/use-choices";

/** In the material's unit. A number field gives a decimal point whatever the reader types. */
export function QuantityField({
  material,
  ...props
}: {
  material: string;
  value: string;
  onChange(value: string): void;
}): ReactNode {
  const t = useTranslations("workflows");
  const unit = useChoices("stockMaterials").find(({ value }) => value === material)?.unit ?? "none";
  return (
    <TextField
      label={t("quantity", { unit })}
      type="number"
      min={0}
      step="any"
      required
      {...props}
    />
  );
}

/** A route's rows, a page at a time. `field` names the list in its answer. */
export function PagedTable<Row>({
  path,
  field = "rows",
  label,
  columns,
  rowKey,
  importable,
  empty,
}: {
  path: string;
  field?: string;
  label: string;
  columns: Column<Row>[];
  rowKey(row: Row): string;
  importable?: List<Row>["importable"];
  empty: { icon: LucideIcon; title: string; hint?: string };
}): ReactNode {
  const t = useTranslations("workflows");
  const [cursors, setCursors] = useState<string[]>([]);
  const cursor = cursors.at(-1);
  const page = cursor && `${path.includes("?") ? "&" : "?"}cursor=${encodeURIComponent(cursor)}`;
  const query = useApi<Record<string, Row[]> & { next: string | null }>(path + (page ?? ""));
  return (
    <QueryView query={query}>
      {({ [field]: rows = [], next }) => (
        <>
          {rows.length === 0 ? (
            <EmptyState icon={empty.icon} title={empty.title}>
              {empty.hint}
            </EmptyState>
          ) : (
            <ListTable {...{ label, columns, rows, rowKey, importable }} pages={{ path, field }} />
          )}
          {(cursor ?? next) && (
            <div className="flex justify-end gap-2">
              <Button disabled={!cursor} onClick={() => setCursors(cursors.slice(0, -1))}>
                {t("previousPage")}
              </Button>
              <Button disabled={!next} onClick={() => next && setCursors([...cursors, next])}>
                {t("nextPage")}
              </Button>
            </div>
          )}
        </>
      )}
    </QueryView>
  );
}
