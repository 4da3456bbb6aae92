import { useTranslations } from "use-intl";
import type { ProductionCommand } from "@/lib/features/reversal/schemas";
import { useFormat } from "../ui/format";
import type { Column } from "../ui/table";

/** For the history's export. */
export function useCommandColumns(): Column<ProductionCommand>[] {
  const heading = useTranslations("transfer.columns");
  const format = useFormat();
  return [
    { header: heading("when"), cell: ({ when }) => format.time(when) },
    { header: heading("who"), cell: ({ who }) => who },
    { header: heading("what"), cell: ({ message }) => message },
    { header: heading("reason"), cell: ({ reason }) => reason },
    { header: heading("reversedBy"), cell: ({ reversedBy }) => reversedBy?.who },
  ];
}
