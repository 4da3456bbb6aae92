import { useTranslations } from "use-intl";
import type { OpenSlot } from "@/lib/features/signatures/schemas";
import { useFormat } from "../ui/format";
import type { Column } from "../ui/table";
import { OutputNames } from "./output-names";
import { useRequestText } from "./request-text";

/** For the export of what waits to be signed. */
export function useSlotColumns(): Column<OpenSlot>[] {
  const heading = useTranslations("transfer.columns");
  const format = useFormat();
  const text = useRequestText();
  return [
    { header: heading("what"), cell: ({ type, name }) => text.title({ type, runName: name }) },
    { header: heading("lots"), cell: ({ outputs }) => <OutputNames outputs={outputs} /> },
    { header: heading("equipment"), cell: ({ equipment }) => equipment },
    { header: heading("when"), cell: ({ openedAt }) => format.time(openedAt) },
    { header: heading("who"), cell: ({ openedBy }) => openedBy },
    { header: heading("meaning"), cell: ({ meaning }) => meaning },
  ];
}
