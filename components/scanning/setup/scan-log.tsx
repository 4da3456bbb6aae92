import { ScrollText } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { ScanLogPage } from "@/lib/features/barcodes/schemas";
import { Paged } from "../../data/paging";
import { ListTable } from "../../transfer/lists/list-export";
import { useFormat } from "../../ui/format";
import { EmptyState } from "../../ui/page";
import type { Column } from "../../ui/table";
import { sendScanLog } from "../scan-intake";
import { visible } from "../scan-text";

type Scan = ScanLogPage["scans"][number];

const namesIn = ({ results }: Scan, outcome: boolean): string =>
  results.flatMap(({ name, matched }) => (matched === outcome ? [name] : [])).join(", ") || "–";

export function ScanLog(): ReactNode {
  const t = useTranslations("scanning.setup.log");
  const format = useFormat();
  useEffect(() => void sendScanLog(), []);
  const columns: Column<Scan>[] = [
    { header: t("time"), cell: ({ time }) => format.time(time) },
    { header: t("who"), cell: ({ who }) => who },
    {
      header: t("scan"),
      cell: ({ text }) => <code className="wrap-anywhere">{visible(text)}</code>,
    },
    { header: t("matched"), cell: (scan) => namesIn(scan, true) },
    { header: t("notMatched"), cell: (scan) => namesIn(scan, false) },
  ];
  return (
    <Paged<ScanLogPage> path="/api/barcodes/log">
      {({ scans }, path) =>
        scans.length === 0 ? (
          <EmptyState icon={ScrollText} title={t("empty")}>
            {t("hint")}
          </EmptyState>
        ) : (
          <ListTable
            label={t("title")}
            columns={columns}
            rows={scans}
            pages={{ path, field: "scans" }}
            rowKey={({ id }) => id}
          />
        )
      }
    </Paged>
  );
}
