import { useTranslations } from "use-intl";
import type { Alert } from "@/lib/features/alerts/schemas";
import { useFormat } from "../ui/format";
import type { Column } from "../ui/table";

/** For the list's export. */
export function useAlertColumns(): Column<Alert>[] {
  const heading = useTranslations("transfer.columns");
  const format = useFormat();
  return [
    { header: heading("what"), cell: ({ text }) => text },
    { header: heading("when"), cell: ({ raisedAt }) => format.time(raisedAt) },
    { header: heading("times"), numeric: true, cell: ({ times }) => times },
    { header: heading("last"), cell: ({ repeatedAt }) => format.time(repeatedAt) },
    { header: heading("acknowledgedBy"), cell: ({ acknowledged }) => acknowledged?.by },
    { header: heading("note"), cell: ({ acknowledged }) => acknowledged?.note },
  ];
}
