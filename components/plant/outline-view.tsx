import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Table, type Column } from "../ui/table";
import type { Difference, Outline } from "./outline";

export function OutlineView({ outline }: { outline: Outline }): ReactNode {
  return (
    <dl className="grid gap-x-6 sm:grid-cols-[minmax(8rem,1fr)_3fr] sm:gap-y-2">
      {outline
        .filter(([, text]) => text)
        .map(([label, text]) => (
          <div key={label} className="contents wrap-anywhere">
            <dt className="text-muted">{label}</dt>
            <dd className="font-medium max-sm:mb-2">{text}</dd>
          </div>
        ))}
    </dl>
  );
}

export function DifferenceTable({
  rows,
  before,
  after,
}: {
  rows: Difference[];
  before: string;
  after: string;
}): ReactNode {
  const t = useTranslations("plant.changes");
  if (rows.length === 0) return <p className="text-muted">{t("none")}</p>;
  const columns: Column<Difference>[] = [
    { header: t("part"), cell: ({ label }) => label },
    { header: before, cell: (row) => row.before ?? "–" },
    { header: after, cell: (row) => <strong>{row.after ?? "–"}</strong> },
  ];
  return <Table label={t("title")} columns={columns} rows={rows} rowKey={({ label }) => label} />;
}
